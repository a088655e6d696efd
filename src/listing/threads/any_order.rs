//! Work whose order does not matter, such as counting.

use std::sync::mpsc::{TrySendError, sync_channel};
use std::sync::{Mutex, PoisonError};
use std::{panic, thread};

use super::job::Job;
use super::{Sharing, spawn};
use crate::error::Result;
use crate::listing::source::{Part, Source};

/// How many jobs may wait for each worker.
const QUEUED: usize = 4;

/// Gives each thread a worker from `start`, each block to `work` with one of them, and each
/// worker at last to `finish`. `work` says whether to go on.
pub(crate) fn in_any_order<W>(
    mut source: Source,
    sharing: Sharing,
    start: impl Fn() -> W + Sync,
    work: impl Fn(&mut W, Part) -> Result<bool> + Sync,
    finish: impl Fn(W) -> Result<()> + Sync,
) -> Result<()> {
    let mut own = start();
    let others = sharing.start_alone(&mut source, |part| work(&mut own, part))?;
    if others == 0 {
        return finish(own);
    }
    let run =
        |worker: &mut W, job: Job| job.parts().try_for_each(|part| work(worker, part).map(drop));
    let (queue, jobs) = sync_channel(QUEUED * others);
    let jobs = Mutex::new(jobs);
    let drain = |mut worker: W| {
        let next = || jobs.lock().unwrap_or_else(PoisonError::into_inner).recv();
        while let Ok(job) = next() {
            run(&mut worker, job)?;
        }
        finish(worker)
    };
    let help = || drain(start());
    thread::scope(|scope| {
        let (workers, queue) = (spawn(scope, others, &help), queue);
        while let Some(job) = Job::take(&mut source, sharing.job) {
            if let Err(TrySendError::Full(job)) = queue.try_send(job) {
                run(&mut own, job)?;
            }
        }
        drop(queue);
        workers.into_iter().fold(drain(own), |outcome, worker| {
            outcome.and(worker.join().unwrap_or_else(|payload| panic::resume_unwind(payload)))
        })
    })
}
