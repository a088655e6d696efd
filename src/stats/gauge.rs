//! One statistic, for a whole block at a time.

use super::{Rule, Stat, Stretch, dinv};
use crate::Step;
use crate::kernel::{Kernel, SLACK};
use crate::stamp::{Block, PerTemplate, StepStamper};

/// Measures blocks. Where the statistic splits, a path's value is one part from the
/// head and one from the template, and its steps are never looked at.
pub(crate) struct Gauge {
    stat: Stat,
    kernel: Kernel,
    head: Vec<Step>,
    /// The part of each suffix, by [`Block::joint`].
    suffixes: [PerTemplate<Vec<i32>>; 3],
    dinv: dinv::Stamper,
    steps: StepStamper,
    scratch: Vec<u32>,
    values: Vec<i64>,
}

impl Gauge {
    /// `length` is that of a path.
    pub(crate) fn new(stat: Stat, kernel: Kernel, length: usize) -> Self {
        Self {
            stat,
            kernel,
            head: vec![Step::Down; length + 1 + SLACK],
            suffixes: Default::default(),
            dinv: dinv::Stamper::default(),
            steps: StepStamper::new(kernel, length),
            scratch: Vec::new(),
            values: Vec::new(),
        }
    }

    /// The values last measured, and perhaps some more.
    pub(crate) fn values(&self) -> &[i64] {
        &self.values
    }

    /// Measures every path of `block`.
    pub(crate) fn measure(&mut self, block: Block) -> &[i64] {
        self.prepare(block);
        let head = &self.head[..block.template.head];
        match self.stat.definition().rule {
            _ if block.template.is_single() => {
                self.values[0] = self.stat.value(&head[1..], &mut self.scratch);
            }
            Rule::Sum(_) | Rule::Max(_) => self.join(block, 0..block.paths),
            Rule::Dinv => self.dinv.stamp(block, head, &mut self.values),
            Rule::Whole(whole) => {
                for (value, steps) in self.values.iter_mut().zip(self.steps.paths(block)) {
                    *value = whole(steps, &mut self.scratch);
                }
            }
        }
        &self.values[..block.paths]
    }

    /// Measures only these `paths`, of a block that has [`Self::suffix_parts`].
    pub(super) fn measure_only(&mut self, block: Block, paths: &[u32]) {
        self.prepare(block);
        self.join(block, paths.iter().map(|&path| path as usize));
    }

    /// What each suffix of the block's template gives, if the statistic splits.
    pub(super) fn suffix_parts(&mut self, block: Block) -> Option<&[i32]> {
        let (Rule::Sum(part) | Rule::Max(part)) = self.stat.definition().rule else { return None };
        Some(suffix_parts(&mut self.suffixes, block, part))
    }

    fn prepare(&mut self, block: Block) {
        self.values.resize(self.values.len().max(block.paths), 0);
        block.spell_head(self.kernel, Step::ALL, &mut self.head);
    }

    #[inline]
    fn join(&mut self, block: Block, paths: impl Iterator<Item = usize>) {
        let rule = self.stat.definition().rule;
        let (Rule::Sum(part) | Rule::Max(part)) = rule else { return };
        let mut heads = [0; 256];
        for (shift, value) in heads[..=block.template.deepest].iter_mut().enumerate() {
            *value = part(Stretch::from_start(&self.head[shift..block.template.head]));
        }
        let shifts = block.shifts();
        let suffixes = &suffix_parts(&mut self.suffixes, block, part)[..shifts.len()];
        for (value, path) in self.values.iter_mut().zip(paths) {
            let (head, suffix) = (heads[usize::from(shifts[path])], i64::from(suffixes[path]));
            *value = if let Rule::Max(_) = rule { head.max(suffix) } else { head + suffix };
        }
    }
}

fn suffix_parts<'a>(
    known: &'a mut [PerTemplate<Vec<i32>>; 3],
    block: Block,
    part: fn(Stretch) -> i64,
) -> &'a [i32] {
    let (template, joint) = (block.template, block.joint());
    // A template's suffixes are short, so their parts are small.
    let measure = |(_, suffix)| part(Stretch::to_end(suffix, joint, template.length)) as i32;
    let parts: &Vec<i32> =
        known[joint as usize].get(template, || template.paths().map(measure).collect());
    parts
}
