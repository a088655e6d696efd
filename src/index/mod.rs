//! Random access to a listing: counts, ranks, skipping and sampling.

mod big_sizes;
mod count;
mod descent;
mod rank;
mod sample;
mod sizes;

pub(crate) use count::count;
pub use rank::Index;
pub(crate) use rank::SMALL;
pub use sample::Sampler;
pub(crate) use sizes::{Sizes, VAST};
