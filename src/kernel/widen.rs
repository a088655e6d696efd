//! From lines of steps to lines of symbols that take several bytes each, with AVX-512.

#![cfg_attr(not(target_arch = "x86_64"), allow(dead_code))]

use super::Kernel;
use crate::path::Step;

/// A longer line would need tables that crowd the first-level cache.
const LONGEST_LINE: usize = 200;

/// The place of the line end in [`Widening::bytes`]. No step has its digit.
const LINE_END: u8 = 3;

/// What makes the 64 bytes of output from one column on.
#[repr(align(64))]
pub(super) struct Window {
    /// For each, its step among the next 64, and what to add to that step's digit.
    pub(super) steps: [u8; 64],
    pub(super) offsets: [u8; 64],
    /// How many steps further on the next 64 start.
    pub(super) advance: usize,
}

pub(crate) struct Widening {
    /// Byte k of the symbol for a step is at 4k plus its digit.
    pub(super) bytes: [u8; 16],
    /// For each column of a line.
    pub(super) windows: Vec<Window>,
    pub(super) width: usize,
}

impl Widening {
    /// For paths of `length` steps, if `kernel` can do it and the symbols are all as long.
    pub(crate) fn new(kernel: Kernel, alphabet: [char; 3], length: usize) -> Option<Self> {
        let (width, mut bytes) = (alphabet[0].len_utf8(), [b'\n'; 16]);
        let line = length * width + 1;
        if !kernel.gathers()
            || width == 1
            || line > LONGEST_LINE
            || alphabet.iter().any(|symbol| symbol.len_utf8() != width)
        {
            return None;
        }
        for (digit, symbol) in alphabet.iter().enumerate() {
            symbol
                .to_string()
                .bytes()
                .enumerate()
                .for_each(|(place, byte)| bytes[4 * place + digit] = byte);
        }
        let step = |byte: usize| byte / line * (length + 1) + byte % line / width;
        let offset = |byte: usize| {
            if byte % line == line - 1 { LINE_END } else { 4 * (byte % line % width) as u8 }
        };
        let window = |column: usize| Window {
            steps: std::array::from_fn(|byte| (step(column + byte) - step(column)) as u8),
            offsets: std::array::from_fn(|byte| offset(column + byte)),
            advance: step(column + 64) - step(column),
        };
        Some(Self { bytes, windows: (0..line).map(window).collect(), width })
    }

    /// The length of a line of output.
    pub(crate) fn line(&self) -> usize {
        self.windows.len()
    }

    /// Sets the first `count` bytes of `out` from `lines`, each of which ends in a down step.
    /// Both must have [`SLACK`](super::SLACK) to spare.
    pub(crate) fn write(&self, lines: &[Step], count: usize, out: &mut [u8]) {
        #[cfg(target_arch = "x86_64")]
        // SAFETY: there is no `Widening` unless a kernel gathers, which takes AVX-512.
        unsafe {
            super::avx512::widen(self, lines, count, out);
        }
        let _ = (lines, count, out);
    }
}
