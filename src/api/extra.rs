//! texelgl's own functions, for people who test their code on it.

use super::enter::{enter_anywhere, guard};
use super::prelude::*;
use crate::memory;

/// Returns this thread's context to its first state, with the same version and profile. It lets
/// go of all its objects; any contexts that shared them keep them.
#[unsafe(no_mangle)]
pub extern "C" fn texelglResetContext() {
    enter_anywhere("texelglResetContext", |context| {
        context.reset();
        Ok(())
    });
    guard(|thread| thread.note_new_share_group());
}

/// The call, the code and the explanation of this context's latest error, or "" if it has had
/// none. glGetError does not clear it. The text lasts until the next error or reset.
#[unsafe(no_mangle)]
pub extern "C" fn texelglGetLastErrorMessage() -> *const GLchar {
    let message = enter_anywhere("texelglGetLastErrorMessage", |context| {
        Ok(Some(context.last_error().as_ptr()))
    });
    message.unwrap_or(c"".as_ptr())
}

/// The bytes of texels that the textures and renderbuffers of all contexts in the process hold.
#[unsafe(no_mangle)]
pub extern "C" fn texelglGetTextureBytes() -> GLuint64 {
    memory::texture_bytes()
}
