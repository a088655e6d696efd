//! Exactly uniform random paths.
//!
//! The path that a seed gives is a promise to users. So every draw is made here,
//! in integers, from the ChaCha stream, and their order must not change.

use std::sync::Arc;

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use super::chances::Chances;
use super::count::motzkin_ratio;
use crate::automaton::{DEAD, MOST_STATES};
use crate::class::Class;
use crate::error::{Result, reject};
use crate::limits;
use crate::path::{Family, Path, Step, heights};

/// An endless iterator of uniformly random paths, each in O(n) expected time.
///
/// ```
/// use dyck::{Family, Sampler};
///
/// for path in Sampler::new(Family::Motzkin, 1000, 7)?.take(3) {
///     assert_eq!(path.steps().len(), 1000);
/// }
/// # Ok::<(), dyck::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct Sampler {
    family: Family,
    size: usize,
    /// If the class has conditions.
    chances: Option<Arc<Chances>>,
    stream: ChaCha8Rng,
}

impl Sampler {
    /// One `seed` gives the same paths on every platform and in every release.
    /// Fails if `size` is past the limit of 1,000,000.
    pub fn new(family: Family, size: usize, seed: u64) -> Result<Self> {
        limits::PATH.check(size)?;
        let mut key = [0; 32];
        key[..8].copy_from_slice(&seed.to_le_bytes());
        Ok(Self { family, size, chances: None, stream: ChaCha8Rng::from_seed(key) })
    }

    /// Draws from the members of `class`. Fails too if it has none of this size, or if it
    /// cannot be sampled without a walk.
    pub fn of(class: &Class, size: usize, seed: u64) -> Result<Self> {
        let whole = Self::new(class.family(), size, seed)?;
        if class.is_whole() {
            return Ok(whole);
        }
        let graph = class.graph(size, MOST_STATES)?;
        if graph.start() == DEAD {
            reject!("no path of size {size} meets {class}");
        }
        Ok(Self { chances: Some(Chances::new(graph).into()), ..whole })
    }

    /// A uniform number below `bound`, by Lemire's multiplication with rejection.
    #[inline]
    fn below(&mut self, bound: u64) -> u64 {
        loop {
            let product = u128::from(self.stream.next_u64()) * u128::from(bound);
            let low = product as u64;
            if low >= bound || low >= bound.wrapping_neg() % bound {
                return (product >> 64) as u64;
            }
        }
    }

    /// A uniform arrangement of these steps, drawn from left to right.
    fn shuffle(&mut self, ups: usize, flats: usize, downs: usize) -> Vec<Step> {
        let length = ups + flats + downs;
        let (mut ups, mut flats) = (ups as u64, flats as u64);
        let draw = |placed: usize| {
            let pick = self.below((length - placed) as u64);
            let (up, flat) = (pick < ups, (ups..ups + flats).contains(&pick));
            ups -= u64::from(up);
            flats -= u64::from(flat);
            Step::ALL[usize::from(up) + 2 * usize::from(flat)]
        };
        (0..length).map(draw).collect()
    }

    /// A uniform path that stays at or above 0. By the cycle lemma, a word with one
    /// down step too many has exactly one rotation that is such a path and then that step.
    fn excursion(&mut self, ups: usize, flats: usize) -> Vec<Step> {
        let mut steps = self.shuffle(ups, flats, ups + 1);
        let (mut lowest, mut cut) = (0, 0);
        for (place, height) in heights(&steps).enumerate() {
            if height < lowest {
                (lowest, cut) = (height, place + 1);
            }
        }
        steps.rotate_left(cut);
        steps.pop();
        steps
    }

    /// The number of up steps in a uniform Motzkin path.
    ///
    /// A uniform proposal is kept with the ratio of its weight to the mode's, tested
    /// one factor at a time. That takes O(√n) proposals of O(√n) factors each.
    fn motzkin_ups(&mut self) -> usize {
        let n = self.size;
        let ratio = |k: usize| motzkin_ratio(n, k);
        let mode = (0..n / 2).take_while(|&k| ratio(k).0 > ratio(k).1).count();
        loop {
            let ups = self.below(n as u64 / 2 + 1) as usize;
            let kept = if ups >= mode {
                (mode..ups).map(ratio).all(|(less, more)| self.below(more) < less)
            } else {
                (ups..mode).rev().map(ratio).all(|(more, less)| self.below(more) < less)
            };
            if kept {
                return ups;
            }
        }
    }
}

impl Iterator for Sampler {
    type Item = Path;

    fn next(&mut self) -> Option<Path> {
        let steps = match self.family {
            _ if self.chances.is_some() => self.chances.as_ref()?.draw(|| self.stream.next_u64()),
            Family::Dyck => self.excursion(self.size, 0),
            Family::Grand => self.shuffle(self.size, 0, self.size),
            Family::Motzkin => {
                let ups = self.motzkin_ups();
                self.excursion(ups, self.size - 2 * ups)
            }
        };
        Some(Path { family: self.family, steps })
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (usize::MAX, None)
    }
}
