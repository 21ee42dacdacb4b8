//! Settings that survive a power cut, with wear spread over four flash sectors.

use core::ops::Range;

use charui_apps::thermostat::Settings;
use embassy_rp::flash::Async;
use embassy_rp::peripherals::FLASH;
use sequential_storage::Error;
use sequential_storage::cache::{Cache, Uncached};
use sequential_storage::map::{MapConfig, MapStorage};

const FLASH_BYTES: u32 = 2 * 1024 * 1024;
/// The end of flash, which `memory.x` keeps free.
const AREA: Range<u32> = FLASH_BYTES - 16 * 1024..FLASH_BYTES;
/// Take a new key if the layout of the settings changes.
const KEY: u8 = 1;
/// Room for the key and the settings, in whole flash words.
const BUFFER_BYTES: usize = 32;

type Flash = embassy_rp::flash::Flash<'static, FLASH, Async, { FLASH_BYTES as usize }>;

pub struct Store {
    map: MapStorage<u8, Flash, Cache<Uncached, Uncached, Uncached, u8>>,
    saved: Option<Settings>,
}

impl Store {
    pub fn new(flash: Flash) -> Self {
        Self {
            map: MapStorage::new(flash, const { MapConfig::new(AREA) }, Cache::new_uncached()),
            saved: None,
        }
    }

    /// The settings that were saved last, if there are any and they make sense.
    pub async fn load(&mut self) -> Option<Settings> {
        match self.map.fetch_item(&mut [0; BUFFER_BYTES], &KEY).await {
            Ok(bytes) => self.saved = bytes.and_then(Settings::from_bytes),
            // Other firmware may have left anything there, and saving would fail for ever.
            Err(Error::Corrupted { .. } | Error::BufferTooSmall(_)) => {
                if let Err(error) = self.map.erase_all().await {
                    defmt::warn!("erasing the settings: {}", error);
                }
            }
            Err(error) => defmt::warn!("loading the settings: {}", error),
        }
        self.saved
    }

    /// Writes only if they differ from what flash holds.
    pub async fn save(&mut self, settings: Settings) {
        if self.saved == Some(settings) {
            return;
        }
        match self.map.store_item(&mut [0; BUFFER_BYTES], &KEY, &settings.to_bytes()).await {
            Ok(()) => self.saved = Some(settings),
            Err(error) => defmt::warn!("saving the settings: {}", error),
        }
    }
}
