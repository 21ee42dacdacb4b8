//! Blocking and async embedded-hal drivers for HD44780 character LCDs.
