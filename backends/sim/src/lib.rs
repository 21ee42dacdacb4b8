//! An HD44780 emulator, with snapshot tests, pictures and a menu audit for charui apps.

pub mod emulator;
