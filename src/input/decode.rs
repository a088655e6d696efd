//! Bytes in any supported encoding, as UTF-8.

use std::io::{self, Read};

use encoding_rs_io::DecodeReaderBytesBuilder;

use crate::error::{Error, Result};

/// How much to ask for at a time.
pub(super) const CHUNK: usize = 64 << 10;

/// UTF-16 with no byte-order mark shows itself by a zero byte within this many.
const SAMPLE: usize = 64;

/// Reads once, through interruptions.
pub(super) fn read_some(input: &mut impl Read, buffer: &mut [u8]) -> Result<usize> {
    loop {
        match input.read(buffer) {
            Err(cause) if cause.kind() == io::ErrorKind::Interrupted => {}
            outcome => return outcome.map_err(Error::Read),
        }
    }
}

/// `input` as UTF-8, without any byte-order mark. It waits for no more than the first line.
pub(super) fn decoded<'a>(mut input: impl Read + 'a) -> Result<Box<dyn Read + 'a>> {
    let (mut start, mut byte) = (Vec::new(), [0]);
    let settles = |byte: &u8| matches!(byte, 0 | b'\n' | b'\r');
    while start.len() < SAMPLE && !(start.len() >= 2 && start.iter().any(settles)) {
        if read_some(&mut input, &mut byte)? == 0 {
            // A terminal would wait for more after its end of file.
            return Ok(marked(start, io::empty()));
        }
        start.extend(byte);
    }
    Ok(marked(start, input))
}

fn marked<'a>(start: Vec<u8>, rest: impl Read + 'a) -> Box<dyn Read + 'a> {
    // The high byte of an ASCII character is 0, and its place gives the byte order.
    let mark: &[u8] = match (&start[..], memchr::memchr(0, &start)) {
        ([0xef, 0xbb, ..] | [0xfe, 0xff, ..] | [0xff, 0xfe, ..], _) => &[],
        (_, Some(place)) if place % 2 == 0 => &[0xfe, 0xff],
        (_, Some(_)) => &[0xff, 0xfe],
        (_, None) => return Box::new(io::Cursor::new(start).chain(rest)),
    };
    let input = io::Cursor::new([mark, &start].concat()).chain(rest);
    Box::new(DecodeReaderBytesBuilder::new().utf8_passthru(true).strip_bom(true).build(input))
}
