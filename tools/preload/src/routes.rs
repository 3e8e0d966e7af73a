//! Finding the real function behind each hook, by whichever route the program came to it.

use std::ffi::{CStr, CString, c_char, c_void};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use texelgl_common::driver::Driver;
use texelgl_common::functions::{FUNCTIONS, index_of};

use crate::{hooks, trace};

/// A process may hold several libraries with the same function, so each has a few hooks.
pub const ROUTES: usize = 4;
/// The route of the exported hook.
pub const LINKED: usize = 0;

/// Where to look for a function that a plug-in links, but the program does not.
const LIBRARIES: [&CStr; 7] = [
    c"libGL.so.1",
    c"libOpenGL.so.0",
    c"libGLX.so.0",
    c"libEGL.so.1",
    c"libGLESv2.so.2",
    c"libGLESv1_CM.so.1",
    c"libOSMesa.so.8",
];
const FINDERS: [&CStr; 3] =
    [c"glXGetProcAddressARB", c"eglGetProcAddress", c"OSMesaGetProcAddress"];

type Dlsym = unsafe extern "C" fn(*mut c_void, *const c_char) -> usize;

static REAL: [[AtomicUsize; ROUTES]; FUNCTIONS.len()] =
    [const { [const { AtomicUsize::new(0) }; ROUTES] }; FUNCTIONS.len()];

/// The function that a hook forwards to; zero if no library has it.
pub fn real(function: usize, route: usize) -> usize {
    let slot = &REAL[function][route];
    if slot.load(Relaxed) == 0 {
        let name = CString::new(FUNCTIONS[function].name).unwrap_or_default();
        slot.store(find_anywhere(&name), Relaxed);
    }
    slot.load(Relaxed)
}

/// What to give a program that has looked `name` up, and would get `address`.
pub fn wrap(name: &CStr, address: usize) -> usize {
    let Some(function) = index_of(name.to_bytes()) else { return address };
    if address == 0 || trace::is_ours(address) {
        return address;
    }
    let takes = |route: &usize| {
        let outcome = REAL[function][*route].compare_exchange(0, address, Relaxed, Relaxed);
        outcome.is_ok() || outcome == Err(address)
    };
    let Some(route) = (LINKED + 1..ROUTES).find(takes) else { return address };
    // Keeps the library loaded, so that the route stays good.
    library_of(address);
    hooks::address(function, route)
}

/// It allocates nothing, since allocators and sanitisers call `dlsym` as they start.
pub unsafe extern "C" fn choose_dlsym(handle: *mut c_void, name: *const c_char) -> Dlsym {
    // SAFETY: `dlsym` takes a C string.
    let is_watched =
        !name.is_null() && index_of(unsafe { CStr::from_ptr(name) }.to_bytes()).is_some();
    // Whoever asks for the next definition is a wrapper itself, and we are in line already.
    if is_watched && handle != libc::RTLD_NEXT { watched_dlsym } else { real_dlsym() }
}

unsafe extern "C" fn watched_dlsym(handle: *mut c_void, name: *const c_char) -> usize {
    // SAFETY: these are the program's arguments to `dlsym`.
    let (address, name) = unsafe { (real_dlsym()(handle, name), CStr::from_ptr(name)) };
    if !trace::is_ours(address) {
        return wrap(name, address);
    }
    // A plug-in's default scope has the libraries that it links, which ours lacks.
    let mut libraries = LIBRARIES.iter().filter(|_| handle == libc::RTLD_DEFAULT);
    let found = symbol(libc::RTLD_NEXT, name)
        .or_else(|| libraries.find_map(|library| symbol(loaded(library.as_ptr())?, name)));
    // A program that probes for GL must not find it in our exports alone. A lookup that fails
    // leaves `dlerror` its message.
    // SAFETY: the name is a C string.
    wrap(name, found.unwrap_or_else(|| unsafe { real_dlsym()(libc::RTLD_NEXT, name.as_ptr()) }))
}

fn real_dlsym() -> Dlsym {
    static FOUND: AtomicUsize = AtomicUsize::new(0);
    let first = if cfg!(target_arch = "x86_64") { c"GLIBC_2.2.5" } else { c"GLIBC_2.17" };
    if FOUND.load(Relaxed) == 0 {
        // SAFETY: both are C strings.
        let found = unsafe { libc::dlvsym(libc::RTLD_NEXT, c"dlsym".as_ptr(), first.as_ptr()) };
        FOUND.store(found as usize, Relaxed);
    }
    // SAFETY: every glibc has this version of the function.
    unsafe { std::mem::transmute(FOUND.load(Relaxed)) }
}

/// The definition of a function of libc that comes after ours. It allocates nothing.
pub fn next(name: &CStr) -> usize {
    // SAFETY: the name is a C string.
    unsafe { real_dlsym()(libc::RTLD_NEXT, name.as_ptr()) }
}

/// A definition other than ours. A failure leaves nothing for the program's `dlerror`.
pub fn symbol(handle: *mut c_void, name: &CStr) -> Option<usize> {
    // SAFETY: the handle is open, or one of the loader's own.
    let address = unsafe { real_dlsym()(handle, name.as_ptr()) };
    if address == 0 {
        // SAFETY: it has no preconditions.
        unsafe { libc::dlerror() };
    }
    (address != 0 && !trace::is_ours(address)).then_some(address)
}

/// A library that is loaded already. It is never closed.
fn loaded(path: *const c_char) -> Option<*mut c_void> {
    // SAFETY: the path is a C string, and with RTLD_NOLOAD no code runs.
    unsafe {
        let handle = libc::dlopen(path, libc::RTLD_LAZY | libc::RTLD_NOLOAD);
        libc::dlerror();
        (!handle.is_null()).then_some(handle)
    }
}

fn library_of(address: usize) -> Option<*mut c_void> {
    loaded(trace::file_of(address)?.as_ptr())
}

fn find_in(library: *mut c_void, name: &CStr) -> Option<usize> {
    symbol(library, name).or_else(|| {
        let finder = FINDERS.iter().find_map(|finder| symbol(library, finder))?;
        type Finder = unsafe extern "C" fn(*const c_char) -> usize;
        // SAFETY: all of `FINDERS` have this type.
        let address = unsafe { std::mem::transmute::<usize, Finder>(finder)(name.as_ptr()) };
        (address != 0 && !trace::is_ours(address)).then_some(address)
    })
}

fn find_anywhere(name: &CStr) -> usize {
    let libraries = || LIBRARIES.iter().filter_map(|library| loaded(library.as_ptr()));
    (symbol(libc::RTLD_NEXT, name))
        .or_else(|| libraries().find_map(|library| symbol(library, name)))
        .or_else(|| libraries().find_map(|library| find_in(library, name)))
        .unwrap_or(0)
}

/// The GL functions of the library that has the function at `address`.
pub fn driver_beside(address: usize) -> Driver {
    let library = library_of(address);
    let find = |name: &CStr| {
        library.and_then(|it| find_in(it, name)).unwrap_or_else(|| find_anywhere(name))
    };
    // SAFETY: the addresses come from libraries that we keep open.
    unsafe { Driver::new(find) }
}
