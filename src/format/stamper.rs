//! The formats that can write a whole block of a listing at once.

use std::io;

use super::lines::Text;
use super::mountain::MountainStamper;
use super::object::sequences::LIST;
use super::object::{Object, Writing};
use super::{Kind, Style};
use crate::block::Block;
use crate::kernel::{Kernel, SLACK};
use crate::path::Family;
use crate::sink::Sink;
use crate::stamp::{PackedStamper, WordStamper};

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
            _ if self.brackets().is_some() => return None,
            Kind::Word(own) => return Some(Text::Symbols(self.symbols.unwrap_or(own).alphabet())),
            Kind::List => LIST,
            Kind::Object(object) => object.write,
            _ => return None,
        };
        let Writing::Runs(open, runs) = writing else { return None };
        Some(Text::Runs(open, runs))
    }

    /// The stamper, if this style has one.
    pub(crate) fn stamper(&self, family: Family, kernel: Kernel) -> Option<Box<dyn Stamper>> {
        if !self.show.is_empty() || self.has_layout() || self.brackets().is_some() {
            return None;
        }
        match self.format.kind() {
            Kind::Word(own) => {
                let alphabet = self.symbols.unwrap_or(own).bytes()?;
                Some(Box::new(WordStamper::new(kernel, alphabet, b'\n')))
            }
            Kind::Packed => Some(Box::new(PackedStamper::new(family, kernel))),
            Kind::Mountain => Some(Box::new(MountainStamper::new(kernel))),
            Kind::Object(Object { write: Writing::Stamped(_, new), .. }) => Some(new(kernel)),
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
