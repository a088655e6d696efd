//! Taking paths or ranks from the arguments, from the files that they name, or else from
//! standard input.

use std::ffi::OsString;
use std::fs::File;
use std::io::{self, Read};

use anyhow::{Context, Result};
use clap::{Args, ValueHint};
use dyck::{Error, Family, Field, Format, Kinds, Natural, RankReader, Reader, Symbols, Word};

use super::values::{self, about_format, choice};

#[derive(Args)]
pub struct PathInput {
    /// Paths, or files of them; with none, or for -, standard input is read
    #[arg(value_name = "PATH", value_hint = ValueHint::FilePath)]
    arguments: Vec<OsString>,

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

    #[command(flatten)]
    table: FieldOption,
}

#[derive(Args)]
pub struct RankInput {
    /// Positions from 0, or files of them; with none, or for -, standard input is read
    #[arg(value_name = "RANK", value_hint = ValueHint::FilePath, allow_negative_numbers = true)]
    arguments: Vec<OsString>,

    #[command(flatten)]
    table: FieldOption,
}

#[derive(Args)]
struct FieldOption {
    /// Read this column of a table: its number, from 1, or its header
    #[arg(long, value_name = "COLUMN", help_heading = "Input")]
    field: Option<Field>,
}

impl PathInput {
    pub fn reader(&self, family: Family, kinds: Option<Kinds>) -> Result<Reader> {
        let reader = Reader::new(family).format(self.from.unwrap_or_default())?;
        let reader = self.from_symbols.into_iter().try_fold(reader, Reader::symbols)?;
        let reader = self.table.field.clone().into_iter().try_fold(reader, Reader::field)?;
        let reader = kinds.into_iter().try_fold(reader, Reader::kinds)?;
        Ok(self.size.into_iter().try_fold(reader, Reader::size)?)
    }

    /// Calls `visit` with each path, or why it is none, and `flush` before each wait for more.
    pub fn for_each(
        &self,
        mut reader: Reader,
        mut visit: impl FnMut(dyck::Result<&Word>) -> dyck::Result<()>,
        flush: impl FnMut() -> dyck::Result<()>,
    ) -> Result<()> {
        let mut parser = reader.clone();
        let parse = |text: &str| parser.parse_word(text).cloned();
        for_each_argument(&self.arguments, parse, flush, |argument| match argument {
            Argument::Value(Ok(path)) => visit(Ok(&path)),
            Argument::Value(Err(cause)) => visit(Err(cause)),
            Argument::Text(text) => reader.read_words(text, &mut visit),
        })
    }
}

impl RankInput {
    /// Calls `visit` with each rank, and `flush` before each wait for more.
    pub fn for_each(
        &self,
        mut visit: impl FnMut(Natural) -> dyck::Result<()>,
        flush: impl FnMut() -> dyck::Result<()>,
    ) -> Result<()> {
        let reader = RankReader::default().field(self.table.field.clone());
        let parse = |text: &str| reader.parse(text);
        for_each_argument(&self.arguments, parse, flush, |argument| match argument {
            Argument::Value(rank) => visit(rank?),
            Argument::Text(text) => reader.read(text, &mut visit),
        })
    }
}

/// What an argument stands for.
enum Argument<'a, T> {
    Value(dyck::Result<T>),
    Text(&'a mut dyn Read),
}

/// Calls `visit` for each argument, and says which one an error is about.
fn for_each_argument<T>(
    arguments: &[OsString],
    mut parse: impl FnMut(&str) -> dyck::Result<T>,
    mut flush: impl FnMut() -> dyck::Result<()>,
    mut visit: impl FnMut(Argument<T>) -> dyck::Result<()>,
) -> Result<()> {
    if arguments.is_empty() {
        return Ok(read(io::stdin(), &mut flush, &mut visit)?);
    }
    for (number, argument) in (1usize..).zip(arguments) {
        let text = argument.to_string_lossy();
        let mut place = format!("argument {number}");
        let outcome = match parse(&text) {
            _ if text == "-" => read(io::stdin(), &mut flush, &mut visit),
            Err(_) if std::fs::exists(argument).unwrap_or(false) || is_file_name(&text) => {
                place = text.into();
                let file = File::open(argument).map_err(Error::Read);
                file.and_then(|file| read(file, &mut flush, &mut visit))
            }
            Err(_) if is_list_of_values(&text, &mut parse) => {
                visit(Argument::Text(&mut text.as_bytes()))
            }
            value => visit(Argument::Value(value)),
        };
        match outcome {
            Err(error @ Error::Write(_)) => return Err(error.into()),
            outcome => outcome.context(place)?,
        }
    }
    Ok(())
}

/// Whether a missing file is the likelier mistake.
fn is_file_name(text: &str) -> bool {
    let extension = text.rsplit_once('.').map_or("", |(_, extension)| extension);
    let has_extension = extension.len() >= 2 && extension.chars().all(|c| c.is_ascii_lowercase());
    has_extension || text.contains('/') && text.contains(char::is_alphanumeric)
}

/// Whether `text` is a list whose first item is a value of more than one character.
fn is_list_of_values<T>(text: &str, parse: &mut impl FnMut(&str) -> dyck::Result<T>) -> bool {
    let Some(items) = text.trim().strip_prefix('[') else { return false };
    let end = match items.trim_start().starts_with('[') {
        true => items.find(']').map(|end| end + 1),
        false => items.find([',', ']']),
    };
    end.is_some_and(|end| end > 1 && parse(&items[..end]).is_ok())
}

/// Gives `visit` the text of `input`, and calls `flush` before each wait for it. So someone
/// typing, or a program at both ends of the pipe, gets each answer at once.
fn read<T>(
    input: impl Read,
    flush: &mut impl FnMut() -> dyck::Result<()>,
    visit: &mut impl FnMut(Argument<T>) -> dyck::Result<()>,
) -> dyck::Result<()> {
    let mut input = Flushing { input, flush, failure: None };
    let outcome = visit(Argument::Text(&mut input));
    input.failure.map_or(outcome, Err)
}

struct Flushing<R, F> {
    input: R,
    flush: F,
    /// A failed flush stops the reading, but is not a failure to read.
    failure: Option<Error>,
}

impl<R: Read, F: FnMut() -> dyck::Result<()>> Read for Flushing<R, F> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if let Err(failure) = (self.flush)() {
            self.failure = Some(failure);
            return Err(io::ErrorKind::Other.into());
        }
        self.input.read(buffer)
    }
}
