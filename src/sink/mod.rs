//! Where bytes go: a buffer that formats fill in place, and what empties it.

mod buffer;
mod huge_pages;
#[cfg(target_os = "linux")]
mod pipe;
#[cfg(unix)]
mod send;
#[cfg(unix)]
mod stdout;

use std::fmt;
use std::io::{self, Write};

pub(crate) use buffer::Buffer;

/// How much output to gather at a time: enough to hide a system call, and little
/// enough to stay in the second-level cache.
const CHUNK: usize = 256 << 10;

/// A piece this long is a sign of a long output, which is worth some setting up.
const LONG: usize = 64 << 10;

/// A destination for whole buffers.
pub(crate) trait Drain {
    /// Takes the first `bytes` of the window. The buffer is then ready to fill anew.
    fn drain(&mut self, buffer: &mut Buffer, bytes: usize) -> io::Result<()>;

    /// Whether the buffer is the same one afterwards, and so worth a huge page.
    fn keeps_buffer(&self) -> bool {
        true
    }

    /// Whether another process has to read what is written, on a core of its own.
    fn is_pipe(&self) -> bool {
        false
    }
}

struct Writer<W>(W);

impl<W: Write> Drain for Writer<W> {
    fn drain(&mut self, buffer: &mut Buffer, bytes: usize) -> io::Result<()> {
        self.0.write_all(&buffer.window()[..bytes])?;
        self.0.flush()
    }
}

/// A buffered destination for paths: standard output, or any [`Write`].
///
/// As with a `BufWriter`, dropping it flushes it but loses any error.
pub struct Sink<'a> {
    drain: Box<dyn Drain + 'a>,
    buffer: Buffer,
    filled: usize,
}

impl<'a> Sink<'a> {
    /// Writes to `writer` in large pieces, so it needs no buffer of its own.
    pub fn new(writer: impl Write + 'a) -> Self {
        Self::with(Writer(writer), CHUNK)
    }

    /// Writes to standard output by the fastest safe means: into a pipe on Linux,
    /// that is by handing over pages and not by copying them.
    pub fn stdout() -> Self {
        #[cfg(unix)]
        return Self::with(stdout::Stdout::new(), CHUNK);
        #[cfg(not(unix))]
        return Self::new(io::stdout());
    }

    pub(crate) fn with(drain: impl Drain + 'a, chunk: usize) -> Self {
        Self { drain: Box::new(drain), buffer: Buffer::new(chunk), filled: 0 }
    }

    pub(crate) fn is_pipe(&self) -> bool {
        self.drain.is_pipe()
    }

    /// Space for at least `bytes`. What is written there counts after [`Self::advance`].
    #[inline]
    pub(crate) fn room(&mut self, bytes: usize) -> io::Result<&mut [u8]> {
        if self.buffer.window().len() - self.filled < bytes {
            self.flush()?;
            self.buffer.reserve(bytes);
        }
        Ok(&mut self.buffer.window()[self.filled..])
    }

    #[inline]
    pub(crate) fn advance(&mut self, bytes: usize) {
        self.filled += bytes;
    }

    /// Writes a buffer that was filled elsewhere.
    pub(crate) fn forward(&mut self, buffer: &mut Buffer, bytes: usize) -> io::Result<()> {
        self.flush()?;
        self.drain.drain(buffer, bytes)
    }
}

impl Write for Sink<'_> {
    #[inline]
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.write_all(bytes).map(|()| bytes.len())
    }

    #[inline]
    fn write_all(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.room(bytes.len())?[..bytes.len()].copy_from_slice(bytes);
        self.advance(bytes.len());
        Ok(())
    }

    #[cold]
    fn flush(&mut self) -> io::Result<()> {
        let filled = std::mem::take(&mut self.filled);
        if filled > 0 {
            self.drain.drain(&mut self.buffer, filled)?;
        }
        if filled >= LONG && self.drain.keeps_buffer() {
            self.buffer.settle();
        }
        Ok(())
    }
}

impl Drop for Sink<'_> {
    fn drop(&mut self) {
        let _ = self.flush();
    }
}

impl fmt::Debug for Sink<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Sink").finish_non_exhaustive()
    }
}
