//! Counting a listing's paths, in all or by statistics.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::{panic, thread};

use super::plan::Plan;
use super::{Listing, Progress, helper};
use crate::stamp::Cursor;
use crate::stats::{Sieve, Table};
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
        let mut own = Counter::new(self, stats, &plan);
        // The one error is that the quota is used up, which leaves nothing to do.
        let Ok(Some(next)) =
            self.head_start(&plan, stride, |job| own.count(job).then_some(()).ok_or(()))
        else {
            return own.table.into_rows().into_iter().collect();
        };
        let next = AtomicU64::new(next);
        let finish = |mut counter: Counter| {
            while plan.job(next.fetch_add(1, Relaxed), stride).is_some_and(|job| counter.count(job))
            {
            }
            counter.table.into_rows()
        };
        let mut table = BTreeMap::new();
        thread::scope(|scope| {
            // If a thread cannot start, the others take its jobs.
            let help = || finish(Counter::new(self, stats, &plan));
            let start = |_| helper::spawn(scope, help);
            let helpers: Vec<_> =
                (1..self.workers(&plan, stride, usize::MAX)).filter_map(start).collect();
            let joined = helpers.into_iter().flat_map(|helper| {
                helper.join().unwrap_or_else(|payload| panic::resume_unwind(payload))
            });
            for (values, count) in finish(own).into_iter().chain(joined) {
                *table.entry(values).or_default() += count;
            }
        });
        table
    }
}

/// One thread's table, of any stretches of a plan, in ascending order.
struct Counter<'a> {
    progress: &'a Progress,
    cursor: Cursor,
    sieve: Sieve,
    table: Table,
}

impl<'a> Counter<'a> {
    fn new(listing: &'a Listing, stats: &[Stat], plan: &Plan) -> Self {
        let table = Table::new(stats, listing.kernel, listing.family, listing.size);
        Self {
            progress: &listing.progress,
            cursor: plan.cursor(),
            sieve: listing.sieve(plan),
            table,
        }
    }

    /// Counts the blocks that start in `job`, and says whether any later one could be wanted.
    fn count(&mut self, job: Range<u64>) -> bool {
        self.progress.add(job.end - job.start);
        self.cursor.blocks(job, |block| {
            if let Some(kept) = self.sieve.sift(block) {
                self.table.add(block, kept);
            }
        });
        !self.sieve.is_full()
    }
}
