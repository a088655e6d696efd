//! The orders, one a file. Each cuts its listing into blocks, and knows nothing of text.

mod head;
mod lex;
mod paper;
mod pruned;
mod templates;
#[cfg(test)]
mod tests;

use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

use lex::Lex;
use paper::Paper;
use pruned::Pruned;
pub(crate) use templates::most_paths;

use crate::automaton::Automaton;
use crate::block::Block;
use crate::engine::Walk;
use crate::error::{Error, Result, by_name};
use crate::kernel::Kernel;
use crate::path::{Family, Step};

/// The order of a listing, which its ranks, skips and shards follow.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Order {
    /// That of Bernini, Fanti and Grazzini: the preorder of the generating tree.
    #[default]
    Paper,
    /// That of sorted `bits` words, which SageMath, FindStat and the OEIS use.
    Lex,
    /// [`Self::Lex`] backwards.
    ReverseLex,
}

impl Order {
    /// Every order.
    pub fn all() -> impl Iterator<Item = Self> {
        [Self::Paper, Self::Lex, Self::ReverseLex].into_iter()
    }
}

impl fmt::Display for Order {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Paper => "paper",
            Self::Lex => "lex",
            Self::ReverseLex => "reverse-lex",
        })
    }
}

impl FromStr for Order {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        by_name("order", name, Self::all())
    }
}

/// A place in a listing, from which it hands out blocks.
#[derive(Clone, Debug)]
pub(crate) enum Cursor {
    Paper(Paper),
    Pruned(Pruned),
    Lex(Lex),
}

impl Cursor {
    /// Lists the paths of `automaton`, with templates of up to `most` paths. If it starts `from`
    /// some path of the family, that need not be one of them.
    pub(crate) fn new(
        order: Order,
        family: Family,
        automaton: Automaton,
        from: Option<&[Step]>,
        most: u64,
        kernel: Kernel,
    ) -> Self {
        let root = || Walk::from_root(family, family.size(automaton.length()));
        match (order, &automaton) {
            (Order::Paper, Automaton::Lattice(_)) => {
                Self::Paper(Paper::new(root(), from, most, kernel))
            }
            (Order::Paper, Automaton::Graph(graph)) => {
                Self::Pruned(Pruned::new(root(), Arc::clone(graph), from, most, kernel))
            }
            _ => Self::Lex(Lex::new(automaton, order == Order::ReverseLex, from, most)),
        }
    }

    #[inline]
    pub(crate) fn next(&mut self) -> Option<Block<'_>> {
        match self {
            Self::Paper(cursor) => cursor.next(),
            Self::Pruned(cursor) => cursor.next(),
            Self::Lex(cursor) => cursor.next(),
        }
    }
}
