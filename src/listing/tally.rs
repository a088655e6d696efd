//! Counting a listing's paths, in all or by statistics.

use std::collections::BTreeMap;
use std::fmt;
use std::sync::{Mutex, PoisonError};

use super::Listing;
use super::source::Part;
use super::threads::{Sharing, in_any_order};
use crate::class::BlockFilter;
use crate::error::{Result, refuse};
use crate::natural::Natural;
use crate::stats::{Stat, Tally};

/// The steps in one job: some hundreds of microseconds of work.
const JOB_STEPS: usize = 4 << 20;

impl Listing {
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
        stats.iter().try_for_each(|stat| stat.check(self.class.family()))?;
        self.tally(stats)
    }

    /// The table, by a walk.
    pub(super) fn tally(&self, stats: &[Stat]) -> Result<Table> {
        let (source, job) = (self.source(0), (JOB_STEPS / (self.length() + 1)).max(1) as u64);
        let (quota, tally) = (source.quota, || Tally::new(stats, self.kernel, self.size));
        let total = Mutex::new(tally().counts);
        let hand_in = |tally: &mut Tally| {
            total.lock().unwrap_or_else(PoisonError::into_inner).absorb(&mut tally.counts)
        };
        let start = || (BlockFilter::new(&self.class, quota, self.kernel), tally());
        let count = |(filter, tally): &mut (BlockFilter, Tally), Part { block, tag }: Part| {
            if let Some(kept) = filter.apply(block, tag.enforced) {
                tally.add(block, kept);
            }
            if tally.counts.is_large() {
                hand_in(tally)?;
            }
            Ok(!filter.is_full())
        };
        let sharing = Sharing { asked: self.threads, useful: usize::MAX, job };
        in_any_order(source, sharing, start, count, |(_, mut tally)| hand_in(&mut tally))?;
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
