//! The formats that can write a whole block of a listing at once.

use std::io;

use super::lines::Text;
use super::mountain::MountainStamper;
use super::object::sequences::LIST;
use super::object::{Object, Writing};
use super::{Kind, Style};
use crate::block::Block;
use crate::kernel::{Kernel, SLACK, Widening};
use crate::path::Family;
use crate::sink::Sink;
use crate::stamp::{PackedStamper, StepStamper, WordStamper};

/// Writes the bytes that a [`PathWriter`](super::PathWriter) would, but faster.
pub(crate) trait Stamper {
    /// Returns false, with nothing written, to leave this block to that.
    fn write(&mut self, block: Block, sink: &mut Sink) -> io::Result<bool>;

    /// Whether one thread makes these bytes about as fast as memory takes them.
    fn is_memory_bound(&self) -> bool {
        false
    }
}

impl Style {
    /// Its text, if that is written as the path is read.
    pub(super) fn text(&self) -> Option<Text> {
        let writing = match self.format.kind() {
            _ if self.has_brackets() => return None,
            Kind::Word(own) => return Some(Text::Symbols(self.symbols.unwrap_or(own))),
            Kind::List => LIST,
            Kind::Object(object) => object.write,
            _ => return None,
        };
        let Writing::Runs(open, runs) = writing else { return None };
        Some(Text::Runs(open, runs))
    }

    /// The stamper, if this style has one.
    pub(crate) fn stamper(&self, family: Family, kernel: Kernel) -> Option<Box<dyn Stamper>> {
        if !self.show.is_empty() || self.has_layout() || self.has_brackets() {
            return None;
        }
        match self.format.kind() {
            Kind::Word(own) => {
                let symbols = self.symbols.unwrap_or(own);
                Some(match symbols.bytes() {
                    Some(alphabet) => Box::new(WordStamper::new(kernel, alphabet, b'\n')),
                    None => Box::new(WideStamper {
                        kernel,
                        alphabet: symbols.alphabet(),
                        steps: StepStamper::new(kernel),
                        widening: None,
                    }),
                })
            }
            Kind::Packed => Some(Box::new(PackedStamper::new(family, kernel))),
            Kind::Mountain => Some(Box::new(MountainStamper::new(kernel))),
            Kind::Object(Object { write: Writing::Stamped(_, new), .. }) => new(family, kernel),
            _ => None,
        }
    }
}

impl Stamper for WordStamper<u8> {
    fn write(&mut self, block: Block, sink: &mut Sink) -> io::Result<bool> {
        self.stamp(block, sink.room(block.line_bytes() + SLACK)?);
        sink.advance(block.line_bytes());
        Ok(true)
    }

    fn is_memory_bound(&self) -> bool {
        true
    }
}

impl Stamper for PackedStamper {
    fn write(&mut self, block: Block, sink: &mut Sink) -> io::Result<bool> {
        self.stamp(block, sink.room(8 * block.paths)?.as_chunks_mut().0);
        sink.advance(8 * block.paths);
        Ok(true)
    }

    fn is_memory_bound(&self) -> bool {
        true
    }
}

/// Words in symbols of several bytes.
struct WideStamper {
    kernel: Kernel,
    alphabet: [char; 3],
    steps: StepStamper,
    /// The length of the last path, and any way to widen one of that length.
    widening: Option<(usize, Option<Widening>)>,
}

impl Stamper for WideStamper {
    fn write(&mut self, block: Block, sink: &mut Sink) -> io::Result<bool> {
        let length = block.template.length;
        self.widening.take_if(|(last, _)| *last != length);
        let new = || (length, Widening::new(self.kernel, self.alphabet, length));
        let (_, Some(widening)) = self.widening.get_or_insert_with(new) else { return Ok(false) };
        let bytes = block.paths * widening.line();
        widening.write(self.steps.lines(block), block.paths, sink.room(bytes + SLACK)?);
        sink.advance(bytes);
        Ok(true)
    }
}
