//! Waiting for work. The guard of each call renders all that is outstanding.

use super::prelude::*;
use crate::error::non_negative;

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glFlush() {
    flush("glFlush")
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glFinish() {
    flush("glFinish")
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glMemoryBarrier(barriers: GLbitfield) {
    texel_command("glMemoryBarrier", move |context| context.memory_barrier(barriers))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glFenceSync(condition: GLenum, flags: GLbitfield) -> GLsync {
    enter("glFenceSync", |context| Ok(context.fence_sync(condition, flags)? as GLsync))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glIsSync(sync: GLsync) -> GLboolean {
    enter("glIsSync", |context| Ok(context.fence(sync.addr()).is_ok().into()))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glDeleteSync(sync: GLsync) {
    enter_to_delete("glDeleteSync", |context| context.delete_sync(sync.addr()))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glClientWaitSync(
    sync: GLsync,
    flags: GLbitfield,
    _timeout: GLuint64,
) -> GLenum {
    enter("glClientWaitSync", |context| context.client_wait_sync(sync.addr(), flags).map(Some))
        .unwrap_or(gl::WAIT_FAILED)
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glWaitSync(sync: GLsync, flags: GLbitfield, timeout: GLuint64) {
    let sync = sync.addr();
    texel_command("glWaitSync", move |context| context.wait_sync(sync, flags, timeout))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetSynciv(
    sync: GLsync,
    pname: GLenum,
    room: GLsizei,
    length: *mut GLsizei,
    values: *mut GLint,
) {
    enter("glGetSynciv", |context| {
        let state = context.sync_parameter(sync.addr(), pname)?;
        put(length, 0, answer_within(values, non_negative("count", room)?, state)? as GLsizei);
        Ok(())
    })
}

fn flush(function: &'static str) {
    enter(function, |context| {
        context.flush();
        Ok(())
    })
}
