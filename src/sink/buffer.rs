//! Memory for output, which can move on to pages that were never used.

use std::alloc::{Layout, handle_alloc_error};

use memmap2::MmapMut;

const HUGE_PAGE: usize = 2 << 20;

/// A remainder shorter than this may not hold the next block.
#[cfg(target_os = "linux")]
const SCRAP: usize = 132 << 10;

/// A window to write in, at the start of what is left of a private mapping.
#[derive(Debug)]
pub(crate) struct Buffer {
    map: MmapMut,
    start: usize,
    end: usize,
    /// The length of the window, where the mapping allows.
    span: usize,
    huge: bool,
}

impl Buffer {
    /// It starts on small pages, so a short output touches little memory.
    pub(crate) fn new(span: usize) -> Self {
        Self { map: map(span), start: 0, end: span, span, huge: false }
    }

    #[inline]
    pub(crate) fn window(&mut self) -> &mut [u8] {
        let end = self.end.min(self.start + self.span);
        &mut self.map[self.start..end]
    }

    /// Makes the window at least this long. What it held may be lost.
    pub(super) fn reserve(&mut self, bytes: usize) {
        if self.window().len() < bytes {
            self.span = self.span.max(bytes);
            self.remap();
        }
    }

    /// Readies the buffer for a long output. What it held may be lost.
    pub(super) fn settle(&mut self) {
        if !self.huge {
            self.remap();
        }
    }

    /// Gives up the first `bytes` of the window for good: they are never written again.
    /// Returns the old mapping, if that used it up.
    #[cfg(target_os = "linux")]
    pub(super) fn abandon(&mut self, bytes: usize) -> Option<MmapMut> {
        self.start = (self.start + bytes).next_multiple_of(rustix::param::page_size());
        (!self.huge || self.start + SCRAP > self.end).then(|| self.remap())
    }

    /// Moves to a new mapping of whole, aligned huge pages, and returns the old one.
    fn remap(&mut self) -> MmapMut {
        let length = self.span.next_multiple_of(HUGE_PAGE);
        let old = std::mem::replace(&mut self.map, map(length + HUGE_PAGE));
        self.start = self.map.as_ptr().addr().wrapping_neg() % HUGE_PAGE;
        self.end = self.start + length;
        self.huge = true;
        // Only a hint: small pages hold the same bytes.
        #[cfg(target_os = "linux")]
        let _ = self.map.advise(memmap2::Advice::HugePage);
        old
    }
}

fn map(bytes: usize) -> MmapMut {
    MmapMut::map_anon(bytes).unwrap_or_else(|_| {
        handle_alloc_error(Layout::array::<u8>(bytes).unwrap_or(Layout::new::<u8>()))
    })
}
