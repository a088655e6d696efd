//! The formats that can write a whole block of a listing at once.

use std::io;

use super::mountain::MountainStamper;
use super::{Kind, Style};
use crate::Sink;
use crate::kernel::{Kernel, SLACK};
use crate::stamp::{Block, PackedStamper, WordStamper};

/// Writes the bytes that a [`Pen`](super::Pen) would, but faster.
pub(crate) trait Stamper {
    /// Returns false, with nothing written, to leave this block to the pen.
    fn write(&mut self, block: Block, sink: &mut Sink) -> io::Result<bool>;

    /// Whether one thread makes these bytes about as fast as memory takes them.
    fn is_memory_bound(&self) -> bool {
        false
    }
}

impl Style {
    /// The stamper for paths of `length` steps, if this style has one.
    pub(crate) fn stamper(&self, kernel: Kernel, length: usize) -> Option<Box<dyn Stamper>> {
        if !self.show.is_empty() || self.has_layout() {
            return None;
        }
        match self.format.kind() {
            Kind::Word(own) => {
                let alphabet = self.symbols.unwrap_or(own).bytes()?;
                Some(Box::new(WordStamper::new(kernel, length, alphabet, b'\n')))
            }
            Kind::Packed => Some(Box::new(PackedStamper::new(kernel))),
            Kind::Mountain => Some(Box::new(MountainStamper::new(kernel))),
            Kind::Object(object) => object.stamper.map(|new| new(kernel)),
            Kind::Svg => None,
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
