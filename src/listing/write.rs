//! Writing a listing in a style.

use std::io::Write;

use super::Listing;
use super::source::{Part, Source};
use super::threads::{Sharing, in_order};
use crate::error::Result;
use crate::format::{BlockWriter, Style};
use crate::natural::Odometer;
use crate::sink::Sink;
use crate::stats::BlockFilter;

/// The typical output of one job.
const JOB_BYTES: usize = 512 << 10;

/// A job is held in memory, so a path that may take more than this goes straight to the sink.
const MOST_JOB_BYTES: usize = 4 << 20;

/// One thread's means of writing.
struct Worker {
    filter: BlockFilter,
    ranks: Odometer,
    writer: BlockWriter,
}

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
        let bytes = style.most_bytes(self.length());
        let source = self.source(bytes);
        if self.filters.is_empty() {
            style.check(self.family, self.size, source.left)?;
        }
        let Source { ref start, quota, .. } = source;
        let ranks = Odometer::new(start.clone());
        let start = || Worker {
            filter: BlockFilter::new(&self.filters, quota, self.kernel),
            ranks: ranks.clone(),
            writer: BlockWriter::new(style, self.family, self.kernel),
        };
        let mut own = start();
        let useful = match own.writer.is_memory_bound() && self.filters.is_empty() {
            // More would only slow a pipe's reader, or wait for a sink that one can outrun.
            is_memory_bound if is_memory_bound || sink.is_pipe() => 1,
            // More would take over 32 MiB.
            _ => 4,
        };
        let job = (JOB_BYTES / bytes).max(1) as u64;
        let sharing = match style.has_layout() || bytes > MOST_JOB_BYTES {
            true => Sharing { asked: None, useful: 1, job },
            false => Sharing { asked: self.threads, useful, job },
        };
        let write = |worker: &mut Worker, Part { block, tag }: Part, sink: &mut Sink| {
            if let Some(kept) = worker.filter.apply(block) {
                let ranks = &mut worker.ranks;
                worker.writer.write(
                    block,
                    kept,
                    |path, caption| caption.push_digits(ranks.at(tag.offset + path as u64)),
                    sink,
                )?;
            }
            if tag.ends_round && !self.filters.is_empty() {
                sink.flush()?;
            }
            Ok(!worker.filter.is_full())
        };
        in_order(source, sharing, &mut own, start, write, &mut sink)?;
        own.writer.finish(&mut sink)
    }
}
