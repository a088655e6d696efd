//! Counting a listing's paths, in all or by statistics.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Mutex, PoisonError};
use std::{fmt, panic, thread};

use super::plan::Plan;
use super::{Listing, Progress};
use crate::error::refuse;
use crate::stamp::Cursor;
use crate::stats::{Sieve, Tally};
use crate::{Natural, Result, Stat};

/// The steps in one job: some hundreds of microseconds of work.
const JOB_STEPS: usize = 4 << 20;

impl Listing {
    /// The number of paths. It comes from a closed form, unless a filter makes it walk.
    pub fn count(&self) -> Natural {
        if !self.filters.is_empty() {
            return self
                .table(&[])
                .into_iter()
                .flatten()
                .next()
                .map(|(_, count)| count)
                .unwrap_or_default();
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
        let small = |(values, count): (Vec<i64>, Natural)| match count.to_u64() {
            Some(count) => Ok((values, count)),
            None => refuse!("a count is past 64 bits (use Listing::table)"),
        };
        self.table(stats)?.map(small).collect()
    }

    /// The rows of [`Self::count_by`] in ascending order, with counts of any size, and in
    /// much less memory. Fails too if they would take over 1 GiB.
    pub fn table(&self, stats: &[Stat]) -> Result<Table> {
        stats.iter().try_for_each(|stat| stat.check(self.family))?;
        let plan = self.plan();
        self.progress.begin(plan.paths);
        let stride = (JOB_STEPS / (self.length() + 1)).max(1) as u64;
        let total = Mutex::new(Tally::new(stats, self.kernel, self.family, self.size).counts);
        let hand_in = |counter: &mut Counter| {
            total.lock().unwrap_or_else(PoisonError::into_inner).absorb(&mut counter.tally.counts)
        };
        let count = |counter: &mut Counter, job: Range<u64>| {
            let goes_on = counter.count(job);
            if counter.tally.counts.is_large() {
                hand_in(counter)?;
            }
            Result::Ok(goes_on)
        };
        let mut own = Counter::new(self, stats, &plan);
        // `None` is for a quota that is used up, which leaves nothing to do.
        let alone = |job| count(&mut own, job).map_err(Some)?.then_some(()).ok_or(None);
        let next = match self.head_start(&plan, stride, alone) {
            Err(Some(error)) => return Err(error),
            next => next.ok().flatten(),
        };
        let workers = next.map_or(1, |_| self.workers(&plan, stride, usize::MAX));
        let next = AtomicU64::new(next.unwrap_or(plan.paths));
        let finish = |mut counter: Counter| {
            while let Some(job) = plan.job(next.fetch_add(1, Relaxed), stride)
                && count(&mut counter, job)?
            {}
            hand_in(&mut counter)
        };
        thread::scope(|scope| {
            // If a thread cannot start, the others take its jobs.
            let help = || finish(Counter::new(self, stats, &plan));
            let helpers: Vec<_> = (1..workers)
                .filter_map(|_| thread::Builder::new().spawn_scoped(scope, help).ok())
                .collect();
            helpers.into_iter().fold(finish(own), |outcome, helper| {
                outcome.and(helper.join().unwrap_or_else(|payload| panic::resume_unwind(payload)))
            })
        })?;
        let rows = total.into_inner().unwrap_or_else(PoisonError::into_inner).into_rows()?;
        Ok(Table(Box::new(rows.map(|(values, count)| (values, count.into())))))
    }
}

/// An iterator of the rows of a table: the values, and how many paths have them.
#[must_use = "iterators are lazy"]
pub struct Table(Box<dyn Iterator<Item = (Vec<i64>, Natural)> + Send + Sync>);

impl Iterator for Table {
    type Item = (Vec<i64>, Natural);

    fn next(&mut self) -> Option<Self::Item> {
        self.0.next()
    }
}

impl fmt::Debug for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Table").finish_non_exhaustive()
    }
}

/// One thread's table, of any stretches of a plan, in ascending order.
struct Counter<'a> {
    progress: &'a Progress,
    cursor: Cursor,
    sieve: Sieve,
    tally: Tally,
}

impl<'a> Counter<'a> {
    fn new(listing: &'a Listing, stats: &[Stat], plan: &Plan) -> Self {
        let tally = Tally::new(stats, listing.kernel, listing.family, listing.size);
        Self {
            progress: &listing.progress,
            cursor: plan.cursor(),
            sieve: listing.sieve(plan),
            tally,
        }
    }

    /// Counts the blocks that start in `job`, and says whether any later one could be wanted.
    fn count(&mut self, job: Range<u64>) -> bool {
        self.progress.add(job.end - job.start);
        self.cursor.blocks(job, |block| {
            if let Some(kept) = self.sieve.sift(block) {
                self.tally.add(block, kept);
            }
        });
        !self.sieve.is_full()
    }
}
