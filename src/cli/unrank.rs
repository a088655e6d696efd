//! `dyck unrank`

use std::cell::RefCell;

use anyhow::Result;
use clap::Args;
use dyck::{Natural, Printer, Sink};

use super::class::{ClassOptions, RankOptions};
use super::input::RankInput;
use super::output::Output;
use super::values;

#[derive(Args)]
pub struct Unrank {
    /// The size of the paths
    #[arg(value_name = "N", value_parser = values::size)]
    size: usize,

    #[command(flatten)]
    input: RankInput,

    #[command(flatten)]
    class: ClassOptions,

    #[command(flatten)]
    ranks: RankOptions,

    #[command(flatten)]
    output: Output,
}

impl Unrank {
    pub fn run(self) -> Result<()> {
        let class = self.class.class()?;
        let (family, style) = (class.family(), self.output.stdout_style()?);
        let mut index = self.ranks.members(&class)?;
        // This refuses a size or a class before any input.
        index.count(self.size)?;
        style.check(family, self.size, 0)?;
        let printer =
            RefCell::new(Printer::new(family, &style, Sink::stdout())?.index(index.clone()));
        let print = |rank: Natural| printer.borrow_mut().print(&index.unrank(self.size, rank)?);
        let outcome = self.input.for_each(print, || printer.borrow_mut().flush());
        printer.into_inner().finish()?;
        outcome
    }
}
