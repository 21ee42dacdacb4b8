//! A terminal preview of charui apps, dot for dot.
