//! Previews the demo apps, plays key scripts on them and takes their pictures.

mod demo;
mod options;

use std::fmt::Display;
use std::fs::{self, File};
use std::io::{self, ErrorKind, Read, Write};
use std::path::Path;
use std::process::ExitCode;

use anyhow::{Context, Result, bail, ensure};
use charui_sim::{Harness, Picture, Script};
use charui_terminal::Preview;
use clap::Parser;

use crate::options::Options;

const LARGEST_SCRIPT_MIB: u64 = 1;

fn main() -> ExitCode {
    if let Err(error) = run(&Options::parse()) {
        // If standard error is closed too, the exit code is all that is left.
        _ = writeln!(io::stderr(), "error: {error:#}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}

fn run(options: &Options) -> Result<()> {
    if options.audit {
        audit(options)
    } else if options.outline {
        print(options.demo.audit().outline())
    } else if options.is_batch() {
        play(options)
    } else {
        preview(options)
    }
}

fn audit(options: &Options) -> Result<()> {
    let report = options.demo.audit().run(options.audited_panels());
    print(&report)?;
    ensure!(report.is_clean(), "the menu fails its audit");
    Ok(())
}

fn preview(options: &Options) -> Result<()> {
    let preview = Preview::side_by_side(options.module(), || options.demo.app()).starting_alone();
    let recording = match preview.run() {
        Err(error) if error.kind() == ErrorKind::Unsupported => {
            bail!("the preview needs a terminal. Without one, play a script: --keys \"select down 500ms\"")
        }
        result => result.context("the terminal failed")?,
    };
    let Some(path) = &options.record else { return Ok(()) };
    save(path, format!("{recording}\n")).with_context(|| format!("the keys `{recording}` are not saved"))
}

fn play(options: &Options) -> Result<()> {
    let script = match &options.keys_file {
        Some(path) => read_script(path).with_context(|| format!("--keys-file {}", path.display()))?,
        None => options.keys.as_deref().unwrap_or_default().parse().context("--keys")?,
    };
    let start = || Harness::new(options.module(), options.demo.app());
    if let Some(path) = &options.gif {
        save(path, Picture::new().gif(&mut start(), &script)?)?;
    }
    let mut lcd = start();
    let text = if options.storyboard {
        lcd.try_storyboard(&script)?
    } else {
        lcd.try_play(&script)?;
        lcd.screen().to_string()
    };
    if let Some(path) = &options.png {
        save(path, Picture::new().png(&lcd.screen())?)?;
    }
    print(text)
}

fn read_script(path: &Path) -> Result<Script> {
    let source: Box<dyn Read> = if path == "-" { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
    let mut source = source.take((LARGEST_SCRIPT_MIB << 20) + 1);
    let mut bytes = Vec::new();
    source.read_to_end(&mut bytes)?;
    ensure!(source.limit() > 0, "a script is at most {LARGEST_SCRIPT_MIB} MiB");
    Ok(Script::from_bytes(&bytes)?)
}

fn save(path: &Path, contents: impl AsRef<[u8]>) -> Result<()> {
    fs::write(path, contents).with_context(|| format!("cannot write {}", path.display()))
}

fn print(text: impl Display) -> Result<()> {
    match writeln!(io::stdout(), "{text}") {
        // A reader such as `head` has all that it wants.
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
        result => result.context("cannot print"),
    }
}
