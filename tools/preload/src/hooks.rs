//! The exports: a function in front of each watched one, and `dlsym`.
#![allow(non_snake_case, reason = "the names are the specification's")]

use std::ffi::{c_char, c_void};

use texelgl_common::functions::{FUNCTIONS, Word, passed};

use crate::observe::observe;
use crate::routes::{self, LINKED, ROUTES};

macro_rules! hooks {
    ($($index:literal $name:ident $core:literal $role:ident
        ($($argument:ident $parameter:literal $passed:ident,)*))*) => {
        $(
            #[unsafe(no_mangle)]
            unsafe extern "C-unwind" fn $name($($argument: passed::$passed),*) -> i64 {
                // SAFETY: the program makes this call.
                unsafe { routed::$name::<LINKED>($($argument),*) }
            }
        )*

        mod routed {
            use super::*;

            $(
                pub unsafe extern "C-unwind" fn $name<const ROUTE: usize>(
                    $($argument: passed::$passed),*
                ) -> i64 {
                    // SAFETY: the program makes this call.
                    unsafe { observe($index, ROUTE, &[$($argument.to_word()),*]) }
                }
            )*
        }

        static HOOKS: [[Code; ROUTES]; FUNCTIONS.len()] = [$([
            Code(routed::$name::<0> as _),
            Code(routed::$name::<1> as _),
            Code(routed::$name::<2> as _),
            Code(routed::$name::<3> as _),
        ]),*];
    };
}

texelgl_common::with_functions!(hooks);

struct Code(*const c_void);

// SAFETY: nobody writes code.
unsafe impl Sync for Code {}

pub fn address(function: usize, route: usize) -> usize {
    HOOKS[function][route].0 as usize
}

/// Jumps to the function that `choose_dlsym` returns. It may not call the real `dlsym`, which
/// finds the meaning of `RTLD_NEXT` and `RTLD_DEFAULT` from its return address.
#[unsafe(naked)]
#[unsafe(no_mangle)]
unsafe extern "C" fn dlsym(handle: *mut c_void, name: *const c_char) -> *mut c_void {
    #[cfg(target_arch = "x86_64")]
    std::arch::naked_asm!(
        "push rdi", "push rsi", "push rax",
        "call {choose}",
        "pop rsi", "pop rsi", "pop rdi",
        "jmp rax",
        choose = sym routes::choose_dlsym,
    );
    #[cfg(target_arch = "aarch64")]
    std::arch::naked_asm!(
        "stp x29, x30, [sp, #-32]!", "stp x0, x1, [sp, #16]",
        "bl {choose}",
        "mov x16, x0", "ldp x0, x1, [sp, #16]", "ldp x29, x30, [sp], #32",
        "br x16",
        choose = sym routes::choose_dlsym,
    );
}
