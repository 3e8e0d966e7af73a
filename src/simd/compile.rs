//! Compiles one piece of code for several levels, and runs the copy that suits the processor.
//!
//! The code is always an `#[inline(always)]` closure: only what is inlined into one of the
//! functions here gets their instructions. Slices reach it as arguments, not captures, so that
//! the vectoriser knows that they do not overlap.

use super::Level;
#[cfg(target_arch = "x86_64")]
use crate::settings::Simd;

/// Whether `mul_add` is one instruction in the code being compiled.
#[derive(Clone, Copy)]
pub struct Fma(pub bool);

macro_rules! functions {
    ($($(#[$attribute:meta])* $name:ident;)*) => {$(
        $(#[$attribute])*
        #[inline(never)]
        pub(super) fn $name<A, B, R>(one: A, other: B, body: impl FnOnce(A, B) -> R) -> R {
            body(one, other)
        }
    )*};
}

functions! {
    for_any_processor;
    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "sse4.1")]
    for_sse;
    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "avx2,fma")]
    for_avx2;
    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl")]
    for_avx512;
}

impl Level {
    /// Runs a loop that is compiled for every level.
    #[inline(always)]
    pub fn run<A, B>(self, from: &[A], to: &mut [B], body: impl Fn(&[A], &mut [B], Fma)) {
        macro_rules! through {
            ($function:ident, $fma:expr) => {
                $function(
                    from,
                    to,
                    #[inline(always)]
                    move |from, to| body(from, to, Fma($fma)),
                )
            };
        }
        match self.simd() {
            #[cfg(target_arch = "x86_64")]
            // SAFETY: the processor has this level.
            Simd::Avx512 => unsafe { through!(for_avx512, true) },
            #[cfg(target_arch = "x86_64")]
            // SAFETY: as above.
            Simd::Avx2 => unsafe { through!(for_avx2, true) },
            #[cfg(target_arch = "x86_64")]
            // SAFETY: as above.
            Simd::Sse => unsafe { through!(for_sse, false) },
            _ => through!(for_any_processor, cfg!(target_arch = "aarch64")),
        }
    }
}

/// `Level::run` at the chosen level.
#[inline(always)]
pub fn vectorised<A, B>(from: &[A], to: &mut [B], body: impl Fn(&[A], &mut [B])) {
    Level::chosen().run(
        from,
        to,
        #[inline(always)]
        |from, to, _| body(from, to),
    );
}

/// Runs a loop that is compiled only for AVX2 and for any processor. It is for those that gain
/// little from the other levels, since each copy makes the library larger.
#[inline(always)]
pub fn prefer_avx2<T>(to: &mut [T], body: impl FnOnce(&mut [T])) {
    #[cfg(target_arch = "x86_64")]
    if Level::chosen().has_avx2() {
        // SAFETY: the processor has this level.
        return unsafe {
            for_avx2(
                to,
                (),
                #[inline(always)]
                |to, ()| body(to),
            )
        };
    }
    body(to);
}
