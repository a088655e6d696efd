//! `dyck N`

use std::io::Write;
use std::num::NonZeroUsize;

use anyhow::{Context, Result};
use clap::Args;
use dyck::{Listing, Natural, Progress, Stat};

use super::class::{ClassOptions, RankOptions};
use super::output::{Output, print};
use super::progress::{ProgressOptions, Reading};
use super::values::{self, about_stat, choice};

#[derive(Args)]
pub struct List {
    /// The size: half the number of steps, or for motzkin all of it
    #[arg(value_name = "N", required = true, value_parser = values::size)]
    size: Option<usize>,

    #[command(flatten)]
    class: ClassOptions,

    #[command(flatten)]
    ranks: RankOptions,

    /// Take part I of M equal parts, from 0
    ///
    /// Selections apply in this order: shard, skip, conditions, limit.
    #[arg(long, value_name = "I/M", value_parser = shard, help_heading = "Paths")]
    shard: Option<(Natural, Natural)>,

    /// Start K paths further on
    #[arg(long, value_name = "K", help_heading = "Paths")]
    skip: Option<Natural>,

    /// Stop after K paths
    #[arg(short = 'n', long, value_name = "K", help_heading = "Paths")]
    limit: Option<Natural>,

    #[command(flatten)]
    output: Output,

    /// Print only how many paths there are
    #[arg(short, long, help_heading = "Output")]
    count: bool,

    /// Count the paths by these statistics, in a table
    #[arg(long, value_name = "STATS", value_delimiter = ',')]
    #[arg(value_parser = choice(Stat::all(), about_stat), help_heading = "Output")]
    by: Vec<Stat>,

    /// Use up to T threads; the output stays the same
    ///
    /// By default, threads are used only where they are faster than one.
    #[arg(short = 'j', long, value_name = "T", value_parser = threads, help_heading = "Running")]
    threads: Option<NonZeroUsize>,

    #[command(flatten)]
    progress: ProgressOptions,
}

fn shard(text: &str) -> Result<(Natural, Natural)> {
    let parts = text.split_once('/').and_then(|(i, m)| i.parse().ok().zip(m.parse().ok()));
    parts.context("expected two whole numbers, as in 3/8")
}

fn threads(text: &str) -> Result<NonZeroUsize> {
    text.parse().ok().context("expected a number from 1; to let dyck choose, leave out -j")
}

impl List {
    pub fn run(self) -> Result<()> {
        let class = self.class.class()?;
        let (family, size) = (class.family(), self.size.context("the size N is missing")?);
        let mut listing = Listing::of(&class, size)?.order(self.ranks.order).threads(self.threads);
        if self.ranks.renumber {
            listing = listing.renumber()?;
        }
        if let Some((part, parts)) = self.shard {
            listing = listing.shard(part, parts)?;
        }
        listing = listing.skip(self.skip.unwrap_or_default())?;
        listing = self.limit.into_iter().fold(listing, Listing::limit);

        let progress = Progress::default();
        let (listing, read) = (listing.progress(&progress), || Reading::from(&progress));
        if !self.count && self.by.is_empty() {
            let style = self.output.stdout_style()?;
            return Ok(self.progress.watch_output(read, |sink| listing.write(&style, sink))?);
        }
        self.output.style().check(family, 0, 0)?;
        if self.by.is_empty() {
            let count = self.progress.watch(read, || listing.try_count())?;
            return print(|out| writeln!(out, "{count}"));
        }
        let table = self.progress.watch(read, || listing.table(&self.by))?;
        print(|out| {
            for (values, count) in table {
                values.iter().try_for_each(|value| write!(out, "{value}\t"))?;
                writeln!(out, "{count}")?;
            }
            Ok(())
        })
    }
}
