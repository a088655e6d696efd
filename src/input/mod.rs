//! Reading paths and ranks as people save and paste them.
//!
//! Text takes four steps, and only the last knows what a path is:
//!
//! | Step | In |
//! | --- | --- |
//! | decode it, and cut it into rows | `decode`, `lines`, `rows` |
//! | find its layout, once | `detect` and `columns`, from a `sample` and its `verdict`s |
//! | cut out each value | `layout`, with `cells` and `collection` |
//! | parse the value | a `grammar`: `reader` for paths, or `ranks` |
//!
//! `values` runs them.

mod brackets;
mod cells;
mod collection;
mod columns;
mod decode;
mod detect;
mod field;
mod grammar;
mod layout;
mod lines;
mod packed;
mod ranks;
mod reader;
mod rows;
mod sample;
mod values;
mod verdict;
mod word;

pub use field::Field;
pub use ranks::{RankReader, read_ranks};
pub use reader::Reader;
