//! From a selection to its blocks.

use dashu_int::UBig;

use super::Listing;
use crate::block::Block;
use crate::engine::Walk;
use crate::index::{Index, SMALL, VAST, count};
use crate::order::{Cursor, most_paths};
use crate::progress::Progress;

/// The steps between flushes of what a filter has found: some
/// milliseconds of work.
const ROUND_STEPS: u64 = 16 << 20;

/// A block, and where it stands in its listing.
#[derive(Clone, Copy)]
pub(super) struct Part<'a> {
    pub(super) block: Block<'a>,
    pub(super) tag: Tag,
}

#[derive(Clone, Copy)]
pub(super) struct Tag {
    /// Its first rank, less [`Source::start`].
    pub(super) offset: u64,
    pub(super) ends_round: bool,
}

/// Hands out the blocks of a selection, in order.
#[derive(Clone, Debug)]
pub(super) struct Source {
    /// The first rank.
    pub(super) start: UBig,
    /// How many paths are left. [`VAST`] would take centuries, and stands for any more.
    pub(super) left: u64,
    /// How many paths the filter may keep.
    pub(super) quota: u64,
    cursor: Cursor,
    offset: u64,
    /// The steps since the last round ended.
    round: u64,
    progress: Progress,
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

    /// The blocks, for a use that takes about `bytes` of memory a path.
    pub(super) fn source(&self, bytes: usize) -> Source {
        let saturate = |paths: &UBig| u64::try_from(paths).unwrap_or(VAST);
        // A large listing from its start has no need to wait for its count.
        let (start, mut left) =
            match self.shard.is_none() && self.skip.is_zero() && self.size > SMALL {
                true => (UBig::ZERO, VAST),
                false => {
                    let (start, paths) = self.span();
                    (start, saturate(&paths))
                }
            };
        let mut quota = self.limit.as_ref().map_or(VAST, saturate);
        if self.filters.is_empty() || quota == 0 {
            (left, quota) = (left.min(quota), VAST);
        }
        // Only an empty span starts past the end.
        let walk = Index::new(self.family).seek(self.size, &start);
        let walk = walk.unwrap_or_else(|| Walk::from_root(self.family, self.size));
        let cursor = Cursor::new(walk, most_paths(left, self.length(), bytes), self.kernel);
        self.progress.begin(left);
        Source { start, left, quota, cursor, offset: 0, round: 0, progress: self.progress.clone() }
    }
}

impl Source {
    #[inline]
    pub(super) fn next(&mut self) -> Option<Part<'_>> {
        let mut block = (self.left > 0).then(|| self.cursor.next())??;
        let paths = self.left.min(block.paths as u64);
        block.paths = paths as usize;
        self.left -= if self.left == VAST { 0 } else { paths };
        self.progress.add(paths);
        self.round += paths * (block.template.length as u64 + 1);
        let ends_round = self.round >= ROUND_STEPS;
        self.round %= ROUND_STEPS;
        let offset = self.offset;
        self.offset += paths;
        Some(Part { block, tag: Tag { offset, ends_round } })
    }
}
