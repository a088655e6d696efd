//! The kernel for AVX2.

use std::arch::x86_64::*;

use super::picks::Vector;
use super::widen::{PERIOD, Widening};
use super::{Byte, Cells, WINDOW, Windows};
use crate::path::Step;

pub(super) fn detected() -> bool {
    is_x86_feature_detected!("avx2")
        && is_x86_feature_detected!("bmi1")
        && is_x86_feature_detected!("bmi2")
        && is_x86_feature_detected!("lzcnt")
        && is_x86_feature_detected!("popcnt")
}

#[target_feature(enable = "avx2,bmi1,bmi2,lzcnt,popcnt")]
pub(super) fn run<R>(work: impl FnOnce() -> R) -> R {
    work()
}

/// The bits of `mask` as 32 bytes, all ones or all zeros, lowest bit first.
#[inline]
#[target_feature(enable = "avx2")]
fn spread(mask: u32) -> __m256i {
    const EACH: i64 = 0x0101_0101_0101_0101;
    let bytes = _mm256_setr_epi64x(0, EACH, 2 * EACH, 3 * EACH);
    let bits = _mm256_set1_epi64x(0x8040_2010_0804_0201_u64 as i64);
    let copies = _mm256_shuffle_epi8(_mm256_set1_epi32(mask as i32), bytes);
    _mm256_cmpeq_epi8(_mm256_and_si256(copies, bits), bits)
}

#[target_feature(enable = "avx2,bmi1,bmi2")]
pub(super) fn unpack(cells: Cells, out: &mut [Step]) {
    let [down, up, flat] = Step::ALL.map(|symbol| _mm256_set1_epi8(symbol.bits()));
    cells.for_each_window(out, |ups, flats, window| {
        for (index, half) in window.as_chunks_mut::<32>().0.iter_mut().enumerate() {
            let mut symbols = _mm256_blendv_epi8(down, up, spread((ups >> (32 * index)) as u32));
            if flats != 0 {
                symbols = _mm256_blendv_epi8(symbols, flat, spread((flats >> (32 * index)) as u32));
            }
            // SAFETY: `half` is 32 bytes, and each gets a copy of a `Step`.
            unsafe { _mm256_storeu_si256(half.as_mut_ptr().cast(), symbols) };
        }
    });
}

#[inline]
#[target_feature(enable = "avx2")]
fn load<T: Byte>(bytes: &[T; 32]) -> __m256i {
    // SAFETY: `bytes` is 32 initialised bytes.
    unsafe { _mm256_loadu_si256(bytes.as_ptr().cast()) }
}

/// # Safety
///
/// Every window is within `views`.
#[target_feature(enable = "avx2")]
pub(super) unsafe fn windows<T: Byte>(
    windows: &Windows,
    views: &[Vector],
    symbols: [T; 4],
    out: &mut [[[T; WINDOW]; 4]],
) {
    // One table reads the low half of a nibble, and the other the high.
    let tables = [1, 4].map(|unit| load(&std::array::from_fn(|index| symbols[index / unit % 4])));
    for ((out, starts), digits) in out.iter_mut().zip(&windows.starts).zip(&windows.digits) {
        let nibbles = [load(digits), _mm256_srli_epi16::<4>(load(digits))]
            .map(|bytes| _mm256_and_si256(bytes, _mm256_set1_epi8(15)));
        for (index, (vector, &start)) in out.iter_mut().zip(starts).enumerate() {
            // SAFETY: the caller vouches for the window. `vector` is 32 bytes, and each gets a
            // copy of a `T` in `symbols`, or 0, which is `T::BLANK`.
            unsafe {
                let steps = _mm256_loadu_si256(views.as_ptr().byte_add(start.into()).cast());
                let digits = _mm256_or_si256(nibbles[index / 2], steps);
                let bytes = _mm256_shuffle_epi8(tables[index % 2], digits);
                _mm256_storeu_si256(vector.as_mut_ptr().cast(), bytes);
            }
        }
    }
}

#[target_feature(enable = "avx2")]
pub(super) fn widen(widening: &Widening, lines: &[Step], out: &mut [[u8; 64]]) {
    let Widening { bytes, starts, windows, steps, .. } = widening;
    let table = load(&std::array::from_fn(|index| bytes[index % 16]));
    let starts = starts.as_chunks::<4>().0;
    for (period, out) in out.chunks_mut(windows.len()).enumerate() {
        let lines = &lines[period * PERIOD * steps..];
        assert!(usize::from(starts[out.len() - 1][3]) + 16 <= lines.len());
        for ((out, starts), window) in out.iter_mut().zip(starts).zip(windows) {
            for (half, vector) in out.as_chunks_mut::<32>().0.iter_mut().enumerate() {
                let [steps, offsets] =
                    window.each_ref().map(|all| load(&all.0.as_chunks().0[half]));
                // SAFETY: the starts ascend, so the assertion covers these. `vector` is 32 bytes.
                unsafe {
                    let lane =
                        |lane: usize| lines.as_ptr().add(starts[2 * half + lane].into()).cast();
                    let digits = _mm256_shuffle_epi8(_mm256_loadu2_m128i(lane(1), lane(0)), steps);
                    let bytes = _mm256_shuffle_epi8(table, _mm256_add_epi8(digits, offsets));
                    _mm256_storeu_si256(vector.as_mut_ptr().cast(), bytes);
                }
            }
        }
    }
}
