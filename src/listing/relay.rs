//! Writing on several threads, in order.
//!
//! Workers take the jobs in rotation and pass full buffers to the calling thread,
//! which empties them job by job and passes them back. A worker has only a few
//! buffers, so a slow reader stalls it, and memory stays bounded.

use std::io::{self, Write};
use std::sync::mpsc::{Receiver, Sender, SyncSender, channel, sync_channel};
use std::thread;

use super::plan::Plan;
use super::write::Writer;
use crate::sink::{Buffer, Drain};
use crate::{Result, Sink};

/// The typical output of one job. It is large, so that threads seldom wake each other.
pub(super) const JOB_BYTES: usize = 3 << 19;

/// A buffer holds one job, with room for it to be larger than is typical.
const BUFFER_BYTES: usize = 2 << 20;

/// Besides the one it fills, a worker may have this many buffers waiting.
const SPARES: usize = 2;

/// How many jobs a worker may run ahead when they write little or nothing.
const LEAD: usize = 64;

enum Parcel {
    Bytes(Buffer, usize),
    EndOfJob,
}

/// A worker's drain: it trades a full buffer for an empty one.
struct Courier {
    parcels: SyncSender<Parcel>,
    empties: Receiver<Buffer>,
    unborn: usize,
}

impl Drain for Courier {
    fn drain(&mut self, buffer: &mut Buffer, bytes: usize) -> io::Result<()> {
        let empty = match self.empties.try_recv() {
            Ok(empty) => empty,
            Err(_) if self.unborn > 0 => {
                self.unborn -= 1;
                Buffer::new(BUFFER_BYTES)
            }
            Err(_) => self.empties.recv().map_err(|_| io::ErrorKind::BrokenPipe)?,
        };
        let full = Parcel::Bytes(std::mem::replace(buffer, empty), bytes);
        self.parcels.send(full).map_err(|_| io::ErrorKind::BrokenPipe.into())
    }
}

/// Writes the plan in jobs of `stride` paths. Returns `None`, with nothing written,
/// if the threads cannot start.
pub(super) fn run<'a>(
    plan: &Plan,
    stride: u64,
    workers: usize,
    start: impl Fn() -> Writer<'a> + Sync,
    sink: &mut Sink,
) -> Option<Result<()>> {
    // Dropping the lines, for whatever reason, is what stops the workers.
    thread::scope(|scope| {
        let mut lines = Vec::new();
        for worker in 0..workers as u64 {
            let ((parcels, inbox), (returns, empties)) = (sync_channel(LEAD), channel());
            let jobs = (worker..).step_by(workers).map_while(move |job| plan.job(job, stride));
            let start = &start;
            let task = move || work(start(), jobs, Courier { parcels, empties, unborn: SPARES });
            thread::Builder::new().spawn_scoped(scope, task).ok()?;
            lines.push((inbox, returns));
        }
        Some(collect(&lines, sink))
    })
}

fn work(
    mut writer: Writer,
    jobs: impl Iterator<Item = (u64, u64)>,
    courier: Courier,
) -> Option<()> {
    let parcels = courier.parcels.clone();
    let mut sink = Sink::with(courier, BUFFER_BYTES);
    for (offset, paths) in jobs {
        writer.write(offset, paths, &mut sink).ok()?;
        sink.flush().ok()?;
        parcels.send(Parcel::EndOfJob).ok()?;
    }
    Some(())
}

fn collect(lines: &[(Receiver<Parcel>, Sender<Buffer>)], sink: &mut Sink) -> Result<()> {
    for (inbox, returns) in lines.iter().cycle() {
        loop {
            match inbox.recv() {
                Ok(Parcel::Bytes(mut buffer, bytes)) => {
                    sink.forward(&mut buffer, bytes)?;
                    // A worker that has finished wants no more.
                    let _ = returns.send(buffer);
                }
                Ok(Parcel::EndOfJob) => break,
                // Its turn has come and it has no job, so nor has any other.
                Err(_) => return Ok(()),
            }
        }
    }
    Ok(())
}
