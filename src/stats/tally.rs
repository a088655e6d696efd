//! Counting paths by the values of some statistics.

use super::classes::Classes;
use super::counts::Counts;
use super::{Gauge, Stat};
use crate::Family;
use crate::kernel::Kernel;
use crate::stamp::{Block, PerTemplate};

pub(crate) struct Tally {
    gauges: Vec<Gauge>,
    /// By [`Block::joint`].
    classes: [PerTemplate<Option<Classes>>; 3],
    pub(crate) counts: Counts,
}

impl Tally {
    pub(crate) fn new(stats: &[Stat], kernel: Kernel, family: Family, size: usize) -> Self {
        let gauges = stats.iter().map(|&stat| Gauge::new(stat, kernel, family.length(size)));
        let counts = Counts::new(stats.iter().map(|stat| stat.range(size)).collect(), kernel);
        Self { gauges: gauges.collect(), classes: Default::default(), counts }
    }

    /// Counts the paths of `block` that are `kept`.
    pub(crate) fn add(&mut self, block: Block, kept: &[bool]) {
        let (template, gauges) = (block.template, &mut self.gauges);
        let all_kept = || kept.iter().fold(true, |all, keep| all & keep);
        if !template.is_single()
            && block.paths == template.len()
            && all_kept()
            && let Some(classes) =
                self.classes[block.joint() as usize].get(template, || Classes::new(block, gauges))
        {
            gauges.iter_mut().for_each(|gauge| gauge.measure_only(block, &classes.members));
            return self.counts.add(gauges.iter().map(Gauge::values), &classes.sizes);
        }
        for gauge in gauges.iter_mut() {
            gauge.measure(block);
        }
        self.counts.add(gauges.iter().map(Gauge::values), kept);
    }
}
