//! Decides which cell codes a character becomes.
//!
//! The lenient lookup tries the ROM, the character's canonical form, a look-alike, the font, an expansion
//! into several characters, half-width kana and the nearest plain letter, and then gives `?`. The exact
//! lookup tries only the ROM and the font, so it needs none of the Unicode tables.

use super::tables::CharList;
use super::{PenPosition, REPLACEMENT, Rom, RowWriter, accents, kana, normalize};
use crate::frame::BLANK;
use crate::losses::Loss;
use crate::unicode::{Char16, CodePoint};

/// The lookup that a ROM uses. It is a function pointer, so that firmware links only that lookup's tables.
#[derive(Clone, Copy, Debug)]
pub(super) struct Lookup(fn(&mut RowWriter<'_>, CodePoint));

impl Lookup {
    /// Shows the nearest available form of any character.
    pub(super) const LENIENT: Self = Self(write_lenient);
    /// Shows only what the ROM or the font has.
    pub(super) const EXACT: Self = Self(write_exact);

    pub(super) fn write(self, writer: &mut RowWriter<'_>, original: CodePoint) {
        (self.0)(writer, original);
    }
}

fn write_exact(writer: &mut RowWriter<'_>, original: CodePoint) {
    match original.bytes() {
        [b'\n', 0, 0] => _ = writer.put(BLANK),
        [..b' ', 0, 0] => {}
        _ => write_or_replace(writer, original),
    }
}

fn write_or_replace(writer: &mut RowWriter<'_>, original: CodePoint) {
    if !writer.write_from_rom(original) && !writer.write_from_font(original) {
        put_replacement(writer);
    }
}

fn write_lenient(writer: &mut RowWriter<'_>, original: CodePoint) {
    let Some(mut letter) = original.to_char16() else {
        if !normalize::is_tag(original) {
            write_or_replace(writer, original);
        }
        writer.pen.previous = PenPosition::NO_PREVIOUS;
        return;
    };
    if accents::is_combining(letter) {
        // The base letter may have come in an earlier piece of the text, so its cell is already written.
        // Step back and overwrite it.
        let Some(accented) = accents::compose(writer.pen.previous, letter) else { return };
        writer.step_back();
        letter = accented;
    }
    write_nearest(writer, letter);
    writer.pen.previous = letter;
}

fn write_nearest(writer: &mut RowWriter<'_>, original: Char16) {
    if writer.write_from_rom(original.code_point()) {
        return;
    }
    let canonical = normalize::canonical(original);
    if canonical.is('\n') {
        writer.put(BLANK);
    } else if canonical.is(normalize::INVISIBLE)
        || write_from_rom_or_font(writer, original, canonical)
        || write_expansion(writer, normalize::EXPANSIONS, canonical, write_nearest)
    {
    } else if let Some((plain, mark)) = kana::half_width(canonical)
        && writer.rom().find(kana::VOICED.code_point()).is_some()
    {
        write_nearest(writer, plain);
        if let Some(mark) = mark {
            write_nearest(writer, mark);
        }
    } else if !canonical.is_within('\u{3099}', '\u{309A}')
        && !write_expansion(writer, accents::LIGATURES, canonical, put_plain)
    {
        match plain_code(writer.rom(), canonical) {
            Some(code) => writer.put_lossy(code, Loss::PlainLetter),
            None => put_replacement(writer),
        }
    }
}

fn write_from_rom_or_font(writer: &mut RowWriter<'_>, original: Char16, canonical: Char16) -> bool {
    nearest_code(writer.rom(), canonical).map(|code| writer.put(code)).is_some()
        || writer.write_from_font(original.code_point())
        || writer.write_from_font(canonical.code_point())
}

/// Calls `write` with each character that `pairs` lists for `whole`, and returns whether there was any.
fn write_expansion(
    writer: &mut RowWriter<'_>,
    mut pairs: CharList,
    whole: Char16,
    write: fn(&mut RowWriter<'_>, Char16),
) -> bool {
    let mut found = false;
    while let Some((key, part)) = pairs.next_pair() {
        if key == whole {
            write(writer, part);
            found = true;
        }
    }
    found
}

fn put_plain(writer: &mut RowWriter<'_>, ascii: Char16) {
    let [code, _] = ascii.0.to_le_bytes();
    writer.put_lossy(code, Loss::PlainLetter);
}

fn put_replacement(writer: &mut RowWriter<'_>) {
    writer.put_lossy(REPLACEMENT, Loss::Replacement);
}

/// Returns the ROM code of `letter`, or else of its look-alike.
fn nearest_code(rom: &Rom, letter: Char16) -> Option<u8> {
    rom.find(letter.code_point()).or_else(|| rom.find(normalize::look_alike(letter)?.code_point()))
}

/// Returns the code of the nearest plain letter that `rom` has.
fn plain_code(rom: &Rom, mut letter: Char16) -> Option<u8> {
    loop {
        letter = normalize::canonical(accents::simpler(letter)?);
        if let Some(code) = nearest_code(rom, letter) {
            return Some(code);
        }
    }
}
