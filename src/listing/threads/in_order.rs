//! Writing on several threads, in order.
//!
//! Jobs wait in a short queue. Workers take them from the back, and write them into chunks
//! of memory. The calling thread takes them from the front, and writes to the sink. So a
//! slow reader stalls the work, and memory stays bounded.

use std::collections::VecDeque;
use std::io::Write;
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::Instant;

use super::job::Job;
use super::pace::Pace;
use super::{Sharing, spawn};
use crate::error::Result;
use crate::listing::source::{Part, Source};
use crate::sink::{Chunk, Sink};

/// The queue has this many jobs for the calling thread, and half as many for each worker.
const QUEUED: usize = 4;

enum State {
    Waiting,
    Taken,
    Done(Chunk),
}

#[derive(Default)]
struct Queue {
    jobs: VecDeque<(Arc<Job>, State)>,
    /// The last was used last, and is the likeliest to be in the cache.
    spares: Vec<Chunk>,
    sleepers: usize,
    is_resting: bool,
    is_closed: bool,
}

#[derive(Default)]
struct Shared {
    queue: Mutex<Queue>,
    wakeup: Condvar,
}

/// Sends the workers home, however the calling thread leaves.
struct Closing<'a>(&'a Shared);

impl Drop for Closing<'_> {
    fn drop(&mut self) {
        self.0.lock().is_closed = true;
        self.0.wakeup.notify_all();
    }
}

impl Queue {
    fn take(&mut self) -> Option<(Arc<Job>, Chunk)> {
        let (job, state) =
            self.jobs.iter_mut().rfind(|(_, state)| matches!(state, State::Waiting))?;
        *state = State::Taken;
        Some((Arc::clone(job), self.spares.pop().unwrap_or_default()))
    }
}

impl Shared {
    fn lock(&self) -> MutexGuard<'_, Queue> {
        self.queue.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Writes a job into its chunk. If that fails, the calling thread will do the job again.
    fn fill(
        &self,
        (job, chunk): (Arc<Job>, Chunk),
        write: impl FnOnce(&Job, &mut Sink) -> Result<()>,
    ) {
        let (chunk, outcome) = chunk.fill(|sink| write(&job, sink));
        let mut queue = self.lock();
        match queue.jobs.iter_mut().find(|(queued, _)| Arc::ptr_eq(queued, &job)) {
            Some((_, state)) if outcome.is_ok() => *state = State::Done(chunk),
            _ => queue.spares.push(chunk),
        }
    }

    /// The next job for a worker, when there is one.
    fn wait(&self) -> Option<(Arc<Job>, Chunk)> {
        let mut queue = self.lock();
        while !queue.is_closed {
            if !queue.is_resting
                && let Some(taken) = queue.take()
            {
                return Some(taken);
            }
            queue.sleepers += 1;
            queue = self.wakeup.wait(queue).unwrap_or_else(PoisonError::into_inner);
            queue.sleepers -= 1;
        }
        None
    }
}

/// Writes each block by `write`, with `own` or another thread's worker from `start`. `write`
/// says whether to go on.
pub(crate) fn in_order<W>(
    mut source: Source,
    sharing: Sharing,
    own: &mut W,
    start: impl Fn() -> W + Sync,
    write: impl Fn(&mut W, Part, &mut Sink) -> Result<bool> + Sync,
    sink: &mut Sink,
) -> Result<()> {
    let (started, mut written) = (Instant::now(), 0);
    let others = sharing.start_alone(&mut source, |part| {
        written += part.block.paths;
        write(own, part, sink)
    })?;
    let mut pace =
        Pace::new((written > 0).then(|| written as f64 / started.elapsed().as_secs_f64()));
    if others == 0 {
        return Ok(());
    }
    let run = |worker: &mut W, job: &Job, sink: &mut Sink| {
        job.parts().try_for_each(|part| write(worker, part, sink).map(drop))
    };
    let shared = Shared::default();
    let help = || {
        let mut worker = start();
        while let Some(taken) = shared.wait() {
            shared.fill(taken, |job, sink| run(&mut worker, job, sink));
        }
    };
    thread::scope(|scope| {
        let _closing = Closing(&shared);
        let mut room = QUEUED + QUEUED / 2 * spawn(scope, others, &help).len();
        loop {
            let fresh: Vec<Job> =
                (0..room).map_while(|_| Job::take(&mut source, sharing.job)).collect();
            let mut queue = shared.lock();
            queue.jobs.extend(fresh.into_iter().map(|job| (Arc::new(job), State::Waiting)));
            if room > 0 && queue.sleepers > 0 && !queue.is_resting {
                shared.wakeup.notify_one();
            }
            if matches!(queue.jobs.front(), Some((_, State::Taken)))
                && let Some(taken) = queue.take()
            {
                drop(queue);
                shared.fill(taken, |job, sink| run(own, job, sink));
                room = 0;
                continue;
            }
            let front = queue.jobs.pop_front();
            queue.is_resting = pace.rests_after(front.as_ref().map_or(0, |(job, _)| job.paths()));
            drop(queue);
            room = 1;
            match front {
                None => return Ok(()),
                Some((job, State::Done(mut chunk))) => {
                    sink.forward(&mut chunk)?;
                    // What a filter has found must not wait for a full buffer.
                    if job.parts().any(|part| part.tag.asks_flush()) {
                        sink.flush()?;
                    }
                    shared.lock().spares.push(chunk);
                }
                // A worker that is a whole queue behind has lost its core.
                Some((job, State::Waiting | State::Taken)) => run(own, &job, sink)?,
            }
        }
    })
}
