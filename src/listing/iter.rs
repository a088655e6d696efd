//! Handing a listing's paths to Rust code.

use std::iter::FusedIterator;

use super::Listing;
use crate::stamp::{Block, PackedStamper, StepStamper};
use crate::{Filter, Path, Result, Step, Walk, limits};

impl Listing {
    /// An iterator of the paths. Each is a new allocation: for speed, use a visitor.
    pub fn iter(&self) -> Paths {
        let plan = self.plan();
        Paths {
            walk: plan.walk,
            filters: self.filters.clone(),
            paths: plan.paths,
            quota: plan.quota,
        }
    }

    /// Calls `visit` with the steps of each path, and allocates nothing for each.
    ///
    /// ```
    /// use dyck::{Family, Listing, Step};
    ///
    /// let mut start_flat = 0;
    /// Listing::new(Family::Motzkin, 5)?.for_each(|steps| start_flat += u32::from(steps[0] == Step::Flat));
    /// assert_eq!(start_flat, 9);
    /// # Ok::<(), dyck::Error>(())
    /// ```
    #[inline]
    pub fn for_each(&self, mut visit: impl FnMut(&[Step])) {
        let mut stamper = StepStamper::new(self.kernel, self.length());
        self.for_each_block(|block, kept| visit_kept(stamper.paths(block), kept, &mut visit));
    }

    /// Calls `visit` with each path as in the `packed` format: the integer whose binary
    /// digits, or base-4 digits for Motzkin paths, are its `bits` word. This is the
    /// fastest visitor. Fails if the size is past 32.
    ///
    /// ```
    /// use dyck::{Family, Listing};
    ///
    /// let mut words = Vec::new();
    /// Listing::new(Family::Dyck, 2)?.for_each_packed(|word| words.push(word))?;
    /// assert_eq!(words, [0b1100, 0b1010]);
    /// # Ok::<(), dyck::Error>(())
    /// ```
    #[inline]
    pub fn for_each_packed(&self, mut visit: impl FnMut(u64)) -> Result<()> {
        limits::PACKED.check(self.size)?;
        let (mut stamper, mut words) = (PackedStamper::new(self.kernel), Vec::new());
        self.for_each_block(|block, kept| {
            words.resize(words.len().max(block.paths), [0; 8]);
            stamper.stamp(block, &mut words);
            let mut visit = |&word: &[u8; 8]| visit(u64::from_le_bytes(word));
            let (groups, rest) = words[..block.paths].as_chunks::<8>();
            if kept.is_some() {
                return visit_kept(words.iter(), kept, &mut visit);
            }
            // The loop would otherwise cost as much as a light visitor.
            groups.iter().for_each(|group| group.iter().for_each(&mut visit));
            rest.iter().for_each(visit);
        });
        Ok(())
    }

    /// Calls `visit` with each block, and if there are filters with the paths they keep.
    #[inline]
    fn for_each_block(&self, mut visit: impl FnMut(Block, Option<&[bool]>)) {
        let plan = self.plan();
        let mut sieve = self.sieve(&plan);
        // The one error is that the quota is used up, which is no failure.
        let _ = plan.cursor().try_blocks(0..plan.paths, |block| {
            if self.filters.is_empty() {
                visit(block, None);
            } else if let Some(kept) = sieve.sift(block) {
                visit(block, Some(kept));
            }
            if sieve.is_full() { Err(()) } else { Ok(()) }
        });
    }
}

#[inline]
fn visit_kept<T>(paths: impl Iterator<Item = T>, kept: Option<&[bool]>, visit: &mut impl FnMut(T)) {
    match kept {
        None => paths.for_each(visit),
        Some(kept) => paths.zip(kept).filter(|(_, keep)| **keep).for_each(|(path, _)| visit(path)),
    }
}

/// An iterator of the paths of a [`Listing`].
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct Paths {
    walk: Walk,
    filters: Vec<Filter>,
    /// How many are still to be visited, and how many of those may be kept.
    paths: u64,
    quota: u64,
}

impl Iterator for Paths {
    type Item = Path;

    fn next(&mut self) -> Option<Path> {
        while self.paths > 0 && self.quota > 0 {
            let path = self.walk.path();
            self.walk.step();
            self.paths -= 1;
            if self.filters.iter().all(|filter| filter.matches(&path).is_ok_and(|met| met)) {
                self.quota -= 1;
                return Some(path);
            }
        }
        None
    }
}

impl FusedIterator for Paths {}

impl IntoIterator for &Listing {
    type Item = Path;
    type IntoIter = Paths;

    fn into_iter(self) -> Paths {
        self.iter()
    }
}

impl IntoIterator for Listing {
    type Item = Path;
    type IntoIter = Paths;

    fn into_iter(self) -> Paths {
        self.iter()
    }
}
