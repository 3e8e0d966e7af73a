//! texelgl's own functions, for people who test their code on it.

use std::ffi::CString;

use once_cell::sync::Lazy;

use super::enter::{enter_anywhere, guard};
use super::prelude::*;
use crate::context::{Choice, Purpose};
use crate::memory;
use crate::settings::Simd;
use crate::simd::Level;

/// Returns this thread's context to its first state, with the same version and profile. It lets
/// go of all its objects; any contexts that shared them keep them.
#[unsafe(no_mangle)]
pub extern "C-unwind" fn texelglResetContext() {
    enter_anywhere("texelglResetContext", |context| {
        context.reset();
        Ok(())
    });
    guard(|thread| thread.note_new_share_group());
}

/// The call, the code and the explanation of this context's latest error, or "" if it has had
/// none. glGetError does not clear it. The text lasts until the next error or reset.
#[unsafe(no_mangle)]
pub extern "C-unwind" fn texelglGetLastErrorMessage() -> *const GLchar {
    let message = enter_anywhere("texelglGetLastErrorMessage", |context| {
        Ok(Some(context.last_error().as_ptr()))
    });
    message.unwrap_or(c"".as_ptr())
}

/// The bytes of texels that the textures and renderbuffers of all contexts in the process hold.
#[unsafe(no_mangle)]
pub extern "C-unwind" fn texelglGetTextureBytes() -> GLuint64 {
    memory::texture_bytes()
}

/// Why the texture that is bound to a target is incomplete under its own filters, or "" if it is
/// complete. The text lasts until this thread asks again.
#[unsafe(no_mangle)]
pub extern "C-unwind" fn texelglGetIncompleteReason(target: GLenum) -> *const GLchar {
    let reason = enter("texelglGetIncompleteReason", |context| {
        let (texture, _) = context.select(Choice::Bound(target), Purpose::Parameters)?;
        let texture = texture.lock();
        Ok(texture.check_sampled(&texture.sampling).err().unwrap_or_default())
    });
    let kept = guard(|thread| {
        thread.incomplete_reason = CString::new(reason).unwrap_or_default();
        thread.incomplete_reason.as_ptr()
    });
    kept.unwrap_or(c"".as_ptr())
}

/// The level of vector instructions in use, as TEXELGL_SIMD names it. It needs no context.
#[unsafe(no_mangle)]
pub extern "C-unwind" fn texelglGetVectorLevel() -> *const GLchar {
    static NAME: Lazy<CString> = Lazy::new(|| {
        let best = Simd::NAMED.iter().rfind(|(_, level)| Level::chosen().has(*level));
        best.and_then(|(name, _)| CString::new(*name).ok()).unwrap_or_default()
    });
    guard(|_| NAME.as_ptr()).unwrap_or(c"".as_ptr())
}
