//! Sequences of heights.

use super::{Object, positions_of, repeat};
use crate::error::reject;
use crate::path::Step::{Down, Flat, Up};
use crate::path::heights;

/// The height of every point: `1101100010` is `[0,1,2,1,2,3,2,1,0,1,0]`.
pub(crate) const HEIGHTS: Object = Object {
    depth: Some(1),
    stamper: None,
    write: |steps, _, json| json.list(std::iter::once(0).chain(heights(steps))),
    read: |tokens, steps| {
        let heights = tokens.numbers()?;
        if heights.first() != Some(&0) {
            reject!("entry 1 must be 0, the height of the first point");
        }
        for (place, pair) in (2usize..).zip(heights.windows(2)) {
            steps.push(match pair[1] - pair[0] {
                1 => Up,
                0 => Flat,
                -1 => Down,
                _ => reject!("entry {place} jumps from height {} to {}", pair[0], pair[1]),
            });
        }
        Ok(())
    },
};

/// The height at which each up step starts: `1101100010` is `[0,1,1,2,0]`.
pub(crate) const AREA: Object = Object {
    depth: Some(1),
    stamper: None,
    write: |steps, scratch, json| {
        let ups = positions_of(Up, steps, scratch).iter();
        json.list((0u32..).zip(ups).map(|(earlier, position)| 2 * earlier + 1 - position));
    },
    read: |tokens, steps| {
        let mut height = 0;
        for (place, start) in (1usize..).zip(tokens.numbers()?) {
            if !(0..=height).contains(&start) {
                reject!("entry {place} is {start}, but can only be from 0 to {height}");
            }
            repeat(steps, Down, (height - start) as usize);
            steps.push(Up);
            height = start + 1;
        }
        repeat(steps, Down, height as usize);
        Ok(())
    },
};
