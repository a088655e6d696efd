//! The counters behind a table: the fewer rows it could have, the faster they are.

use std::ops::RangeInclusive;

use rustc_hash::FxHashMap;

use super::Gauge;
use crate::kernel::Kernel;

/// The most rows to lay out in advance. Only those that are used take memory.
const LAID_OUT: u64 = 1 << 18;

/// Neighbouring paths often share a row. A row that is laid out has this many counters,
/// used in turn, so that one addition need not wait for the last.
const LANES: usize = 4;

enum Store {
    /// By the row's number, whose digits are its values.
    Array(Vec<u64>),
    Numbered(FxHashMap<u32, u64>),
    /// For rows too many to number, with space for one key.
    Keyed(FxHashMap<Vec<i64>, u64>, Vec<i64>),
}

pub(super) struct Counts {
    kernel: Kernel,
    ranges: Vec<RangeInclusive<i64>>,
    store: Store,
    /// Space for the row numbers of one block.
    numbers: Vec<u32>,
}

fn width(range: &RangeInclusive<i64>) -> u64 {
    range.end().abs_diff(*range.start()) + 1
}

impl Counts {
    /// `ranges` bound the values in each column.
    pub(super) fn new(ranges: Vec<RangeInclusive<i64>>, kernel: Kernel) -> Self {
        let store = match ranges.iter().map(width).fold(1, u64::saturating_mul) {
            rows @ ..=LAID_OUT => Store::Array(vec![0; LANES * rows as usize]),
            rows if u32::try_from(rows).is_ok() => Store::Numbered(FxHashMap::default()),
            _ => Store::Keyed(FxHashMap::default(), Vec::new()),
        };
        Self { kernel, ranges, store, numbers: Vec::new() }
    }

    /// Adds each weight to the row of the values that the gauges hold in its place.
    pub(super) fn add(&mut self, gauges: &[Gauge], weights: &[impl Into<u64> + Copy]) {
        let Self { kernel, ranges, store, numbers } = self;
        let weighty = weights
            .iter()
            .map(|&weight| weight.into())
            .enumerate()
            .filter(|&(_, weight)| weight > 0);
        match store {
            Store::Array(counters) => kernel.run(
                #[inline(always)]
                move || {
                    number_rows(ranges, gauges, weights.len(), numbers);
                    add_in_lanes(counters.as_chunks_mut().0, numbers, weights);
                },
            ),
            Store::Numbered(counts) => {
                number_rows(ranges, gauges, weights.len(), numbers);
                weighty.for_each(|(place, weight)| {
                    *counts.entry(numbers[place]).or_default() += weight
                });
            }
            Store::Keyed(counts, key) => weighty.for_each(|(place, weight)| {
                key.clear();
                key.extend(gauges.iter().map(|gauge| gauge.values()[place]));
                match counts.get_mut(key) {
                    Some(count) => *count += weight,
                    None => drop(counts.insert(key.clone(), weight)),
                }
            }),
        }
    }

    /// Each row that occurred, with its count, in any order.
    pub(super) fn into_rows(self) -> Vec<(Vec<i64>, u64)> {
        let spell = |(number, count): (u32, u64)| {
            let (mut values, mut rest) = (vec![0; self.ranges.len()], u64::from(number));
            for (value, range) in values.iter_mut().zip(&self.ranges).rev() {
                *value = range.start() + (rest % width(range)) as i64;
                rest /= width(range);
            }
            (values, count)
        };
        match self.store {
            Store::Array(counters) => {
                let totals =
                    (0..).zip(counters.chunks_exact(LANES).map(|lanes| lanes.iter().sum()));
                totals.filter(|&(_, count)| count > 0).map(spell).collect()
            }
            Store::Numbered(counts) => counts.into_iter().map(spell).collect(),
            Store::Keyed(counts, _) => counts.into_iter().collect(),
        }
    }
}

#[inline(always)]
fn number_rows(
    ranges: &[RangeInclusive<i64>],
    gauges: &[Gauge],
    count: usize,
    numbers: &mut Vec<u32>,
) {
    numbers.clear();
    numbers.resize(count, 0);
    for (gauge, range) in gauges.iter().zip(ranges) {
        let (least, width) = (*range.start(), width(range) as u32);
        for (number, value) in numbers.iter_mut().zip(gauge.values()) {
            debug_assert!(range.contains(value));
            *number = *number * width + (value - least) as u32;
        }
    }
}

#[inline(always)]
fn add_in_lanes(counters: &mut [[u64; LANES]], numbers: &[u32], weights: &[impl Into<u64> + Copy]) {
    let (numbers, weights) = (numbers.as_chunks::<LANES>(), weights.as_chunks::<LANES>());
    for (numbers, weights) in numbers.0.iter().zip(weights.0) {
        for lane in 0..LANES {
            counters[numbers[lane] as usize][lane] += weights[lane].into();
        }
    }
    for (&number, &weight) in numbers.1.iter().zip(weights.1) {
        counters[number as usize][0] += weight.into();
    }
}
