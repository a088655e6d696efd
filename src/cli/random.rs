//! `dyck random`

use anyhow::{Result, anyhow};
use clap::Args;
use dyck::{Natural, Printer, Sampler, Sink};

use super::output::Output;
use super::values::{self, FamilyOption};

#[derive(Args)]
pub struct Random {
    /// The size of the paths
    #[arg(value_name = "N", value_parser = values::size)]
    size: usize,

    #[command(flatten)]
    paths: FamilyOption,

    /// Print K paths
    #[arg(short = 'n', long, value_name = "K", default_value = "1", help_heading = "Paths")]
    limit: Natural,

    /// Draw the same paths on every platform and in every release; S is below 2^64
    #[arg(long, value_name = "S", help_heading = "Paths")]
    seed: Option<u64>,

    #[command(flatten)]
    output: Output,
}

impl Random {
    pub fn run(self) -> Result<()> {
        let (family, style) = (self.paths.family, self.output.stdout_style()?);
        // No run could reach a larger number.
        let paths = self.limit.to_u64().unwrap_or(u64::MAX);
        style.check(family, self.size, paths)?;
        let seed = self.seed.map_or_else(getrandom::u64, Ok);
        let seed =
            seed.map_err(|cause| anyhow!("cannot get a random seed, so give --seed: {cause}"))?;
        let mut printer = Printer::new(family, &style, Sink::stdout())?;
        for (_, path) in (0..paths).zip(Sampler::new(family, self.size, seed)?) {
            printer.print(&path)?;
        }
        Ok(printer.finish()?)
    }
}
