//! `dyck random`

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use anyhow::{Result, anyhow};
use clap::Args;
use dyck::{Natural, Printer, Sampler};

use super::class::{ClassOptions, RankOptions};
use super::output::Output;
use super::progress::{ProgressOptions, Reading};
use super::values;

#[derive(Args)]
pub struct Random {
    /// The size of the paths
    #[arg(value_name = "N", value_parser = values::size)]
    size: usize,

    #[command(flatten)]
    class: ClassOptions,

    #[command(flatten)]
    ranks: RankOptions,

    /// Print K paths
    #[arg(short = 'n', long, value_name = "K", default_value = "1", help_heading = "Paths")]
    limit: Natural,

    /// Draw the same paths on every platform and in every release; S is below 2^64
    #[arg(long, value_name = "S", help_heading = "Paths")]
    seed: Option<u64>,

    #[command(flatten)]
    output: Output,

    #[command(flatten)]
    progress: ProgressOptions,
}

impl Random {
    pub fn run(self) -> Result<()> {
        let class = self.class.class()?;
        let (family, style) = (class.family(), self.output.stdout_style()?);
        // No run could reach a larger number.
        let paths = self.limit.to_u64().unwrap_or(u64::MAX);
        style.check(family, self.size, paths)?;
        let seed = self.seed.map_or_else(getrandom::u64, Ok);
        let seed =
            seed.map_err(|cause| anyhow!("cannot get a random seed, so give --seed: {cause}"))?;
        let (sampler, drawn) = (Sampler::of(&class, self.size, seed)?, AtomicU64::new(0));
        let read = || {
            let done = drawn.load(Relaxed);
            Reading { paths: done, share: (paths < u64::MAX).then(|| done as f64 / paths as f64) }
        };
        self.progress.watch_output(read, |sink| {
            let mut printer = Printer::new(family, &style, sink)?.index(self.ranks.shown(&class)?);
            for (done, path) in (1..=paths).zip(sampler) {
                printer.print(&path)?;
                drawn.store(done, Relaxed);
            }
            Ok(printer.finish()?)
        })
    }
}
