//! Turning a string into cells.

use core::cell::Cell;

use super::utf8::Chars;
use super::{REPLACEMENT, Rom, accents, kana, rom, twins};
use crate::Canvas;

/// The longest way from a letter to ASCII is ґ, Ґ, Г, G.
const MOST_SIMPLIFICATIONS: u8 = 4;

/// A function pointer, so that firmware links only the tables of the spelling that its ROM names.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Spelling(fn(&mut Canvas<'_>, &str));

impl Spelling {
    /// Makes the best of any text.
    pub(super) const FORGIVING: Self = Self(forgiving);
    /// Shows only what the ROM or the font has.
    pub(super) const LITERAL: Self = Self(literal);

    pub(crate) fn write(self, canvas: &mut Canvas<'_>, text: &str) {
        (self.0)(canvas, text);
    }
}

fn literal(canvas: &mut Canvas<'_>, text: &str) {
    let mut characters = Chars::of(text);
    while let Some(character) = characters.next() {
        if character == '\n' {
            canvas.new_line();
        } else if !from_rom(canvas, character) && !from_font(canvas, character) && character >= ' ' {
            replace(canvas);
        }
    }
}

fn forgiving(canvas: &mut Canvas<'_>, text: &str) {
    let mut characters = Chars::of(text);
    while let Some(mut character) = characters.next() {
        if accents::is_combining(character) {
            // Its letter may have come in an earlier piece, so that cell is written again.
            let letter = char::from_u32(canvas.pen.letter.into());
            let Some(accented) = letter.and_then(|letter| accents::compose(letter, character)) else {
                continue;
            };
            canvas.step_back();
            character = accented;
        }
        spell(canvas, character);
        canvas.pen.letter = u16::try_from(u32::from(character)).unwrap_or(0);
    }
}

fn spell(canvas: &mut Canvas<'_>, typed: char) {
    if from_rom(canvas, typed) {
        return;
    }
    let usual = twins::usual(typed);
    if usual == '\n' {
        canvas.new_line();
    } else if twins::is_invisible(usual) || from_either(canvas, typed, usual) {
    } else if let Some(expansion) = twins::expansion(usual) {
        for part in expansion.chars() {
            if !from_either(canvas, part, part) {
                simplify(canvas, part);
            }
        }
    } else if let Some((plain, mark)) = kana::half_width(usual)
        && canvas.surface.panel.rom.code(kana::VOICED).is_some()
    {
        for part in [Some(plain), mark].into_iter().flatten() {
            if !from_either(canvas, part, part) {
                replace(canvas);
            }
        }
    } else if !matches!(usual, '\u{3099}' | '\u{309A}') {
        simplify(canvas, usual);
    }
}

fn from_either(canvas: &mut Canvas<'_>, typed: char, usual: char) -> bool {
    from_rom(canvas, usual)
        || twins::look_alike(usual).is_some_and(|alike| from_rom(canvas, alike))
        || from_font(canvas, typed)
        || from_font(canvas, usual)
}

#[inline]
fn from_rom(canvas: &mut Canvas<'_>, character: char) -> bool {
    let code = rom::universal_code(character).or_else(|| canvas.surface.panel.rom.code(character));
    code.map(|code| canvas.put(code)).is_some()
}

fn from_font(canvas: &mut Canvas<'_>, character: char) -> bool {
    canvas.surface.panel.font.glyph(character).map(|glyph| canvas.glyph(glyph)).is_some()
}

fn simplify(canvas: &mut Canvas<'_>, character: char) {
    let surface = canvas.surface;
    if let Some(letters) = accents::spelled_out(character) {
        letters.bytes().for_each(|code| put_loss(canvas, code, &surface.plain_letters));
    } else if let Some(code) = plain_code(&surface.panel.rom, character) {
        put_loss(canvas, code, &surface.plain_letters);
    } else {
        replace(canvas);
    }
}

/// The code of the nearest plain letter that `rom` has.
pub(super) const fn plain_code(rom: &Rom, mut character: char) -> Option<u8> {
    let mut steps = MOST_SIMPLIFICATIONS;
    while let (Some(left), Some(simpler)) = (steps.checked_sub(1), accents::simpler(character)) {
        (steps, character) = (left, twins::usual(simpler));
        if let Some(code) = rom.code(character) {
            return Some(code);
        }
        if let Some(alike) = twins::look_alike(character)
            && let Some(code) = rom.code(alike)
        {
            return Some(code);
        }
    }
    None
}

fn replace(canvas: &mut Canvas<'_>) {
    put_loss(canvas, REPLACEMENT, &canvas.surface.replacements);
}

fn put_loss(canvas: &mut Canvas<'_>, code: u8, loss: &Cell<bool>) {
    if canvas.put(code) {
        loss.set(true);
    }
}
