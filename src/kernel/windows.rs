//! Lines as windows on a few views of their head, with AVX2.
//!
//! Each vector of output is one load from a view, two bits a byte from the template, and one
//! shuffle from digits to symbols. So it takes one store, wherever the lines end.

#![cfg_attr(not(target_arch = "x86_64"), allow(dead_code))]

use super::picks::Vector;
use super::{Byte, Kernel};
use crate::path::Step;

/// The bytes of a window, and of a view. That is a cache line, so no load crosses one.
pub(crate) const WINDOW: usize = 32;
pub(crate) const VIEW: usize = 64;

/// The most steps of a head that views can show.
pub(crate) const LONGEST_HEAD: usize = 256;

/// Up to three copies of a head, laid over one another. Each is the [`VIEW`] bytes that end this
/// far into the head, which is blank all around. So 0 shows nothing.
pub(crate) type View = [u16; 3];

/// Byte `i` of output is the symbol for digit `i`, or for the step that shows through it.
pub(crate) struct Windows {
    kernel: Kernel,
    views: Vec<View>,
    /// Where each window starts, in bytes from the first view. It ends in the same view.
    pub(super) starts: Vec<[u16; 4]>,
    /// The digits of four windows, the first in the lowest bits.
    pub(super) digits: Vec<[u8; WINDOW]>,
}

/// Room for the views of one head.
#[derive(Default)]
pub(crate) struct Views(Vec<Vector>);

impl Windows {
    /// `kernel` must shuffle. `digits` are below 4, and 0 wherever a step shows.
    pub(crate) fn new(kernel: Kernel, views: Vec<View>, starts: &[u16], digits: &[u8]) -> Self {
        let fits = |&start: &u16| usize::from(start) + WINDOW <= views.len() * VIEW;
        assert!(kernel.shuffles() && starts.iter().all(fits));
        let padded = |starts: &[u16]| std::array::from_fn(|at| *starts.get(at).unwrap_or(&0));
        let packed = |digits: &[u8]| {
            let mut bytes = [0; WINDOW];
            for (digits, shift) in digits.chunks(WINDOW).zip([0, 2, 4, 6]) {
                bytes.iter_mut().zip(digits).for_each(|(byte, digit)| *byte |= digit << shift);
            }
            bytes
        };
        let starts = starts.chunks(4).map(padded).collect();
        Self { kernel, views, starts, digits: digits.chunks(4 * WINDOW).map(packed).collect() }
    }

    /// Writes the first `count` bytes to `out`, which must have [`SLACK`](super::SLACK) to spare.
    #[inline]
    pub(crate) fn write<T: Byte>(
        &self,
        head: &[Step],
        views: &mut Views,
        symbols: [T; 4],
        count: usize,
        out: &mut [T],
    ) {
        // Each step's digit is in both halves of a nibble, to go with either of the template's.
        let mut padded = [0; VIEW + LONGEST_HEAD + VIEW];
        self.kernel.spell(head, [0b0000, 0b0101, 0b1010], &mut padded[VIEW..]);
        views.0.resize_with(views.0.len().max(self.views.len()), || Vector([0; VIEW]));
        self.kernel.run(
            #[inline(always)]
            || {
                for (Vector(bytes), view) in views.0.iter_mut().zip(&self.views) {
                    let [a, b, c] = view.map(|end| &padded[usize::from(end)..][..VIEW]);
                    *bytes = std::array::from_fn(|at| a[at] | b[at] | c[at]);
                }
            },
        );
        let fours = out.as_chunks_mut::<WINDOW>().0.as_chunks_mut::<4>().0;
        let fours = &mut fours[..count.div_ceil(4 * WINDOW)];
        #[cfg(target_arch = "x86_64")]
        // SAFETY: `new` saw to AVX2, and that the windows fit this many views.
        unsafe {
            super::avx2::windows(self, &views.0, symbols, fours);
        }
        let _ = (symbols, fours);
    }
}
