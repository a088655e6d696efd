//! `dyck convert`

use std::cell::RefCell;

use anyhow::Result;
use clap::Args;
use dyck::{Filter, Path, Printer, Sink};

use super::input::PathInput;
use super::output::Output;
use super::values::FamilyOption;

#[derive(Args)]
pub struct Convert {
    #[command(flatten)]
    paths: FamilyOption,

    /// Keep the paths that match, such as 'area >= 4'; when repeated, all must hold
    #[arg(long = "where", value_name = "TEST", help_heading = "Paths")]
    filters: Vec<Filter>,

    #[command(flatten)]
    input: PathInput,

    #[command(flatten)]
    output: Output,
}

impl Convert {
    pub fn run(self) -> Result<()> {
        let family = self.paths.family;
        let reader = self.input.reader(family)?;
        self.filters.iter().try_for_each(|filter| filter.check(family))?;
        let printer =
            RefCell::new(Printer::new(family, &self.output.stdout_style()?, Sink::stdout())?);
        let print = |path: dyck::Result<&Path>| {
            let path = path?;
            for filter in &self.filters {
                if !filter.matches(path)? {
                    return Ok(());
                }
            }
            printer.borrow_mut().print(path)
        };
        let outcome = self.input.for_each(reader, print, || printer.borrow_mut().flush());
        printer.into_inner().finish()?;
        outcome
    }
}
