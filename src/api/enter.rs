//! The guard that every GL call passes: it finds the context, stops panics, records errors, and
//! runs debug callbacks once the context is free.

use std::any::Any;
use std::collections::BTreeSet;
use std::panic::{AssertUnwindSafe, catch_unwind};

use parking_lot::Mutex;

use super::callback::deliver_all;
use crate::cancellation::Uncancellable;
use crate::context::{Changes, Context, Delivery};
use crate::error::{Result, error};
use crate::platform::thread::Thread;
use crate::settings::say;

/// Runs a call on the current context. If it fails, or there is none, the result is zero.
#[inline(always)]
pub fn enter<R: Default>(
    function: &'static str,
    call: impl FnOnce(&mut Context) -> Result<R>,
) -> R {
    enter_while_drawing(function, |context| {
        context.try_finish_drawing()?;
        context.changes = Changes::ALL;
        call(context)
    })
}

/// Like `enter`, for a call that frees memory, and so goes on even if there was none to render with.
#[inline(always)]
pub fn enter_to_delete(function: &'static str, call: impl FnOnce(&mut Context) -> Result) {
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
