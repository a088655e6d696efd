//! The kernel for AVX-512 with VBMI.

use std::arch::x86_64::*;

use super::{Byte, SOURCE, for_each_window};
use crate::engine::Ring;

pub(super) fn detected() -> bool {
    super::avx2::detected()
        && is_x86_feature_detected!("avx512f")
        && is_x86_feature_detected!("avx512bw")
        && is_x86_feature_detected!("avx512dq")
        && is_x86_feature_detected!("avx512vl")
        && is_x86_feature_detected!("avx512vbmi")
}

#[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,avx512vbmi,bmi1,bmi2,lzcnt,popcnt")]
pub(super) fn run<R>(work: impl FnOnce() -> R) -> R {
    work()
}

#[inline]
#[target_feature(enable = "avx512f")]
fn load<T: Byte>(bytes: &[T; 64]) -> __m512i {
    // SAFETY: `bytes` is 64 initialised bytes.
    unsafe { _mm512_loadu_si512(bytes.as_ptr().cast()) }
}

#[target_feature(enable = "avx512f,avx512bw,bmi1,bmi2")]
pub(super) fn spell<T: Byte>(ring: &Ring, count: usize, alphabet: [T; 3], out: &mut [T]) {
    let [down, up, flat] = alphabet.map(|symbol| _mm512_set1_epi8(symbol.bits()));
    for_each_window(ring, count, out, |ups, flats, window| {
        let symbols = _mm512_mask_blend_epi8(flats, _mm512_mask_blend_epi8(ups, down, up), flat);
        // SAFETY: `window` is 64 bytes, and each gets a copy of a `T` in `alphabet`.
        unsafe { _mm512_storeu_si512(window.as_mut_ptr().cast(), symbols) };
    });
}

#[target_feature(enable = "avx512f,avx512bw,avx512vbmi")]
pub(super) fn gather<T: Byte>(source: &[T; SOURCE], picks: &[u8], count: usize, out: &mut [T]) {
    let halves = source.as_chunks().0;
    let (low, high) = (load(&halves[0]), load(&halves[1]));
    let fill = |start: usize, vectors: usize, out: &mut [T]| {
        let picks = &picks[start..].as_chunks().0[..vectors];
        for (vector, picks) in out[start..].as_chunks_mut::<64>().0[..vectors].iter_mut().zip(picks)
        {
            let bytes = _mm512_permutex2var_epi8(low, load(picks), high);
            // SAFETY: `vector` is 64 bytes, and each gets a copy of a `T` in `source`.
            unsafe { _mm512_storeu_si512(vector.as_mut_ptr().cast(), bytes) };
        }
    };
    // After the first, every store is to one whole cache line.
    let aligned = 64 - out.as_ptr().addr() % 64;
    fill(0, 1, out);
    fill(aligned, count.saturating_sub(aligned).div_ceil(64), out);
}
