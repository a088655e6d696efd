//! `dyck unrank`

use std::cell::RefCell;

use anyhow::Result;
use clap::Args;
use dyck::{Index, Natural, Printer, Sink};

use super::input::RankInput;
use super::output::Output;
use super::values::{self, FamilyOption};

#[derive(Args)]
pub struct Unrank {
    /// The size of the paths
    #[arg(value_name = "N", value_parser = values::size)]
    size: usize,

    #[command(flatten)]
    input: RankInput,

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
        style.check(family, self.size, 0)?;
        let printer = RefCell::new(Printer::new(family, &style, Sink::stdout())?);
        let print = |rank: Natural| printer.borrow_mut().print(&index.unrank(self.size, rank)?);
        let outcome = self.input.for_each(print, || printer.borrow_mut().flush());
        printer.into_inner().finish()?;
        outcome
    }
}
