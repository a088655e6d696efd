//! The positions of the up steps and of the down steps.

use super::{Object, permutation, positions_of, repeat, thirds};
use crate::error::{Result, reject};
use crate::path::Step;
use crate::path::Step::{Down, Up};

/// As one permutation: `1101100010` is `[1,2,4,5,9,3,6,7,8,10]`.
pub(crate) const SHUFFLE: Object = Object {
    depth: Some(1),
    stamper: None,
    write: |steps, scratch, json| {
        let ups = positions_of(Up, steps, scratch).len();
        positions_of(Down, steps, &mut scratch[ups..]);
        json.list(scratch[..steps.len()].iter().copied());
    },
    read: |tokens, steps| {
        let entries = tokens.numbers()?;
        if entries.len() % 2 == 1 {
            reject!("a shuffle has an even number of entries, and this has {}", entries.len());
        }
        place(&entries, "half", steps)
    },
};

/// As two rows: `1101100010` is `[[1,2,4,5,9],[3,6,7,8,10]]`.
pub(crate) const TABLEAU: Object = Object {
    depth: Some(2),
    stamper: None,
    write: |steps, scratch, json| {
        let [row, ..] = thirds(scratch);
        json.open();
        for step in [Up, Down] {
            json.list(positions_of(step, steps, row).iter().copied());
        }
        json.close();
    },
    read: |tokens, steps| {
        let rows = tokens.lists(|row| row.numbers())?;
        let (top, bottom) = match &rows[..] {
            [] => return Ok(()),
            [top, bottom] if top.len() == bottom.len() => (top, bottom),
            [top, bottom] => {
                reject!("the rows differ in length: {} and {}", top.len(), bottom.len())
            }
            _ => reject!("the tableau needs two rows, and has {}", rows.len()),
        };
        place(&rows.concat(), "row", steps)?;
        match top.iter().zip(bottom).position(|(above, below)| above > below) {
            Some(at) => {
                reject!("column {} must increase, but has {} over {}", at + 1, top[at], bottom[at])
            }
            None => Ok(()),
        }
    },
};

/// Puts an up step at each position in the first half of `entries`. Each half, which
/// messages call a `part`, must increase.
fn place(entries: &[i64], part: &str, steps: &mut Vec<Step>) -> Result<()> {
    let entries = permutation(entries)?;
    let (ups, downs) = entries.split_at(entries.len() / 2);
    for (which, half) in [("first", ups), ("second", downs)] {
        if let Some(pair) = half.windows(2).find(|pair| pair[0] > pair[1]) {
            reject!("the {which} {part} must increase, but has {} before {}", pair[0], pair[1]);
        }
    }
    repeat(steps, Down, entries.len());
    ups.iter().for_each(|position| steps[position - 1] = Up);
    Ok(())
}
