//! The guards of the calls that a display list can hold. Such a call owns its arguments, so that
//! it can be kept and run again. Only `texel_command` and `upload_command` render the primitives
//! that wait: any other call that touches texels or pixels begins with `finish_drawing`.

use std::ffi::c_void;

use super::enter::enter_anywhere;
pub use crate::context::lists::{ClientImage, Command};
use crate::context::{Changes, Context, Source};
use crate::error::Result;

/// For a call that may change any state.
#[inline]
pub fn command(function: &'static str, call: impl Command) {
    vertex_command(function, move |context| {
        prepare_for_change(context)?;
        call(context)
    })
}

/// Like `command`, for a call that touches texels or pixels.
#[inline]
pub fn texel_command(function: &'static str, call: impl Command) {
    command(function, move |context| {
        context.try_finish_drawing()?;
        call(context)
    })
}

/// For a call that changes only a matrix.
#[inline]
pub fn transform_command(function: &'static str, call: impl Command) {
    vertex_command(function, move |context| {
        context.require_outside_begin_and_end()?;
        context.changes.matrices = true;
        call(context)
    })
}

/// For a call that draws or gives a vertex its values. It may come between `glBegin` and `glEnd`
/// unless it checks that itself, and it notes its own `changes`.
#[inline]
pub fn vertex_command(function: &'static str, call: impl Command) {
    enter_anywhere(function, |context| match context.lists.is_compiling() {
        false => call(context),
        true => context.compile(call),
    })
}

/// Like `vertex_command`, for a call that reads the program's memory, as an array draw does.
/// Without a list only `call` runs. For a list only `capture` does: it copies what the call reads
/// and returns the command to keep. If it fails, the list keeps the error.
#[inline]
pub fn capturing_command<C: Command>(
    function: &'static str,
    call: impl FnOnce(&mut Context) -> Result,
    capture: impl FnOnce(&mut Context) -> Result<C>,
) {
    enter_anywhere(function, |context| match context.lists.is_compiling() {
        false => call(context),
        true => context.compile_captured(capture),
    })
}

/// Like `command`, for arguments that were read through a pointer, which may have failed.
#[inline]
pub fn command_with<A: Send + Sync + 'static>(
    function: &'static str,
    arguments: Result<A>,
    call: impl Fn(&mut Context, &A) -> Result + Send + Sync + 'static,
) {
    match arguments {
        Ok(arguments) => command(function, move |context| call(context, &arguments)),
        Err(error) => failed_command(function, error),
    }
}

#[cold]
fn failed_command(function: &'static str, error: crate::error::Error) {
    command(function, crate::context::lists::failing(error))
}

pub trait ImageCommand: Fn(&mut Context, Source) -> Result + Send + Sync + 'static {}

impl<T: Fn(&mut Context, Source) -> Result + Send + Sync + 'static> ImageCommand for T {}

/// Like `command`, for a call that reads an image. A list keeps a copy, and runs `call` under an
/// unpack state that describes the copy, so `call` need not know of lists.
///
/// # Safety
/// `pointer` is as `Source::new` requires, for a call that reads `image`.
#[inline]
pub unsafe fn image_command(
    function: &'static str,
    image: ClientImage,
    pointer: *const c_void,
    call: impl ImageCommand,
) {
    let call = move |context: &mut Context, source: Source| {
        prepare_for_change(context)?;
        call(context, source)
    };
    let source = Source::new(pointer);
    enter_anywhere(function, move |context| {
        if !context.lists.is_compiling() || image.is_for_proxy() {
            return call(context, source);
        }
        context.compile_captured(|context| {
            let kept = context.keep_image(image, source)?;
            Ok(move |context: &mut Context| kept.lend(context, &call))
        })
    })
}

/// Like `image_command`, for a call that touches texels or pixels.
///
/// # Safety
/// As for `image_command`.
#[inline]
pub unsafe fn upload_command(
    function: &'static str,
    image: ClientImage,
    pointer: *const c_void,
    call: impl ImageCommand,
) {
    image_command(function, image, pointer, move |context: &mut Context, source: Source| {
        context.try_finish_drawing()?;
        call(context, source)
    })
}

#[inline]
pub fn prepare_for_change(context: &mut Context) -> Result {
    context.require_outside_begin_and_end()?;
    context.changes = Changes::ALL;
    Ok(())
}
