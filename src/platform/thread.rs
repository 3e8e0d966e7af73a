//! What each thread owns. A context moves into the thread that makes it current, so calls on it
//! take no lock.

use std::cell::RefCell;
use std::ffi::c_void;
use std::mem::ManuallyDrop;
use std::panic::catch_unwind;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use once_cell::sync::Lazy;

use super::binding::Binding;
use super::egl;
use crate::context::{Context, Flavor};
use crate::settings::say;

static HAS_EXPLICIT_CONTEXTS: AtomicBool = AtomicBool::new(false);

thread_local! {
    // Freed through a pthread key instead of a destructor of its own: that would run before the
    // main thread's atexit handlers, which often delete textures.
    static THREAD: RefCell<Option<ManuallyDrop<Box<Thread>>>> = const { RefCell::new(None) };
}

#[derive(Default)]
pub struct Thread {
    /// The one that a platform made current, or else the thread's own.
    pub context: Option<Box<Context>>,
    pub binding: Option<Binding>,
    pub egl: egl::ThreadState,
}

impl Thread {
    /// Runs `act` on this thread's state; none for a call from a signal handler amid another.
    #[inline(always)]
    pub fn with<R>(act: impl FnOnce(&mut Self) -> R) -> Option<R> {
        // SAFETY: the slot has no destructor, so it lasts as long as this thread. Leaving `with`
        // at once lets `act` be inlined.
        let slot = unsafe { &*THREAD.with(std::ptr::from_ref) };
        let mut slot = slot.try_borrow_mut().ok()?;
        Some(act(slot.get_or_insert_with(Self::begin)))
    }

    #[cold]
    fn begin() -> ManuallyDrop<Box<Self>> {
        free_when_thread_ends(3);
        ManuallyDrop::default()
    }

    /// The context for a GL call, made now if the program makes none itself.
    #[inline]
    pub fn context_for(&mut self, function: &str) -> Option<&mut Context> {
        if self.context.is_none() {
            self.make_own_context(function);
        }
        self.context.as_deref_mut()
    }

    #[cold]
    fn make_own_context(&mut self, function: &str) {
        static HAS_WARNED: AtomicBool = AtomicBool::new(false);
        if !HAS_EXPLICIT_CONTEXTS.load(Relaxed) {
            self.context = Some(Box::new(Context::new(Flavor::unasked(), Arc::default())));
        } else if !HAS_WARNED.swap(true, Relaxed) {
            say(format_args!(
                "texelgl: {function} was called with no current context and did nothing; \
                 later calls like it are not reported"
            ));
        }
    }
}

impl Drop for Thread {
    fn drop(&mut self) {
        self.leave_context();
    }
}

/// From now on, a call without a context is the program's mistake.
pub fn note_explicit_context() {
    HAS_EXPLICIT_CONTEXTS.store(true, Relaxed);
}

/// libc runs key destructors in at least four rounds. Ours asks for two more, so that the
/// program's own still find their context.
fn free_when_thread_ends(rounds_left: usize) {
    extern "C" fn destructor(value: *mut c_void) {
        match value.addr() - 1 {
            // The hook has printed any panic, which must not unwind into libc.
            0 => _ = catch_unwind(|| drop(THREAD.take().map(ManuallyDrop::into_inner))),
            rounds_left => free_when_thread_ends(rounds_left),
        }
    }
    static KEY: Lazy<Option<libc::pthread_key_t>> = Lazy::new(|| {
        let mut key = 0;
        // SAFETY: `key` is writable, and the destructor stays: the library is never unloaded.
        (unsafe { libc::pthread_key_create(&mut key, Some(destructor)) } == 0).then_some(key)
    });
    if let Some(key) = *KEY {
        // SAFETY: the key is live, and the value is only a number.
        unsafe { libc::pthread_setspecific(key, std::ptr::without_provenance(rounds_left)) };
    }
}
