//! The guard that every GL call passes: it finds the context, stops panics, records errors, and
//! runs debug callbacks once the context is free.

use std::any::Any;
use std::cell::Cell;
use std::collections::BTreeSet;
use std::panic::{AssertUnwindSafe, catch_unwind};

use parking_lot::Mutex;

use crate::cancellation::Uncancellable;
use crate::context::{Changes, Context, Delivery};
use crate::error::{Result, error};
use crate::gl::GLsizei;
use crate::platform::thread::Thread;
use crate::settings::say;

/// Bounds a debug callback whose own GL calls keep failing.
const MAX_CALLBACK_DEPTH: usize = 4;
const LONGEST_USUAL_MESSAGE: usize = 512;

/// Runs a call on the current context. If it fails, or there is none, the result is zero.
#[inline(always)]
pub fn enter<R: Default>(
    function: &'static str,
    call: impl FnOnce(&mut Context) -> Result<R>,
) -> R {
    enter_while_drawing(function, |context| {
        context.finish_drawing();
        context.changes = Changes::ALL;
        call(context)
    })
}

/// Like `enter`, for a call that touches no texel or pixel and changes nothing that a draw has
/// derived, so that primitives may go on waiting for more to join them.
#[inline(always)]
pub fn enter_while_drawing<R: Default>(
    function: &'static str,
    call: impl FnOnce(&mut Context) -> Result<R>,
) -> R {
    enter_anywhere(function, |context| {
        context.require_outside_begin_and_end()?;
        call(context)
    })
}

/// Like `enter`, for the calls that may come between `glBegin` and `glEnd`.
#[inline(always)]
pub fn enter_anywhere<R: Default>(
    function: &'static str,
    call: impl FnOnce(&mut Context) -> Result<R>,
) -> R {
    let (mut call, mut result) = (Some(call), R::default());
    run(function, &mut |context| {
        result = call.take().expect("a call runs once")(context)?;
        Ok(())
    });
    result
}

/// Not generic, so that the library has one copy.
#[inline(never)]
fn run(function: &'static str, call: &mut dyn FnMut(&mut Context) -> Result) {
    let mut deliveries = None;
    without_panics(|thread| {
        let Some(context) = thread.context_for(function) else { return };
        context.function = function;
        let outcome = catch_unwind(AssertUnwindSafe(|| call(context))).unwrap_or_else(as_error);
        if outcome.is_err() || !context.debug.pending.is_empty() {
            deliveries = Some(conclude(context, outcome));
        }
    });
    if let Some(deliveries) = deliveries {
        deliver_all(deliveries);
    }
}

#[cold]
fn as_error(panic: Box<dyn Any + Send>) -> Result {
    let text = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref().copied());
    Err(error!(INVALID_OPERATION, "texelgl has a bug: {}", text.unwrap_or("it panicked")))
}

/// Records a call's error, and takes the messages that wait for the debug callback.
#[cold]
fn conclude(context: &mut Context, outcome: Result) -> Vec<Delivery> {
    if let Err(error) = outcome {
        context.report(&error);
    }
    std::mem::take(&mut context.debug.pending)
}

/// A callback that leaves by `longjmp` frees nothing, so the last, which is usually the only one,
/// runs with nothing on the heap.
#[cold]
fn deliver_all(mut deliveries: Vec<Delivery>) {
    let last = deliveries.pop();
    deliveries.into_iter().for_each(deliver);
    last.into_iter().for_each(deliver);
}

/// Runs `act` on the thread's state, for a call that needs no context and may block.
pub fn guard<R>(act: impl FnOnce(&mut Thread) -> R) -> Option<R> {
    let _uncancellable = Uncancellable::enter();
    without_panics(act)
}

/// A panic, which the hook has printed, goes no further.
#[inline(always)]
fn without_panics<R>(act: impl FnOnce(&mut Thread) -> R) -> Option<R> {
    catch_unwind(AssertUnwindSafe(|| Thread::with(act))).ok().flatten()
}

/// Runs in the caller's floating-point mode, and outside every guard, so that the callback may call
/// GL, fork or throw.
#[inline(never)]
fn deliver((callback, mut message): Delivery) {
    thread_local! {
        /// The stack address of each running delivery, outermost first. Unlike a count, this
        /// tells when a callback has been left by a jump: its address is no longer above ours.
        static RUNNING: Cell<[usize; MAX_CALLBACK_DEPTH]> = const { Cell::new([0; MAX_CALLBACK_DEPTH]) };
    }
    let (outer, here) = (RUNNING.get(), (&raw const message).addr());
    let depth = outer.iter().take_while(|address| **address > here).count();
    if let Some(function) = callback.function.filter(|_| depth < MAX_CALLBACK_DEPTH) {
        let mut running = outer;
        running[depth..].fill(0);
        running[depth] = here;
        RUNNING.set(running);
        let (kind, length) = (message.kind, message.text.len() as GLsizei - 1);
        let mut on_stack = [0; LONGEST_USUAL_MESSAGE];
        let text = match on_stack.get_mut(..message.text.len()) {
            Some(place) => {
                place.copy_from_slice(&std::mem::take(&mut message.text));
                place.as_ptr()
            }
            None => message.text.as_ptr(),
        };
        let (text, user_data) = (text.cast(), callback.user_data as *const _);
        // SAFETY: the program gave this function for this purpose, and the text outlives the call.
        unsafe {
            function(kind.source, kind.kind, message.id, kind.severity, length, text, user_data)
        };
        running[depth] = 0;
        RUNNING.set(running);
    }
}

/// The body of every function that only links.
pub fn not_implemented(function: &'static str) {
    static NAMED: Mutex<BTreeSet<&str>> = Mutex::new(BTreeSet::new());
    if guard(|_| NAMED.lock().insert(function)) == Some(true) {
        say(format_args!("texelgl: {function} is not implemented"));
    }
    if ["Shader", "Program"].iter().any(|part| function.contains(part)) {
        crate::platform::advice::explain_shaders();
    }
    if function.starts_with("egl") {
        guard(|thread| thread.egl.error = Some(crate::platform::egl::BAD_PARAMETER));
        return;
    }
    enter_anywhere(function, |context| {
        // Not returned, or TEXELGL_DEBUG would repeat it for every vertex.
        context.record(&error!(INVALID_OPERATION, "this function is not implemented"));
        Ok(())
    })
}
