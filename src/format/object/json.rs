//! Writing compact JSON into space that is known to be large enough.

use std::sync::LazyLock;

use crate::path::Step;

const SMALL: usize = 1024;

/// A number with a comma, and in the last byte the length of that.
pub(super) type Numeral = [u8; 8];

static NUMERALS: LazyLock<[Numeral; SMALL]> = LazyLock::new(|| {
    std::array::from_fn(|value| {
        let mut numeral = [0; 8];
        numeral[7] = spell(value as i64, &mut numeral) as u8;
        numeral
    })
});

/// The numerals of the small numbers.
#[inline]
pub(super) fn numerals() -> &'static [Numeral; SMALL] {
    &NUMERALS
}

/// A whole value is written with a comma after it, which its writer then drops.
pub(crate) struct Json<'a> {
    out: &'a mut [u8],
    used: usize,
    numerals: &'static [Numeral; SMALL],
}

impl<'a> Json<'a> {
    /// Enough bytes for any object of a path with this many steps. None has more
    /// than one number a step, none is above `length + 1`, and the rest is punctuation.
    #[inline]
    pub(crate) fn bound(length: usize) -> usize {
        (length + 2) * ((length + 1).ilog10() as usize + 4) + 32
    }

    #[inline]
    pub(crate) fn new(out: &'a mut [u8]) -> Self {
        Self { out, used: 0, numerals: numerals() }
    }

    /// The number of bytes written.
    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.used
    }

    #[inline]
    pub(crate) fn put(&mut self, bytes: &[u8]) {
        self.out[self.used..][..bytes.len()].copy_from_slice(bytes);
        self.used += bytes.len();
    }

    /// Writes a leaf of a binary tree, which closes these many `nodes`, or else opens a node.
    #[inline]
    pub(super) fn leaf_or_node(&mut self, is_leaf: bool, nodes: u32) {
        const TEXTS: [&[u8; 16]; 2] = [b"[               ", b"null]]]]]]]]]]]]"];
        let length = usize::from(is_leaf) * (4 + nodes as usize);
        let out = &mut self.out[self.used..];
        out[..16].copy_from_slice(TEXTS[usize::from(is_leaf)]);
        if length > 16 {
            out[16..length].fill(b']');
        }
        out[length + usize::from(!is_leaf)] = b',';
        self.used += length + 1;
    }

    #[inline]
    pub(super) fn digits(&mut self, digits: &str) {
        self.put(digits.as_bytes());
        self.put(b",");
    }

    /// Writes `value` if it `is_wanted`, with a comma before it if it `follows` another.
    #[inline]
    pub(super) fn item(&mut self, is_wanted: bool, follows: bool, value: i64) {
        let out = &mut self.out[self.used..];
        out[0] = b',';
        let comma = usize::from(follows);
        let length = match self.numerals.get(value as usize) {
            Some(numeral) => {
                out[comma..comma + 8].copy_from_slice(numeral);
                usize::from(numeral[7])
            }
            None => spell(value, &mut out[comma..]),
        };
        self.used += usize::from(is_wanted) * (comma + length - 1);
    }

    /// Writes the first `length` of `bytes`.
    #[inline]
    pub(crate) fn some<const N: usize>(&mut self, bytes: &[u8; N], length: usize) {
        self.out[self.used..][..N].copy_from_slice(bytes);
        self.used += length;
    }

    /// Writes each step as its character in `alphabet`.
    #[inline]
    pub(crate) fn symbols(&mut self, steps: &[Step], alphabet: [char; 3]) {
        let symbols = alphabet.map(|symbol| {
            let mut bytes = [0; 4];
            let length = symbol.encode_utf8(&mut bytes).len();
            (bytes, length)
        });
        steps
            .iter()
            .map(|&step| &symbols[step as usize])
            .for_each(|(bytes, length)| self.some(bytes, *length));
    }

    /// Writes a number and a comma at `used`, and returns their end.
    #[inline(always)]
    fn number(&mut self, used: usize, value: u32) -> usize {
        used + match self.numerals.get(value as usize) {
            Some(numeral) => {
                self.out[used..used + 8].copy_from_slice(numeral);
                usize::from(numeral[7])
            }
            None => spell(value.into(), &mut self.out[used..]),
        }
    }

    /// Ends the lists that started at `start`, and whose last comma is before `used`.
    #[inline]
    fn close(&mut self, start: usize, used: usize, brackets: &[u8]) {
        self.used = if used == start { start } else { used - 1 };
        self.out[start - 1] = b'[';
        self.put(if used == start { b"]," } else { brackets });
    }

    /// Writes a list of numbers.
    #[inline]
    pub(super) fn list(&mut self, values: impl Iterator<Item = u32>) {
        let start = self.used + 1;
        let used = values.fold(start, |used, value| self.number(used, value));
        self.close(start, used, b"],");
    }

    /// Writes a list of pairs, one for each of `firsts`.
    #[inline]
    pub(super) fn pairs(&mut self, firsts: &[u32], seconds: &[u32]) {
        let start = self.used + 1;
        let used = firsts.iter().zip(seconds).fold(start, |used, (&first, &second)| {
            self.out[used] = b'[';
            let used = self.number(used + 1, first);
            let used = self.number(used, second);
            self.out[used - 1..=used].copy_from_slice(b"],");
            used + 1
        });
        self.close(start, used, b"],");
    }

    /// Writes a list of lists of numbers. Each says whether it starts a list, as the first does.
    #[inline]
    pub(super) fn groups(&mut self, mut values: impl Iterator<Item = (bool, u32)>) {
        let start = self.used + 1;
        self.out[start] = b'[';
        let first = values.next().map_or(start, |(_, value)| self.number(start + 1, value));
        let used = values.fold(first, |used, (starts, value)| {
            self.out[used - 1..used + 3].copy_from_slice([b",   ", b"],[ "][usize::from(starts)]);
            self.number(used + 2 * usize::from(starts), value)
        });
        self.close(start, used, b"]],");
    }
}

/// Writes a number and a comma, and returns their length.
#[cold]
fn spell(value: i64, out: &mut [u8]) -> usize {
    let mut buffer = itoa::Buffer::new();
    let digits = buffer.format(value).as_bytes();
    out[..digits.len()].copy_from_slice(digits);
    out[digits.len()] = b',';
    digits.len() + 1
}
