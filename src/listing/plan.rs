//! From a selection to a stretch of the walk.

use std::num::NonZeroUsize;
use std::ops::Range;
use std::thread::available_parallelism;
use std::time::{Duration, Instant};

use dashu_int::UBig;

use super::Listing;
use crate::index::{SMALL, VAST, count};
use crate::stamp::Cursor;
use crate::stats::Sieve;
use crate::{Index, Walk};

/// More threads than this to a core would only take memory.
const THREADS_PER_CORE: usize = 4;

/// Another thread takes some milliseconds to start and to record its own templates. So
/// unless threads were asked for, they join only a run that has lasted this long.
const HEAD_START: Duration = Duration::from_millis(25);

/// Where a listing starts, and how far it goes.
pub(super) struct Plan {
    /// The rank of the first path to visit, and a walk that stands there.
    pub(super) start: UBig,
    pub(super) walk: Walk,
    /// How many paths to visit. [`VAST`] would take centuries, and stands for any more.
    pub(super) paths: u64,
    /// How many of them the filters may keep.
    pub(super) quota: u64,
}

impl Plan {
    pub(super) fn cursor(&self) -> Cursor {
        Cursor::new(self.walk.clone(), self.paths)
    }

    /// The offsets of job number `job`, if the plan has that many.
    pub(super) fn job(&self, job: u64, stride: u64) -> Option<Range<u64>> {
        let start = job.checked_mul(stride).filter(|&start| start < self.paths)?;
        Some(start..start + stride.min(self.paths - start))
    }
}

impl Listing {
    /// The first rank and the number of paths after the shard and the skip.
    pub(super) fn span(&self) -> (UBig, UBig) {
        let total = count(self.family, self.size);
        let (first, end) = match &self.shard {
            Some((part, parts)) => (part * &total / parts, (part + UBig::ONE) * &total / parts),
            None => (UBig::ZERO, total),
        };
        let start = (first + &self.skip).min(end.clone());
        (start.clone(), end - start)
    }

    pub(super) fn plan(&self) -> Plan {
        let saturate = |paths: &UBig| u64::try_from(paths).unwrap_or(VAST);
        // A large listing from its start has no need to wait for its count.
        let (start, mut paths) =
            match self.shard.is_none() && self.skip.is_zero() && self.size > SMALL {
                true => (UBig::ZERO, VAST),
                false => {
                    let (start, paths) = self.span();
                    (start, saturate(&paths))
                }
            };
        let mut quota = self.limit.as_ref().map_or(VAST, saturate);
        if self.filters.is_empty() || quota == 0 {
            (paths, quota) = (paths.min(quota), VAST);
        }
        // Only an empty span starts past the end.
        let walk = Index::new(self.family).seek(self.size, &start);
        let walk = walk.unwrap_or_else(|| Walk::from_root(self.family, self.size));
        Plan { start, walk, paths, quota }
    }

    pub(super) fn sieve(&self, plan: &Plan) -> Sieve {
        Sieve::new(&self.filters, plan.quota, self.kernel, self.length())
    }

    /// How many threads share the plan, in jobs of `stride` paths. Unless the user has
    /// chosen, it is one a core, up to `useful`.
    pub(super) fn workers(&self, plan: &Plan, stride: u64, useful: usize) -> usize {
        let jobs = usize::try_from(plan.paths.div_ceil(stride)).unwrap_or(usize::MAX);
        let wanted = self.threads.map_or(useful, NonZeroUsize::get).min(jobs);
        // Where a quota runs out depends on every path before it.
        if plan.quota < plan.paths || wanted < 2 {
            return 1;
        }
        let cores = available_parallelism().map_or(1, NonZeroUsize::get);
        wanted.min(if self.threads.is_some() { THREADS_PER_CORE * cores } else { cores })
    }

    /// Gives the first jobs to `work` alone, until more threads would pay. Returns the
    /// number of the next job, if any is left.
    pub(super) fn head_start<E>(
        &self,
        plan: &Plan,
        stride: u64,
        mut work: impl FnMut(Range<u64>) -> Result<(), E>,
    ) -> Result<Option<u64>, E> {
        let (started, mut next) = (Instant::now(), 0);
        while let Some(job) = plan.job(next, stride) {
            // There must be at least as much left as has been done.
            if self.threads.is_some()
                || started.elapsed() > HEAD_START && job.start <= plan.paths / 2
            {
                return Ok(Some(next));
            }
            work(job)?;
            next += 1;
        }
        Ok(None)
    }
}
