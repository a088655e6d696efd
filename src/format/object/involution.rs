//! Noncrossing involutions: arcs that join each up step to its down step.

use super::{Json, Object, Shape, Tokens, Writing, permutation, short, thirds};
use crate::error::{Result, reject};
use crate::path::Step;
use crate::path::Step::{Down, Flat, Up};

/// Each step's matching step, and a flat's own: `1101100010` is `[8,3,2,7,6,5,4,1,10,9]`.
pub(crate) const INVOLUTION: Object = Object {
    shape: Shape::List(2),
    write: Writing::Stamped(write, short::stamper::<short::Involution>),
    read,
};

fn write(steps: &[Step], scratch: &mut [u32], json: &mut Json) {
    let [partners, open, _] = thirds(scratch);
    let mut height = 0;
    for (position, &step) in (1..).zip(steps) {
        // An up step is its own partner until its down step comes.
        open[height + 1] = position;
        let partner = open[height + usize::from(step != Down)];
        partners[position as usize] = partner;
        partners[partner as usize] = position;
        height = height.wrapping_add_signed(step.rise() as isize);
    }
    json.list(partners[1..=steps.len()].iter().copied());
}

fn read(tokens: &mut Tokens, steps: &mut Vec<Step>) -> Result<()> {
    let partners = match tokens.is_at_lists() {
        true => matching(&tokens.lists(Tokens::pair)?)?,
        false => permutation(&tokens.numbers()?)?,
    };
    let mut open = Vec::new();
    for (position, &partner) in (1..).zip(&partners) {
        let back = partners[partner - 1];
        if back != position {
            reject!(
                "not an involution: entry {position} is {partner}, but entry {partner} is {back}"
            );
        }
        if partner > position {
            open.push(position);
            steps.push(Up);
        } else if partner == position {
            steps.push(Flat);
        } else if let Some(inner) = open.pop().filter(|&inner| inner != partner) {
            reject!("the arcs [{partner},{position}] and [{inner},{}] cross", partners[inner - 1]);
        } else {
            steps.push(Down);
        }
    }
    Ok(())
}

/// The involution of a perfect matching, given as its arcs.
fn matching(arcs: &[[i64; 2]]) -> Result<Vec<usize>> {
    let mut partners = vec![0; 2 * arcs.len()];
    for &[left, right] in permutation(arcs.as_flattened())?.as_chunks().0 {
        (partners[left - 1], partners[right - 1]) = (right, left);
    }
    Ok(partners)
}
