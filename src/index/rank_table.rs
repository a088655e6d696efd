//! Following a path down from the root, and counting what comes before it.

use std::ops::AddAssign;

use rustc_hash::FxHashMap;

use super::Sizes;
use crate::automaton::VAST;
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

/// Remembers what [`follow`] did, so that a small rank is one look-up for each four steps.
#[derive(Clone, Debug, Default)]
pub(super) struct RankTable {
    numbers: FxHashMap<Option<Label>, usize>,
    sons: Vec<Option<Label>>,
    /// By state and by [`code`]: what to add, and the next state, once known.
    moves: Vec<[(u64, usize); 256]>,
    /// The first state of each length, once known.
    starts: Vec<usize>,
}

const UNKNOWN: usize = usize::MAX;

/// The digit for a place past the last step.
const NO_STEP: u8 = 3;

/// The low bits of four digits, and then their high bits. So ups and downs have neighbouring codes.
#[inline]
fn code(digits: u32) -> u8 {
    ((digits & 0x0101_0101 | (digits & 0x0202_0202) << 3).wrapping_mul(0x0102_0408) >> 24) as u8
}

impl RankTable {
    /// The rank of a valid path, if its listing has fewer than 2⁶⁴.
    #[inline]
    pub(super) fn rank(
        &mut self,
        family: Family,
        steps: &[Step],
        sizes: &mut Sizes,
    ) -> Option<u64> {
        let state = match self.starts.get(steps.len()) {
            None | Some(&UNKNOWN) => self.start(family, steps.len(), sizes)?,
            Some(&state) => state,
        };
        let (fours, rest) = family.births(steps).as_chunks();
        let last = u32::from_le_bytes(
            [0, 1, 2, 3].map(|place| rest.get(place).map_or(NO_STEP, |&step| step as u8)),
        );
        let fours = fours.iter().map(|four| u32::from_le_bytes(four.map(|step| step as u8)));
        let follow = |(rank, state): (u64, usize), digits: u32| {
            let (added, next) = match self.moves[state][usize::from(code(digits))] {
                (_, UNKNOWN) => self.learn(family, state, digits, sizes),
                known => known,
            };
            (rank + added, next)
        };
        Some(fours.chain([last]).fold((0, state), follow).0)
    }

    #[cold]
    fn start(&mut self, family: Family, length: usize, sizes: &mut Sizes) -> Option<usize> {
        let root =
            Some(family.root(family.size(length))).filter(|&root| sizes.subtree(root) != VAST)?;
        self.starts.resize(self.starts.len().max(length + 1), UNKNOWN);
        self.starts[length] = self.state(family.firstborn(root));
        Some(self.starts[length])
    }

    #[cold]
    fn learn(
        &mut self,
        family: Family,
        state: usize,
        digits: u32,
        sizes: &mut Sizes,
    ) -> (u64, usize) {
        let steps =
            digits.to_le_bytes().into_iter().filter_map(|digit| Step::ALL.get(usize::from(digit)));
        let mut added = 0;
        let son = steps.fold(self.sons[state], |son, &step| {
            follow(family, son, step, &mut added, |label| sizes.subtree(label))
        });
        let known = (added, self.state(son));
        self.moves[state][usize::from(code(digits))] = known;
        known
    }

    fn state(&mut self, son: Option<Label>) -> usize {
        *self.numbers.entry(son).or_insert_with(|| {
            self.sons.push(son);
            self.moves.push([(0, UNKNOWN); 256]);
            self.moves.len() - 1
        })
    }
}
