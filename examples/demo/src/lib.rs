//! Makes every Rust sample in the manual a doctest. The demo itself is in `main.rs`.

#![cfg(doctest)]

macro_rules! pages {
    ($($name:ident: $path:literal,)*) => {$(
        #[doc = include_str!(concat!("../../../", $path))]
        mod $name {}
    )*};
}

pages! {
    // One line a page, such as `readme: "README.md",`.
    preview_and_testing: "docs/preview-and-testing.md",
    wiring: "docs/wiring.md",
}
