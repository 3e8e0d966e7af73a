//! Large blocks, mapped from the system. Their pages cost nothing until they are written.

use std::ops::Range;
use std::ptr::{self, NonNull};

use parking_lot::Mutex;

use super::Contents;

const HUGE_PAGE: usize = 2 << 20;
/// A multiple of every system's page size, which `madvise` needs.
const GRAIN: usize = 64 << 10;
/// A block may grow by one part in this many, to end with a huge page.
const SLACK_PARTS: usize = 16;

/// Programs that make a texture for each frame would spend more on new pages than on texels, so
/// the last few blocks are kept, up to these bytes in all.
const SPARE_BYTES: usize = 16 << 20;
/// Oldest first. It is only ever tried, never waited for, since a forked child may inherit it locked.
static SPARES: Mutex<[Option<Mapping>; 4]> = Mutex::new([const { None }; 4]);

pub struct Pages(Option<Mapping>);

impl Pages {
    pub fn new(len: usize, contents: Contents) -> Option<Self> {
        let rounded = len.checked_next_multiple_of(HUGE_PAGE)?;
        let len =
            if rounded - len <= len / SLACK_PARTS { rounded } else { len.next_multiple_of(GRAIN) };
        if let Some(spare) = take_spare(len) {
            if contents == Contents::Zeros {
                // SAFETY: the mapping is ours alone.
                unsafe { spare.start.write_bytes(0, len) };
            }
            return Some(Self(Some(spare)));
        }
        let after_freeing_spares = || {
            SPARES.try_lock()?.fill_with(|| None);
            Mapping::new(len)
        };
        Some(Self(Some(Mapping::new(len).or_else(after_freeing_spares)?)))
    }

    pub fn start(&self) -> NonNull<u8> {
        self.0.as_ref().expect("only a drop takes the mapping").start
    }

    /// Huge pages fault in far more quickly, but would waste memory under sparse writes. The
    /// small pages at the ends are asked for together, which halves their cost.
    pub fn prepare_to_fill(&mut self, range: Range<usize>) {
        let Some(mapping) = &mut self.0 else { return };
        let slack =
            if mapping.len - range.end <= range.len() / SLACK_PARTS { mapping.len } else { 0 };
        let (start, end) =
            (range.start.next_multiple_of(GRAIN), slack.max(range.end / GRAIN * GRAIN));
        let filled = mapping.filled.clone();
        if start >= end || filled.start <= start && end <= filled.end {
            return;
        }
        let huge = start.next_multiple_of(HUGE_PAGE)..end / HUGE_PAGE * HUGE_PAGE;
        if huge.is_empty() {
            mapping.advise(start..end, libc::MADV_POPULATE_WRITE);
        } else {
            mapping.advise(start..huge.start, libc::MADV_POPULATE_WRITE);
            mapping.advise(huge.end..end, libc::MADV_POPULATE_WRITE);
            mapping.advise(huge, libc::MADV_HUGEPAGE);
        }
        let joins =
            !filled.is_empty() && start <= filled.end + GRAIN && filled.start <= end + GRAIN;
        mapping.filled =
            if joins { start.min(filled.start)..end.max(filled.end) } else { start..end };
    }
}

impl Drop for Pages {
    fn drop(&mut self) {
        // Only one that is all there is worth keeping, and costs nothing more when it is cleared.
        let is_spare = |it: &Mapping| it.len <= SPARE_BYTES && it.filled.len() + GRAIN >= it.len;
        let (Some(mapping), Some(mut spares)) = (self.0.take().filter(is_spare), SPARES.try_lock())
        else {
            return;
        };
        spares.sort_by_key(Option::is_some);
        spares[0] = Some(mapping);
        spares.rotate_left(1);
        let mut kept = 0;
        for spare in spares.iter_mut().rev() {
            kept += spare.as_ref().map_or(0, |it| it.len);
            spare.take_if(|_| kept > SPARE_BYTES);
        }
    }
}

/// Whether the system would now give so much address space.
pub fn can_map(len: usize) -> bool {
    Mapping::new(len).is_some()
}

fn take_spare(len: usize) -> Option<Mapping> {
    SPARES.try_lock()?.iter_mut().rev().find_map(|spare| spare.take_if(|it| it.len == len))
}

struct Mapping {
    /// What `munmap` takes.
    whole: (*mut libc::c_void, usize),
    start: NonNull<u8>,
    len: usize,
    /// A stretch that is known to have been written.
    filled: Range<usize>,
}

// SAFETY: it owns its pages.
unsafe impl Send for Mapping {}

impl Mapping {
    fn new(len: usize) -> Option<Self> {
        let alignment = if len < HUGE_PAGE { GRAIN } else { HUGE_PAGE };
        let padded = len.checked_add(alignment).filter(|it| *it <= isize::MAX as usize)?;
        let access = libc::PROT_READ | libc::PROT_WRITE;
        let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS;
        // SAFETY: a new anonymous mapping overlaps nothing.
        let base = unsafe { libc::mmap(ptr::null_mut(), padded, access, flags, -1, 0) };
        if base == libc::MAP_FAILED {
            return None;
        }
        let start = NonNull::new(base.map_addr(|it| it.next_multiple_of(alignment)).cast())?;
        Some(Self { whole: (base, padded), start, len, filled: 0..0 })
    }

    /// An old kernel may refuse, and then the pages fault in one by one.
    fn advise(&self, range: Range<usize>, advice: libc::c_int) {
        if !range.is_empty() {
            // SAFETY: the pages are ours, and this advice leaves their contents alone.
            unsafe {
                libc::madvise(self.start.add(range.start).as_ptr().cast(), range.len(), advice)
            };
        }
    }
}

impl Drop for Mapping {
    fn drop(&mut self) {
        // SAFETY: it is unmapped once.
        unsafe { libc::munmap(self.whole.0, self.whole.1) };
    }
}
