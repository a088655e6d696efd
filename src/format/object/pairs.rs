//! Each up step and the down step that closes it. Most objects are a few loops over these.

use crate::path::Step::{self, Down, Up};
use crate::path::eights;

/// One bit for each of up to 64 steps that is `wanted`, with the first in the lowest.
#[inline]
pub(super) fn mask(wanted: Step, steps: &[Step]) -> u64 {
    const ONES: u64 = u64::MAX / 0xff;
    let bits = |eight: u64| {
        let unlike = eight ^ (wanted as u64 * ONES);
        (!(unlike | unlike >> 1) & ONES).wrapping_mul(0x0102_0408_1020_4080) >> 56
    };
    let all = (0..)
        .step_by(8)
        .zip(eights(steps))
        .fold(0, |mask, (place, eight)| mask | bits(eight) << place);
    all & !u64::MAX.unbounded_shl(steps.len() as u32)
}

/// The positions, from 1, of the steps that are `wanted`, at the start of `out`.
#[inline]
pub(super) fn positions_of<'a>(wanted: Step, steps: &[Step], out: &'a mut [u32]) -> &'a mut [u32] {
    let mut count = 0;
    for (first, steps) in (1..).step_by(64).zip(steps.chunks(64)) {
        let mut left = mask(wanted, steps);
        while left != 0 {
            out[count] = first + left.trailing_zeros();
            (left, count) = (left & (left - 1), count + 1);
        }
    }
    &mut out[..count]
}

/// The positions of the up steps of a path that stays above 0, and of the down step of each.
pub(super) struct Pairs<'a> {
    pub(super) ups: &'a [u32],
    pub(super) downs: &'a [u32],
}

impl<'a> Pairs<'a> {
    /// `space` needs room for as many numbers as there are steps, and `stack` for half that.
    #[inline]
    pub(super) fn of(steps: &[Step], space: &'a mut [u32], stack: &mut [u32]) -> Self {
        let count = positions_of(Up, steps, space).len();
        let (ups, downs) = space[..2 * count].split_at_mut(count);
        if steps.len() <= 64 {
            // From the last, each up step takes the first down step after it that is free.
            let mut free = mask(Down, steps);
            for (down, &up) in downs.iter_mut().zip(&*ups).rev() {
                let later = free & u64::MAX << (up % 64);
                *down = later.trailing_zeros() + 1;
                free ^= later & later.wrapping_neg();
            }
            return Self { ups, downs };
        }
        let (mut opened, mut height) = (0, 0);
        for (position, &step) in (1..).zip(steps) {
            // An up step puts its own position where its down step's will be, so no branch is needed.
            stack[height + 1] = opened;
            let up = usize::from(step == Up);
            if step != Step::Flat {
                downs[stack[height + up] as usize] = position;
                (opened, height) = (opened + up as u32, height + 2 * up - 1);
            }
        }
        Self { ups, downs }
    }

    /// For each up step of a Dyck path, the height at which it starts.
    #[inline]
    pub(super) fn levels(
        &self,
    ) -> impl DoubleEndedIterator<Item = u32> + ExactSizeIterator + use<'a> {
        self.ups.iter().enumerate().map(|(earlier, up)| 2 * earlier as u32 + 1 - up)
    }

    /// For each up step of a Dyck path, the number of its down step, from 1.
    #[inline]
    pub(super) fn closers(
        &self,
    ) -> impl DoubleEndedIterator<Item = u32> + ExactSizeIterator + use<'a> {
        self.downs.iter().zip(self.levels()).map(|(down, level)| (down - level) / 2)
    }
}
