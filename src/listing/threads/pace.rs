//! Resting the workers while they slow the run, as they do on a host with no core to spare.

use std::time::{Duration, Instant};

/// How long to time the threads for, and how long to rest them if they lose.
const TRIAL: Duration = Duration::from_millis(15);
const REST: Duration = Duration::from_millis(150);

pub(super) struct Pace {
    /// The paths a second of one thread, if there was a time without workers.
    alone: Option<f64>,
    since: Instant,
    paths: u64,
    is_resting: bool,
}

impl Pace {
    pub(super) fn new(alone: Option<f64>) -> Self {
        Self { alone, since: Instant::now(), paths: 0, is_resting: false }
    }

    /// Notes that these paths are written, and says whether the workers should rest now.
    pub(super) fn rests_after(&mut self, paths: u64) -> bool {
        let (Some(alone), elapsed) = (self.alone, self.since.elapsed()) else { return false };
        self.paths += paths;
        if elapsed >= if self.is_resting { REST } else { TRIAL } {
            let rate = self.paths as f64 / elapsed.as_secs_f64();
            let alone = Some(if self.is_resting { rate } else { alone });
            *self = Self { is_resting: !self.is_resting && Some(rate) < alone, ..Self::new(alone) };
        }
        self.is_resting
    }
}
