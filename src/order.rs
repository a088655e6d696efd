//! The names of the orders.

use std::fmt;
use std::str::FromStr;

use crate::error::{Error, Result, by_name};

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
