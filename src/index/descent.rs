//! Following a path down from the root, and counting what comes before it.

use std::ops::AddAssign;

use rustc_hash::FxHashMap;

use super::Sizes;
use crate::engine::Label;
use crate::path::{Family, Step};

/// Takes one step of a core, where `son` is the first node that could have put it in.
/// Adds to `rank` each subtree passed and any node entered, and returns the next such node.
pub(super) fn follow<N: AddAssign + From<u64>>(
    family: Family,
    mut son: Option<Label>,
    step: Step,
    rank: &mut N,
    mut subtree: impl FnMut(Label) -> N,
) -> Option<Label> {
    // The sons at one place come in the order U, F; a D means a later place.
    while let Some(label) = son {
        let born = label.step();
        if born == step {
            *rank += N::from(1);
            return family.firstborn(label);
        }
        *rank += subtree(label);
        son = family.brother(label);
        if born == family.reservoir() {
            break;
        }
    }
    son
}

/// Remembers what [`follow`] did, so that a small rank is one look-up a step.
#[derive(Clone, Debug, Default)]
pub(super) struct RankTable {
    numbers: FxHashMap<Option<Label>, usize>,
    sons: Vec<Option<Label>>,
    /// At `3 * state + step`: what to add, and three times the next state, once known.
    moves: Vec<(u64, usize)>,
}

const UNKNOWN: usize = usize::MAX;

impl RankTable {
    /// The rank of a valid path whose listing has fewer than 2⁶⁴.
    #[inline]
    pub(super) fn rank(&mut self, family: Family, steps: &[Step], sizes: &mut Sizes) -> u64 {
        let mut state = self.state(family.firstborn(family.root(family.size(steps.len()))));
        let mut rank = 0;
        for &step in family.births(steps) {
            let (added, next) = match self.moves[state + step as usize] {
                (_, UNKNOWN) => self.learn(family, state, step, sizes),
                known => known,
            };
            (rank, state) = (rank + added, next);
        }
        rank
    }

    #[cold]
    fn learn(
        &mut self,
        family: Family,
        state: usize,
        step: Step,
        sizes: &mut Sizes,
    ) -> (u64, usize) {
        let mut added = 0;
        let son =
            follow(family, self.sons[state / 3], step, &mut added, |label| sizes.subtree(label));
        let known = (added, self.state(son));
        self.moves[state + step as usize] = known;
        known
    }

    fn state(&mut self, son: Option<Label>) -> usize {
        *self.numbers.entry(son).or_insert_with(|| {
            self.sons.push(son);
            self.moves.extend([(0, UNKNOWN); 3]);
            self.moves.len() - 3
        })
    }
}
