//! Noncrossing involutions: arcs that join each up step to its down step.

use super::{Json, Object, Pairs, Shape, Tokens, Writing, permutation, thirds};
use crate::error::{Result, reject};
use crate::path::Step;
use crate::path::Step::{Down, Flat, Up};

/// Each step's matching step, and a flat's own: `1101100010` is `[8,3,2,7,6,5,4,1,10,9]`.
pub(crate) const INVOLUTION: Object =
    Object { shape: Shape::List(2), write: Writing::Whole(write), read };

fn write(steps: &[Step], scratch: &mut [u32], json: &mut Json) {
    let [space, stack, partners] = thirds(scratch);
    let Pairs { ups, downs } = Pairs::of(steps, space, stack);
    if 2 * ups.len() < steps.len() {
        partners.iter_mut().zip(0..).for_each(|(partner, position)| *partner = position);
    }
    for (&up, &down) in ups.iter().zip(downs) {
        (partners[up as usize], partners[down as usize]) = (down, up);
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
