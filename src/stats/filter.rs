//! Conditions on statistics.

use std::num::IntErrorKind;
use std::str::FromStr;

use super::{Evaluator, Stat};
use crate::block::Block;
use crate::error::{Error, Result, refuse};
use crate::kernel::Kernel;
use crate::path::{Family, Path};

/// A condition such as `area >= 4`. Get one by parsing `STAT OP INT`, where OP is
/// `=`, `==`, `!=`, `<`, `<=`, `>` or `>=`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Filter {
    stat: Stat,
    bound: i64,
    /// Whether it keeps a value below, at and above the bound.
    keeps: [bool; 3],
}

impl Filter {
    /// Fails if `family` lacks the statistic.
    pub fn check(&self, family: Family) -> Result<()> {
        self.stat.check(family)
    }

    /// Whether `path` meets the condition. Fails if its family lacks the statistic.
    pub fn matches(&self, path: &Path) -> Result<bool> {
        Ok(self.accepts(self.stat.of(path)?))
    }

    #[inline(always)]
    fn accepts(&self, value: i64) -> bool {
        let [below, at, above] = self.keeps;
        below & (value < self.bound) | at & (value == self.bound) | above & (value > self.bound)
    }
}

impl FromStr for Filter {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        const SIGNS: [char; 4] = ['=', '!', '<', '>'];
        let (name, rest) = text.split_at(text.find(SIGNS).unwrap_or(text.len()));
        let number = rest.trim_start_matches(SIGNS);
        let keeps = match &rest[..rest.len() - number.len()] {
            "=" | "==" => [false, true, false],
            "!=" => [true, false, true],
            "<" => [true, false, false],
            "<=" => [true, true, false],
            ">" => [false, false, true],
            ">=" => [false, true, true],
            _ => refuse!("expected 'STAT OP INT' in quotes, with OP one of = == != < <= > >="),
        };
        let stat = name.trim().parse()?;
        // No statistic comes near these, so a bound beyond them compares the same.
        let bound = match number.trim().parse::<i64>().map_err(|error| *error.kind()) {
            Ok(bound) => bound,
            Err(IntErrorKind::PosOverflow) => i64::MAX,
            Err(IntErrorKind::NegOverflow) => i64::MIN,
            Err(_) => {
                refuse!("expected an integer to compare {stat} with, found {:?}", number.trim())
            }
        };
        Ok(Self { stat, bound, keeps })
    }
}

/// Which paths of a block are wanted.
#[derive(Clone, Copy)]
pub(crate) enum Kept<'a> {
    All,
    Some(&'a [bool]),
}

impl Kept<'_> {
    #[inline]
    pub(crate) fn has(self, path: usize) -> bool {
        match self {
            Self::All => true,
            Self::Some(kept) => kept[path],
        }
    }
}

/// Applies filters to whole blocks, up to a quota of kept paths.
pub(crate) struct BlockFilter {
    kernel: Kernel,
    filters: Vec<(Filter, Evaluator)>,
    quota: u64,
    kept: Vec<bool>,
}

impl BlockFilter {
    pub(crate) fn new(filters: &[Filter], quota: u64, kernel: Kernel) -> Self {
        let paired = |&filter: &Filter| (filter, Evaluator::new(filter.stat, kernel));
        Self { kernel, filters: filters.iter().map(paired).collect(), quota, kept: Vec::new() }
    }

    /// Whether the quota is used up.
    pub(crate) fn is_full(&self) -> bool {
        self.quota == 0
    }

    /// Which paths of `block` to keep, unless that is none of them.
    pub(crate) fn apply(&mut self, block: Block) -> Option<Kept<'_>> {
        if self.filters.is_empty() {
            return Some(Kept::All);
        }
        self.kept.clear();
        self.kept.resize(block.paths, true);
        let mut count = block.paths;
        for (filter, evaluator) in &mut self.filters {
            let (filter, values, kept) = (*filter, evaluator.measure(block), &mut self.kept[..]);
            count = self.kernel.run(
                #[inline(always)]
                move || {
                    let mut count = 0u32;
                    for (keep, &value) in kept.iter_mut().zip(values) {
                        *keep &= filter.accepts(value);
                        count += u32::from(*keep);
                    }
                    count as usize
                },
            );
            if count == 0 {
                return None;
            }
        }
        if count as u64 > self.quota {
            count = self.quota as usize;
            self.kept.iter_mut().filter(|keep| **keep).skip(count).for_each(|keep| *keep = false);
        }
        self.quota -= count as u64;
        (count > 0).then_some(if count == block.paths { Kept::All } else { Kept::Some(&self.kept) })
    }
}
