//! Turning blocks into bytes: by a stamper where there is one, or else path by path.

use dashu_int::UBig;

use super::caption::Caption;
use super::lines::LineStamper;
use super::path_writer::{Origin, PathWriter};
use super::stamper::Stamper;
use super::style::{Column, Style};
use crate::block::{Block, Kept};
use crate::error::Result;
use crate::kernel::Kernel;
use crate::natural::{Odometer, with_digits};
use crate::path::Family;
use crate::sink::Sink;
use crate::stamp::StepStamper;
use crate::stats::Evaluator;

/// The ranks of the paths of one block.
pub(crate) enum BlockRanks<'a> {
    NotShown,
    /// The first is at this offset. The others follow it, or else are these gaps from it.
    Near(&'a mut Odometer, u64, Option<&'a [u16]>),
    /// The first, and how far each is from it.
    Far(UBig, &'a [UBig]),
}

impl BlockRanks<'_> {
    /// Calls `take` with the rank of one path, in decimal.
    #[inline]
    pub(super) fn with_digits(&mut self, path: usize, take: impl FnOnce(&[u8])) {
        match self {
            Self::NotShown => {}
            Self::Near(counter, offset, gaps) => {
                take(counter.at(*offset + gaps.map_or(path as u64, |gaps| gaps[path].into())))
            }
            Self::Far(first, gaps) => with_digits(&(&*first + &gaps[path]), take),
        }
    }
}

pub(crate) struct BlockWriter {
    /// For whole blocks with no columns, and for the rest.
    stamper: Option<Box<dyn Stamper>>,
    lines: Option<LineStamper>,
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
            lines: style.text().map(|text| LineStamper::new(text, style.show.len(), kernel)),
            columns: style.show.iter().map(evaluator).collect(),
            caption: Caption::default(),
            steps: StepStamper::new(kernel),
            paths: PathWriter::new(style, family, Origin::Generator),
        }
    }

    /// Whether one thread makes these bytes about as fast as memory takes them.
    pub(crate) fn is_memory_bound(&self) -> bool {
        self.stamper.as_ref().is_some_and(|stamper| stamper.is_memory_bound())
    }

    /// Writes the paths that are `kept`.
    #[inline(always)]
    pub(crate) fn write(
        &mut self,
        block: Block,
        kept: Kept,
        ranks: BlockRanks,
        sink: &mut Sink,
    ) -> Result<()> {
        if let (Some(stamper), Kept::All) = (&mut self.stamper, kept)
            && stamper.write(block, sink)?
        {
            return Ok(());
        }
        self.write_lines(block, kept, ranks, sink)
    }

    fn write_lines(
        &mut self,
        block: Block,
        kept: Kept,
        mut ranks: BlockRanks,
        sink: &mut Sink,
    ) -> Result<()> {
        for evaluator in self.columns.iter_mut().flatten() {
            evaluator.measure(block);
        }
        if let Some(lines) = self.lines.as_mut().filter(|_| !block.template.is_single()) {
            return Ok(lines.write(block, kept, &self.columns, &mut ranks, sink)?);
        }
        for (index, steps) in
            self.steps.paths(block).enumerate().filter(|&(index, _)| kept.has(index))
        {
            self.caption.clear();
            for column in &self.columns {
                match column {
                    Some(evaluator) => self.caption.push(evaluator.values()[index]),
                    None => ranks.with_digits(index, |digits| self.caption.push_digits(digits)),
                }
            }
            self.paths.write(steps, &[], &self.caption, sink)?;
        }
        Ok(())
    }

    /// Writes what a layout still holds, and flushes.
    pub(crate) fn finish(&mut self, sink: &mut Sink) -> Result<()> {
        self.paths.finish(sink)
    }
}
