//! Rust's allocator: `malloc`, counted, with spare memory for when that has none. Rust aborts if a
//! box or a string cannot be had, and even `GL_OUT_OF_MEMORY` needs those. The spare pages cost
//! nothing until then.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::UnsafeCell;
use std::ptr::null_mut;
use std::sync::atomic::Ordering::{AcqRel, Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicU64, AtomicUsize};

use super::{OutOfMemory, budget};

const UNIT: usize = 512;
/// The units of a row, which no allocation crosses.
const ROW: usize = u64::BITS as usize;
const ROWS: usize = 64;
/// Whatever may be larger must be allocated fallibly.
const LARGEST_LOAN: usize = ROW * UNIT;

#[repr(C, align(512))]
struct WithSpare {
    bytes: UnsafeCell<[u8; ROWS * ROW * UNIT]>,
    /// A bit for each unit that is lent. There is no lock, so a forked child finds none held.
    rows: [AtomicU64; ROWS],
    lent_units: AtomicUsize,
}

// SAFETY: a unit belongs to whoever set its bit.
unsafe impl Sync for WithSpare {}

#[global_allocator]
static ALLOCATOR: WithSpare = WithSpare {
    bytes: UnsafeCell::new([0; _]),
    rows: [const { AtomicU64::new(0) }; _],
    lent_units: AtomicUsize::new(0),
};

/// Comes before keeping something small, so that most of the spare is left for passing needs.
#[inline]
pub fn require_spare() -> Result<(), OutOfMemory> {
    match ALLOCATOR.lent_units.load(Relaxed) > ROWS * ROW / 4 && !malloc_has_recovered() {
        true => Err(OutOfMemory::System(UNIT)),
        false => Ok(()),
    }
}

/// Objects that were made in the spare may stay there long after memory has come back.
#[cold]
fn malloc_has_recovered() -> bool {
    // SAFETY: the block is freed once. `black_box` keeps the compiler from leaving both calls out.
    unsafe {
        let block = std::hint::black_box(libc::malloc(LARGEST_LOAN));
        libc::free(block);
        !block.is_null()
    }
}

/// The bits of an allocation that starts a row.
fn bits_of(layout: Layout) -> u64 {
    u64::MAX >> (ROW - layout.size().div_ceil(UNIT))
}

impl WithSpare {
    #[cold]
    fn lend(&self, layout: Layout) -> *mut u8 {
        if layout.size() > LARGEST_LOAN || layout.align() > UNIT {
            return null_mut();
        }
        let bits = bits_of(layout);
        for (index, row) in self.rows.iter().enumerate() {
            for shift in 0..=bits.leading_zeros() as usize {
                let take = |lent| (lent & bits << shift == 0).then_some(lent | bits << shift);
                if row.fetch_update(AcqRel, Acquire, take).is_ok() {
                    self.lent_units.fetch_add(bits.count_ones() as usize, Relaxed);
                    return self
                        .bytes
                        .get()
                        .cast::<u8>()
                        .wrapping_add((index * ROW + shift) * UNIT);
                }
            }
        }
        null_mut()
    }

    /// Counts a block that the system gave, or else lends one.
    #[inline]
    fn or_spare(&self, block: *mut u8, layout: Layout) -> *mut u8 {
        if block.is_null() {
            return self.lend(layout);
        }
        budget::note_allocated(layout.size());
        block
    }

    #[cold]
    fn take_back(&self, unit: usize, layout: Layout) {
        self.rows[unit / ROW].fetch_and(!(bits_of(layout) << (unit % ROW)), Release);
        self.lent_units.fetch_sub(bits_of(layout).count_ones() as usize, Relaxed);
    }

    fn unit_at(&self, pointer: *mut u8) -> Option<usize> {
        let unit = pointer.addr().wrapping_sub(self.bytes.get().addr()) / UNIT;
        (unit < ROWS * ROW).then_some(unit)
    }
}

// SAFETY: every block is the system's, or a run of units that is lent once, and each goes back to
// where it came from. None of these is inlined, since there are thousands of callers.
unsafe impl GlobalAlloc for WithSpare {
    #[inline(never)]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller's promises are passed on, here and below.
        self.or_spare(unsafe { System.alloc(layout) }, layout)
    }

    #[inline(never)]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        // SAFETY: as above.
        let block = self.or_spare(unsafe { System.alloc_zeroed(layout) }, layout);
        if self.unit_at(block).is_some() {
            // SAFETY: the units cover the layout.
            unsafe { block.write_bytes(0, layout.size()) };
        }
        block
    }

    #[inline(never)]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        if let Some(unit) = self.unit_at(block) {
            return self.take_back(unit, layout);
        }
        budget::note_freed(layout.size());
        // SAFETY: as above, and the block is the system's.
        unsafe { System.dealloc(block, layout) }
    }

    #[inline(never)]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: as above. The old block is left alone unless there is a new one.
        unsafe {
            if self.unit_at(block).is_none() {
                let resized = System.realloc(block, layout, size);
                // A block that could not shrink serves as it is, since `free` takes no size.
                if !resized.is_null() || size <= layout.size() {
                    budget::note_allocated(size);
                    budget::note_freed(layout.size());
                    return if resized.is_null() { block } else { resized };
                }
            }
            let moved = self.alloc(Layout::from_size_align_unchecked(size, layout.align()));
            if !moved.is_null() {
                moved.copy_from_nonoverlapping(block, size.min(layout.size()));
                self.dealloc(block, layout);
            }
            moved
        }
    }
}
