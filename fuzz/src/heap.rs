//! The process's `malloc` and `mmap`, which can be made to fail, and whose new bytes are never the
//! same in two runs.

use std::ffi::{c_int, c_void};
use std::ptr::null_mut;
use std::sync::atomic::{AtomicI64, AtomicU8, Ordering::Relaxed};

/// How many more allocations succeed.
static ALLOWED: AtomicI64 = AtomicI64::new(i64::MAX);
static POISON: AtomicU8 = AtomicU8::new(0);

unsafe extern "C" {
    safe fn __libc_malloc(size: usize) -> *mut c_void;
    safe fn __libc_calloc(count: usize, size: usize) -> *mut c_void;
    safe fn __libc_memalign(alignment: usize, size: usize) -> *mut c_void;
    fn __libc_realloc(block: *mut c_void, size: usize) -> *mut c_void;
}

/// Runs `act` with only so many allocations, and tells whether it asked for more.
pub fn starve<R>(allowed: i64, act: impl FnOnce() -> R) -> (R, bool) {
    ALLOWED.store(allowed, Relaxed);
    (act(), ALLOWED.swap(i64::MAX, Relaxed) < 0)
}

pub fn poison_with(byte: u8) {
    POISON.store(byte, Relaxed);
}

fn is_allowed() -> bool {
    ALLOWED.fetch_sub(1, Relaxed) > 0
}

fn poisoned(block: *mut c_void, size: usize) -> *mut c_void {
    if !block.is_null() {
        // SAFETY: the block is new, and has `size` bytes. Huge ones come as fresh pages.
        unsafe { block.write_bytes(POISON.load(Relaxed), size.min(1 << 20)) };
    }
    block
}

#[unsafe(no_mangle)]
extern "C" fn malloc(size: usize) -> *mut c_void {
    if is_allowed() { poisoned(__libc_malloc(size), size) } else { null_mut() }
}

#[unsafe(no_mangle)]
extern "C" fn calloc(count: usize, size: usize) -> *mut c_void {
    if is_allowed() { __libc_calloc(count, size) } else { null_mut() }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn realloc(block: *mut c_void, size: usize) -> *mut c_void {
    // SAFETY: the caller's promises are passed on.
    if is_allowed() { unsafe { __libc_realloc(block, size) } } else { null_mut() }
}

#[unsafe(no_mangle)]
extern "C" fn posix_memalign(block: &mut *mut c_void, alignment: usize, size: usize) -> c_int {
    *block =
        if is_allowed() { poisoned(__libc_memalign(alignment, size), size) } else { null_mut() };
    if block.is_null() { libc::ENOMEM } else { 0 }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn mmap(
    address: *mut c_void,
    len: usize,
    access: c_int,
    flags: c_int,
    file: c_int,
    offset: i64,
) -> *mut c_void {
    if !is_allowed() {
        return libc::MAP_FAILED;
    }
    let [access, flags, file] = [access, flags, file].map(i64::from);
    // SAFETY: the caller's promises are passed on.
    unsafe { libc::syscall(libc::SYS_mmap, address, len, access, flags, file, offset) as _ }
}
