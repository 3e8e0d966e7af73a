//! Backtraces as bare addresses, and the list of modules by which the collector reads them.

use std::ffi::{CStr, c_int, c_void};
use std::ops::Range;
use std::sync::OnceLock;

use texelgl_common::protocol::{Module, Trace};

const MAX_FRAMES: usize = 24;
/// Room for our own frames, of which an unoptimised build has many.
const OWN_FRAMES: usize = 40;

/// Held around a walk of the loader's list, and by `fork`: glibc leaves a child with that list's
/// lock as it was, held by a thread that is gone.
static mut WALKING: libc::pthread_mutex_t = libc::PTHREAD_RECURSIVE_MUTEX_INITIALIZER_NP;

pub extern "C" fn lock_walks() {
    // SAFETY: the mutex is initialised.
    unsafe { libc::pthread_mutex_lock(&raw mut WALKING) };
}

pub extern "C" fn unlock_walks() {
    // SAFETY: the mutex is initialised, and checks its owner.
    unsafe { libc::pthread_mutex_unlock(&raw mut WALKING) };
}

/// # Safety
/// The process must have one thread, as after a fork.
pub unsafe fn reset_walks() {
    // SAFETY: as promised.
    unsafe { WALKING = libc::PTHREAD_RECURSIVE_MUTEX_INITIALIZER_NP };
}

/// The first backtrace calls the loader, which must not happen under a lock of ours.
pub fn load_unwinder() {
    // SAFETY: there is room for one frame.
    unsafe { libc::backtrace(&mut std::ptr::null_mut(), 1) };
}

/// The program's frames, from its GL call outward.
pub fn capture() -> Trace {
    let mut frames = [std::ptr::null_mut(); OWN_FRAMES + MAX_FRAMES];
    lock_walks();
    // SAFETY: the array has the length that is given.
    let count = unsafe { libc::backtrace(frames.as_mut_ptr(), frames.len() as c_int) };
    unlock_walks();
    let frames = frames[..count as usize].iter().map(|frame| *frame as usize);
    // A sanitiser that wraps `backtrace` has a frame before ours.
    let from_ours = frames.skip_while(|it| !is_ours(*it));
    from_ours.filter(|it| !is_ours(*it)).take(MAX_FRAMES).collect()
}

pub fn is_ours(address: usize) -> bool {
    static OURS: OnceLock<Range<usize>> = OnceLock::new();
    let ours = OURS.get_or_init(|| {
        let mut ours = 0..0;
        for_each_module(&mut |info| {
            if addresses(info).contains(&(is_ours as *const () as usize)) {
                ours = addresses(info);
            }
        });
        ours
    });
    ours.contains(&address)
}

/// The path of the file that holds an address, good while that stays loaded.
pub fn file_of(address: usize) -> Option<&'static CStr> {
    let mut path = None;
    for_each_module(&mut |info| {
        if addresses(info).contains(&address) {
            // SAFETY: the loader gives a C string.
            path = Some(unsafe { CStr::from_ptr(info.dlpi_name) });
        }
    });
    path.filter(|path| !path.is_empty())
}

/// Grows whenever a module is loaded.
pub fn loads() -> u64 {
    let mut loads = 0;
    for_each_module(&mut |info| loads = info.dlpi_adds);
    loads
}

pub fn modules() -> Vec<Module> {
    let mut modules = Vec::new();
    for_each_module(&mut |info| {
        // SAFETY: the loader gives a C string.
        let name = unsafe { CStr::from_ptr(info.dlpi_name) }.to_string_lossy();
        let name = if name.is_empty() { "/proc/self/exe" } else { &name };
        let path = std::fs::canonicalize(name).unwrap_or_else(|_| name.into());
        let (path, bias) = (path.to_string_lossy().into_owned(), info.dlpi_addr as usize);
        modules.push(Module { path, bias, addresses: addresses(info) });
    });
    modules
}

fn addresses(info: &libc::dl_phdr_info) -> Range<usize> {
    // SAFETY: the loader gives that many headers.
    let headers = unsafe { std::slice::from_raw_parts(info.dlpi_phdr, info.dlpi_phnum.into()) };
    let segments = || headers.iter().filter(|header| header.p_type == libc::PT_LOAD);
    let start = segments().map(|it| it.p_vaddr).min().unwrap_or(0);
    let end = segments().map(|it| it.p_vaddr + it.p_memsz).max().unwrap_or(0);
    (info.dlpi_addr + start) as usize..(info.dlpi_addr + end) as usize
}

type Visitor<'a> = &'a mut dyn FnMut(&libc::dl_phdr_info);

fn for_each_module(mut visit: Visitor) {
    unsafe extern "C" fn step(
        info: *mut libc::dl_phdr_info,
        _: usize,
        visit: *mut c_void,
    ) -> c_int {
        // SAFETY: `visit` is the pointer passed below, and `info` is the loader's.
        unsafe { (*visit.cast::<Visitor>())(&*info) };
        0
    }
    lock_walks();
    // SAFETY: the visitor outlives the call.
    unsafe { libc::dl_iterate_phdr(Some(step), (&raw mut visit).cast()) };
    unlock_walks();
}
