//! Counting paths by the values of some statistics.

use std::ops::RangeInclusive;

use rustc_hash::FxHashMap;

use super::classes::Classes;
use super::{Gauge, Stat};
use crate::Family;
use crate::kernel::Kernel;
use crate::stamp::{Block, PerTemplate};

/// The most counters to lay out in advance. Only those that are used take memory.
const DENSE: u64 = 1 << 23;

/// Neighbouring paths often share a row. Each row has this many counters, used in
/// turn, so that one addition need not wait for the last.
const LANES: usize = 4;

pub(crate) struct Table {
    gauges: Vec<Gauge>,
    /// By [`Block::joint`].
    classes: [PerTemplate<Option<Classes>>; 3],
    counts: Counts,
}

impl Table {
    pub(crate) fn new(stats: &[Stat], kernel: Kernel, family: Family, size: usize) -> Self {
        let gauges = stats.iter().map(|&stat| Gauge::new(stat, kernel, family.length(size)));
        let ranges: Vec<_> = stats.iter().map(|stat| stat.range(size)).collect();
        let counts = match ranges.iter().map(width).fold(LANES as u64, u64::saturating_mul) {
            cells @ ..=DENSE => Counts::Dense(Dense {
                kernel,
                ranges,
                counters: vec![0; cells as usize],
                rows: Vec::new(),
            }),
            _ => Counts::Sparse(FxHashMap::default(), Vec::new()),
        };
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
            return self.counts.add(gauges, &classes.sizes);
        }
        for gauge in gauges.iter_mut() {
            gauge.measure(block);
        }
        self.counts.add(gauges, kept);
    }

    /// Each combination of values that occurred, with its count, in any order.
    pub(crate) fn into_rows(self) -> Vec<(Vec<i64>, u64)> {
        match self.counts {
            Counts::Sparse(counts, _) => counts.into_iter().collect(),
            Counts::Dense(dense) => dense.rows(),
        }
    }
}

enum Counts {
    Dense(Dense),
    /// The rows so far, and space for a key.
    Sparse(FxHashMap<Vec<i64>, u64>, Vec<i64>),
}

impl Counts {
    /// Adds each weight to the row of the values that the gauges hold in its place.
    fn add(&mut self, gauges: &[Gauge], weights: &[impl Into<u64> + Copy]) {
        let (counts, key) = match self {
            Self::Dense(dense) => {
                return dense.kernel.run(
                    #[inline(always)]
                    move || dense.add(gauges, weights),
                );
            }
            Self::Sparse(counts, key) => (counts, key),
        };
        for (place, weight) in weights
            .iter()
            .map(|&weight| weight.into())
            .enumerate()
            .filter(|&(_, weight)| weight > 0)
        {
            key.clear();
            key.extend(gauges.iter().map(|gauge| gauge.values()[place]));
            match counts.get_mut(key) {
                Some(count) => *count += weight,
                None => drop(counts.insert(key.clone(), weight)),
            }
        }
    }
}

/// Counters for every row that could occur.
struct Dense {
    kernel: Kernel,
    ranges: Vec<RangeInclusive<i64>>,
    counters: Vec<u64>,
    /// Space for the row numbers of one block.
    rows: Vec<u32>,
}

fn width(range: &RangeInclusive<i64>) -> u64 {
    range.end().abs_diff(*range.start()) + 1
}

impl Dense {
    #[inline(always)]
    fn add(&mut self, gauges: &[Gauge], weights: &[impl Into<u64> + Copy]) {
        self.rows.clear();
        self.rows.resize(weights.len(), 0);
        for (gauge, range) in gauges.iter().zip(&self.ranges) {
            let (least, width) = (*range.start(), width(range) as u32);
            for (row, &value) in self.rows.iter_mut().zip(gauge.values()) {
                *row = *row * width + (value - least) as u32;
            }
        }
        let counters = self.counters.as_chunks_mut::<LANES>().0;
        let (rows, weights) = (self.rows.as_chunks::<LANES>(), weights.as_chunks::<LANES>());
        for (rows, weights) in rows.0.iter().zip(weights.0) {
            for lane in 0..LANES {
                counters[rows[lane] as usize][lane] += weights[lane].into();
            }
        }
        for (&row, &weight) in rows.1.iter().zip(weights.1) {
            counters[row as usize][0] += weight.into();
        }
    }

    fn rows(&self) -> Vec<(Vec<i64>, u64)> {
        let values = |mut row: u64| {
            let mut values = vec![0; self.ranges.len()];
            for (value, range) in values.iter_mut().zip(&self.ranges).rev() {
                *value = range.start() + (row % width(range)) as i64;
                row /= width(range);
            }
            values
        };
        let totals = (0..).zip(self.counters.chunks_exact(LANES).map(|lanes| lanes.iter().sum()));
        totals.filter(|&(_, count)| count > 0).map(|(row, count)| (values(row), count)).collect()
    }
}
