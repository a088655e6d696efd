//! Writing on several threads, in order.
//!
//! Each worker takes the next job when it is free, and posts its full buffers. The
//! calling thread is a worker too, and between its own buffers it empties the posted
//! ones, job by job, and sends them back. So no thread sleeps while the sink keeps up.
//! A worker has only a few buffers, so a slow reader stalls it, and memory stays bounded.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::io::{self, ErrorKind::BrokenPipe, Write};
use std::ops::Range;
use std::sync::mpsc::{
    Receiver, Sender, SyncSender, TryRecvError, TrySendError, channel, sync_channel,
};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use super::plan::Plan;
use super::writer::Writer;
use crate::sink::{Buffer, Drain};
use crate::{Result, Sink};

/// The typical output of one job.
pub(super) const JOB_BYTES: usize = 768 << 10;

/// A buffer holds one job, with room for it to be larger than is typical.
const BUFFER_BYTES: usize = 2 * JOB_BYTES;

/// Besides the one it fills, a worker may have this many buffers waiting.
const SPARES: usize = 2;

/// How many parcels a worker may be ahead by, which counts when jobs write nothing.
const LEAD: usize = 64;

/// Threads that wake each other tend to be put on one core, and to stay there. So a
/// thread waits this long before it sleeps, unless a pipe's reader could use its core.
const VIGIL: Duration = Duration::from_millis(2);

enum Parcel {
    Bytes(Buffer, usize),
    EndOfJob,
}

/// Receives, and stays awake for the first `vigil` of the wait.
fn receive<T>(from: &Receiver<T>, vigil: Duration) -> Option<T> {
    let start = Instant::now();
    while start.elapsed() < vigil {
        match from.try_recv() {
            Err(TryRecvError::Empty) => thread::yield_now(),
            outcome => return outcome.ok(),
        }
    }
    from.recv().ok()
}

/// Deals the jobs in order, and remembers who has each.
pub(super) struct Dealer<'a> {
    plan: &'a Plan,
    stride: u64,
    ledger: Mutex<Ledger>,
}

struct Ledger {
    dealt: u64,
    /// The worker of each job that is dealt but not yet being written.
    owners: VecDeque<usize>,
}

impl<'a> Dealer<'a> {
    /// Deals jobs of `stride` paths, from job number `next` on.
    pub(super) fn new(plan: &'a Plan, stride: u64, next: u64) -> Self {
        Self { plan, stride, ledger: Mutex::new(Ledger { dealt: next, owners: VecDeque::new() }) }
    }

    fn ledger(&self) -> MutexGuard<'_, Ledger> {
        self.ledger.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn deal(&self, worker: usize) -> Option<Range<u64>> {
        let mut ledger = self.ledger();
        let job = self.plan.job(ledger.dealt, self.stride)?;
        ledger.dealt += 1;
        ledger.owners.push_back(worker);
        Some(job)
    }
}

/// The calling thread's second role. Dropping it stops the workers.
struct Collector<'a, 's> {
    dealer: &'a Dealer<'a>,
    /// For each worker, its parcels and the way back for its buffers.
    lines: Vec<(Receiver<Parcel>, Sender<Buffer>)>,
    /// The worker whose job is being written.
    turn: Option<usize>,
    vigil: Duration,
    sink: &'a mut Sink<'s>,
}

impl Collector<'_, '_> {
    /// Handles the next parcel, waiting for it if `patient`. Says whether there was one.
    fn collect(&mut self, patient: bool) -> io::Result<bool> {
        self.turn = self.turn.or_else(|| self.dealer.ledger().owners.pop_front());
        let Some((parcels, returns)) = self.turn.map(|worker| &self.lines[worker]) else {
            return Ok(false);
        };
        let parcel = match patient {
            true => Some(
                receive(parcels, self.vigil)
                    .ok_or_else(|| io::Error::other("a thread has failed"))?,
            ),
            false => parcels.try_recv().ok(),
        };
        match parcel {
            None => return Ok(false),
            Some(Parcel::EndOfJob) => self.turn = None,
            Some(Parcel::Bytes(mut buffer, bytes)) => {
                self.sink.forward(&mut buffer, bytes)?;
                // A worker that has finished wants no more.
                let _ = returns.send(buffer);
            }
        }
        Ok(true)
    }
}

/// Calls [`Collector::collect`]. Where another worker would block, the calling thread
/// does this instead.
type Collect<'a> = &'a dyn Fn(bool) -> io::Result<bool>;

/// A worker's end of its line.
struct Courier<'a> {
    parcels: SyncSender<Parcel>,
    returns: Receiver<Buffer>,
    vigil: Duration,
    collect: Option<Collect<'a>>,
    /// Empty buffers. The last was used last, and is the likeliest to be in the cache.
    empties: RefCell<Vec<Buffer>>,
}

impl<'a> Courier<'a> {
    fn new(
        parcels: SyncSender<Parcel>,
        returns: Receiver<Buffer>,
        vigil: Duration,
        collect: Option<Collect<'a>>,
    ) -> Self {
        let empties = RefCell::new((0..SPARES).map(|_| Buffer::new(BUFFER_BYTES)).collect());
        Self { parcels, returns, vigil, collect, empties }
    }

    fn post(&self, mut parcel: Parcel) -> io::Result<()> {
        let Some(collect) = self.collect else {
            return self.parcels.send(parcel).map_err(|_| BrokenPipe.into());
        };
        while let Err(TrySendError::Full(back)) = self.parcels.try_send(parcel) {
            parcel = back;
            collect(true)?;
        }
        while collect(false)? {}
        Ok(())
    }

    fn empty(&self) -> io::Result<Buffer> {
        let mut empties = self.empties.borrow_mut();
        loop {
            empties.extend(self.returns.try_iter());
            match (empties.pop(), self.collect) {
                (Some(empty), _) => return Ok(empty),
                (None, Some(collect)) => collect(true)?,
                (None, None) => return receive(&self.returns, self.vigil).ok_or(BrokenPipe.into()),
            };
        }
    }

    /// Does jobs until there are no more.
    fn work(&self, mut writer: Writer, mut deal: impl FnMut() -> Option<Range<u64>>) -> Result<()> {
        let mut sink = Sink::with(self, BUFFER_BYTES);
        while let Some(job) = deal() {
            writer.write(job, &mut sink)?;
            sink.flush()?;
            self.post(Parcel::EndOfJob)?;
        }
        Ok(())
    }
}

impl Drain for &Courier<'_> {
    fn drain(&mut self, buffer: &mut Buffer, bytes: usize) -> io::Result<()> {
        self.post(Parcel::Bytes(std::mem::replace(buffer, self.empty()?), bytes))
    }

    fn keeps_buffer(&self) -> bool {
        false
    }
}

/// Writes the dealer's jobs. The calling thread has `writer`, and `start` makes the others'.
pub(super) fn run<'a>(
    dealer: &Dealer,
    workers: usize,
    writer: Writer,
    start: impl Fn() -> Writer<'a> + Sync,
    sink: &mut Sink,
) -> Result<()> {
    let start = &start;
    let vigil = if sink.is_pipe() { Duration::ZERO } else { VIGIL };
    thread::scope(|scope| {
        let mut lines = Vec::new();
        let mut connect = || {
            let ((parcels, inbox), (outbox, returns)) = (sync_channel(LEAD), channel());
            lines.push((inbox, outbox));
            (parcels, returns)
        };
        let (own_parcels, own_returns) = connect();
        for worker in 1..workers {
            let (parcels, returns) = connect();
            // A helper fails only when the collector has. If it cannot start, others take its jobs.
            let help = move || {
                Courier::new(parcels, returns, vigil, None).work(start(), || dealer.deal(worker))
            };
            let _ = thread::Builder::new().spawn_scoped(scope, help);
        }
        let collector = RefCell::new(Collector { dealer, lines, turn: None, vigil, sink });
        let collect = |patient: bool| collector.borrow_mut().collect(patient);
        Courier::new(own_parcels, own_returns, vigil, Some(&collect))
            .work(writer, || dealer.deal(0))?;
        while collect(true)? {}
        Ok(collector.into_inner().sink.flush()?)
    })
}
