//! Loading the library under test, and calling its functions through the C ABI.

use std::ffi::{CStr, CString, c_char};
use std::sync::LazyLock;

static HANDLE: LazyLock<usize> = LazyLock::new(|| {
    // SAFETY: the name ends with a NUL, and so does what `dlerror` gives.
    unsafe {
        let handle = libc::dlopen(c"libGL.so.1".as_ptr(), libc::RTLD_NOW);
        assert!(!handle.is_null(), "{:?}", CStr::from_ptr(libc::dlerror()));
        let is_ours = !libc::dlsym(handle, c"texelglResetContext".as_ptr()).is_null();
        assert!(is_ours, "libGL.so.1 is not texelgl; set LD_LIBRARY_PATH, or use make");
        handle as usize
    }
});

pub fn address_of(name: &str) -> usize {
    let symbol = CString::new(name).unwrap();
    // SAFETY: the handle is open, and the name ends with a NUL.
    let address = unsafe { libc::dlsym(*HANDLE as _, symbol.as_ptr()) };
    assert!(!address.is_null(), "{name} is not exported");
    address as usize
}

/// The arguments of any GL function. On x86-64 and AArch64, integers and floats fill registers of
/// their own in order, and a function ignores those that it has no parameter for.
#[derive(Default)]
pub struct Registers {
    words: ([u64; 15], usize),
    floats: ([f64; 6], usize),
}

impl Registers {
    pub fn push_word(&mut self, word: u64) {
        self.words.0[self.words.1] = word;
        self.words.1 += 1;
    }

    /// A float has the low half of the bits.
    pub fn push_float(&mut self, bits: u64) {
        self.floats.0[self.floats.1] = f64::from_bits(bits);
        self.floats.1 += 1;
    }

    /// # Safety
    /// The arguments must be those that the function at `address` takes.
    #[rustfmt::skip]
    pub unsafe fn call(&self, address: usize) -> u64 {
        type Any = unsafe extern "C" fn(
            f64, f64, f64, f64, f64, f64,
            u64, u64, u64, u64, u64, u64, u64, u64, u64, u64, u64, u64, u64, u64, u64,
        ) -> u64;
        let (f, w) = (self.floats.0, self.words.0);
        // SAFETY: by the caller's promise.
        unsafe {
            std::mem::transmute::<usize, Any>(address)(
                f[0], f[1], f[2], f[3], f[4], f[5],
                w[0], w[1], w[2], w[3], w[4], w[5], w[6], w[7], w[8], w[9], w[10], w[11], w[12],
                w[13], w[14],
            )
        }
    }
}

/// Calls a function that takes integers and pointers: `gl!(glEnable(gl::BLEND))`.
macro_rules! gl {
    ($name:ident($($argument:expr),* $(,)?)) => {{
        static ADDRESS: std::sync::LazyLock<usize> =
            std::sync::LazyLock::new(|| $crate::library::address_of(stringify!($name)));
        $crate::library::call_with_words(*ADDRESS, &[$($argument as u64),*])
    }};
}
pub(crate) use gl;

/// For `gl!` alone, each use of which is held against the function's prototype.
pub fn call_with_words(address: usize, words: &[u64]) -> u64 {
    let mut registers = Registers::default();
    words.iter().for_each(|word| registers.push_word(*word));
    // SAFETY: as above.
    unsafe { registers.call(address) }
}

/// The one integer that a query writes to its last argument; none if it fails.
macro_rules! query {
    ($name:ident($($argument:expr),*)) => {{
        let mut answer = i32::MIN;
        $crate::library::gl!($name($($argument,)* &raw mut answer));
        (answer != i32::MIN).then_some(answer as u32)
    }};
}
pub(crate) use query;

/// None between `glBegin` and `glEnd`, and for state that the profile lacks.
pub fn integer(pname: u32) -> Option<u32> {
    query!(glGetIntegerv(pname))
}

/// It has another address after each error, and lasts until the next.
pub fn last_error<'a>() -> &'a CStr {
    // SAFETY: the library returns a string.
    unsafe { CStr::from_ptr(gl!(texelglGetLastErrorMessage()) as *const c_char) }
}
