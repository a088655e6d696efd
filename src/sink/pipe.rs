//! Handing pages to a Linux pipe with `vmsplice`.
//!
//! The pipe refers to the pages and does not copy them. A reader that splices them
//! onward, such as `pv`, still refers to them after the pipe has drained. So no
//! moment is safe for reuse, and every page is written once, spliced and abandoned.

#![allow(unsafe_code)]

use std::io;
use std::os::fd::BorrowedFd;

use rustix::fs::{OFlags, fcntl_getfl};
use rustix::pipe::{IoSliceRaw, SpliceFlags, fcntl_getpipe_size, fcntl_setpipe_size, vmsplice};

use super::Buffer;
use super::stdout::{send_all, write_all};

/// The most that Linux grants by default. It holds several chunks, so that the
/// writer and the reader need not take turns.
const PIPE_SIZE: usize = 1 << 20;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Splicer {
    Untried,
    Ready,
    Off,
}

impl Splicer {
    pub(super) fn new(is_pipe: bool) -> Self {
        if is_pipe { Self::Untried } else { Self::Off }
    }

    /// Whether to splice. The first call widens the pipe.
    pub(super) fn is_ready(&mut self, pipe: BorrowedFd) -> bool {
        if *self == Self::Untried {
            if fcntl_getpipe_size(pipe).is_ok_and(|size| size < PIPE_SIZE) {
                // A narrow pipe is only slower.
                let _ = fcntl_setpipe_size(pipe, PIPE_SIZE);
            }
            let writable =
                fcntl_getfl(pipe).is_ok_and(|mode| mode & OFlags::RWMODE != OFlags::RDONLY);
            *self = if writable && has_huge_pages() { Self::Ready } else { Self::Off };
        }
        *self == Self::Ready
    }

    /// Sends the first `bytes` of the window. If the kernel refuses, they and all
    /// later ones go by `write`, which also reports any real failure.
    pub(super) fn splice(
        &mut self,
        pipe: BorrowedFd,
        buffer: &mut Buffer,
        bytes: usize,
    ) -> io::Result<()> {
        let mut rest = &buffer.window()[..bytes];
        let spliced = send_all(pipe, &mut rest, |pages| {
            // SAFETY: the kernel writes to `pages` only if `pipe` is not open for
            // writing, and `is_ready` has checked that it is.
            unsafe { vmsplice(pipe, &[IoSliceRaw::from_slice(pages)], SpliceFlags::empty()) }
        });
        let outcome = spliced.or_else(|_| {
            *self = Self::Off;
            write_all(pipe, rest)
        });
        buffer.abandon(bytes);
        outcome
    }
}

/// Faulting in fresh small pages costs more than the copy that `write` makes.
fn has_huge_pages() -> bool {
    std::fs::read_to_string("/sys/kernel/mm/transparent_hugepage/enabled")
        .is_ok_and(|modes| !modes.contains("[never]"))
}
