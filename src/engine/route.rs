//! The way from the root to a path.

use crate::path::{Family, Step};

#[derive(Clone, Copy)]
pub(crate) enum Move {
    /// To the firstborn.
    Descend,
    /// To the next brother.
    Pass,
}

impl Family {
    /// What is left of a path without its leading reservoir and its last descent. The
    /// paper's order is that of the cores, with `U` before `F` before `D`, and a prefix first.
    #[inline]
    pub(crate) fn core(self, steps: &[Step]) -> &[Step] {
        let lead = steps.iter().take_while(|&&step| step == self.reservoir()).count();
        let mut core = &steps[lead..];
        // The last descent changes from path to path, so a branch on each step would be slow.
        while let Some(last) = core.last_chunk::<8>() {
            let downs = u64::from_le_bytes(last.map(|step| step as u8)).leading_zeros() / 8;
            core = &core[..core.len() - downs as usize];
            if downs < 8 {
                return core;
            }
        }
        while let [rest @ .., Step::Down] = core {
            core = rest;
        }
        core
    }

    /// The steps that the descendants of the root put in: a core, less a pyramid's first down step.
    #[inline]
    pub(crate) fn births(self, steps: &[Step]) -> &[Step] {
        let core = self.core(steps);
        core.strip_prefix(&[Step::Down]).unwrap_or(core)
    }

    /// The moves that lead from the root to `steps`.
    pub(crate) fn route(self, steps: &[Step]) -> Vec<Move> {
        let (mut moves, mut son) = (Vec::new(), None);
        let mut father = self.root(self.size(steps.len()));
        for &step in self.births(steps) {
            if son.is_none() {
                son = self.firstborn(father);
                moves.push(Move::Descend);
            }
            // The sons at one place come in the order U, F; a D means a later place.
            while let Some(label) = son.take() {
                if label.step() == step {
                    father = label;
                    break;
                }
                son = self.brother(label);
                moves.push(Move::Pass);
                if label.step() == self.reservoir() {
                    break;
                }
            }
        }
        moves
    }
}
