//! Lexicographic ranks, given the ways to finish from each state.

use std::ops::AddAssign;

use dashu_int::UBig;

use crate::automaton::{Automaton, State};
use crate::path::Step;

/// The number of paths before `steps`, which is one of them.
#[inline]
pub(super) fn rank<N: Default + AddAssign>(
    automaton: &Automaton,
    steps: &[Step],
    mut ways: impl FnMut(usize, State) -> N,
) -> N {
    let (mut rank, mut state) = (N::default(), automaton.start().unwrap_or_default());
    for (position, &step) in steps.iter().enumerate() {
        for &earlier in &Step::ALL[..step as usize] {
            if let Some(next) = automaton.next(position, state, earlier) {
                rank += ways(position + 1, next);
            }
        }
        state = automaton.next(position, state, step).unwrap_or_default();
    }
    rank
}

/// The path at `rank`, which must be less than their count.
pub(super) fn unrank(
    automaton: &Automaton,
    mut rank: UBig,
    mut ways: impl FnMut(usize, State) -> UBig,
) -> Vec<Step> {
    let (mut steps, mut state) = (Vec::new(), automaton.start().unwrap_or_default());
    for position in 0..automaton.length() {
        let lead = |step: Step| Some((step, automaton.next(position, state, step)?));
        let mut edges = Step::ALL.into_iter().filter_map(lead).peekable();
        let mut taken = (Step::Down, state);
        while let Some(edge) = edges.next() {
            taken = edge;
            // The last edge needs no counting.
            match edges.peek().map(|_| ways(position + 1, edge.1)) {
                Some(through) if through <= rank => rank -= through,
                _ => break,
            }
        }
        steps.push(taken.0);
        state = taken.1;
    }
    steps
}
