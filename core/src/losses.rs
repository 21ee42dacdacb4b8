//! What a frame could not show.

/// One way in which a cell falls short.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Loss {
    Glyph = 1,
    PlainLetter = 2,
    Replacement = 4,
}

/// [`Losses`] in one byte, as a frame keeps them.
#[derive(Clone, Copy, Debug)]
pub(crate) struct LossSet(u8);

impl LossSet {
    pub(crate) const NONE: Self = Self(0);

    pub(crate) const fn with(self, loss: Loss) -> Self {
        Self(self.0 | loss as u8)
    }

    pub(crate) fn losses(self) -> Losses {
        let has = |loss| self.0 & loss as u8 != 0;
        Losses {
            glyphs: has(Loss::Glyph),
            plain_letters: has(Loss::PlainLetter),
            replacements: has(Loss::Replacement),
        }
    }
}

/// The ways in which a frame falls short of what was drawn on it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Losses {
    glyphs: bool,
    plain_letters: bool,
    replacements: bool,
}

impl Losses {
    /// There were more glyphs than slots, so some show their fallback character.
    #[must_use]
    pub const fn glyph_overflow(self) -> bool {
        self.glyphs
    }

    /// A letter that is in neither ROM nor font shows as its nearest plain letter.
    #[must_use]
    pub const fn plain_letters(self) -> bool {
        self.plain_letters
    }

    /// A character shows as `?`.
    #[must_use]
    pub const fn replacements(self) -> bool {
        self.replacements
    }
}
