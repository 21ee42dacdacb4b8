//! Menus, widgets and input for HD44780 character LCDs.
