//! Handing pages to a Linux pipe with `vmsplice`.
//!
//! The pipe refers to the pages and does not copy them. A reader that splices them
//! onward, such as `pv`, still refers to them after the pipe has drained. So no
//! moment is safe for reuse, and every page is written once, spliced and abandoned.

#![allow(unsafe_code)]

use std::io;
use std::os::fd::BorrowedFd;
use std::time::{Duration, Instant};

use memmap2::MmapMut;
use rustix::fs::{OFlags, fcntl_getfl};
use rustix::io::Errno;
use rustix::pipe::{IoSliceRaw, SpliceFlags, fcntl_getpipe_size, fcntl_setpipe_size, vmsplice};

use super::Buffer;
use super::stdout::{send_all, write_all};

/// The most that Linux grants by default. It holds several chunks, so that the
/// writer and the reader need not take turns.
const PIPE_SIZE: usize = 1 << 20;

/// A writer that sleeps on a full pipe makes the reader wake it after every read. So
/// while the reader takes this many bytes a microsecond, the writer polls instead.
const FAST_READER: usize = 2000;

/// The time between polls, since each takes the pipe's lock from the reader.
const PAUSE: Duration = Duration::from_micros(10);

/// After the reader has been slow, this many chunks go without polling.
const RESPITE: u32 = 16;

pub(super) struct Splicer {
    /// Whether to splice, once that is known.
    works: Option<bool>,
    respite: u32,
    /// The last mapping to be used up. It is unmapped when the next one is, and by then
    /// the reader has usually let go of it. So it is freed on this core, and the kernel's
    /// next fresh page is one that is still in the cache, and quick to clear.
    retired: Option<MmapMut>,
}

impl Splicer {
    pub(super) fn new(is_pipe: bool) -> Self {
        Self { works: (!is_pipe).then_some(false), respite: 0, retired: None }
    }

    /// Sends the first `bytes` of the window. If the kernel refuses to splice, they and
    /// all later ones go by `write`, which also reports any real failure.
    pub(super) fn send(
        &mut self,
        fd: BorrowedFd,
        buffer: &mut Buffer,
        bytes: usize,
    ) -> io::Result<()> {
        let mut rest = &buffer.window()[..bytes];
        if !*self.works.get_or_insert_with(|| prepare(fd)) {
            return write_all(fd, rest);
        }
        let outcome = self.splice(fd, &mut rest).or_else(|_| {
            self.works = Some(false);
            write_all(fd, rest)
        });
        if let Some(old) = buffer.abandon(bytes) {
            self.retired = Some(old);
        }
        outcome
    }

    fn splice(&mut self, pipe: BorrowedFd, bytes: &mut &[u8]) -> io::Result<()> {
        let deadline = Instant::now() + Duration::from_micros((bytes.len() / FAST_READER) as u64);
        self.respite = self.respite.saturating_sub(1);
        send_all(pipe, bytes, |pages| {
            if self.respite == 0 && Instant::now() > deadline {
                self.respite = RESPITE;
            }
            let polls = self.respite == 0;
            let flags = if polls { SpliceFlags::NONBLOCK } else { SpliceFlags::empty() };
            // SAFETY: the kernel writes to `pages` only if `pipe` is not open for
            // writing, and `prepare` has checked that it is.
            match unsafe { vmsplice(pipe, &[IoSliceRaw::from_slice(pages)], flags) } {
                Ok(sent) if polls && sent < pages.len() => pause(Ok(sent)),
                Err(Errno::AGAIN) if polls => pause(Err(Errno::INTR)),
                outcome => outcome,
            }
        })
    }
}

fn pause<T>(then: T) -> T {
    let start = Instant::now();
    while start.elapsed() < PAUSE {
        std::hint::spin_loop();
    }
    then
}

/// Widens the pipe, and says whether to splice into it.
fn prepare(pipe: BorrowedFd) -> bool {
    if fcntl_getpipe_size(pipe).is_ok_and(|size| size < PIPE_SIZE) {
        // A narrow pipe is only slower.
        let _ = fcntl_setpipe_size(pipe, PIPE_SIZE);
    }
    fcntl_getfl(pipe).is_ok_and(|mode| mode & OFlags::RWMODE != OFlags::RDONLY) && has_huge_pages()
}

/// Faulting in fresh small pages costs more than the copy that `write` makes.
fn has_huge_pages() -> bool {
    std::fs::read_to_string("/sys/kernel/mm/transparent_hugepage/enabled")
        .is_ok_and(|modes| !modes.contains("[never]"))
}
