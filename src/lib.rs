//! List, count, rank, sample and draw Dyck, Grand Dyck and Motzkin paths.

mod engine;
mod error;
mod index;
mod kernel;
mod limits;
mod natural;
mod path;
mod sink;
mod stamp;

pub use engine::{Op, Walk};
pub use error::{Error, Result};
pub use index::{Index, Sampler};
pub use natural::Natural;
pub use path::{Family, Path, Step};
pub use sink::Sink;
