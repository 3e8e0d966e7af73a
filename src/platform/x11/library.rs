//! X's libraries are loaded on first need, so that programs without windows run where X is not
//! installed.

use std::ffi::{CStr, c_int, c_void};

/// Declares a table of C functions, and its `load`.
macro_rules! library {
    ($Name:ident, $($function:ident: fn($($parameter:ty),*) $(-> $result:ty)?,)*) => {
        pub struct $Name {
            #[allow(dead_code, reason = "only one library has a variable to find")]
            handle: usize,
            $(pub $function: unsafe extern "C" fn($($parameter),*) $(-> $result)?,)*
        }

        impl $Name {
            /// The functions may be in a library that `file` depends on.
            fn load(file: &std::ffi::CStr) -> Option<Self> {
                // SAFETY: the names end with NUL, and each function has the type that its header
                // gives it. The library is never closed.
                unsafe {
                    let handle = libc::dlopen(file.as_ptr(), libc::RTLD_LAZY);
                    let find = |name: &str| {
                        Some(libc::dlsym(handle, name.as_ptr().cast())).filter(|it| !it.is_null())
                    };
                    if handle.is_null() {
                        return None;
                    }
                    Some(Self {
                        handle: handle.expose_provenance(),
                        $($function: std::mem::transmute::<
                            *mut std::ffi::c_void,
                            unsafe extern "C" fn($($parameter),*) $(-> $result)?,
                        >(find(concat!(stringify!($function), "\0"))?),)*
                    })
                }
            }
        }
    };
}

pub(super) use library;

/// Whether the path of a loaded library contains `name`. Unlike `dlopen`, this looks at no file.
pub fn is_loaded(name: &CStr) -> bool {
    unsafe extern "C" fn is_it(it: *mut libc::dl_phdr_info, _: usize, name: *mut c_void) -> c_int {
        // SAFETY: the loader describes a library, and both strings end with NUL.
        unsafe { (!libc::strstr((*it).dlpi_name, name.cast()).is_null()).into() }
    }
    // SAFETY: the callback only reads the name.
    unsafe { libc::dl_iterate_phdr(Some(is_it), name.as_ptr().cast_mut().cast()) != 0 }
}
