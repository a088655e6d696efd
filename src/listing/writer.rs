//! Turning blocks into bytes: by a stamper where there is one, or else path by path.

use std::ops::Range;

use super::Listing;
use super::plan::Plan;
use crate::format::{Caption, Pen, Stamper};
use crate::natural::Odometer;
use crate::stamp::{Block, Cursor, StepStamper};
use crate::stats::{Gauge, Sieve};
use crate::{Column, Result, Sink, Style};

/// One thread's means of writing any stretches of a plan, in ascending order.
pub(super) struct Writer<'a> {
    listing: &'a Listing,
    cursor: Cursor,
    stamper: Option<Box<dyn Stamper>>,
    each: EachPath,
}

impl<'a> Writer<'a> {
    pub(super) fn new(listing: &'a Listing, style: &Style, plan: &Plan) -> Self {
        let whole = listing.filters.is_empty();
        let stamper = whole.then(|| style.stamper(listing.kernel, listing.length())).flatten();
        Self { listing, cursor: plan.cursor(), stamper, each: EachPath::new(listing, style, plan) }
    }

    /// The most threads to write with, unless more are asked for.
    pub(super) fn useful_threads(&self, sink: &Sink) -> usize {
        match &self.stamper {
            // More would only slow a pipe's reader, or wait for a sink that one can outrun.
            _ if sink.is_pipe() => 1,
            Some(stamper) if stamper.is_memory_bound() => 1,
            // More would take over 32 MiB.
            Some(_) => 2,
            None => 4,
        }
    }

    /// Writes the blocks that start in `job`, and says whether any later one could be wanted.
    pub(super) fn write(&mut self, job: Range<u64>, sink: &mut Sink) -> Result<bool> {
        self.cursor.try_blocks(job.clone(), |block| {
            if !self.stamper.as_mut().map_or(Ok(false), |stamper| stamper.write(block, sink))? {
                self.each.write(block, sink)?;
            }
            Result::<()>::Ok(())
        })?;
        self.listing.progress.add(job.end - job.start);
        Ok(!self.each.sieve.is_full())
    }

    /// Writes what a layout still holds, and flushes.
    pub(super) fn finish(mut self, sink: &mut Sink) -> Result<()> {
        self.each.pen.finish(sink)
    }
}

/// Where the values of a shown column come from.
enum Source {
    Stat(Box<Gauge>),
    Rank(Odometer),
}

/// Filters and measures a block at a time, and then writes path by path.
struct EachPath {
    sieve: Sieve,
    columns: Vec<Source>,
    caption: Caption,
    steps: StepStamper,
    pen: Pen,
}

impl EachPath {
    fn new(listing: &Listing, style: &Style, plan: &Plan) -> Self {
        let (kernel, length) = (listing.kernel, listing.length());
        let source = |column: &Column| match *column {
            Column::Stat(stat) => Source::Stat(Box::new(Gauge::new(stat, kernel, length))),
            Column::Rank => Source::Rank(Odometer::new(&plan.start)),
        };
        Self {
            sieve: listing.sieve(plan),
            columns: style.show.iter().map(source).collect(),
            caption: Caption::default(),
            steps: StepStamper::new(kernel, length),
            pen: Pen::new(style, listing.family, crate::format::Source::Generator),
        }
    }

    fn write(&mut self, block: Block, sink: &mut Sink) -> Result<()> {
        let Some(kept) = self.sieve.sift(block) else { return Ok(()) };
        for column in &mut self.columns {
            if let Source::Stat(gauge) = column {
                gauge.measure(block);
            }
        }
        for (index, steps) in self.steps.paths(block).enumerate().filter(|&(index, _)| kept[index])
        {
            self.caption.clear();
            for column in &mut self.columns {
                match column {
                    Source::Stat(gauge) => self.caption.push(gauge.values()[index]),
                    Source::Rank(rank) => {
                        self.caption.push_digits(rank.at(block.offset + index as u64))
                    }
                }
            }
            self.pen.draw(steps, &self.caption, sink)?;
        }
        Ok(())
    }
}
