//! Triangulations of the polygon with vertices 0 to n + 1.

use std::cmp::Reverse;
use std::hint::select_unpredictable;

use super::{Json, Object, Pairs, Shape, Tokens, Writing, repeat, thirds};
use crate::error::{Result, reject};
use crate::path::Step;
use crate::path::Step::{Down, Up};

/// The sorted diagonals: `1101100010` is `[[1,3],[1,5],[1,6],[3,5]]`.
///
/// A stack starts as n + 1, n. An up step pushes the next lower vertex. Each down step
/// but the last removes the vertex under the top, and joins the top to the one now under it.
pub(crate) const TRIANGULATION: Object =
    Object { shape: Shape::List(2), write: Writing::Whole(write), read };

fn write(steps: &[Step], scratch: &mut [u32], json: &mut Json) {
    let [space, under, ends] = thirds(scratch);
    let (pairs, n) = (Pairs::of(steps, space, under), steps.len() / 2);
    // The vertex that each down step joins the top to: the one that its up step's parent pushed.
    let (highs, lows) = ends.split_at_mut(n + 1);
    under[0] = n as u32 + 1;
    for (earlier, (level, down)) in pairs.levels().zip(pairs.closers()).enumerate() {
        under[level as usize + 1] = (n - earlier) as u32;
        (highs[down as usize], lows[down as usize]) =
            (under[level as usize], n as u32 - level - down);
    }
    // Each descent has one low end, lower than the last, and its high ends ascend.
    let count = n.saturating_sub(1);
    let (sorted_lows, sorted_highs) = space.split_at_mut(count);
    let (mut first, mut last) = (0, 0);
    for down in 1..=count {
        first = select_unpredictable(down > 1 && lows[down] == lows[down - 1], first, down);
        under[down] = (down - first) as u32;
    }
    for down in (1..=count).rev() {
        last = select_unpredictable((down < count) & (lows[down] == lows[down + 1]), last, down);
        let place = count - last + under[down] as usize;
        (sorted_lows[place], sorted_highs[place]) = (lows[down], highs[down]);
    }
    json.pairs(sorted_lows, sorted_highs);
}

fn read(tokens: &mut Tokens, steps: &mut Vec<Step>) -> Result<()> {
    let mut diagonals = tokens.lists(Tokens::pair)?;
    // Sizes 0 and 1 both have no diagonals.
    if diagonals.is_empty() && tokens.size() == Some(0) {
        return Ok(());
    }
    let n = diagonals.len() + 1;
    let last = n as i64 + 1;
    let mut descents = vec![0; n];
    for (place, diagonal) in (1usize..).zip(&mut diagonals) {
        diagonal.sort_unstable();
        let [low, high] = *diagonal;
        if low < 0 || high > last || !(2..last).contains(&(high - low)) {
            reject!(
                "entry {place}, [{low},{high}], is no diagonal of the polygon 0..{last}, \
                 which is the one that a list this long triangulates"
            );
        }
        descents[low as usize] += 1;
    }
    check_apart(&mut diagonals)?;
    for &descent in descents.iter().rev() {
        steps.push(Up);
        repeat(steps, Down, descent);
    }
    steps.push(Down);
    Ok(())
}

/// Any two diagonals must be nested or apart.
fn check_apart(diagonals: &mut [[i64; 2]]) -> Result<()> {
    diagonals.sort_unstable_by_key(|&[low, high]| (low, Reverse(high)));
    let mut around: Vec<[i64; 2]> = Vec::new();
    for &[low, high] in &*diagonals {
        while around.pop_if(|outer| outer[1] <= low).is_some() {}
        match around.last() {
            Some(&outer) if outer == [low, high] => {
                reject!("the diagonal [{low},{high}] is there twice")
            }
            Some(&[a, b]) if b < high => {
                reject!("the diagonals [{a},{b}] and [{low},{high}] cross")
            }
            _ => around.push([low, high]),
        }
    }
    Ok(())
}
