//! Writing a listing in a style.

use std::io::Write;

use super::relay::Dealer;
use super::writer::Writer;
use super::{Listing, relay};
use crate::{Result, Sink, Style};

/// The steps that one thread visits between reports, and between flushes of what a
/// filter has found: some milliseconds of work.
const ROUND_STEPS: usize = 64 << 20;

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

        // A filter leaves less to write, and so less work to set against a job's overhead.
        let job_bytes = relay::JOB_BYTES * if self.filters.is_empty() { 1 } else { 4 };
        let stride = (job_bytes / style.typical_bytes(self.length())).max(1) as u64;
        let start = || Writer::new(self, style, &plan);
        let mut writer = start();
        let useful = writer.useful_threads(&sink);
        let workers = if style.has_layout() { 1 } else { self.workers(&plan, stride, useful) };
        if workers > 1 {
            let alone = |job| writer.write(job, &mut sink).map(drop);
            if let Some(next) = self.head_start(&plan, stride, alone)? {
                let dealer = Dealer::new(&plan, stride, next);
                return relay::run(&dealer, workers, writer, start, &mut sink);
            }
            return writer.finish(&mut sink);
        }

        let stride = (ROUND_STEPS / (self.length() + 1)) as u64;
        for round in (0..).map_while(|round| plan.job(round, stride)) {
            if !writer.write(round, &mut sink)? {
                break;
            }
            if !self.filters.is_empty() {
                sink.flush()?;
            }
        }
        writer.finish(&mut sink)
    }
}
