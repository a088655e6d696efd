//! The progress bar. A thread of its own draws it, so the work only adds to a counter.

use std::io::{IsTerminal, stderr};
use std::sync::mpsc::{Receiver, RecvTimeoutError, channel};
use std::thread;
use std::time::{Duration, Instant};

use clap::Args;
use console::Term;
use dyck::{Listing, Progress};
use indicatif::{HumanCount, ProgressBar, ProgressDrawTarget, ProgressState, ProgressStyle};

const TICK: Duration = Duration::from_millis(200);

/// Unless it is asked for, the bar waits this long.
const PATIENCE: Duration = Duration::from_secs(1);

#[derive(Args)]
#[command(next_help_heading = "Running")]
pub struct ProgressOptions {
    /// Always show a progress bar on standard error
    ///
    /// By default it shows when standard error is a terminal, the run has lasted a second, and the
    /// output is a count or goes to a file.
    #[arg(long, overrides_with = "no_progress")]
    progress: bool,

    /// Never show it
    #[arg(long, overrides_with = "progress")]
    no_progress: bool,
}

impl ProgressOptions {
    /// Runs `work`, with a bar if one is wanted.
    pub fn watch<T>(
        &self,
        listing: Listing,
        counting: bool,
        work: impl FnOnce(&Listing) -> T,
    ) -> T {
        let helpful = stderr().is_terminal() && (counting || stdout_is_file());
        if self.no_progress || !(self.progress || helpful) {
            return work(&listing);
        }
        let progress = Progress::default();
        let listing = listing.progress(&progress);
        thread::scope(|scope| {
            // The sender is dropped when the work is done, and that ends the bar.
            let (_working, done) = channel();
            // Without a thread there is no bar, but the work still matters.
            let _ = thread::Builder::new()
                .spawn_scoped(scope, move || draw(&progress, &done, self.progress));
            work(&listing)
        })
    }
}

/// A terminal or the next program in a pipeline would write over the bar.
#[cfg(unix)]
fn stdout_is_file() -> bool {
    use rustix::fs::{FileType, fstat};

    let kind = fstat(std::io::stdout()).map(|status| FileType::from_raw_mode(status.st_mode));
    !std::io::stdout().is_terminal() && !matches!(kind, Ok(FileType::Fifo | FileType::Socket))
}

#[cfg(not(unix))]
fn stdout_is_file() -> bool {
    !std::io::stdout().is_terminal()
}

fn draw(progress: &Progress, done: &Receiver<()>, forced: bool) {
    let (started, bar) = (Instant::now(), ProgressBar::hidden());
    let show = || {
        bar.update(|state| {
            state.set_pos(progress.visited());
            state.set_len(progress.total().unwrap_or(u64::MAX));
        });
        bar.set_style(style(progress.total().is_some()));
        if bar.is_hidden() {
            // Unlike the usual target, this one draws on what is not a terminal, too.
            bar.set_draw_target(ProgressDrawTarget::term_like(Box::new(Term::buffered_stderr())));
        }
        bar.tick();
    };
    while done.recv_timeout(TICK) == Err(RecvTimeoutError::Timeout) {
        if forced || started.elapsed() >= PATIENCE {
            show();
        }
    }
    if forced && progress.visited() > 0 {
        show();
        bar.abandon();
        let _ = Term::stderr().write_line("");
    } else {
        bar.finish_and_clear();
    }
}

fn style(has_end: bool) -> ProgressStyle {
    let template = match has_end {
        true => "{wide_bar} {percent:>3}%  {rate} paths/s  {eta} left",
        false => "{human_pos} paths  {rate} paths/s  {elapsed}",
    };
    let rate = |state: &ProgressState, out: &mut dyn std::fmt::Write| {
        let _ = write!(out, "{}", HumanCount(state.per_sec() as u64));
    };
    ProgressStyle::with_template(template).expect("the templates are valid").with_key("rate", rate)
}
