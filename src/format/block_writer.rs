//! Turning blocks into bytes: by a stamper where there is one, or else path by path.

use dashu_int::UBig;

use super::caption::Caption;
use super::path_writer::{PathWriter, Source};
use super::stamper::Stamper;
use super::style::{Column, Style};
use crate::block::{Block, Kept};
use crate::error::Result;
use crate::kernel::Kernel;
use crate::natural::Odometer;
use crate::path::Family;
use crate::sink::Sink;
use crate::stamp::StepStamper;
use crate::stats::Evaluator;

/// The ranks of the paths of one block.
pub(crate) enum BlockRanks<'a> {
    NotShown,
    /// They count on from this offset.
    Consecutive(&'a mut Odometer, u64),
    /// The first, and how far each is from it.
    Scattered(UBig, &'a [UBig]),
}

impl BlockRanks<'_> {
    #[inline]
    fn push(&mut self, path: usize, caption: &mut Caption) {
        match self {
            Self::NotShown => {}
            Self::Consecutive(counter, offset) => {
                caption.push_digits(counter.at(*offset + path as u64))
            }
            Self::Scattered(first, gaps) => caption.push_natural(&(&*first + &gaps[path])),
        }
    }
}

pub(crate) struct BlockWriter {
    stamper: Option<Box<dyn Stamper>>,
    /// For each shown column, its statistic, unless it is the rank.
    columns: Vec<Option<Evaluator>>,
    caption: Caption,
    steps: StepStamper,
    paths: PathWriter,
}

impl BlockWriter {
    /// `style` must have passed [`Style::check`].
    pub(crate) fn new(style: &Style, family: Family, kernel: Kernel) -> Self {
        let evaluator = |column: &Column| match *column {
            Column::Stat(stat) => Some(Evaluator::new(stat, kernel)),
            Column::Rank => None,
        };
        Self {
            stamper: style.stamper(family, kernel),
            columns: style.show.iter().map(evaluator).collect(),
            caption: Caption::default(),
            steps: StepStamper::new(kernel),
            paths: PathWriter::new(style, family, Source::Generator),
        }
    }

    /// Whether one thread makes these bytes about as fast as memory takes them.
    pub(crate) fn is_memory_bound(&self) -> bool {
        self.stamper.as_ref().is_some_and(|stamper| stamper.is_memory_bound())
    }

    /// Writes the paths that are `kept`.
    pub(crate) fn write(
        &mut self,
        block: Block,
        kept: Kept,
        mut ranks: BlockRanks,
        sink: &mut Sink,
    ) -> Result<()> {
        if let (Some(stamper), Kept::All) = (&mut self.stamper, kept)
            && stamper.write(block, sink)?
        {
            return Ok(());
        }
        for evaluator in self.columns.iter_mut().flatten() {
            evaluator.measure(block);
        }
        for (index, steps) in
            self.steps.paths(block).enumerate().filter(|&(index, _)| kept.has(index))
        {
            self.caption.clear();
            for column in &self.columns {
                match column {
                    Some(evaluator) => self.caption.push(evaluator.values()[index]),
                    None => ranks.push(index, &mut self.caption),
                }
            }
            self.paths.write(steps, &self.caption, sink)?;
        }
        Ok(())
    }

    /// Writes what a layout still holds, and flushes.
    pub(crate) fn finish(&mut self, sink: &mut Sink) -> Result<()> {
        self.paths.finish(sink)
    }
}
