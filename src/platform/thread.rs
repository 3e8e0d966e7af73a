//! What each thread owns. A context moves into the thread that makes it current, so calls on it
//! take no lock.

use std::cell::Cell;
use std::ffi::{CString, c_void};
use std::panic::catch_unwind;
use std::ptr::NonNull;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use once_cell::sync::Lazy;

use super::binding::Binding;
use super::egl;
use super::gate::{self, Seat};
use crate::cancellation::Uncancellable;
use crate::context::{Context, Flavor};
use crate::parallel;
use crate::settings::say;
use crate::simd::DefaultFloatMode;

static HAS_EXPLICIT_CONTEXTS: AtomicBool = AtomicBool::new(false);

thread_local! {
    // Freed through a pthread key instead of a destructor of its own: that would run before the
    // main thread's atexit handlers, which often delete textures.
    static THREAD: Cell<Option<Seated>> = const { Cell::new(None) };
}

/// The state is a leaked box, which only the holder of the seat's pass may touch.
type Seated = (&'static Seat, NonNull<Thread>);

#[derive(Default)]
pub struct Thread {
    /// The one that a platform made current, or else the thread's own.
    pub context: Option<Box<Context>>,
    pub binding: Option<Binding>,
    pub egl: egl::ThreadState,
    /// What `texelglGetIncompleteReason` last returned.
    pub incomplete_reason: CString,
}

impl Thread {
    /// Runs `act` on this thread's state, in the default floating-point mode and while no other
    /// thread forks; none for a call from a signal handler amid another.
    #[inline(always)]
    pub fn with<R>(act: impl FnOnce(&mut Self) -> R) -> Option<R> {
        let (seat, mut thread) = THREAD.get().unwrap_or_else(Self::begin);
        let _pass = seat.enter()?;
        let _float_mode = DefaultFloatMode::enter();
        // SAFETY: the box lives while `THREAD` points to it, and there is one pass at a time.
        Some(act(unsafe { thread.as_mut() }))
    }

    #[cold]
    fn begin() -> Seated {
        let seat = Seat::take();
        let _pass = seat.enter();
        let seated = (seat, NonNull::from(Box::leak(Box::default())));
        THREAD.set(Some(seated));
        free_when_thread_ends(3);
        seated
    }

    fn end() {
        let _uncancellable = Uncancellable::enter();
        // A thread that a signal handler has ended amid a call is in no state to be freed.
        if Self::with(|thread| drop(std::mem::take(thread))).is_some()
            && let Some((seat, thread)) = THREAD.take()
        {
            // SAFETY: it came from a box, and nothing else points to it now.
            drop(unsafe { Box::from_raw(thread.as_ptr()) });
            seat.vacate();
        }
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
            let _uncancellable = Uncancellable::enter();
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
            0 => _ = catch_unwind(Thread::end),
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

/// Runs when the library is loaded. The earlier a fork handler is registered, the later it runs,
/// and a gate that closes last holds back no thread that another handler waits for.
#[used]
#[unsafe(link_section = ".init_array")]
static ON_LOAD: extern "C" fn() = watch_for_forks;

extern "C" fn watch_for_forks() {
    fn own_seat() -> Option<&'static Seat> {
        THREAD.get().map(|(seat, _)| seat)
    }
    extern "C" fn before() {
        // A signal handler that forks amid a call may hold what the other threads wait for.
        if !own_seat().is_some_and(Seat::is_inside) && !parallel::is_in_job() {
            gate::close(own_seat());
        }
    }
    extern "C" fn in_parent() {
        gate::open();
    }
    extern "C" fn in_child() {
        gate::open_in_child(own_seat());
    }
    // Calls in progress need the allocator, so its handlers, which some register when first used,
    // must be earlier still.
    drop(std::hint::black_box(Box::new(0)));
    // SAFETY: the handlers stay, as the library is never unloaded.
    unsafe { libc::pthread_atfork(Some(before), Some(in_parent), Some(in_child)) };
}
