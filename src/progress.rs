//! Watching a listing from another thread.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

/// How far a [`Listing`](crate::Listing) has got. Clones share their numbers.
#[derive(Clone, Debug, Default)]
pub struct Progress(Arc<Counters>);

#[derive(Debug, Default)]
struct Counters {
    visited: AtomicU64,
    total: AtomicU64,
}

impl Progress {
    /// The paths visited so far, whether or not a filter kept them.
    pub fn visited(&self) -> u64 {
        self.0.visited.load(Relaxed)
    }

    /// The paths to visit in all, once the walk has begun, if that fits in 64 bits.
    pub fn total(&self) -> Option<u64> {
        Some(self.0.total.load(Relaxed)).filter(|total| (1..u64::MAX).contains(total))
    }

    pub(crate) fn begin(&self, total: u64) {
        self.0.visited.store(0, Relaxed);
        self.0.total.store(total, Relaxed);
    }

    pub(crate) fn add(&self, paths: u64) {
        self.0.visited.fetch_add(paths, Relaxed);
    }
}
