//! Statistics that are read from left to right.

use crate::stretch::Stretch;

/// Cut the path anywhere, measure the parts, and join them. So one definition serves a
/// whole path, the halves of a block, and an automaton that takes one step at a time.
#[derive(Clone, Copy)]
pub(crate) struct Fold {
    pub(crate) part: fn(Stretch) -> i64,
    pub(crate) join: Join,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Join {
    Sum,
    Max,
}

impl Join {
    /// The value of two parts together. No steps at all have the value 0.
    #[inline(always)]
    pub(crate) fn of(self, left: i64, right: i64) -> i64 {
        match self {
            Self::Sum => left + right,
            Self::Max => left.max(right),
        }
    }
}
