//! Standard output, and the options of every command that prints paths to it.

use std::io::{self, IsTerminal, Write, stdout};

use anyhow::{Result, bail};
use clap::Args;
use dyck::{Column, Error, Format, Sink, Style, Symbols};

use super::values::{about_column, about_format, choice};

#[derive(Args)]
#[command(next_help_heading = "Output")]
pub struct Output {
    /// bits, parens, steps, mountain, svg, or an object
    #[arg(short, long, default_value_t, value_parser = choice(Format::all(), about_format))]
    format: Format,

    /// The characters for up, down and flat, such as NE
    #[arg(long, value_name = "CHARS", allow_hyphen_values = true)]
    symbols: Option<Symbols>,

    /// Add the rank or statistics, as columns or a caption
    #[arg(long, value_name = "NAMES", value_delimiter = ',')]
    #[arg(value_parser = choice(Column::all(), about_column))]
    show: Vec<Column>,

    /// Put C pictures in a row
    ///
    /// By default, mountains fill the width of a terminal, and elsewhere go one under the other.
    #[arg(long, value_name = "C")]
    columns: Option<usize>,
}

impl Output {
    /// The style that the options ask for, wherever it may go.
    pub fn style(&self) -> Style {
        Style::new(self.format).symbols(self.symbols).show(self.show.clone()).columns(self.columns)
    }

    /// The style for standard output, which may be a terminal.
    pub fn stdout_style(&self) -> Result<Style> {
        if !stdout().is_terminal() {
            return Ok(self.style());
        }
        if self.format.is_binary() {
            let format = self.format;
            bail!(Error::Usage(format!(
                "{format} is binary: send it to a file or a pipe, not a terminal"
            )));
        }
        let (_, width) = console::Term::stdout().size();
        Ok(self.style().width(usize::from(width)))
    }
}

/// Writes some text to standard output, and reports any failure to.
pub fn print(write: impl FnOnce(&mut Sink) -> io::Result<()>) -> Result<()> {
    let mut out = Sink::stdout();
    Ok(write(&mut out).and_then(|()| out.flush()).map_err(Error::Write)?)
}
