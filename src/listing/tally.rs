//! Counting a listing's paths, in all or by statistics.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::{panic, thread};

use super::Listing;
use super::plan::Plan;
use crate::stats::Table;
use crate::{Natural, Result, Stat};

/// The steps in one job: some hundreds of microseconds of work.
const JOB_STEPS: usize = 4 << 20;

impl Listing {
    /// The number of paths. It comes from a closed form, unless a filter makes it walk.
    pub fn count(&self) -> Natural {
        if !self.filters.is_empty() {
            return self.table(&[]).into_values().sum::<u64>().into();
        }
        let (_, paths) = self.span();
        Natural(self.limit.iter().cloned().fold(paths, Ord::min))
    }

    /// The number of paths for each combination of values that occurs. Fails if the
    /// family lacks one of the statistics.
    ///
    /// ```
    /// use dyck::{Family, Listing};
    ///
    /// let narayana = Listing::new(Family::Dyck, 4)?.count_by(&["peaks".parse()?])?;
    /// assert!(narayana.into_values().eq([1, 6, 6, 1]));
    /// # Ok::<(), dyck::Error>(())
    /// ```
    pub fn count_by(&self, stats: &[Stat]) -> Result<BTreeMap<Vec<i64>, u64>> {
        stats.iter().try_for_each(|stat| stat.check(self.family))?;
        Ok(self.table(stats))
    }

    fn table(&self, stats: &[Stat]) -> BTreeMap<Vec<i64>, u64> {
        let plan = self.plan();
        self.progress.begin(plan.paths);
        let stride = (JOB_STEPS / (self.length() + 1)).max(1) as u64;
        let next_job = AtomicU64::new(0);
        let work = || self.tally(stats, &plan, || plan.job(next_job.fetch_add(1, Relaxed), stride));
        let mut table = BTreeMap::new();
        thread::scope(|scope| {
            // If a thread cannot start, the others take its jobs.
            let start = |_| thread::Builder::new().spawn_scoped(scope, work).ok();
            let helpers: Vec<_> =
                (1..self.workers(&plan, stride, usize::MAX)).filter_map(start).collect();
            let joined = helpers.into_iter().flat_map(|helper| {
                helper.join().unwrap_or_else(|payload| panic::resume_unwind(payload))
            });
            for (values, count) in work().into_iter().chain(joined) {
                *table.entry(values).or_default() += count;
            }
        });
        table
    }

    /// One thread's share: the rows for the jobs that it is dealt, in ascending order of job.
    fn tally(
        &self,
        stats: &[Stat],
        plan: &Plan,
        deal: impl Fn() -> Option<Range<u64>>,
    ) -> Vec<(Vec<i64>, u64)> {
        let (mut cursor, mut sieve) = (plan.cursor(), self.sieve(plan));
        let mut table = Table::new(stats, self.kernel, self.family, self.size);
        while let Some(job) = deal().filter(|_| !sieve.is_full()) {
            cursor.blocks(job.clone(), |block| {
                if let Some(kept) = sieve.sift(block) {
                    table.add(block, kept);
                }
            });
            self.progress.add(job.end - job.start);
        }
        table.into_rows()
    }
}
