//! Stamping blocks as one 64-bit integer a path.

use super::{Block, PerTemplate, Template};
use crate::kernel::Kernel;
use crate::{Family, Step};

/// The integer whose digits are `steps`, in base 2, or base 4 for Motzkin paths.
pub(crate) fn pack(family: Family, steps: &[Step]) -> u64 {
    steps.iter().fold(0, |word, &step| word << family.bits_per_step() | step as u64)
}

/// A path is `(head << shifts[i] | suffixes[i])`, less the steps pushed off its front.
struct Stamp {
    shifts: Vec<u8>,
    suffixes: Vec<u64>,
}

impl Stamp {
    fn new(family: Family, template: &Template) -> Self {
        let split = |(_, suffix): (usize, &[Step])| {
            ((suffix.len() * family.bits_per_step()) as u8, pack(family, suffix))
        };
        let (shifts, suffixes) = template.paths().map(split).unzip();
        Self { shifts, suffixes }
    }
}

/// Packs paths of size up to 32.
pub(crate) struct PackedStamper {
    kernel: Kernel,
    stamps: PerTemplate<Stamp>,
}

impl PackedStamper {
    pub(crate) fn new(kernel: Kernel) -> Self {
        Self { kernel, stamps: PerTemplate::default() }
    }

    /// Writes the paths of `block` to the start of `out`, little-endian.
    pub(crate) fn stamp(&mut self, block: Block, out: &mut [[u8; 8]]) {
        let stamp = self.stamps.get(block.template, || Stamp::new(block.family, block.template));
        let (head, mask) =
            (head(block), low_bits(block.template.length * block.family.bits_per_step()));
        let out = &mut out[..block.paths];
        self.kernel.run(
            #[inline(always)]
            move || {
                for ((word, &shift), &suffix) in
                    out.iter_mut().zip(&stamp.shifts).zip(&stamp.suffixes)
                {
                    *word = (head << shift & mask | suffix).to_le_bytes();
                }
            },
        );
    }
}

fn low_bits(count: usize) -> u64 {
    ((1u128 << count) - 1) as u64
}

/// The packed head, straight from the ring's bits.
fn head(Block { family, ring, template, .. }: Block) -> u64 {
    let mut word = u128::from(family.reservoir() as u8);
    for run in ring.runs(template.head - 1).into_iter().filter(|run| !run.is_empty()) {
        let (ups, flats) = ring.window(run.start);
        let digits = match family.has_flats() {
            true => (spaced(ups) << 1 | spaced(flats)).reverse_bits(),
            false => ups.reverse_bits(),
        };
        let bits = run.len() * family.bits_per_step();
        word = word << bits | u128::from(digits >> (64 - bits));
    }
    word as u64
}

/// The low 32 bits of `bits`, moved to the even places.
fn spaced(bits: u64) -> u64 {
    [16, 8, 4, 2, 1]
        .into_iter()
        .fold(bits & low_bits(32), |bits, gap| (bits | bits << gap) & (u64::MAX / ((1 << gap) + 1)))
}
