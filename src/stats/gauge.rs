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
    /// The part of each suffix, by the last step of the head.
    suffixes: [PerTemplate<Vec<i32>>; 3],
    /// The part of the head, by shift.
    heads: Box<[i64; 256]>,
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
            heads: Box::new([0; 256]),
            dinv: dinv::Stamper::default(),
            steps: StepStamper::new(kernel, length),
            scratch: Vec::new(),
            values: Vec::new(),
        }
    }

    /// The value of each path in the block last measured, and perhaps some more.
    pub(crate) fn values(&self) -> &[i64] {
        &self.values
    }

    pub(crate) fn measure(&mut self, block: Block) -> &[i64] {
        if self.values.len() < block.paths {
            self.values.resize(block.paths, 0);
        }
        block.spell_head(self.kernel, Step::ALL, &mut self.head);
        let head = &self.head[..block.template.head];
        match self.stat.definition().rule {
            _ if block.template.is_single() => {
                self.values[0] = self.stat.value(&head[1..], &mut self.scratch);
            }
            Rule::Sum(part) => self.join(block, part, |head, suffix| head + suffix),
            Rule::Max(part) => self.join(block, part, i64::max),
            Rule::Dinv => self.dinv.stamp(block, head, &mut self.values),
            Rule::Whole(whole) => {
                for (value, steps) in self.values.iter_mut().zip(self.steps.paths(block)) {
                    *value = whole(steps, &mut self.scratch);
                }
            }
        }
        &self.values[..block.paths]
    }

    #[inline]
    fn join(&mut self, block: Block, part: fn(Stretch) -> i64, join: impl Fn(i64, i64) -> i64) {
        let template = block.template;
        let head = &self.head[..template.head];
        for shift in 0..=template.deepest {
            self.heads[shift] = part(Stretch::from_start(&head[shift..]));
        }
        let last = head[head.len() - 1];
        let suffixes = self.suffixes[last as usize].get(template, || {
            // A template's suffixes are short, so their parts are small.
            let measure = |(_, suffix)| part(Stretch::to_end(suffix, last, template.length)) as i32;
            template.paths().map(measure).collect()
        });
        let heads = &*self.heads;
        for ((value, &shift), &suffix) in self.values.iter_mut().zip(block.shifts()).zip(suffixes) {
            *value = join(heads[usize::from(shift)], suffix.into());
        }
    }
}
