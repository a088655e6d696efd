//! Statistics that are read from left to right.

use crate::path::Step;
use crate::stretch::{Place, Stretch};

/// Cut the path anywhere, measure the parts, and join them. So one definition serves a
/// whole path, the halves of a block, and an automaton that takes one step at a time.
#[derive(Clone, Copy)]
pub(crate) struct Fold {
    pub(crate) part: fn(Stretch) -> i64,
    pub(crate) join: Join,
    /// Whether what a step adds depends on the step before it.
    pub(crate) looks_back: bool,
}

impl Fold {
    /// The part of one step.
    #[inline]
    pub(crate) fn term(self, from: Place, step: Step) -> i64 {
        (self.part)(Stretch::new(from, &[step]))
    }

    /// What to take for the step before the next one, so that states differ only if they must.
    #[inline]
    pub(crate) fn remembered(self, step: Step) -> Step {
        if self.looks_back { step } else { Step::Flat }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Join {
    Sum,
    Max,
    Min,
}

impl Join {
    /// The part of no steps.
    #[inline(always)]
    pub(crate) const fn identity(self) -> i64 {
        if matches!(self, Self::Min) { i32::MAX as i64 } else { 0 }
    }

    /// The part of two stretches together.
    #[inline(always)]
    pub(crate) fn of(self, left: i64, right: i64) -> i64 {
        match self {
            Self::Sum => left + right,
            Self::Max => left.max(right),
            Self::Min => left.min(right),
        }
    }

    /// The value of a path, given the part of all its steps. The least of nothing is 0.
    #[inline(always)]
    pub(crate) fn finish(self, part: i64) -> i64 {
        if part == self.identity() { 0 } else { part }
    }
}
