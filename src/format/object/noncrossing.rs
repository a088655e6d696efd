//! Noncrossing partitions.

use std::hint::select_unpredictable;

use super::{Json, Object, Pairs, Shape, Tokens, Writing, permutation, thirds};
use crate::error::{Result, reject};
use crate::path::Step;
use crate::path::Step::{Down, Up};

/// A block for each descent, of the up steps that it closes: `1101100010` is
/// `[[1,3,4],[2],[5]]`.
pub(crate) const PARTITION: Object =
    Object { shape: Shape::List(2), write: Writing::Whole(write), read };

/// A block starts with the up step that the last step of its descent closes.
fn write(steps: &[Step], scratch: &mut [u32], json: &mut Json) {
    let [space, places, order] = thirds(scratch);
    let downs = Pairs::of(steps, space, places).downs;
    let is_down = |position: usize| u32::from(steps.get(position.wrapping_sub(1)) == Some(&Down));
    // First, at each down step, how far its descent has come.
    for down in downs.iter().rev().map(|&down| down as usize) {
        places[down] = 1 + is_down(down - 1) * places[down - 1];
    }
    // Then where its up step goes. The lowest bit of an entry says whether it starts a block.
    let mut taken = 0;
    for (up, down) in (1..).zip(downs.iter().map(|&down| down as usize)) {
        let (starts, size) = (1 - is_down(down + 1), places[down]);
        places[down] = select_unpredictable(starts == 1, taken, places[down + 1].wrapping_add(1));
        order[places[down] as usize] = 2 * up + starts;
        taken += starts * size;
    }
    json.groups(order[..downs.len()].iter().map(|&entry| (entry % 2 == 1, entry / 2)));
}

fn read(tokens: &mut Tokens, steps: &mut Vec<Step>) -> Result<()> {
    let mut blocks = tokens.lists(Tokens::numbers)?;
    let entries = permutation(&blocks.concat())?;
    blocks.iter_mut().flatten().zip(&entries).for_each(|(entry, &value)| *entry = value as i64);
    let n = entries.len();
    let mut block_of = vec![0; n + 1];
    for (index, block) in blocks.iter_mut().enumerate() {
        if block.is_empty() {
            reject!("block {} is empty", index + 1);
        }
        block.sort_unstable();
        block.iter().for_each(|&entry| block_of[entry as usize] = index);
    }
    let mut open = Vec::new();
    for (entry, &own) in (0..).zip(&block_of).skip(1) {
        open.push(own);
        steps.push(Up);
        if blocks[own].last() != Some(&entry) {
            continue;
        }
        for other in open.drain(open.len() - blocks[own].len()..).rev() {
            if other != own {
                let [first, second] = [own, other].map(|index| describe(&blocks[index]));
                reject!("the blocks {first} and {second} cross");
            }
            steps.push(Down);
        }
    }
    Ok(())
}

/// A block as JSON, without the middle of a long one.
fn describe(block: &[i64]) -> String {
    let mut entries: Vec<String> = block.iter().map(i64::to_string).collect();
    if entries.len() > 10 {
        entries.splice(5..entries.len() - 4, ["…".into()]);
    }
    format!("[{}]", entries.join(","))
}
