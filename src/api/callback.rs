//! Running the program's debug callback. That is done outside every guard and in the program's
//! floating-point mode, so it may call GL, fork, throw or leave by `longjmp`.

use std::cell::Cell;
use std::mem::take;

use crate::context::Delivery;
use crate::gl::GLsizei;

/// Bounds a callback whose own GL calls keep failing.
const MAX_DEPTH: usize = 4;
const LONGEST_USUAL_MESSAGE: usize = 512;

thread_local! {
    /// The stack address of each running callback, outermost first. Unlike a count, this tells
    /// when one has been left by `longjmp`: its address is no longer above ours.
    static RUNNING: Cell<[usize; MAX_DEPTH]> = const { Cell::new([0; _]) };
}

/// Holds a place in `RUNNING`, and knows what was there before.
struct Nested([usize; MAX_DEPTH]);

impl Nested {
    /// None if callbacks are nested too deeply.
    fn enter(here: usize) -> Option<Self> {
        let mut outer = RUNNING.get();
        let depth = outer.iter().take_while(|address| **address > here).count();
        outer[depth..].fill(0);
        let mut running = outer;
        *running.get_mut(depth)? = here;
        RUNNING.set(running);
        Some(Self(outer))
    }
}

impl Drop for Nested {
    fn drop(&mut self) {
        RUNNING.set(self.0);
    }
}

/// `longjmp` frees nothing, so the last message, which is usually the only one, is delivered with
/// nothing on the heap.
#[cold]
pub fn deliver_all(mut deliveries: Vec<Delivery>) {
    let last = deliveries.pop();
    deliveries.into_iter().for_each(deliver);
    last.into_iter().for_each(deliver);
}

#[inline(never)]
fn deliver((callback, mut message): Delivery) {
    let mut on_stack = [0; LONGEST_USUAL_MESSAGE];
    let Some(function) = callback.function else { return };
    let Some(_nested) = Nested::enter(on_stack.as_ptr().addr()) else { return };
    let text = match on_stack.get_mut(..message.text.len()) {
        Some(place) => {
            place.copy_from_slice(&take(&mut message.text));
            &*place
        }
        None => &message.text,
    };
    let (kind, length) = (message.kind, text.len() as GLsizei - 1);
    let (text, user_data) = (text.as_ptr().cast(), callback.user_data as *const _);
    // SAFETY: the program gave this function for this purpose, and the text outlives the call.
    unsafe { function(kind.source, kind.kind, message.id, kind.severity, length, text, user_data) }
}
