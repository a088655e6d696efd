//! dinv: pairs i < j of the area sequence with aᵢ − aⱼ equal to 0 or 1.
//!
//! The up steps that a son drops from the front lie below all the others, so they
//! are in no such pair. His dinv is thus his father's and the pairs of his one new
//! up step, whose partners are either in the head or known from the template.

use crate::Step;
use crate::stamp::{Block, PerTemplate, Template};

/// The pairs within `steps`, a Dyck path or its start. It leaves in `starts` how
/// many up steps start at each height.
pub(super) fn dinv(steps: &[Step], starts: &mut Vec<u32>) -> i64 {
    starts.clear();
    starts.resize(steps.len() + 2, 0);
    let (mut height, mut pairs) = (0, 0);
    for &step in steps {
        let up = u32::from(step == Step::Up);
        pairs += i64::from(up * partners(starts, height));
        starts[height] += up;
        height = height + 2 * up as usize - 1;
    }
    pairs
}

/// How many of the up steps so far pair with a new one that starts at `height`.
#[inline]
fn partners(starts: &[u32], height: usize) -> u32 {
    starts[height] + starts[height + 1]
}

/// The up step that gave birth to one path of a template.
struct Newborn {
    /// Where it starts, counted from the foot of the unshifted head.
    height: u8,
    /// Its partners within the suffix.
    partners: u8,
}

fn newborns(template: &Template) -> Vec<Newborn> {
    let foot = template.suffix_length(0);
    let newborn = |(_, suffix): (usize, &[Step])| {
        let ups = (0..).zip(suffix).filter(|&(_, &step)| step == Step::Up);
        let heights = (0..).zip(ups).map(|(ups, (place, _))| foot + 2 * ups - place);
        let height = heights.clone().last().unwrap_or_default();
        let near = heights.filter(|&other| other == height || other == height + 1);
        Newborn { height: height as u8, partners: (near.count() - 1) as u8 }
    };
    template.paths().map(newborn).collect()
}

/// Finds dinv for a block of Dyck paths, in constant time a path.
#[derive(Default)]
pub(super) struct Stamper {
    newborns: PerTemplate<Vec<Newborn>>,
    starts: Vec<u32>,
}

impl Stamper {
    pub(super) fn stamp(&mut self, block: Block, head: &[Step], values: &mut [i64]) {
        // The value of the latest path with each shift, which is its depth in the brood.
        let mut lineage = [0u32; 256];
        let own = dinv(head, &mut self.starts);
        let newborns = self.newborns.get(block.template, || newborns(block.template));
        for ((value, &shift), newborn) in values.iter_mut().zip(block.shifts()).zip(newborns) {
            let pairs = lineage[usize::from(shift.wrapping_sub(1))]
                + partners(&self.starts, newborn.height.into())
                + u32::from(newborn.partners);
            lineage[usize::from(shift)] = pairs;
            *value = own + i64::from(pairs);
        }
    }
}
