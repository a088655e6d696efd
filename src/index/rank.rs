//! From a path to its position in the listing, and back.

use std::ops::AddAssign;

use dashu_int::UBig;

use super::big_sizes::BigSizes;
use super::count;
use super::sizes::{Sizes, VAST};
use crate::engine::{Birth, Label};
use crate::error::{Result, reject};
use crate::{Family, Natural, Path, Step, Walk, limits};

/// No family has fewer than 2⁶⁴ paths of this size.
pub(crate) const SMALL: usize = 64;

/// Finds ranks, and the paths at ranks. It keeps a small table between calls.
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
}

impl Index {
    /// An index of the listings of `family`, of every size up to 100,000.
    pub fn new(family: Family) -> Self {
        Self { family, sizes: Sizes::new(family, SMALL) }
    }

    /// The position of `path` among the paths of its size, from 0.
    pub fn rank(&mut self, path: &Path) -> Result<Natural> {
        if path.family != self.family {
            self.family.check(&path.steps)?;
        }
        self.rank_steps(&path.steps)
    }

    pub(crate) fn rank_steps(&mut self, steps: &[Step]) -> Result<Natural> {
        let (family, size) = (self.family, self.family.size(steps.len()));
        limits::RANK.check(size)?;
        if self.sizes.subtree(family.root(size)) != VAST {
            return Ok(rank(family, steps, |label| self.sizes.subtree(label)).into());
        }
        let mut sizes = BigSizes::new(family, size);
        Ok(Natural(rank(family, steps, |label| sizes.subtree(label))))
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

/// Follows the core of a valid path down from the root, and counts what comes
/// before it: each ancestor, and the subtree of each elder brother.
#[inline]
fn rank<N>(family: Family, steps: &[Step], mut subtree: impl FnMut(Label) -> N) -> N
where
    N: AddAssign + From<u64>,
{
    let lead = steps.iter().take_while(|&&step| step == family.reservoir()).count();
    let mut core = &steps[lead..];
    while let [rest @ .., Step::Down] = core {
        core = rest;
    }
    // The first down step of a pyramid is in no node's last descent.
    let core = core.strip_prefix(&[Step::Down]).unwrap_or(core);

    let (mut rank, mut level) = (N::from(0), 0);
    let mut son = family.firstborn(family.root(family.size(steps.len())));
    for &step in core {
        // Step past each son who puts an earlier step here: U before F before D.
        while let Some(label) = son {
            let born = if label.birth == Birth::Flat { Step::Flat } else { Step::Up };
            if born == step {
                level += 1;
                son = family.firstborn(label);
                break;
            }
            rank += subtree(label);
            son = family.brother(label);
            if born == family.reservoir() {
                break;
            }
        }
    }
    rank += N::from(level);
    rank
}
