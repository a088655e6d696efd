//! Writing a listing in a style.

use std::io::Write;

use super::plan::Plan;
use super::{Listing, relay};
use crate::format::{Caption, Kind, Pen};
use crate::kernel::SLACK;
use crate::natural::Odometer;
use crate::stamp::{Block, Cursor, PackedStamper, StepStamper, WordStamper};
use crate::stats::{Gauge, Sieve};
use crate::{Column, Result, Sink, Style, Symbols};

/// The steps that one thread visits between reports, and between flushes of what a
/// filter has found: some milliseconds of work.
const ROUND_STEPS: usize = 64 << 20;

/// More writing threads than this would take over 32 MiB, so they must be asked for.
const MOST_WRITERS: usize = 4;

impl Listing {
    /// Writes the paths to `sink`. Fails before it writes if the style does not suit them.
    ///
    /// ```
    /// use dyck::{Family, Listing, Sink, Style};
    ///
    /// let mut text = Vec::new();
    /// Listing::new(Family::Dyck, 2)?.write(&Style::new("parens".parse()?), Sink::new(&mut text))?;
    /// assert_eq!(text, b"(())\n()()\n");
    /// # Ok::<(), dyck::Error>(())
    /// ```
    pub fn write(&self, style: &Style, mut sink: Sink) -> Result<()> {
        style.check(self.family, self.size, 0)?;
        let plan = self.plan();
        if self.filters.is_empty() {
            style.check(self.family, self.size, plan.paths)?;
        }
        self.progress.begin(plan.paths);

        let stride = (relay::JOB_BYTES / style.typical_bytes(self.length())).max(1) as u64;
        // A stamper outruns any sink, and the reader of a pipe needs a core of its own.
        let useful = if self.stamper(style).is_some() || sink.is_pipe() { 1 } else { MOST_WRITERS };
        let workers = if style.has_layout() { 1 } else { self.workers(&plan, stride, useful) };
        if workers > 1 {
            let start = || Writer::new(self, style, &plan);
            if let Some(outcome) = relay::run(&plan, stride, workers, start, &mut sink) {
                return outcome;
            }
        }

        let mut writer = Writer::new(self, style, &plan);
        let stride = (ROUND_STEPS / (self.length() + 1)) as u64;
        for (offset, paths) in (0..).map_while(|round| plan.job(round, stride)) {
            if !writer.write(offset, paths, &mut sink)? {
                break;
            }
            if !self.filters.is_empty() {
                sink.flush()?;
            }
        }
        writer.finish(&mut sink)
    }

    /// The way to write whole blocks, if every path is wanted as a bare word or integer.
    fn stamper(&self, style: &Style) -> Option<Method> {
        if !self.filters.is_empty() || !style.show.is_empty() {
            return None;
        }
        if let Kind::Packed = style.format.kind() {
            return Some(Method::Packed(PackedStamper::new(self.kernel)));
        }
        let alphabet = style.spelling().and_then(Symbols::bytes)?;
        Some(Method::Words(WordStamper::new(self.kernel, self.length(), alphabet, b'\n')))
    }
}

/// One thread's means of writing any stretches of a plan, in ascending order.
pub(super) struct Writer<'a> {
    listing: &'a Listing,
    cursor: Cursor,
    method: Method,
}

enum Method {
    Words(WordStamper<u8>),
    Packed(PackedStamper),
    Each(Box<EachPath>),
}

impl<'a> Writer<'a> {
    fn new(listing: &'a Listing, style: &Style, plan: &Plan) -> Self {
        let each = || Method::Each(Box::new(EachPath::new(listing, style, plan)));
        Self { listing, cursor: plan.cursor(), method: listing.stamper(style).unwrap_or_else(each) }
    }

    /// Writes `paths` paths from `offset`, and says whether any later one could be wanted.
    pub(super) fn write(&mut self, offset: u64, paths: u64, sink: &mut Sink) -> Result<bool> {
        self.cursor.skip_to(offset);
        let mut next = offset;
        self.cursor.try_blocks(paths, |block| {
            let offset = next;
            next += block.paths as u64;
            let bytes = match &mut self.method {
                Method::Each(each) => return each.write(block, offset, sink),
                Method::Words(stamper) => {
                    let bytes = WordStamper::<u8>::bytes(block);
                    stamper.stamp(block, sink.room(bytes + SLACK)?);
                    bytes
                }
                Method::Packed(stamper) => {
                    stamper.stamp(block, sink.room(8 * block.paths)?.as_chunks_mut().0);
                    8 * block.paths
                }
            };
            sink.advance(bytes);
            Ok(())
        })?;
        self.listing.progress.add(paths);
        Ok(!matches!(&self.method, Method::Each(each) if each.sieve.is_full()))
    }

    fn finish(self, sink: &mut Sink) -> Result<()> {
        match self.method {
            Method::Each(mut each) => each.pen.finish(sink),
            _ => Ok(sink.flush()?),
        }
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

    /// `offset` is the place of the block in the plan.
    fn write(&mut self, block: Block, offset: u64, sink: &mut Sink) -> Result<()> {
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
                    None => self.caption.push_digits(self.rank.at(offset + index as u64)),
                }
            }
            self.pen.draw(steps, &self.caption, sink)?;
        }
        Ok(())
    }
}
