//! Fallible allocation of zeroed bytes, and the account that `TEXELGL_MEMORY_LIMIT` bounds.

use std::ffi::c_void;
use std::ops::{Deref, DerefMut, Range};
use std::ptr::{self, NonNull};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use once_cell::sync::Lazy;

use crate::settings::SETTINGS;

/// Of every allocation; reported as `GL_MIN_MAP_BUFFER_ALIGNMENT`.
pub const ALIGNMENT: usize = 64;
const HUGE_PAGE: usize = 2 << 20;

static HELD: AtomicU64 = AtomicU64::new(0);
static HELD_BY_TEXTURES: AtomicU64 = AtomicU64::new(0);

#[derive(Debug, thiserror::Error)]
pub enum OutOfMemory {
    #[error("the system has no room for {0} bytes")]
    System(usize),
    #[error("{wanted} bytes, beside {held} in use, exceed TEXELGL_MEMORY_LIMIT of {limit}")]
    Limit { wanted: u64, held: u64, limit: u64 },
}

/// Whom memory is charged to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Account {
    Texture,
    Buffer,
    /// Freed before the call returns, and so charged to nobody.
    Scratch,
}

/// The bytes that the textures of all contexts hold.
pub fn texture_bytes() -> u64 {
    HELD_BY_TEXTURES.load(Relaxed)
}

/// The most that could be held if nothing else were.
pub fn capacity() -> u64 {
    static MACHINE: Lazy<u64> = Lazy::new(|| {
        // SAFETY: sysinfo fills a plain struct of integers, for which zero is valid.
        let (status, info) = unsafe {
            let mut info = std::mem::zeroed();
            (libc::sysinfo(&mut info), info)
        };
        let units = info.totalram + info.totalswap;
        if status == 0 { units * u64::from(info.mem_unit) } else { u64::MAX }
    });
    SETTINGS.memory_limit.unwrap_or(u64::MAX).min(*MACHINE)
}

/// Bytes that start as zeros and never move.
pub struct Bytes {
    start: NonNull<u8>,
    len: usize,
    _block: Block,
    _charge: Charge,
}

// SAFETY: Bytes owns its block, and hands it out only through `&` and `&mut`.
unsafe impl Send for Bytes {}
// SAFETY: as above.
unsafe impl Sync for Bytes {}

impl Bytes {
    pub fn new(len: usize, account: Account) -> Result<Self, OutOfMemory> {
        Self::replacing(len, account, 0)
    }

    /// Like `new`, for a caller that frees `freed` bytes once this has succeeded.
    pub fn replacing(len: usize, account: Account, freed: usize) -> Result<Self, OutOfMemory> {
        let charge = Charge::new(account, len as u64, freed as u64)?;
        let (block, start) = Block::new(len).ok_or(OutOfMemory::System(len))?;
        Ok(Self { start, len, _block: block, _charge: charge })
    }

    /// Asks for huge pages under a range that is about to be written whole. They fault in far
    /// more quickly, but would waste memory under sparse writes.
    pub fn prepare_to_fill(&mut self, range: Range<usize>) {
        let (start, end) =
            (range.start.next_multiple_of(HUGE_PAGE), range.end / HUGE_PAGE * HUGE_PAGE);
        if start < end {
            let pages = &mut self[start..end];
            // SAFETY: the pages are ours, and the advice leaves their contents alone.
            unsafe { libc::madvise(pages.as_mut_ptr().cast(), pages.len(), libc::MADV_HUGEPAGE) };
        }
    }

    /// An address for the program, which stays good while slices of the bytes come and go.
    pub fn address(&self, offset: usize) -> *mut c_void {
        self.start.as_ptr().wrapping_add(offset).cast()
    }
}

impl Deref for Bytes {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        // SAFETY: the block holds `len` initialised bytes from `start`.
        unsafe { std::slice::from_raw_parts(self.start.as_ptr(), self.len) }
    }
}

impl DerefMut for Bytes {
    fn deref_mut(&mut self) -> &mut [u8] {
        // SAFETY: as in `deref`, and `self` is borrowed uniquely.
        unsafe { std::slice::from_raw_parts_mut(self.start.as_ptr(), self.len) }
    }
}

enum Block {
    Heap(*mut c_void),
    /// Its pages cost nothing until they are written.
    Mapped(*mut c_void, usize),
}

impl Block {
    /// A zeroed block, and an aligned address in it with `len` bytes to follow.
    fn new(len: usize) -> Option<(Self, NonNull<u8>)> {
        let alignment = if len < HUGE_PAGE { ALIGNMENT } else { HUGE_PAGE };
        let padded = len.checked_add(alignment).filter(|it| *it as u64 <= isize::MAX as u64)?;
        let (block, base) = if len < HUGE_PAGE {
            // SAFETY: calloc has no preconditions.
            let base = NonNull::new(unsafe { libc::calloc(padded, 1) })?.as_ptr();
            (Self::Heap(base), base)
        } else {
            let access = libc::PROT_READ | libc::PROT_WRITE;
            let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS;
            // SAFETY: a new anonymous mapping overlaps nothing.
            let base = unsafe { libc::mmap(ptr::null_mut(), padded, access, flags, -1, 0) };
            (base != libc::MAP_FAILED).then(|| (Self::Mapped(base, padded), base))?
        };
        let start = base.map_addr(|address| address.next_multiple_of(alignment));
        Some((block, NonNull::new(start.cast())?))
    }
}

impl Drop for Block {
    fn drop(&mut self) {
        // SAFETY: each block is released once, by the function that matches its origin.
        unsafe {
            match *self {
                Self::Heap(base) => libc::free(base),
                Self::Mapped(base, len) => _ = libc::munmap(base, len),
            }
        }
    }
}

struct Charge {
    account: Account,
    bytes: u64,
}

impl Charge {
    fn new(account: Account, wanted: u64, freed: u64) -> Result<Self, OutOfMemory> {
        if wanted > capacity() && SETTINGS.memory_limit.is_none() {
            return Err(OutOfMemory::System(wanted as usize));
        }
        if account != Account::Scratch {
            let limit = SETTINGS.memory_limit.unwrap_or(u64::MAX);
            let add = |held: u64| {
                held.checked_add(wanted).filter(|sum| sum.saturating_sub(freed) <= limit)
            };
            HELD.fetch_update(Relaxed, Relaxed, add).map_err(|held| OutOfMemory::Limit {
                wanted,
                held,
                limit,
            })?;
        }
        if account == Account::Texture {
            HELD_BY_TEXTURES.fetch_add(wanted, Relaxed);
        }
        Ok(Self { account, bytes: wanted })
    }
}

impl Drop for Charge {
    fn drop(&mut self) {
        if self.account != Account::Scratch {
            HELD.fetch_sub(self.bytes, Relaxed);
        }
        if self.account == Account::Texture {
            HELD_BY_TEXTURES.fetch_sub(self.bytes, Relaxed);
        }
    }
}

/// A vector of `len` copies of `value`, without the abort of `vec!`.
pub fn filled<T: Clone>(value: T, len: usize) -> Result<Vec<T>, OutOfMemory> {
    let mut vector = Vec::new();
    vector
        .try_reserve_exact(len)
        .map_err(|_| OutOfMemory::System(len.saturating_mul(size_of::<T>())))?;
    vector.resize(len, value);
    Ok(vector)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn bytes_are_zeroed_and_aligned_at_every_size() {
        for len in [0, 1, 4097, HUGE_PAGE - 1, HUGE_PAGE, 2 * HUGE_PAGE + 3] {
            let mut bytes = Bytes::new(len, Account::Scratch).unwrap();
            bytes.prepare_to_fill(0..len);
            assert_eq!(bytes.len(), len);
            assert_eq!(bytes.as_ptr().addr() % ALIGNMENT, 0);
            assert!(bytes.iter().all(|byte| *byte == 0));
            bytes.fill(1);
        }
    }

    #[test]
    fn impossible_sizes_are_errors() {
        assert!(Bytes::new(usize::MAX, Account::Buffer).is_err());
        assert!(filled(0u64, usize::MAX / 4).is_err());
    }
}
