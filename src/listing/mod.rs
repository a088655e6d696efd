//! A listing: which paths, in the paper's order, and what to do with them.

mod iter;
mod source;
mod tally;
mod threads;
mod write;

use std::num::NonZeroUsize;

use dashu_int::UBig;

pub use iter::Paths;
pub use tally::Table;

use crate::error::{Result, refuse};
use crate::kernel::Kernel;
use crate::limits;
use crate::natural::Natural;
use crate::path::Family;
use crate::progress::Progress;
use crate::stats::Filter;

/// All the paths of one family and size, in the paper's order, or a selection of them.
///
/// Whatever order they are set in, selections apply in this one: shard, skip,
/// filters, limit.
///
/// ```
/// use dyck::{Family, Listing};
///
/// let listing = Listing::new(Family::Dyck, 30)?.shard(1, 2)?.filter("height < 29".parse()?)?.limit(3);
/// assert_eq!(listing.iter().count(), 3);
/// # Ok::<(), dyck::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Listing {
    family: Family,
    size: usize,
    kernel: Kernel,
    shard: Option<(UBig, UBig)>,
    skip: UBig,
    filters: Vec<Filter>,
    limit: Option<UBig>,
    threads: Option<NonZeroUsize>,
    progress: Progress,
}

impl Listing {
    /// Every path of this size.
    ///
    /// Fails if `size` is past [`MAX_SIZE`](crate::MAX_SIZE), or if the environment
    /// variable `DYCK_KERNEL` names a kernel that the processor lacks.
    pub fn new(family: Family, size: usize) -> Result<Self> {
        limits::PATH.check(size)?;
        Ok(Self {
            family,
            size,
            kernel: Kernel::chosen()?,
            shard: None,
            skip: UBig::ZERO,
            filters: Vec::new(),
            limit: None,
            threads: None,
            progress: Progress::default(),
        })
    }

    /// Keeps one `part`, from 0, of `parts`: of T paths, the ranks from
    /// ⌊part·T/parts⌋ up to but not including ⌊(part+1)·T/parts⌋.
    ///
    /// Fails if there is no such part, or if the size is past 100,000.
    pub fn shard(self, part: impl Into<Natural>, parts: impl Into<Natural>) -> Result<Self> {
        let (part, parts) = (part.into(), parts.into());
        if part >= parts {
            let (part, parts) = (part.abridged(), parts.abridged());
            refuse!("there is no shard {part}/{parts}: in I/M, I counts from 0 and is less than M");
        }
        if parts.0.is_one() {
            return Ok(Self { shard: None, ..self });
        }
        limits::RANK.check(self.size)?;
        Ok(Self { shard: Some((part.0, parts.0)), ..self })
    }

    /// Starts this many paths further on. Fails if the size is past 100,000.
    pub fn skip(self, paths: impl Into<Natural>) -> Result<Self> {
        let skip = paths.into().0;
        if !skip.is_zero() {
            limits::RANK.check(self.size)?;
        }
        Ok(Self { skip, ..self })
    }

    /// Keeps the paths that meet this condition and all earlier ones. Every path is
    /// still visited. Fails if the family lacks the statistic.
    pub fn filter(mut self, filter: Filter) -> Result<Self> {
        filter.check(self.family)?;
        self.filters.push(filter);
        Ok(self)
    }

    /// Stops after this many paths.
    pub fn limit(self, paths: impl Into<Natural>) -> Self {
        Self { limit: Some(paths.into().0), ..self }
    }

    /// Writes and counts on up to this many threads. The results are the same for
    /// any number. By default, threads are used where they are faster than one.
    pub fn threads(self, threads: impl Into<Option<NonZeroUsize>>) -> Self {
        Self { threads: threads.into(), ..self }
    }

    /// Reports to `progress` while writing or counting.
    pub fn progress(self, progress: &Progress) -> Self {
        Self { progress: progress.clone(), ..self }
    }

    /// The number of steps in a path.
    fn length(&self) -> usize {
        self.family.length(self.size)
    }
}
