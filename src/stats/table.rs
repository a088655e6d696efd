//! Counting paths by the values of some statistics.

use std::ops::RangeInclusive;

use rustc_hash::FxHashMap;

use super::{Gauge, Stat};
use crate::Family;
use crate::kernel::Kernel;
use crate::stamp::Block;

/// The most counters to lay out in advance. Only those that are used take memory.
const DENSE: u64 = 1 << 23;

/// Neighbouring paths often share a row. Each row has this many counters, used in
/// turn, so that one addition need not wait for the last.
const LANES: usize = 4;

enum Counts {
    /// Counters for every row that could occur, in ascending order.
    Dense(Vec<u64>),
    Sparse(FxHashMap<Vec<i64>, u64>),
}

pub(crate) struct Table {
    kernel: Kernel,
    columns: Vec<(Gauge, RangeInclusive<i64>)>,
    counts: Counts,
    /// For each path of a block, the number of its dense row.
    rows: Vec<u32>,
    key: Vec<i64>,
}

fn width(range: &RangeInclusive<i64>) -> u64 {
    range.end().abs_diff(*range.start()) + 1
}

impl Table {
    pub(crate) fn new(stats: &[Stat], kernel: Kernel, family: Family, size: usize) -> Self {
        let column =
            |&stat: &Stat| (Gauge::new(stat, kernel, family.length(size)), stat.range(size));
        let columns: Vec<_> = stats.iter().map(column).collect();
        let cells =
            columns.iter().map(|(_, range)| width(range)).fold(LANES as u64, u64::saturating_mul);
        let counts = match cells {
            ..=DENSE => Counts::Dense(vec![0; cells as usize]),
            _ => Counts::Sparse(FxHashMap::default()),
        };
        Self { kernel, columns, counts, rows: Vec::new(), key: Vec::new() }
    }

    /// Counts the paths of `block` that are `kept`.
    pub(crate) fn add(&mut self, block: Block, kept: &[bool]) {
        for (gauge, _) in &mut self.columns {
            gauge.measure(block);
        }
        match &mut self.counts {
            Counts::Dense(counts) => {
                self.rows.clear();
                self.rows.resize(block.paths, 0);
                let (rows, columns) = (&mut self.rows[..], &self.columns);
                self.kernel.run(
                    #[inline(always)]
                    move || add_dense(counts, rows, columns, kept),
                );
            }
            Counts::Sparse(counts) => {
                for path in (0..block.paths).filter(|&path| kept[path]) {
                    self.key.clear();
                    self.key.extend(self.columns.iter().map(|(gauge, _)| gauge.values()[path]));
                    match counts.get_mut(&self.key) {
                        Some(count) => *count += 1,
                        None => drop(counts.insert(self.key.clone(), 1)),
                    }
                }
            }
        }
    }

    /// Each combination of values that occurred, with its count, in any order.
    pub(crate) fn into_rows(self) -> Vec<(Vec<i64>, u64)> {
        let counts = match self.counts {
            Counts::Sparse(counts) => return counts.into_iter().collect(),
            Counts::Dense(counts) => counts,
        };
        let values = |mut row: u64| {
            let mut values = vec![0; self.columns.len()];
            for (value, (_, range)) in values.iter_mut().zip(&self.columns).rev() {
                *value = range.start() + (row % width(range)) as i64;
                row /= width(range);
            }
            values
        };
        let totals = (0..).zip(counts.chunks_exact(LANES).map(|lanes| lanes.iter().sum()));
        totals.filter(|&(_, count)| count > 0).map(|(row, count)| (values(row), count)).collect()
    }
}

#[inline(always)]
fn add_dense(
    counts: &mut [u64],
    rows: &mut [u32],
    columns: &[(Gauge, RangeInclusive<i64>)],
    kept: &[bool],
) {
    for (gauge, range) in columns {
        let (least, width) = (*range.start(), width(range) as u32);
        for (row, &value) in rows.iter_mut().zip(gauge.values()) {
            *row = *row * width + (value - least) as u32;
        }
    }
    let counts = counts.as_chunks_mut::<LANES>().0;
    let ((groups, rest), (keeps, last_keeps)) =
        (rows.as_chunks::<LANES>(), kept.as_chunks::<LANES>());
    for (group, keep) in groups.iter().zip(keeps) {
        for lane in 0..LANES {
            counts[group[lane] as usize][lane] += u64::from(keep[lane]);
        }
    }
    for (&row, &keep) in rest.iter().zip(last_keeps) {
        counts[row as usize][0] += u64::from(keep);
    }
}
