//! What the firmware's file says of it.

use std::path::Path;

use anyhow::{Context, Result, ensure};
use object::{Architecture, Object, ObjectSection, ObjectSymbol};

/// Parts of names that give away panic or formatting code.
const FORBIDDEN: [&str; 3] = ["panic", "rust_begin_unwind", "core::fmt"];

pub struct Elf {
    pub flash_bytes: u64,
    pub static_bytes: u64,
    symbols: Vec<String>,
}

impl Elf {
    pub fn read(path: &Path) -> Result<Self> {
        let name = path.display();
        let bytes = std::fs::read(path).with_context(|| format!("cannot read {name}"))?;
        let file = object::File::parse(&*bytes).with_context(|| format!("{name} is not an ELF file"))?;
        ensure!(file.architecture() == Architecture::Avr, "{name} is not built for AVR");

        let symbols: Vec<_> = file
            .symbols()
            .filter_map(|symbol| symbol.name().ok())
            .map(|name| format!("{:#}", rustc_demangle::demangle(name)))
            .collect();
        ensure!(symbols.iter().any(|name| name == "main"), "{name} has been stripped of its symbols");

        let size = |name| file.section_by_name(name).map_or(0, |section| section.size());
        Ok(Self {
            flash_bytes: size(".text") + size(".data"),
            static_bytes: size(".data") + size(".bss") + size(".noinit"),
            symbols,
        })
    }

    pub fn forbidden_symbols(&self) -> impl Iterator<Item = &str> {
        self.symbols
            .iter()
            .map(String::as_str)
            .filter(|name| FORBIDDEN.iter().any(|part| name.contains(part)))
    }
}
