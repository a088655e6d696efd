//! The tuned path: walk only the top of the tree, and stamp what hangs below.
//!
//! Two nodes with one label have broods that differ only in a shared *head*. So
//! each small brood is recorded once as a [`Template`], and a [`Cursor`] cuts the
//! listing into [`Block`]s, each a head and a template. A stamper turns a block
//! into output without visiting its nodes.

mod cursor;
mod packed;
mod rows;
mod template;
#[cfg(test)]
mod tests;
mod words;

pub(crate) use cursor::{Block, Cursor};
pub(crate) use packed::{PackedStamper, pack};
pub(crate) use template::{PerTemplate, Template};
pub(crate) use words::{StepStamper, WordStamper};
