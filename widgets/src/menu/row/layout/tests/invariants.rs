//! What holds for every width, every length of label and value, and every moment.

use super::fake::{Case, MOST_COLUMNS, Part, Picture, bits};
use crate::menu::row::layout::spec::LIST_COLUMNS;
use crate::menu::row::layout::{Classic, Focus, Look, Mark, Overflow, Readable, RowSpec, Shape, Span, Style};

const LABEL: &str = "Abcdefgh ijklmnop qrs 24";
const VALUE: &str = "123456789012345678901234";
/// A cell of a value, between the marks of two cuts.
const LEAST_WINDOW: u8 = 3;

const STATES: [(Style, Focus); 14] = [
    (Style::Marker, Focus::Unselected),
    (Style::Marker, Focus::Active),
    (Style::Closed, Focus::Unselected),
    (Style::Closed, Focus::Passive),
    (Style::Closed, Focus::Active),
    (Style::Open, Focus::Active),
    (Style::Open, Focus::Busy),
    (Style::Bar, Focus::Active),
    (Style::Bar, Focus::Busy),
    (Style::Fields, Focus::Active),
    (Style::Fields, Focus::Busy),
    (Style::Text, Focus::Active),
    (Style::Text, Focus::Busy),
    (Style::Answers, Focus::Active),
];

/// Every length from nothing to two cells more than the row has.
fn for_each_size(shape: Shape, mut check: impl FnMut(Case<'_>)) {
    for columns in if shape == Shape::List { LIST_COLUMNS } else { 0 }..=MOST_COLUMNS {
        let lengths = 0..=usize::from(columns) + 2;
        for (label, value) in
            lengths.clone().flat_map(|label| lengths.clone().map(move |value| (label, value)))
        {
            let spec = RowSpec { columns, shape, style: Style::Closed, focus: Focus::Active, cursor: 0 };
            check(Case { spec, label: [&LABEL[..label]; 2], value: [&VALUE[..value]; 2] });
        }
    }
}

fn length(text: [&str; 2]) -> u8 {
    text[0].len().try_into().unwrap()
}

fn is_readable<L: Look>() -> bool {
    L::OVERFLOW == Overflow::NoStubs
}

fn is_too_narrow(case: &Case<'_>) -> bool {
    case.spec.columns < LEAST_WINDOW + u8::from(case.spec.shape == Shape::Field)
}

fn sweep<L: Look>(shape: Shape) {
    for_each_size(shape, |case| {
        for (style, focus) in STATES {
            let has_cursor = matches!(style, Style::Fields | Style::Text);
            // A fresh editor has its cursor at the start, and a busy one at the end.
            let last = length(case.value).checked_sub(1);
            let cursor = last.filter(|_| has_cursor).map(|last| if focus == Focus::Busy { last } else { 0 });
            let is_possible = match style {
                Style::Marker => length(case.value) <= 2,
                Style::Answers => is_readable::<L>(),
                _ => has_cursor == cursor.is_some(),
            };
            if is_possible {
                let cursor = cursor.unwrap_or(0);
                check_film::<L>(&Case { spec: RowSpec { style, focus, cursor, ..case.spec }, ..case });
            }
        }
    });
}

macro_rules! holds {
    ($rule:literal, $case:expr, $picture:expr, $condition:expr) => {
        assert!($condition, "{}: `{}` for {:?}", $rule, $picture.text($case.spec.columns), $case)
    };
}

fn check_film<L: Look>(case: &Case<'_>) {
    let (RowSpec { shape, style, focus, .. }, cursor) = (case.spec, case.spec.cursor());
    let (mut label, mut value) = (0, 0);
    case.film::<L>(|picture| {
        if let Some((row, span)) = picture.value {
            check_value::<L>(case, picture, row, span);
            value |= bits(span.offset, span.width);
        }
        label |= picture.label;
        holds!(
            "only a selected item moves",
            case,
            picture,
            focus != Focus::Unselected || picture.lasts.is_none()
        );
        if is_readable::<L>() {
            check_readable(case, picture);
        }
    });
    if focus == Focus::Unselected || is_too_narrow(case) {
        return;
    }
    if style != Style::Marker {
        let wanted = cursor.map_or(bits(0, length(case.value)), |cell| bits(cell, 1));
        assert!(
            value & wanted == wanted,
            "some of the value never shows: {:?} for {case:?}",
            case.rows::<L>()
        );
    }
    if shape != Shape::Field && focus != Focus::Busy && (is_readable::<L>() || !style.is_open()) {
        let wanted = bits(0, length(case.label));
        assert!(label == wanted, "some of the label never shows: {:?} for {case:?}", case.rows::<L>());
    }
}

fn check_value<L: Look>(
    case: &Case<'_>,
    picture: &Picture,
    row: u8,
    Span { left, width, offset, .. }: Span<Part>,
) {
    let (style, cursor) = (case.spec.style, case.spec.cursor());
    // The classic text editor ends at its cursor, and has no marks.
    if width == 0 {
        holds!("only a row too narrow shows just marks", case, picture, is_too_narrow(case));
    } else if is_readable::<L>() || style != Style::Text {
        let before = (offset != 0).then_some((row, left.wrapping_sub(1)));
        let after = (offset + width < length(case.value)).then_some((row, left + width));
        let marks = (picture.place_of(Mark::CutBefore), picture.place_of(Mark::CutAfter));
        holds!("just the cut ends are marked", case, picture, marks == (before, after));
    }
    let touches = picture.label_end == Some((row, left));
    holds!("a gap parts label and value", case, picture, style == Style::Marker || !touches);
    let brackets = (picture.place_of(Mark::OpenBracket), picture.place_of(Mark::CloseBracket));
    if style.is_open() && style != Style::Answers {
        let shows_open = brackets == (Some((row, left.wrapping_sub(1))), Some((row, left + width)))
            || brackets == (None, None) && (picture.cursor.is_some() || is_too_narrow(case));
        holds!("an open editor has brackets or a cursor", case, picture, shows_open);
    } else {
        holds!("nothing else has", case, picture, brackets == (None, None) && picture.cursor.is_none());
    }
    if let Some((cell, (_, column))) = cursor.zip(picture.cursor) {
        holds!("the cursor is on its cell", case, picture, column + offset == left + cell);
    }
}

fn check_readable(case: &Case<'_>, picture: &Picture) {
    let RowSpec { columns, shape, style, focus, .. } = case.spec;
    let is_whole = picture.label == bits(0, length(case.label));
    if shape == Shape::List && !picture.has_taken_over {
        let marker =
            picture.place_of(if focus == Focus::Passive { Mark::PassiveSelection } else { Mark::Selection });
        holds!(
            "the selection is marked",
            case,
            picture,
            marker == (focus != Focus::Unselected).then_some((0, 0))
        );
        holds!("a list has each value", case, picture, picture.value.is_some() || length(case.value) == 0);
        holds!("and each label", case, picture, is_whole || picture.label.count_ones() >= 2);
    }
    holds!("only an editor takes over", case, picture, style.is_open() || !picture.has_taken_over);
    if picture.label != 0 && !is_whole {
        holds!("a cut label is marked", case, picture, picture.place_of(Mark::Abbreviation).is_some());
        let may_be_cut = columns >= LIST_COLUMNS || length(case.label) > columns || shape == Shape::Field;
        holds!("a narrow panel has no stubs", case, picture, may_be_cut);
    }
}

#[test]
fn the_classic_look_keeps_its_rules_on_a_list_and_on_two_rows() {
    sweep::<Classic>(Shape::List);
    sweep::<Classic>(Shape::Stack);
}

#[test]
fn the_classic_look_keeps_its_rules_on_one_row() {
    sweep::<Classic>(Shape::Single);
}

#[test]
fn the_readable_look_keeps_its_rules_on_a_list_and_on_two_rows() {
    sweep::<Readable>(Shape::List);
    sweep::<Readable>(Shape::Stack);
}

#[test]
fn the_readable_look_keeps_its_rules_on_one_row_and_in_a_field() {
    sweep::<Readable>(Shape::Single);
    sweep::<Readable>(Shape::Field);
}

#[test]
fn in_the_readable_look_a_value_does_not_move_when_its_editor_opens() {
    for shape in [Shape::List, Shape::Stack, Shape::Single, Shape::Field] {
        for_each_size(shape, |closed| {
            let open = Case { spec: RowSpec { style: Style::Open, ..closed.spec }, ..closed };
            let [before, after] = [closed, open].map(|case| {
                let mut first = None;
                case.film::<Readable>(|picture| {
                    first = first.or(picture.value.map(|value| (value, picture.label != 0)));
                });
                first
            });
            // An editor that needs the label's cells has nowhere to stay.
            if let Some(((before, was_labelled), (after, is_labelled))) = before.zip(after)
                && (before.0, was_labelled) == (after.0, is_labelled)
            {
                assert_eq!(before.1, after.1, "{closed:?}");
            }
        });
    }
}

#[test]
fn only_a_separator_is_ever_left_out_between_pages_and_never_a_sign() {
    for value in ["192.168.100.200", "2028-01-31 12:30:59", "1, -2, -30, -400/5", "-12345678.9", "1..2  3::4"]
    {
        for columns in LEAST_WINDOW..=MOST_COLUMNS {
            let spec = RowSpec {
                columns,
                shape: Shape::Stack,
                style: Style::Closed,
                focus: Focus::Active,
                cursor: 0,
            };
            let (case, mut shown) = (Case { spec, label: [""; 2], value: [value; 2] }, 0);
            case.film::<Readable>(|picture| {
                let (row, span) = picture.value.unwrap();
                check_value::<Readable>(&case, picture, row, span);
                shown |= bits(span.offset, span.width);
            });
            for (cell, byte) in (0..).zip(value.bytes()) {
                let is_sign =
                    byte == b'-' && !value[..cell.into()].ends_with(|last: char| last.is_ascii_digit());
                if byte.is_ascii_digit() || is_sign {
                    assert!(shown & bits(cell, 1) != 0, "cell {cell}: {:?}", case.rows::<Readable>());
                    check_film::<Readable>(&Case {
                        spec: RowSpec { style: Style::Fields, cursor: cell, ..spec },
                        ..case
                    });
                }
            }
        }
    }
}

#[test]
fn texts_of_the_greatest_width_keep_to_their_row() {
    let text = core::str::from_utf8(&[b'7'; u8::MAX as usize]).unwrap();
    for (shape, columns) in [(Shape::List, 16), (Shape::Stack, 8), (Shape::Single, 3), (Shape::Field, 4)] {
        for (style, cursor) in [(Style::Closed, 0), (Style::Open, 0), (Style::Text, u8::MAX - 1)] {
            let spec = RowSpec { columns, shape, style, focus: Focus::Active, cursor };
            let case = Case { spec, label: [text; 2], value: [text; 2] };
            let mut ends = [false; 2];
            let shows_end = |picture: &Picture| {
                picture.value.is_some_and(|(_, span)| span.offset + span.width == u8::MAX)
            };
            case.film::<Classic>(|picture| ends[0] |= shows_end(picture));
            case.film::<Readable>(|picture| ends[1] |= shows_end(picture));
            assert_eq!(ends, [true; 2], "{spec:?}");
        }
    }
}
