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

/// Filters and measures a block at a time, and then writes path by path.
struct EachPath {
    sieve: Sieve,
    /// A gauge for each shown statistic, and `None` for the rank.
    columns: Vec<Option<Gauge>>,
    rank: Odometer,
    caption: Caption,
    steps: StepStamper,
    pen: Pen,
}

impl EachPath {
    fn new(listing: &Listing, style: &Style, plan: &Plan) -> Self {
        let (kernel, length) = (listing.kernel, listing.length());
        let gauge = |column: &Column| match *column {
            Column::Stat(stat) => Some(Gauge::new(stat, kernel, length)),
            Column::Rank => None,
        };
        Self {
            sieve: listing.sieve(plan),
            columns: style.show.iter().map(gauge).collect(),
            rank: Odometer::new(&plan.start),
            caption: Caption::default(),
            steps: StepStamper::new(kernel, length),
            pen: Pen::new(style, listing.family),
        }
    }

    fn write(&mut self, block: Block, sink: &mut Sink) -> Result<()> {
        let Some(kept) = self.sieve.sift(block) else { return Ok(()) };
        for gauge in self.columns.iter_mut().flatten() {
            gauge.measure(block);
        }
        for (index, steps) in self.steps.paths(block).enumerate().filter(|&(index, _)| kept[index])
        {
            self.caption.clear();
            for column in &self.columns {
                match column {
                    Some(gauge) => self.caption.push(gauge.values()[index]),
                    None => self.caption.push_digits(self.rank.at(block.offset + index as u64)),
                }
            }
            self.pen.draw(steps, &self.caption, sink)?;
        }
        Ok(())
    }
}
