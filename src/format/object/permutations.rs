//! The permutations that one stack can make or sort: those that avoid 312 or 132.

use super::{Json, Object, Tokens, permutation, repeat, thirds};
use crate::Step::{Down, Up};
use crate::{Error, Result, Step};

/// At each down step, the number of the up step it closes: `1101100010` is `[2,4,3,1,5]`.
pub(crate) const AVOIDING_312: Object =
    Object { stamper: Some(super::stamp_312::new), write: write_312, read: read_312 };

/// For each up step, last to first, the least unused number above the count of down
/// steps before it: `1101100010` is `[5,2,3,1,4]`.
pub(crate) const AVOIDING_132: Object = Object { stamper: None, write: write_132, read: read_132 };

/// The error for three `values` of `entries` that form a forbidden pattern.
pub(super) fn pattern(name: &str, entries: &[usize], values: [usize; 3]) -> Error {
    let [i, j, k] = values.map(|value| 1 + entries.iter().take_while(|&&e| e != value).count());
    let [a, b, c] = values;
    Error::Input(format!(
        "the entries {a}, {b}, {c} at positions {i}, {j}, {k} form the pattern {name}"
    ))
}

/// The number of the up step that each down step closes, at the start of `closed`.
/// Those that stay open are left in `open`, from index 1.
#[inline]
pub(super) fn closed<'a>(steps: &[Step], closed: &'a mut [u32], open: &mut [u32]) -> &'a [u32] {
    let mut ups = 0;
    for (place, &step) in steps.iter().enumerate() {
        // Both writes are harmless for the other kind of step, so no branch is needed.
        let downs = place - ups;
        closed[downs] = open[ups - downs];
        open[ups - downs + 1] = ups as u32 + 1;
        ups += usize::from(step == Up);
    }
    &closed[..steps.len() - ups]
}

fn write_312(steps: &[Step], scratch: &mut [u32], json: &mut Json) {
    let [entries, open, _] = thirds(scratch);
    json.list(closed(steps, entries, open).iter().copied());
}

fn read_312(tokens: &mut Tokens, steps: &mut Vec<Step>) -> Result<()> {
    let entries = permutation(&tokens.numbers()?)?;
    let (mut open, mut highest) = (Vec::new(), 0);
    for &entry in &entries {
        open.extend(highest + 1..=entry);
        repeat(steps, Up, entry.saturating_sub(highest));
        highest = highest.max(entry);
        match open.pop() {
            Some(top) if top != entry => {
                return Err(pattern("312", &entries, [highest, entry, top]));
            }
            _ => steps.push(Down),
        }
    }
    Ok(())
}

/// Read from the end, a down step offers the next lower number, and an up step
/// takes the least on offer. That is the 312 rule on the mirrored path.
fn write_132(steps: &[Step], scratch: &mut [u32], json: &mut Json) {
    let [entries, offered, _] = thirds(scratch);
    let (n, mut downs) = (steps.len() / 2, 0);
    for (place, &step) in steps.iter().rev().enumerate() {
        let ups = place - downs;
        entries[ups] = offered[downs - ups];
        offered[downs - ups + 1] = (n - downs) as u32;
        downs += usize::from(step == Down);
    }
    json.list(entries[..n].iter().copied());
}

fn read_132(tokens: &mut Tokens, steps: &mut Vec<Step>) -> Result<()> {
    let entries = permutation(&tokens.numbers()?)?;
    let (mut offered, mut lowest) = (Vec::new(), entries.len() + 1);
    for &entry in &entries {
        offered.extend((entry..lowest).rev());
        repeat(steps, Down, lowest.saturating_sub(entry));
        lowest = lowest.min(entry);
        match offered.pop() {
            Some(top) if top != entry => {
                return Err(pattern("132", &entries, [lowest, entry, top]));
            }
            _ => steps.push(Up),
        }
    }
    steps.reverse();
    Ok(())
}
