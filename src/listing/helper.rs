//! Starting a helper thread.

use std::thread::{Builder, Scope, ScopedJoinHandle};

/// Runs `work` on a new thread, if one can be had. The caller must manage without.
pub(super) fn spawn<'scope, T: Send + 'scope>(
    scope: &'scope Scope<'scope, '_>,
    work: impl FnOnce() -> T + Send + 'scope,
) -> Option<ScopedJoinHandle<'scope, T>> {
    #[cfg(target_os = "linux")]
    let parent = rustix::thread::sched_getcpu();
    let start = move || {
        #[cfg(target_os = "linux")]
        let _ = leave(parent);
        work()
    };
    let helper = Builder::new().spawn_scoped(scope, start).ok();
    // If it was queued behind this thread, it can now move away.
    std::thread::yield_now();
    helper
}

/// Linux may start a thread on its parent's core, and take tens of milliseconds to
/// notice an idle one. This moves the thread once, and leaves it as free as it was.
#[cfg(target_os = "linux")]
fn leave(core: usize) -> rustix::io::Result<()> {
    use rustix::thread::{CpuSet, sched_getaffinity, sched_setaffinity};

    let allowed = sched_getaffinity(None)?;
    let mut others = allowed;
    if core < CpuSet::MAX_CPU {
        others.unset(core);
    }
    sched_setaffinity(None, &others)?;
    sched_setaffinity(None, &allowed)
}
