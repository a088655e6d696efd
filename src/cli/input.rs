//! Taking paths or ranks from the arguments, or else from standard input.

use std::io::{self, Read};

use anyhow::{Context, Result};
use clap::Args;
use dyck::{Error, Family, Format, Path, Reader, Symbols};

use super::values::{self, about_format, choice};

#[derive(Args)]
pub struct Input {
    /// The paths; with none, they come from standard input, one a line
    #[arg(value_name = "PATH")]
    paths: Vec<String>,

    /// Read this format; words are recognised without it
    #[arg(long, value_name = "FORMAT", help_heading = "Input")]
    #[arg(value_parser = choice(Format::all().filter(|format| !format.is_picture()), about_format))]
    from: Option<Format>,

    /// Read words spelt in these characters for up, down and flat
    #[arg(long, value_name = "CHARS", allow_hyphen_values = true, help_heading = "Input")]
    from_symbols: Option<Symbols>,

    /// The size of every path; packed grand and motzkin paths need it
    #[arg(long, value_name = "N", value_parser = values::size, help_heading = "Input")]
    size: Option<usize>,
}

impl Input {
    pub fn reader(&self, family: Family) -> Result<Reader> {
        let reader = Reader::new(family).format(self.from.unwrap_or_default())?;
        let reader = self.from_symbols.into_iter().try_fold(reader, Reader::symbols)?;
        Ok(self.size.into_iter().try_fold(reader, Reader::size)?)
    }

    /// Calls `visit` with each path, and `flush` before each wait for more.
    pub fn for_each(
        &self,
        mut reader: Reader,
        mut visit: impl FnMut(&Path) -> dyck::Result<()>,
        flush: impl FnMut() -> dyck::Result<()>,
    ) -> Result<()> {
        if self.paths.is_empty() {
            return from_stdin(|stdin| reader.read(stdin, visit), flush);
        }
        from_arguments(&self.paths, |text| visit(reader.parse(text)?))
    }
}

/// Calls `visit` with each argument, and says which one an error is about.
pub fn from_arguments(
    arguments: &[String],
    mut visit: impl FnMut(&str) -> dyck::Result<()>,
) -> Result<()> {
    for (number, text) in (1usize..).zip(arguments) {
        match visit(text) {
            Err(error @ Error::Write(_)) => return Err(error.into()),
            outcome => outcome.with_context(|| format!("argument {number}"))?,
        }
    }
    Ok(())
}

/// Gives `read` standard input, and calls `flush` before each wait for it. So someone
/// typing, or a program at both ends of the pipe, gets each answer at once.
pub fn from_stdin(
    read: impl FnOnce(&mut dyn Read) -> dyck::Result<()>,
    flush: impl FnMut() -> dyck::Result<()>,
) -> Result<()> {
    let mut stdin = Flushing { flush, failure: None };
    let outcome = read(&mut stdin);
    Ok(stdin.failure.map_or(outcome, Err)?)
}

struct Flushing<F> {
    flush: F,
    /// A failed flush stops the reading, but is not a failure to read.
    failure: Option<Error>,
}

impl<F: FnMut() -> dyck::Result<()>> Read for Flushing<F> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if let Err(failure) = (self.flush)() {
            self.failure = Some(failure);
            return Err(io::ErrorKind::Other.into());
        }
        io::stdin().read(buffer)
    }
}
