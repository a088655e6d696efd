//! Permutations that avoid 321, by the Robinson–Schensted correspondence.
//!
//! They are those whose two tableaux have at most two rows. The first half of the
//! path is the insertion tableau, with its ups in the top row. The second half,
//! mirrored, is the recording tableau.

use super::permutations::pattern;
use super::{Json, Object, Tokens, permutation, positions_of, repeat, thirds};
use crate::error::Result;
use crate::path::Step;
use crate::path::Step::{Down, Up};

/// `1101100010` is `[3,1,2,4,5]`.
pub(crate) const AVOIDING_321: Object = Object { depth: Some(1), stamper: None, write, read };

/// Undoes the insertions, from the last to the first.
fn write(steps: &[Step], scratch: &mut [u32], json: &mut Json) {
    let (insertion, recording) = steps.split_at(steps.len() / 2);
    let [top, bottom, entries] = thirds(scratch);
    let (top, bottom) = (positions_of(Up, insertion, top), positions_of(Down, insertion, bottom));
    let (mut upper, mut lower) = (top.len(), bottom.len());
    let entries = &mut entries[..insertion.len()];
    for (entry, &step) in entries.iter_mut().rev().zip(recording) {
        if step == Down {
            upper -= 1;
            *entry = top[upper];
        } else {
            lower -= 1;
            let bumper = top[..upper].partition_point(|&value| value < bottom[lower]) - 1;
            *entry = std::mem::replace(&mut top[bumper], bottom[lower]);
        }
    }
    json.list(entries.iter().copied());
}

fn read(tokens: &mut Tokens, steps: &mut Vec<Step>) -> Result<()> {
    let entries = permutation(&tokens.numbers()?)?;
    check(&entries)?;
    repeat(steps, Down, 2 * entries.len());
    let mut top: Vec<usize> = Vec::new();
    for (&entry, recorded) in entries.iter().zip(steps.iter_mut().rev()) {
        let place = top.partition_point(|&value| value < entry);
        match top.get_mut(place) {
            Some(bumped) => (*bumped, *recorded) = (entry, Up),
            None => top.push(entry),
        }
    }
    top.into_iter().for_each(|entry| steps[entry - 1] = Up);
    Ok(())
}

/// The entries that are not a new maximum must increase.
fn check(entries: &[usize]) -> Result<()> {
    let (mut highest, mut descent) = (0, [0, 0]);
    for &entry in entries {
        if entry > highest {
            highest = entry;
        } else if entry > descent[1] {
            descent = [highest, entry];
        } else {
            return Err(pattern("321", entries, [descent[0], descent[1], entry]));
        }
    }
    Ok(())
}
