//! Labels that the menu composes from the app's labels.

use charui_core::text;

use crate::Canvas;
use crate::label::{DynLabel, Form, from_fn};

/// A title between dashes.
pub(crate) fn between_dashes<'a>(
    title: &'a dyn DynLabel,
    width: u8,
    canvas: &'a Canvas<'a>,
) -> impl crate::Text + 'a {
    text::from_fn(move |out| {
        let [dashes, _] =
            u16::from(width).saturating_sub(canvas.measure(&title.text(Form::Full))).to_le_bytes();
        for place in 0..dashes.saturating_add(1) {
            if place == dashes / 2 { title.write(Form::Full, out) } else { _ = out.print("-") }
        }
    })
}

/// A label with a question mark.
pub(crate) fn question(label: &dyn DynLabel) -> impl DynLabel {
    from_fn(move |form, out| {
        let mut last = b'?';
        text::read(&label.text(form), |piece| last = piece.bytes().next_back().unwrap_or(last));
        label.write(form, out);
        if last != b'?' {
            out.print("?");
        }
    })
}
