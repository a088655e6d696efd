//! Resting the workers while they slow the run, as they do on a host with no core to spare.

use std::time::{Duration, Instant};

/// How long to time the threads for.
const TRIAL: Duration = Duration::from_millis(15);

/// How long to rest them, after each loss in a row. The first may only be a slow start.
const RESTS: [Duration; 3] =
    [Duration::from_millis(20), Duration::from_millis(150), Duration::from_millis(600)];

pub(super) struct Pace {
    /// The paths a second of one thread, if there was a time without workers.
    alone: Option<f64>,
    losses: usize,
    /// The length of this rest, unless it is a trial.
    rest: Option<Duration>,
    since: Instant,
    paths: u64,
}

impl Pace {
    pub(super) fn new(alone: Option<f64>) -> Self {
        Self { alone, losses: 0, rest: None, since: Instant::now(), paths: 0 }
    }

    /// Notes that these paths are written, and says whether the workers should rest now.
    pub(super) fn rests_after(&mut self, paths: u64) -> bool {
        let Some(alone) = self.alone else { return false };
        self.paths += paths;
        let elapsed = self.since.elapsed();
        if elapsed >= self.rest.unwrap_or(TRIAL) {
            let (rate, losses) = (self.paths as f64 / elapsed.as_secs_f64(), self.losses);
            *self = match self.rest {
                Some(_) => Self { losses, ..Self::new(Some(rate)) },
                None if rate < alone => {
                    let rest = Some(RESTS[losses.min(RESTS.len() - 1)]);
                    Self { losses: losses + 1, rest, ..Self::new(self.alone) }
                }
                None => Self::new(self.alone),
            };
        }
        self.rest.is_some()
    }
}
