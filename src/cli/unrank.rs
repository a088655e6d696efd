//! `dyck unrank`

use std::cell::RefCell;

use anyhow::Result;
use clap::Args;
use dyck::{Index, Natural, Printer, Sink, read_ranks};

use super::input::{from_arguments, from_stdin};
use super::output::Output;
use super::values::{self, FamilyOption};

#[derive(Args)]
pub struct Unrank {
    /// The size of the paths
    #[arg(value_name = "N", value_parser = values::size)]
    size: usize,

    /// The positions, from 0; with none, they come from standard input, one a line
    #[arg(value_name = "RANK", allow_negative_numbers = true)]
    ranks: Vec<String>,

    #[command(flatten)]
    paths: FamilyOption,

    #[command(flatten)]
    output: Output,
}

impl Unrank {
    pub fn run(self) -> Result<()> {
        let (family, style) = (self.paths.family, self.output.stdout_style()?);
        let mut index = Index::new(family);
        // Every size has a rank 0, so this refuses only a size, and before any input.
        index.unrank(self.size, 0)?;
        style.check(family, self.size, self.ranks.len() as u64)?;
        let printer = RefCell::new(Printer::new(family, &style, Sink::stdout())?);
        let mut print = |rank: Natural| printer.borrow_mut().print(&index.unrank(self.size, rank)?);
        let outcome = if self.ranks.is_empty() {
            from_stdin(|stdin| read_ranks(stdin, print), || printer.borrow_mut().flush())
        } else {
            from_arguments(&self.ranks, |text| print(text.trim().parse()?))
        };
        printer.into_inner().finish()?;
        outcome
    }
}
