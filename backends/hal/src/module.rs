//! Display modules that charui knows by part number.
//!
//! A [`Module`] pairs a panel with the timing of its controller, so that a known part need not wait as long
//! as the slowest clone. Its colour matters only to previews and pictures.

use charui_core::{Font, LineMode, Panel};

use crate::Timing;

/// The controller on a module.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Chip {
    /// Sitronix ST7066U.
    St7066u,
    /// Sunplus SPLC780D.
    Splc780d,
}

/// The logic supply of a module.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Supply {
    /// 3.3 V.
    V3_3,
    /// 5 V. An ST7066U then needs 3.5 V for a high level, so a 3.3 V chip needs a level shifter.
    V5,
}

/// What a module looks like in previews and pictures.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Glass {
    /// Yellow-green, backlit.
    #[default]
    YellowGreen,
    /// Yellow-green, with no backlight.
    Reflective,
    /// Grey.
    Grey,
    /// White dots on blue.
    Blue,
}

/// A panel, and the timing that its controller needs.
///
/// A plain [`Panel`] converts into a module with [`Timing::WORST_CASE`]. The presets cover the slowest
/// oscillator of their own controller, which for an ST7066U is nearly twice as fast.
///
/// ```
/// use charui_core::LineMode;
/// use charui_hal::Module;
///
/// // One row, but the display is driven as two lines.
/// assert_eq!(Module::NHD_0108CZ.panel().line_mode(), LineMode::Two);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Module {
    panel: Panel,
    timing: Timing,
    part: Option<(Chip, Supply)>,
    glass: Glass,
}

impl Module {
    /// Newhaven NHD-0108BZ-FSY-YBW-33V3: 8x1, 3.3 V.
    pub const NHD_0108BZ: Self = Self::part(Panel::LCD_8X1, Chip::St7066u, Supply::V3_3, Glass::YellowGreen);
    /// Newhaven NHD-0108CZ-FL-GBW: 8x1, 5 V. Its pin table has DB4 to DB7 on pins 7 to 10.
    pub const NHD_0108CZ: Self =
        Self::part(Panel::LCD_8X1.with_line_mode(LineMode::Two), Chip::St7066u, Supply::V5, Glass::Grey);
    /// Newhaven NHD-0208AZ-FL-GBW: 8x2, 5 V.
    pub const NHD_0208AZ: Self = Self::part(Panel::LCD_8X2, Chip::St7066u, Supply::V5, Glass::Grey);
    /// Newhaven NHD-0208BZ-RN-YBW: 8x2, 5 V, no backlight.
    pub const NHD_0208BZ: Self = Self::part(Panel::LCD_8X2, Chip::Splc780d, Supply::V5, Glass::Reflective);
    /// Newhaven NHD-0216HZ-FL-YBW-C: 16x2, 5 V. Leave pin 3 open: its contrast is set inside.
    pub const NHD_0216HZ: Self = Self::part(Panel::LCD_16X2, Chip::St7066u, Supply::V5, Glass::YellowGreen);

    /// A module with an unknown controller.
    #[must_use]
    pub const fn new(panel: Panel) -> Self {
        Self { panel, timing: Timing::WORST_CASE, part: None, glass: Glass::YellowGreen }
    }

    const fn part(panel: Panel, chip: Chip, supply: Supply, glass: Glass) -> Self {
        let timing = match chip {
            Chip::St7066u => Timing::SLOW_ST7066U,
            Chip::Splc780d => Timing::WORST_CASE,
        };
        Self { panel, timing, part: Some((chip, supply)), glass }
    }

    /// Replaces the panel, to set another line mode or ROM.
    #[must_use]
    pub const fn with_panel(self, panel: Panel) -> Self {
        Self { panel, ..self }
    }

    /// Supplies characters that the ROM lacks.
    #[must_use]
    pub const fn with_font(self, font: Font) -> Self {
        self.with_panel(self.panel.with_font(font))
    }

    /// Sets how the module looks in previews and pictures.
    #[must_use]
    pub const fn with_glass(self, glass: Glass) -> Self {
        Self { glass, ..self }
    }

    /// The module's geometry and character set.
    #[must_use]
    pub const fn panel(&self) -> Panel {
        self.panel
    }

    /// The waits that are safe for this module.
    #[must_use]
    pub const fn timing(&self) -> Timing {
        self.timing
    }

    /// The module's controller, if the module is a preset.
    #[must_use]
    pub fn chip(&self) -> Option<Chip> {
        self.part.map(|(chip, _)| chip)
    }

    /// The module's logic supply, if the module is a preset.
    #[must_use]
    pub fn supply(&self) -> Option<Supply> {
        self.part.map(|(_, supply)| supply)
    }

    /// How the module looks in previews and pictures.
    #[must_use]
    pub const fn glass(&self) -> Glass {
        self.glass
    }
}

impl From<Panel> for Module {
    fn from(panel: Panel) -> Self {
        Self::new(panel)
    }
}
