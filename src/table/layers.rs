//! The shape of a table as an automaton runs forwards, without its numbers.
//!
//! One statistic runs along each *strip* of counts. The others, with the automaton's state,
//! say which strip it is. So statistics that go together, as peaks and valleys do, waste no room.

use std::ops::Range;

use rustc_hash::FxHashMap;

use crate::automaton::{Automaton, State};
use crate::path::Step;
use crate::stats::{Fold, Join, Stat};

/// A statistic that says which strip, and its place in a key.
#[derive(Clone)]
struct Keyed {
    fold: Fold,
    least: i64,
    shift: u32,
    bits: u32,
}

impl Keyed {
    fn get(&self, key: u128) -> i64 {
        self.least + (key >> self.shift & ((1 << self.bits) - 1)) as i64
    }

    fn put(&self, value: i64) -> u128 {
        ((value - self.least) as u128) << self.shift
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Key {
    state: State,
    /// The last step, if some statistic looks back.
    last: Step,
    values: u128,
}

/// The counts of the prefixes that share a key, by the value of the remaining statistic.
#[derive(Clone)]
pub(super) struct Strip {
    key: Key,
    pub(super) values: Range<i64>,
    /// How many counts of its layer come before its own.
    pub(super) offset: usize,
}

impl Strip {
    /// The number of its counts.
    #[inline]
    pub(super) fn len(&self) -> usize {
        (self.values.end - self.values.start) as usize
    }
}

/// A step from a strip of one layer to one of the next, and its term of the remaining statistic.
#[derive(Clone, Copy)]
pub(super) struct Edge {
    pub(super) from: u32,
    pub(super) to: u32,
    pub(super) term: i64,
}

#[derive(Clone)]
pub(super) struct Layers {
    automaton: Automaton,
    keyed: Vec<Keyed>,
    /// The statistic along a strip, and its column.
    along: Option<(Fold, usize)>,
    pub(super) position: usize,
    pub(super) strips: Vec<Strip>,
    /// The layer before, and the edges from it.
    pub(super) earlier: Vec<Strip>,
    pub(super) edges: Vec<Edge>,
    numbers: FxHashMap<Key, u32>,
}

impl Layers {
    /// The first layer, unless a statistic is no fold, or a key cannot hold their values at `size`.
    pub(super) fn new(automaton: Automaton, stats: &[Stat], size: usize) -> Option<Self> {
        let folds: Vec<Fold> = stats.iter().map(|stat| stat.fold()).collect::<Option<_>>()?;
        let widest = (0..stats.len()).filter(|&column| folds[column].join != Join::Min);
        let along = widest.max_by_key(|&column| *stats[column].range(size).end());
        let (mut keyed, mut shift, mut values) = (Vec::new(), 0, 0);
        for (column, &fold) in folds.iter().enumerate().filter(|&(column, _)| Some(column) != along)
        {
            let (least, most) = stats[column].range(size).into_inner();
            let bits = (most.max(fold.join.identity()) - least).max(1).ilog2() + 1;
            let field =
                (shift + bits <= u128::BITS).then_some(Keyed { fold, least, shift, bits })?;
            (shift, values) = (shift + bits, values | field.put(fold.join.identity()));
            keyed.push(field);
        }
        let first =
            |state| Strip { key: Key { state, last: Step::Flat, values }, values: 0..1, offset: 0 };
        Some(Self {
            strips: Vec::from_iter(automaton.start().map(first)),
            automaton,
            keyed,
            along: along.map(|column| (folds[column], column)),
            position: 0,
            earlier: Vec::new(),
            edges: Vec::new(),
            numbers: FxHashMap::default(),
        })
    }

    pub(super) fn length(&self) -> usize {
        self.automaton.length()
    }

    pub(super) fn join(&self) -> Join {
        self.along.map_or(Join::Sum, |(fold, _)| fold.join)
    }

    /// The number of counts in the layer.
    pub(super) fn counts(&self) -> usize {
        self.strips.last().map_or(0, |last| last.offset + last.len())
    }

    /// The strips in which a path may end here.
    pub(super) fn ends(&self) -> impl Iterator<Item = &Strip> {
        self.strips.iter().filter(|strip| self.automaton.ends(self.position, strip.key.state))
    }

    /// The value of each statistic, for the paths that end in `strip` with `value` along it.
    pub(super) fn row(&self, strip: &Strip, value: i64) -> Vec<i64> {
        let mut row = Vec::with_capacity(self.keyed.len() + 1);
        row.extend(
            self.keyed.iter().map(|field| field.fold.join.finish(field.get(strip.key.values))),
        );
        if let Some((_, column)) = self.along {
            row.insert(column, value);
        }
        row
    }

    /// Moves on by one step, unless it is at the end.
    pub(super) fn advance(&mut self) -> bool {
        if self.position == self.length() {
            return false;
        }
        std::mem::swap(&mut self.strips, &mut self.earlier);
        self.strips.clear();
        self.edges.clear();
        self.numbers.clear();
        let join = self.join();
        let folds =
            || self.keyed.iter().map(|field| field.fold).chain(self.along.map(|(fold, _)| fold));
        let looks_back = folds().any(|fold| fold.looks_back);
        for (from, Strip { key, values, .. }) in (0..).zip(&self.earlier) {
            let place = self.automaton.place(self.position, key.state).after(key.last);
            for step in Step::ALL {
                let Some(state) = self.automaton.next(self.position, key.state, step) else {
                    continue;
                };
                let stepped = |field: &Keyed| {
                    field.put(
                        field.fold.join.of(field.get(key.values), field.fold.term(place, step)),
                    )
                };
                let last = if looks_back { step } else { Step::Flat };
                let key = Key { state, last, values: self.keyed.iter().map(stepped).sum() };
                let term = self.along.map_or(0, |(fold, _)| fold.term(place, step));
                let values = join.of(values.start, term)..join.of(values.end - 1, term) + 1;
                let to = *self.numbers.entry(key).or_insert_with(|| {
                    self.strips.push(Strip { key, values: values.clone(), offset: 0 });
                    self.strips.len() as u32 - 1
                });
                let wider = &mut self.strips[to as usize].values;
                *wider = wider.start.min(values.start)..wider.end.max(values.end);
                self.edges.push(Edge { from, to, term });
            }
        }
        let mut offset = 0;
        for strip in &mut self.strips {
            strip.offset = offset;
            offset += strip.len();
        }
        self.position += 1;
        true
    }
}
