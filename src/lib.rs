//! List, count, rank, sample and draw Dyck, Grand Dyck and Motzkin paths.

mod engine;
mod error;
mod format;
mod index;
mod input;
mod kernel;
mod limits;
mod natural;
mod path;
mod sink;
mod stamp;
mod stats;

pub use engine::{Op, Walk};
pub use error::{Error, Result};
pub use format::{Column, Format, Printer, Style, Symbols};
pub use index::{Index, Sampler};
pub use input::{Reader, read_ranks};
pub use limits::MAX_SIZE;
pub use natural::Natural;
pub use path::{Family, Path, Step};
pub use sink::Sink;
pub use stats::{Filter, Stat};
