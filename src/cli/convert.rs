//! `dyck convert`

use std::cell::RefCell;

use anyhow::Result;
use clap::Args;
use dyck::{Path, Printer, Sink};

use super::class::{ClassOptions, RankOptions};
use super::input::PathInput;
use super::output::Output;

#[derive(Args)]
pub struct Convert {
    #[command(flatten)]
    class: ClassOptions,

    #[command(flatten)]
    ranks: RankOptions,

    #[command(flatten)]
    input: PathInput,

    #[command(flatten)]
    output: Output,
}

impl Convert {
    pub fn run(self) -> Result<()> {
        let class = self.class.class()?;
        let family = class.family();
        let reader = self.input.reader(family)?;
        let printer = Printer::new(family, &self.output.stdout_style()?, Sink::stdout())?;
        let printer = RefCell::new(printer.index(self.ranks.shown(&class)?));
        let print = |path: dyck::Result<&Path>| match path? {
            path if class.contains(path) => printer.borrow_mut().print(path),
            _ => Ok(()),
        };
        let outcome = self.input.for_each(reader, print, || printer.borrow_mut().flush());
        printer.into_inner().finish()?;
        outcome
    }
}
