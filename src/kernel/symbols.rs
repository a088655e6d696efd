//! From steps to one byte each, and back, in code that any instruction set vectorizes.

use super::{Byte, Kernel};
use crate::path::Step;

impl Kernel {
    /// Writes `steps` to `out`, each as its entry in `alphabet`.
    #[inline]
    pub(crate) fn spell<T: Byte>(self, steps: &[Step], alphabet: [T; 3], out: &mut [T]) {
        let out = &mut out[..steps.len()];
        match steps.len() {
            64.. => self.run(
                #[inline(always)]
                move || in_chunks::<_, _, 64>(steps, out, |steps| spelt(steps, alphabet)),
            ),
            16.. => in_chunks::<_, _, 16>(steps, out, |steps| spelt(steps, alphabet)),
            _ => in_chunks::<_, _, 1>(steps, out, |steps| spelt(steps, alphabet)),
        }
    }
}

/// Sets `out` to the steps that `text` spells, and says whether each byte was in `alphabet`.
#[inline]
pub(crate) fn unspell(text: &[u8], alphabet: [u8; 3], out: &mut [Step]) -> bool {
    match text.len() {
        16.. => unspell_by::<16>(text, alphabet, out),
        _ => unspell_by::<1>(text, alphabet, out),
    }
}

#[inline(always)]
fn unspell_by<const N: usize>(text: &[u8], [down, up, flat]: [u8; 3], out: &mut [Step]) -> bool {
    let mut known = [true; N];
    in_chunks::<_, _, N>(text, out, |text| {
        let mut digits = [0; N];
        for ((digit, known), &byte) in digits.iter_mut().zip(&mut known).zip(text) {
            *digit = if byte == up { 1 } else { 2 * u8::from(byte == flat) };
            *known &= (byte == down) | (byte == up) | (byte == flat);
        }
        // SAFETY: each is 0, 1 or 2, which is a `Step`.
        unsafe { std::mem::transmute_copy(&digits) }
    });
    known == [true; N]
}

#[inline(always)]
fn spelt<T: Byte, const N: usize>(steps: &[Step; N], alphabet: [T; 3]) -> [T; N] {
    let [down, up, flat] = alphabet.map(T::bits);
    let mut bytes = [down; N];
    for (byte, &step) in bytes.iter_mut().zip(steps) {
        *byte ^= (down ^ up) & -i8::from(step == Step::Up)
            | (down ^ flat) & -i8::from(step == Step::Flat);
    }
    // SAFETY: each byte is a copy of a `T` in `alphabet`.
    unsafe { std::mem::transmute_copy(&bytes) }
}

/// Sets `out` from `source`, which is as long, and has none or at least `N`. The first and the
/// last `N` may overlap the others, which are aligned.
#[inline(always)]
fn in_chunks<S, T, const N: usize>(
    source: &[S],
    out: &mut [T],
    mut convert: impl FnMut(&[S; N]) -> [T; N],
) {
    let (Some(first), Some(last)) = (source.first_chunk(), source.last_chunk()) else { return };
    out.as_chunks_mut().0[0] = convert(first);
    if source.len() > 2 * N {
        let start = N - out.as_ptr().addr() % N;
        for (source, out) in
            source[start..].as_chunks().0.iter().zip(out[start..].as_chunks_mut().0)
        {
            *out = convert(source);
        }
    }
    out[source.len() - N..].as_chunks_mut().0[0] = convert(last);
}
