//! From a selection to its blocks.
//!
//! An automaton may take longer to build than a short run takes to filter. So a source starts
//! with whatever small automaton the conditions allow, and tries for a larger one as time goes by.

use std::sync::Arc;
use std::time::{Duration, Instant};

use dashu_int::UBig;

use super::Listing;
use super::span::Span;
use crate::automaton::{Automaton, Lattice, MOST_STATES, VAST};
use crate::block::Block;
use crate::class::{Enforced, Pruning};
use crate::index::{Whole, count_between};
use crate::order::{Cursor, most_paths};
use crate::path::Step;
use crate::progress::Progress;

/// The steps between flushes of what a filter has found: some milliseconds of work.
const ROUND_STEPS: u64 = 16 << 20;

/// How long to filter before each try for an automaton, and the most states that it may have.
const TRIES: [(Duration, usize); 3] = [
    (Duration::ZERO, 1 << 16),
    (Duration::from_millis(50), 1 << 20),
    (Duration::from_millis(500), MOST_STATES),
];

/// A state takes about as long to build as this many paths take to filter.
pub(super) const PATHS_PER_STATE: u64 = 32;

/// A block, and where it stands in its listing.
#[derive(Clone, Copy)]
pub(super) struct Part<'a> {
    pub(super) block: Block<'a>,
    pub(super) tag: Tag,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Tag {
    /// Its first rank, less [`Source::start`], if its ranks are consecutive.
    pub(super) offset: Option<u64>,
    pub(super) enforced: Enforced,
    ends_round: bool,
}

impl Tag {
    /// Whether it is time to send on what a filter has found, since more may be slow to come.
    pub(super) fn asks_flush(self) -> bool {
        self.ends_round && self.enforced != Enforced::ALL
    }
}

/// Hands out the blocks of a selection of one size, in order.
#[derive(Clone, Debug)]
pub(super) struct Source {
    /// The first rank.
    pub(super) start: UBig,
    /// How many paths are left. [`VAST`] would take centuries, and stands for any more.
    pub(super) left: u64,
    /// How many paths a filter may keep.
    pub(super) quota: u64,
    cursor: Cursor,
    /// That of the next block, but for whether the last one ended a round.
    pub(super) tag: Tag,
    /// The steps since the last round ended.
    round: u64,
    listing: Listing,
    /// The rank after the last, unless the listing ends there.
    end: Option<UBig>,
    bytes: usize,
    started: Instant,
    tries: &'static [(Duration, usize)],
}

pub(super) fn saturated(paths: &UBig) -> u64 {
    u64::try_from(paths).unwrap_or(VAST)
}

impl Listing {
    /// The blocks, for a use that takes about `bytes` of memory a path.
    pub(super) fn source(&self, bytes: usize) -> Source {
        let Span { start, end, paths } = self.span();
        let (family, left) = (self.class.family(), paths.as_ref().map_or(VAST, saturated));
        let automaton = match &self.members {
            Some(members) => Automaton::Graph(Arc::clone(&members.graph)),
            None => Automaton::Lattice(Lattice::new(family, self.size..=self.size).into()),
        };
        let is_exact = self.members.is_some() || self.class.is_whole();
        let from = (left > 0 && !start.is_zero()).then(|| self.path_at(&start));
        let quota = self.limit.as_ref().map_or(VAST, saturated);
        let most = most_paths(if is_exact { left.min(quota) } else { left }, self.length(), bytes);
        let enforced = if is_exact { Enforced::ALL } else { Enforced::NONE };
        let mut source = Source {
            start,
            left: if quota == 0 { 0 } else { left },
            quota,
            cursor: Cursor::new(self.order, family, automaton, from.as_deref(), most, self.kernel),
            tag: Tag { offset: Some(0), enforced, ends_round: false },
            round: 0,
            listing: self.clone(),
            end,
            bytes,
            started: Instant::now(),
            tries: if is_exact { &[] } else { &TRIES },
        };
        source.prune(|_| from);
        if source.tag.enforced == Enforced::ALL {
            (source.left, source.quota) = (source.left.min(quota), VAST);
        }
        self.progress.begin(source.left);
        source
    }

    /// The path at a rank that the listing has.
    pub(super) fn path_at(&self, rank: &UBig) -> Vec<Step> {
        match &self.members {
            Some(members) => members.unrank(self.order, rank.clone()),
            None => Whole::new(self.class.family())
                .unrank(self.order, self.size, rank)
                .expect("the rank is in the span"),
        }
    }
}

impl Source {
    #[inline]
    pub(super) fn next(&mut self) -> Option<Part<'_>> {
        if self.tag.ends_round && self.prune(|cursor| cursor.next().map(|block| block.path(0))) {
            self.listing.progress.begin(self.left);
        }
        let mut block = (self.left > 0).then(|| self.cursor.next())??;
        let paths = self.left.min(block.paths as u64);
        block.paths = paths as usize;
        self.left -= if self.left == VAST { 0 } else { paths };
        self.listing.progress.add(paths);
        self.round += paths * (block.template.length as u64 + 1);
        self.tag.ends_round = self.round >= ROUND_STEPS;
        self.round %= ROUND_STEPS;
        let tag = self.tag;
        self.tag.offset = tag.offset.map(|offset| offset + paths);
        Some(Part { block, tag })
    }

    /// Changes to a narrower automaton, if it is time to try and there is one. `place` gives
    /// the next path of the old cursor, unless that is the first.
    fn prune(&mut self, place: impl FnOnce(&mut Cursor) -> Option<Vec<Step>>) -> bool {
        let [(wait, states), ref later @ ..] = *self.tries else { return false };
        let is_nearly_done =
            self.left == 0 || !wait.is_zero() && self.left < PATHS_PER_STATE * states as u64 / 16;
        if is_nearly_done || self.started.elapsed() < wait {
            return false;
        }
        let Listing { ref class, size, order, kernel, .. } = self.listing;
        let Pruning { automaton, enforced, is_cramped, .. } = class.pruning(size..=size, states);
        self.tries = if is_cramped { later } else { &[] };
        let Automaton::Graph(graph) = &automaton else { return false };
        if enforced == self.tag.enforced {
            return false;
        }
        let from = place(&mut self.cursor);
        self.left = match &self.end {
            // The old cursor had run out.
            _ if from.is_none() && !wait.is_zero() => 0,
            None if automaton.paths() == VAST => VAST,
            end => {
                let end = end.as_ref().map(|end| self.listing.path_at(end));
                let ends = [from.as_deref(), end.as_deref()];
                saturated(&count_between(graph, class.family(), order, ends, &Progress::default()))
            }
        };
        let paths = if enforced == Enforced::ALL { self.left.min(self.quota) } else { self.left };
        let most = most_paths(paths, automaton.length(), self.bytes);
        self.cursor = Cursor::new(order, class.family(), automaton, from.as_deref(), most, kernel);
        self.tag = Tag { offset: None, enforced, ends_round: false };
        true
    }
}
