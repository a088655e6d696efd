//! Text cut into lines at LF, CRLF or CR, with a way to look ahead.

use std::borrow::Cow;
use std::io::Read;
use std::ops::Range;

use super::decode::{CHUNK, decoded, read_some};
use crate::error::Result;

/// A place between lines.
#[derive(Clone, Copy, Default)]
struct Place {
    /// In bytes from the start of the text.
    offset: u64,
    /// How many line ends come before it.
    ends: u64,
    after_cr: bool,
}

/// A place to go back to.
pub(super) struct Mark {
    next: Place,
    held: Option<u64>,
    number: u64,
}

pub(super) struct Lines<'a> {
    input: Box<dyn Read + 'a>,
    /// `buffer[..filled]` is the text from `origin` on.
    buffer: Vec<u8>,
    origin: u64,
    filled: usize,
    is_drained: bool,
    next: Place,
    /// The place that may be gone back to.
    held: Option<u64>,
    line: Range<usize>,
    number: u64,
}

impl<'a> Lines<'a> {
    pub(super) fn new(input: impl Read + 'a) -> Result<Self> {
        Ok(Self {
            input: decoded(input)?,
            buffer: Vec::new(),
            origin: 0,
            filled: 0,
            is_drained: false,
            next: Place::default(),
            held: None,
            line: 0..0,
            number: 0,
        })
    }

    /// Moves to the next line as soon as it ends, and says whether there is one. Of a line
    /// over `most` bytes it takes only that much, and leaves the rest as the next.
    #[inline]
    pub(super) fn advance(&mut self, most: usize) -> Result<bool> {
        let mut searched = 0;
        loop {
            let start = (self.next.offset - self.origin) as usize;
            let text = &self.buffer[start..self.filled.min(start + most + 1)];
            let (length, end) = match memchr::memchr2(b'\n', b'\r', &text[searched..]) {
                Some(0) if self.next.after_cr && text[0] == b'\n' => {
                    self.next =
                        Place { offset: self.next.offset + 1, after_cr: false, ..self.next };
                    continue;
                }
                Some(at) => (searched + at, Some(text[searched + at])),
                None if text.len() > most => (character_start(text, most), None),
                None if self.is_drained && text.is_empty() => return Ok(false),
                None if self.is_drained => (text.len(), None),
                None => {
                    searched = text.len();
                    self.fill()?;
                    continue;
                }
            };
            let ends = u64::from(end.is_some() || self.is_drained && start + length == self.filled);
            (self.line, self.number) = (start..start + length, self.next.ends + 1);
            self.next = Place {
                offset: self.next.offset + length as u64 + u64::from(end.is_some()),
                ends: self.next.ends + ends,
                after_cr: end == Some(b'\r'),
            };
            return Ok(true);
        }
    }

    /// Moves to the next line if it has arrived, is as long as the last, and `takes` it, which
    /// it must not if it holds a line end. That saves the search for one.
    #[inline]
    pub(super) fn advance_alike(&mut self, takes: impl FnOnce(&[u8]) -> bool) -> bool {
        let (start, length) = (self.line.end + 1, self.line.len());
        let is_next = self.origin + start as u64 == self.next.offset && !self.next.after_cr;
        let Some([line @ .., b'\n']) = self.buffer[..self.filled].get(start..start + length + 1)
        else {
            return false;
        };
        if !(is_next && takes(line)) {
            return false;
        }
        (self.line, self.number) = (start..start + length, self.next.ends + 1);
        (self.next.offset, self.next.ends) = (self.next.offset + length as u64 + 1, self.number);
        true
    }

    #[cold]
    fn fill(&mut self) -> Result<()> {
        let done = (self.held.unwrap_or(self.next.offset) - self.origin) as usize;
        if done > 0 {
            self.buffer.copy_within(done..self.filled, 0);
            (self.origin, self.filled) = (self.origin + done as u64, self.filled - done);
        }
        self.buffer.resize(self.buffer.len().max(self.filled + CHUNK), 0);
        let read = read_some(&mut self.input, &mut self.buffer[self.filled..])?;
        (self.filled, self.is_drained) = (self.filled + read, read == 0);
        Ok(())
    }

    #[inline]
    pub(super) fn bytes(&self) -> &[u8] {
        &self.buffer[self.line.clone()]
    }

    /// Bytes that are not UTF-8 do no harm in a comment, and are an error in a value.
    pub(super) fn text(&self) -> Cow<'_, str> {
        str::from_utf8(self.bytes())
            .map_or_else(|_| String::from_utf8_lossy(self.bytes()), Cow::from)
    }

    /// The number of the line, from 1.
    #[inline]
    pub(super) fn number(&self) -> u64 {
        self.number
    }

    /// Whether the line goes on past the part that was taken.
    #[inline]
    pub(super) fn is_cut(&self) -> bool {
        self.number > self.next.ends
    }

    /// Keeps the text from the next line on, until [`Self::go_back`] returns there.
    pub(super) fn hold(&mut self) -> Mark {
        let mark = Mark { next: self.next, held: self.held, number: self.number };
        self.held = self.held.or(Some(self.next.offset));
        mark
    }

    /// The text of the line before the mark is lost.
    pub(super) fn go_back(&mut self, Mark { next, held, number }: Mark) {
        (self.next, self.held, self.number, self.line) = (next, held, number, 0..0);
    }

    /// How many bytes come before the next line.
    pub(super) fn offset(&self) -> u64 {
        self.next.offset
    }
}

/// The start of the UTF-8 character that holds byte `at`.
fn character_start(text: &[u8], at: usize) -> usize {
    (at.saturating_sub(3)..=at).rfind(|&at| text[at] & 0xc0 != 0x80).unwrap_or(at)
}
