//! The chance of each step from each state of a class, for exactly uniform paths.
//!
//! A step is chosen by a uniform real number, whose digits are drawn 64 at a time. It is
//! compared with the shares of the ways to finish that go down, and that go down or up.
//! Those shares are kept approximately, so no big number is needed unless the first word
//! falls too near one to tell, which it does about once in 2⁵⁸ steps.

use std::ops::ControlFlow;
use std::sync::Arc;

use dashu_int::UBig;
use dashu_int::ops::DivRem;

use crate::automaton::{DEAD, Graph, State, sweep};
use crate::path::Step;

/// A cut is within this of the first 64 digits of its share.
const ERROR: u64 = 16;

#[derive(Clone, Copy, Debug, Default)]
struct Node {
    cuts: [u64; 2],
    next: [State; 3],
}

#[derive(Debug)]
pub(super) struct Chances {
    graph: Arc<Graph>,
    nodes: Vec<Node>,
}

/// `digits` × 2^`exponent`. Unless it is 0, `digits` has 127 bits, so a sum of a few
/// million is right to a hundred of them.
#[derive(Clone, Copy, Default)]
struct Float {
    digits: u128,
    exponent: u32,
}

impl Float {
    const ONE: Self = Self { digits: 1 << 126, exponent: 0 };

    fn digits_at(self, exponent: u32) -> u128 {
        self.digits.unbounded_shr(exponent - self.exponent)
    }

    fn plus(self, other: Self) -> Self {
        let exponent = self.exponent.max(other.exponent);
        let digits = self.digits_at(exponent) + other.digits_at(exponent);
        let carry = (digits >> 127) as u32;
        Self { digits: digits >> carry, exponent: exponent + carry }
    }

    /// About the first 64 binary digits of its share of `whole`.
    fn share_of(self, whole: Self) -> u64 {
        (self.digits_at(whole.exponent) / (whole.digits >> 64)).try_into().unwrap_or(u64::MAX)
    }
}

impl Chances {
    pub(super) fn new(graph: Arc<Graph>) -> Self {
        let mut nodes = Vec::with_capacity(graph.len());
        nodes.push(Node::default());
        let (mut later, mut layer, mut first) = (Vec::new(), Vec::new(), 0);
        for (_, states) in graph.layers() {
            layer.clear();
            for state in states.clone() {
                let next = Step::ALL.map(|step| graph.next(state, step));
                let [down, up, flat] = next.map(|next| {
                    if next == DEAD { Float::default() } else { later[(next - first) as usize] }
                });
                let whole = if graph.ends(state) { Float::ONE } else { down.plus(up).plus(flat) };
                nodes.push(Node {
                    cuts: [down, down.plus(up)].map(|part| part.share_of(whole)),
                    next,
                });
                layer.push(whole);
            }
            std::mem::swap(&mut later, &mut layer);
            first = states.start;
        }
        Self { graph, nodes }
    }

    /// Replaces `steps` with a uniform path, from one `word` a step, and more on a tie. There must be a path.
    #[inline]
    pub(super) fn draw(&self, mut word: impl FnMut() -> u64, steps: &mut Vec<Step>) {
        let mut state = self.graph.start();
        let step = |_| {
            let (Node { cuts, next }, first) = (&self.nodes[state as usize], word());
            let is_near = |cut: u64| first.wrapping_sub(cut).wrapping_add(ERROR) <= 2 * ERROR;
            let digit = match is_near(cuts[0]) | is_near(cuts[1]) {
                false => usize::from(first > cuts[0]) + usize::from(first > cuts[1]),
                true => self.settle(state, first, &mut word),
            };
            state = next[digit];
            Step::ALL[digit]
        };
        steps.clear();
        steps.extend((0..self.graph.length()).map(step));
    }

    /// The digit of the step from `state`, by the exact shares.
    #[cold]
    fn settle(&self, state: State, first: u64, word: &mut impl FnMut() -> u64) -> usize {
        let next = self.nodes[state as usize].next;
        let found = sweep(&self.graph, |_, layer| {
            match next.iter().any(|next| layer.states.contains(next)) {
                true => ControlFlow::Break(next.map(|next| layer.ways(next))),
                false => ControlFlow::Continue(()),
            }
        });
        let [down, up, flat] =
            found.break_value().expect("a step is drawn only where one leads on");
        let (whole, mut words) = (&down + &up + flat, vec![first]);
        let mut reaches = |mut part: UBig| {
            for place in 0.. {
                if place == words.len() {
                    words.push(word());
                }
                let digits;
                (digits, part) = (part << 64).div_rem(&whole);
                if digits != words[place].into() || part.is_zero() {
                    return digits <= words[place].into();
                }
            }
            false
        };
        [down.clone(), down + up].into_iter().take_while(|part| reaches(part.clone())).count()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::class::Class;
    use crate::path::Family;

    /// The path that these words give, and how many of them it took.
    fn drawn(class: &Class, size: usize, words: &[u64]) -> (Vec<u8>, usize) {
        let (chances, mut taken) = (Chances::new(class.graph(size, 1 << 20).unwrap()), 0);
        let mut steps = Vec::new();
        chances.draw(|| (words.get(taken).copied().unwrap_or(1 << 20), taken += 1).0, &mut steps);
        (steps.into_iter().map(|step| step as u8).collect(), taken)
    }

    #[test]
    fn a_tie_is_settled_by_more_digits() {
        // Of UDF, FUD and FFF, a third start with U.
        let class = Class::new(Family::Motzkin).avoiding("UFD").unwrap();
        const THIRD: u64 = u64::MAX / 3;
        for (words, step, taken) in [
            (&[0][..], 1, 3),
            (&[THIRD - 1], 1, 3),
            (&[THIRD + 1], 2, 3),
            (&[THIRD, THIRD - 1], 1, 4),
            (&[THIRD, THIRD, THIRD + 1], 2, 5),
            (&[u64::MAX], 2, 3),
        ] {
            let (steps, used) = drawn(&class, 3, words);
            assert_eq!((steps[0], used), (step, taken), "{words:?}");
        }
    }

    #[test]
    fn a_share_that_ends_needs_no_more_digits_at_any_size() {
        // Exactly half of the 2¹⁹⁹ paths start with UD.
        let class = Class::new(Family::Dyck).filter("height <= 2".parse().unwrap()).unwrap();
        for (word, step) in [((1 << 63) - 1, 0), (1 << 63, 1)] {
            let (steps, used) = drawn(&class, 200, &[u64::MAX, word]);
            assert_eq!((steps[1], used), (step, 400));
        }
    }
}
