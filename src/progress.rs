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
    /// The bits of the share that is done, for work that visits no paths.
    share: AtomicU64,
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

    /// The share of the work that is done, from 0 to 1, once that is known. Work that visits
    /// no paths has one too.
    pub fn share(&self) -> Option<f64> {
        let reached = Some(f64::from_bits(self.0.share.load(Relaxed))).filter(|&share| share > 0.0);
        reached.or_else(|| Some(self.visited() as f64 / self.total()? as f64))
    }

    pub(crate) fn reach(&self, share: f64) {
        self.0.share.store(share.to_bits(), Relaxed);
    }

    pub(crate) fn begin(&self, total: u64) {
        self.reach(0.0);
        self.0.visited.store(0, Relaxed);
        self.0.total.store(total, Relaxed);
    }

    pub(crate) fn add(&self, paths: u64) {
        // One thread walks at a time, and an atomic addition would wait for all its stores.
        self.0.visited.store(self.visited() + paths, Relaxed);
    }
}
