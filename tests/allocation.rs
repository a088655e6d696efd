//! A listing allocates for its templates, and nothing for each path. This is a program
//! of its own because it replaces the allocator.

#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::num::NonZeroUsize;

use dyck::{Column, Family, Format, Listing, Sink, Style};

thread_local!(static ALLOCATIONS: Cell<u64> = const { Cell::new(0) });

struct Counting;

// SAFETY: every call goes on to the system's allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        // SAFETY: the caller's promises are the same.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        // SAFETY: as above.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn allocations(work: impl FnOnce()) -> u64 {
    let before = ALLOCATIONS.get();
    work();
    ALLOCATIONS.get() - before
}

#[test]
fn nothing_allocates_for_each_path() {
    let listing = Listing::new(Family::Dyck, 11).unwrap().threads(NonZeroUsize::MIN);
    let few = listing.count().to_u64().unwrap() / 10;
    assert!(allocations(|| listing.for_each(|_| {})) < few);
    assert!(allocations(|| listing.for_each_packed(|_| {}).unwrap()) < few);
    for format in Format::all().filter(|format| format.name() != "svg") {
        let shown = Column::all().filter(|_| !format.is_binary());
        for style in [Style::new(format), Style::new(format).show(shown)] {
            let count = allocations(|| listing.write(&style, Sink::new(std::io::sink())).unwrap());
            assert!(count < few, "{format}: {count}");
        }
    }
}
