//! Frames, glyphs, text and the write planner for HD44780 character LCDs.
