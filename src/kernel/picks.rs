//! The indices for [`Kernel::gather`](super::Kernel::gather), at four bits each.
//!
//! Indices and output share the way to the second-level cache, and that is the
//! limit on speed. So an index is its byte's column, which a register can count,
//! plus a nibble, and each byte holds a nibble for both halves of the output.

/// Output byte `i` is at index `i % width + nibbles[i]` of the source.
pub(crate) struct Picks {
    pub(super) width: usize,
    /// The first columns: enough to read a vector from any of the first 65.
    #[cfg_attr(not(target_arch = "x86_64"), expect(dead_code))]
    pub(super) columns: [u8; 128],
    /// A multiple of the width and of a vector, so both halves are in step.
    pub(super) half: usize,
    /// Nibble `i` in the low bits, and nibble `half + i` in the high.
    pub(super) pairs: Vec<u8>,
}

impl Picks {
    pub(crate) fn new(width: usize, nibbles: &[u8]) -> Self {
        let period = width << 6_u32.saturating_sub(width.trailing_zeros());
        let half = nibbles.len().div_ceil(2).next_multiple_of(period);
        let mut pairs = nibbles[..nibbles.len().min(half + 64)].to_vec();
        pairs.resize(half + 64, 0);
        for (pair, nibble) in pairs.iter_mut().zip(nibbles.get(half..).unwrap_or_default()) {
            *pair |= nibble << 4;
        }
        Self { width, columns: std::array::from_fn(|index| (index % width) as u8), half, pairs }
    }
}
