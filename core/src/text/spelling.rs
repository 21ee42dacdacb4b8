//! Turning a string into cells.

use core::cell::Cell;

use super::utf8::{Chars, Packed};
use super::{REPLACEMENT, Rom, accents, kana, rom, twins};
use crate::canvas::Pen;
use crate::frame::BLANK;

/// The longest way from a letter to ASCII is ґ, Ґ, Г, G.
const MOST_SIMPLIFICATIONS: u8 = 4;

/// A function pointer, so that firmware links only the tables of the spelling that its ROM names.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Spelling(fn(&mut Pen<'_>, &str));

impl Spelling {
    /// Makes the best of any text.
    pub(super) const FORGIVING: Self = Self(forgiving);
    /// Shows only what the ROM or the font has.
    pub(super) const LITERAL: Self = Self(literal);

    pub(crate) fn write(self, pen: &mut Pen<'_>, text: &str) {
        (self.0)(pen, text);
    }
}

fn literal(pen: &mut Pen<'_>, text: &str) {
    let mut bytes = text.as_bytes();
    while let [first, rest @ ..] = bytes {
        bytes = rest;
        if let Some(code) = rom::universal_code(char::from(*first)) {
            pen.put_inline(code);
            continue;
        }
        let mut character = Packed::from_first(*first);
        while let [next @ 0x80..0xC0, rest @ ..] = bytes {
            (character, bytes) = (character.followed_by(*next), rest);
        }
        look_up(pen, character);
    }
}

#[inline(never)]
fn look_up(pen: &mut Pen<'_>, character: Packed) {
    let panel = &pen.head().panel;
    match (panel.rom.subset_code(character), character.ascii()) {
        (Some(code), _) => _ = pen.put(code),
        (_, Some(b'\n')) => _ = pen.put(BLANK),
        (_, Some(..b' ')) => {}
        _ if panel.font.write(pen, character) => {}
        _ => replace(pen),
    }
}

fn forgiving(pen: &mut Pen<'_>, text: &str) {
    let mut characters = Chars::of(text);
    while let Some(mut character) = characters.next() {
        if accents::is_combining(character) {
            // Its letter may have come in an earlier piece, so that cell is written again.
            let letter = char::from_u32(pen.place.letter.into());
            let Some(accented) = letter.and_then(|letter| accents::compose(letter, character)) else {
                continue;
            };
            pen.step_back();
            character = accented;
        }
        spell(pen, character);
        pen.place.letter = u16::try_from(u32::from(character)).unwrap_or(0);
    }
}

fn spell(pen: &mut Pen<'_>, typed: char) {
    if from_rom(pen, typed) {
        return;
    }
    let usual = twins::usual(typed);
    if usual == '\n' {
        pen.put(BLANK);
    } else if twins::is_invisible(usual) || from_either(pen, typed, usual) {
    } else if let Some(expansion) = twins::expansion(usual) {
        for part in expansion.chars() {
            if !from_either(pen, part, part) {
                simplify(pen, part);
            }
        }
    } else if let Some((plain, mark)) = kana::half_width(usual)
        && pen.head().panel.rom.code(kana::VOICED).is_some()
    {
        for part in [Some(plain), mark].into_iter().flatten() {
            if !from_either(pen, part, part) {
                replace(pen);
            }
        }
    } else if !matches!(usual, '\u{3099}' | '\u{309A}') {
        simplify(pen, usual);
    }
}

fn from_either(pen: &mut Pen<'_>, typed: char, usual: char) -> bool {
    from_rom(pen, usual)
        || twins::look_alike(usual).is_some_and(|alike| from_rom(pen, alike))
        || from_font(pen, typed)
        || from_font(pen, usual)
}

#[inline]
fn from_rom(pen: &mut Pen<'_>, character: char) -> bool {
    let code = rom::universal_code(character).or_else(|| pen.head().panel.rom.code(character));
    code.map(|code| pen.put(code)).is_some()
}

fn from_font(pen: &mut Pen<'_>, character: char) -> bool {
    pen.head().panel.font.write(pen, Packed::of(character.encode_utf8(&mut [0; 4])))
}

fn simplify(pen: &mut Pen<'_>, character: char) {
    let head = pen.head();
    if let Some(letters) = accents::spelled_out(character) {
        letters.bytes().for_each(|code| put_loss(pen, code, &head.plain_letters));
    } else if let Some(code) = plain_code(&head.panel.rom, character) {
        put_loss(pen, code, &head.plain_letters);
    } else {
        replace(pen);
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

fn replace(pen: &mut Pen<'_>) {
    put_loss(pen, REPLACEMENT, &pen.head().replacements);
}

fn put_loss(pen: &mut Pen<'_>, code: u8, loss: &Cell<bool>) {
    if pen.put(code) {
        loss.set(true);
    }
}
