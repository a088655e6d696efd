//! Writing one path after another in a style.

use std::io::Write;

use super::mountain::Mountains;
use super::object::ObjectWriter;
use super::svg::Sheet;
use super::{Caption, Kind, Style};
use crate::error::Result;
use crate::limits;
use crate::path::{Family, Step};
use crate::sink::Sink;
use crate::stamp::pack;

/// Where the paths come from, and so how a user can ask for fewer.
#[derive(Clone, Copy)]
pub(crate) enum Source {
    Generator,
    Input,
}

/// A style, with the memory that it reuses from path to path.
pub(crate) enum PathWriter {
    Bytes([u8; 3]),
    Characters([char; 3]),
    Packed(Family),
    Object(ObjectWriter),
    Mountains(Box<Mountains>),
    Sheet(Sheet),
}

impl PathWriter {
    /// `style` must have passed [`Style::check`].
    pub(crate) fn new(style: &Style, family: Family, source: Source) -> Self {
        match style.format.kind() {
            Kind::Word(own) => {
                let symbols = style.symbols.unwrap_or(own);
                symbols.bytes().map_or(Self::Characters(symbols.alphabet()), Self::Bytes)
            }
            Kind::Packed => Self::Packed(family),
            Kind::Object(object) => Self::Object(ObjectWriter::new(object)),
            Kind::Mountain => Self::Mountains(Box::new(Mountains::new(style))),
            Kind::Svg => Self::Sheet(Sheet::new(style, source)),
        }
    }

    #[inline]
    pub(crate) fn write(
        &mut self,
        steps: &[Step],
        caption: &Caption,
        sink: &mut Sink,
    ) -> Result<()> {
        match self {
            Self::Bytes(alphabet) => {
                for (byte, &step) in sink.room(steps.len())?.iter_mut().zip(steps) {
                    *byte = alphabet[step as usize];
                }
                sink.advance(steps.len());
            }
            Self::Characters(alphabet) => {
                let (room, mut used) = (sink.room(4 * steps.len())?, 0);
                for &step in steps {
                    used += alphabet[step as usize].encode_utf8(&mut room[used..]).len();
                }
                sink.advance(used);
            }
            Self::Object(object) => object.write(steps, sink)?,
            Self::Packed(family) => {
                limits::PACKED.check(family.size(steps.len()))?;
                return Ok(sink.write_all(&pack(*family, steps).to_le_bytes())?);
            }
            Self::Mountains(mountains) => return mountains.add(steps, caption, sink),
            Self::Sheet(sheet) => return sheet.add(steps, caption),
        }
        Ok(caption.end_line(sink)?)
    }

    /// Writes what a layout still holds, and flushes.
    pub(crate) fn finish(&mut self, sink: &mut Sink) -> Result<()> {
        match self {
            Self::Mountains(mountains) => mountains.end_row(sink)?,
            Self::Sheet(sheet) => sheet.finish(sink)?,
            _ => {}
        }
        Ok(sink.flush()?)
    }
}
