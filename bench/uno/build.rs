//! Lets a variant link that is too large for an Uno, so that its size can still be read.

fn main() {
    println!("cargo::rustc-link-arg=-Wl,--defsym=__TEXT_REGION_LENGTH__=128K");
}
