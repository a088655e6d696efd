//! From a path to its position in the listing, and back.

use dashu_int::UBig;

use super::big_sizes::BigSizes;
use super::count;
use super::descent::{RankTable, core, follow};
use super::sizes::{Sizes, VAST};
use crate::engine::Walk;
use crate::error::{Result, reject};
use crate::limits;
use crate::natural::Natural;
use crate::path::{Family, Path};

/// No family has fewer than 2⁶⁴ paths of this size.
pub(crate) const SMALL: usize = 64;

/// Finds ranks, and the paths at ranks. It keeps small tables between calls.
///
/// ```
/// use dyck::{Family, Index};
///
/// let mut index = Index::new(Family::Dyck);
/// let path = index.unrank(5, 15)?;
/// assert_eq!(path.to_string(), "1101100010");
/// assert_eq!(index.rank(&path)?.to_u64(), Some(15));
/// # Ok::<(), dyck::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Index {
    family: Family,
    sizes: Sizes,
    table: RankTable,
}

impl Index {
    /// An index of the listings of `family`, of every size up to 100,000.
    pub fn new(family: Family) -> Self {
        Self { family, sizes: Sizes::new(family, SMALL), table: RankTable::default() }
    }

    /// The position of `path` among the paths of its size, from 0.
    pub fn rank(&mut self, path: &Path) -> Result<Natural> {
        if path.family != self.family {
            self.family.check(&path.steps)?;
        }
        let (family, steps) = (self.family, path.steps());
        let size = family.size(steps.len());
        limits::RANK.check(size)?;
        if self.sizes.subtree(family.root(size)) != VAST {
            return Ok(self.table.rank(family, steps, &mut self.sizes).into());
        }
        let (mut sizes, mut rank) = (BigSizes::new(family, size), UBig::ZERO);
        let mut son = family.firstborn(family.root(size));
        for &step in core(family, steps) {
            son = follow(family, son, step, &mut rank, |label| sizes.subtree(label));
        }
        Ok(Natural(rank))
    }

    /// The path of this size at position `rank`. Fails if there are too few.
    pub fn unrank(&mut self, size: usize, rank: impl Into<Natural>) -> Result<Path> {
        let rank = rank.into();
        limits::RANK.check(size)?;
        match self.seek(size, &rank.0) {
            Some(walk) => Ok(walk.path()),
            None => reject!(
                "rank {} is out of range: the last {} path of size {size} has rank {}",
                rank.abridged(),
                self.family,
                Natural(count(self.family, size) - UBig::ONE).abridged(),
            ),
        }
    }

    /// A walk that stands at `rank`, unless that is past the end.
    pub(crate) fn seek(&mut self, size: usize, rank: &UBig) -> Option<Walk> {
        let mut walk = Walk::from_root(self.family, size);
        if rank.is_zero() || self.sizes.subtree(walk.node()) != VAST {
            return self.sizes.skip(&mut walk, rank.try_into().ok()?).then_some(walk);
        }
        let (mut sizes, mut rank) = (BigSizes::new(self.family, size), rank.clone());
        while !rank.is_zero() {
            walk.descend()?;
            rank -= UBig::ONE;
            loop {
                let subtree = sizes.subtree(walk.node());
                if rank < subtree {
                    break;
                }
                rank -= subtree;
                walk.pass()?;
            }
        }
        Some(walk)
    }
}
