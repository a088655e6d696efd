//! Text in any supported encoding, cut into lines at LF, CRLF or CR.

use std::borrow::Cow;
use std::io::{self, Read};

use encoding_rs_io::DecodeReaderBytesBuilder;

use crate::error::refuse;
use crate::limits::Limit;
use crate::{Error, Result};

/// How much to ask for at a time.
pub(super) const CHUNK: usize = 64 << 10;

/// Reads once, through interruptions.
pub(super) fn read_some(input: &mut impl Read, buffer: &mut [u8]) -> Result<usize> {
    loop {
        match input.read(buffer) {
            Err(cause) if cause.kind() == io::ErrorKind::Interrupted => {}
            outcome => return outcome.map_err(Error::Read),
        }
    }
}

/// `input` as UTF-8, without any byte-order mark.
fn decoded<'a>(mut input: impl Read + 'a) -> Result<Box<dyn Read + 'a>> {
    let mut first = [0];
    if read_some(&mut input, &mut first)? == 0 {
        return Ok(Box::new(io::empty()));
    }
    let input = io::Cursor::new(first).chain(input);
    // The decoder waits for three bytes, which someone who typed a short line has not sent.
    Ok(match first {
        [0xef | 0xfe | 0xff] => Box::new(
            DecodeReaderBytesBuilder::new().utf8_passthru(true).strip_bom(true).build(input),
        ),
        _ => Box::new(input),
    })
}

/// Calls `visit` with each line as soon as it ends, and adds its number to any error.
/// A line of more than `longest` bytes is past `limit`, and is refused unread.
pub(super) fn for_each(
    input: impl Read,
    longest: usize,
    limit: Limit,
    mut visit: impl FnMut(&str) -> Result<()>,
) -> Result<()> {
    let mut input = decoded(input)?;
    let mut deliver = |number: u64, line: &[u8]| {
        // Bytes that are not UTF-8 do no harm in a comment, and are an error in a path.
        let text =
            str::from_utf8(line).map_or_else(|_| String::from_utf8_lossy(line), Cow::Borrowed);
        visit(&text).map_err(|error| error.at(format_args!("line {number}")))
    };
    let mut buffer = vec![0; CHUNK];
    // `buffer[..held]` is the start of line `number`.
    let (mut held, mut number, mut after_cr) = (0, 1, false);
    loop {
        if held > longest {
            refuse!("line {number}: it has over {longest} bytes, so its size is past {limit}");
        }
        buffer.resize(buffer.len().max(held + CHUNK), 0);
        let filled = held + read_some(&mut input, &mut buffer[held..])?;
        if filled == held {
            return if held == 0 { Ok(()) } else { deliver(number, &buffer[..held]) };
        }
        let mut start = 0;
        for end in memchr::memchr2_iter(b'\n', b'\r', &buffer[held..filled]).map(|at| held + at) {
            if !(after_cr && end == start && buffer[end] == b'\n') {
                deliver(number, &buffer[start..end])?;
                number += 1;
            }
            (start, after_cr) = (end + 1, buffer[end] == b'\r');
        }
        if start > 0 {
            buffer.copy_within(start..filled, 0);
        }
        held = filled - start;
    }
}
