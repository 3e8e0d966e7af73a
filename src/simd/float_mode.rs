//! Shelter from the host's floating-point settings.

use std::marker::PhantomData;

/// While this lives, its thread rounds to nearest, keeps subnormals and traps on nothing, as Rust
/// assumes. A host built with `-ffast-math`, for one, has other settings.
#[must_use = "the host's mode returns when this is dropped"]
pub struct DefaultFloatMode {
    host: Option<register::Bits>,
    this_thread: PhantomData<*const ()>,
}

impl DefaultFloatMode {
    #[inline]
    pub fn enter() -> Self {
        let host = Some(register::read()).filter(|bits| bits & register::MODE != register::DEFAULT);
        if host.is_some() {
            register::write(register::DEFAULT);
        }
        Self { host, this_thread: PhantomData }
    }
}

impl Drop for DefaultFloatMode {
    #[inline]
    fn drop(&mut self) {
        if let Some(bits) = self.host {
            register::write(bits);
        }
    }
}

// The blocks below are not `nomem`, so that loads and stores of pixels stay between them.

#[cfg(target_arch = "x86_64")]
pub mod register {
    use std::arch::asm;

    pub type Bits = u32;
    /// All of MXCSR but the flags of past exceptions.
    pub const MODE: Bits = 0xffc0;
    pub const DEFAULT: Bits = 0x1f80;

    #[inline]
    pub fn read() -> Bits {
        let mut bits = 0;
        // SAFETY: this stores four bytes into `bits`.
        unsafe { asm!("stmxcsr [{}]", in(reg) &raw mut bits, options(nostack, preserves_flags)) };
        bits
    }

    #[inline]
    pub fn write(bits: Bits) {
        // SAFETY: the value is the default, or one that the register held before.
        unsafe { asm!("ldmxcsr [{}]", in(reg) &raw const bits, options(nostack)) };
    }
}

#[cfg(target_arch = "aarch64")]
pub mod register {
    use std::arch::asm;

    pub type Bits = u64;
    pub const MODE: Bits = Bits::MAX;
    pub const DEFAULT: Bits = 0;

    #[inline]
    pub fn read() -> Bits {
        let bits;
        // SAFETY: any program may read FPCR.
        unsafe { asm!("mrs {}, fpcr", out(reg) bits, options(nostack, preserves_flags)) };
        bits
    }

    #[inline]
    pub fn write(bits: Bits) {
        // SAFETY: the value is the default, or one that the register held before.
        unsafe { asm!("msr fpcr, {}", in(reg) bits, options(nostack, preserves_flags)) };
    }
}

/// Elsewhere the host's mode stays in force.
#[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
mod register {
    pub type Bits = u32;
    pub const MODE: Bits = 0;
    pub const DEFAULT: Bits = 0;

    pub fn read() -> Bits {
        DEFAULT
    }

    pub fn write(_: Bits) {}
}
