//! The guards of the calls that a display list can hold. Such a call owns its arguments, so that
//! it can be kept and run again. None renders the primitives that wait: a call that touches texels
//! or pixels begins with `finish_drawing`.

use super::enter::{enter_anywhere, enter_while_drawing};
use crate::context::{Changes, Context};
use crate::error::Result;

pub trait Command: Fn(&mut Context) -> Result + Send + Sync + 'static {}

impl<T: Fn(&mut Context) -> Result + Send + Sync + 'static> Command for T {}

/// For a call that may change any state.
pub fn command(function: &'static str, call: impl Command) {
    enter_while_drawing(function, |context| {
        context.changes = Changes::ALL;
        call(context)
    })
}

/// For a call that changes only a matrix.
pub fn transform_command(function: &'static str, call: impl Command) {
    enter_while_drawing(function, |context| {
        context.changes.matrices = true;
        call(context)
    })
}

/// For a call that draws or gives a vertex its values. It may come between `glBegin` and `glEnd`
/// unless it checks that itself, and it notes its own `changes`.
pub fn vertex_command(function: &'static str, call: impl Command) {
    enter_anywhere(function, call)
}
