//! The async form of a controller's built-in I2C. It mirrors the blocking form step by step.

use embedded_hal_async::delay::DelayNs;
use embedded_hal_async::i2c::I2c;

use super::OwnI2c;
use super::light::SETTLE_US;
use crate::bus::i2c::{i2c_error, in_ram};
use crate::bus::{AsyncBus, DataWidth, Transfer};
use crate::{Error, Power};

impl<I: I2c> AsyncBus for OwnI2c<I> {
    type Error = I::Error;
    const WIDTH: DataWidth = DataWidth::Eight;

    async fn write(&mut self, transfer: Transfer, delay: &mut impl DelayNs) -> Result<(), Error<I::Error>> {
        while !self.packet.add(transfer) {
            self.finish(delay).await?;
        }
        Ok(())
    }

    async fn wait(&mut self, _: Transfer, delay: &mut impl DelayNs) -> Result<(), Error<I::Error>> {
        if self.packet.can_append() { Ok(()) } else { self.finish(delay).await }
    }

    async fn finish(&mut self, delay: &mut impl DelayNs) -> Result<(), Error<I::Error>> {
        if let Some((bytes, wait_us)) = self.packet.take() {
            self.i2c.write(self.address, bytes).await.map_err(i2c_error(self.address))?;
            delay.delay_us(wait_us).await;
        }
        if let Some(light) = &mut self.light {
            for mut setting in light.unsent() {
                self.i2c
                    .write(light.address(), in_ram(&mut setting))
                    .await
                    .map_err(|error| light.error(error))?;
                delay.delay_us(SETTLE_US).await;
            }
            light.mark_sent();
        }
        Ok(())
    }

    async fn reset(&mut self, _: &mut impl DelayNs) -> Result<(), Error<I::Error>> {
        self.invalidate();
        Ok(())
    }

    async fn set_backlight(&mut self, backlight: Power) -> Result<(), Error<I::Error>> {
        self.switch_light(backlight);
        Ok(())
    }

    fn queued(&self) -> Option<usize> {
        Some(self.packet.transfers())
    }
}
