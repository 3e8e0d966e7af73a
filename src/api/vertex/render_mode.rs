//! Selection and feedback.

use crate::api::prelude::*;

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glRenderMode(mode: GLenum) -> GLint {
    enter_while_drawing("glRenderMode", |context| context.set_render_mode(mode))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glSelectBuffer(size: GLsizei, buffer: *mut GLuint) {
    enter_while_drawing("glSelectBuffer", |context| context.set_selection_buffer(size, buffer))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glFeedbackBuffer(
    size: GLsizei,
    kind: GLenum,
    buffer: *mut GLfloat,
) {
    enter_while_drawing("glFeedbackBuffer", |context| {
        context.set_feedback_buffer(size, kind, buffer)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glPassThrough(token: GLfloat) {
    command("glPassThrough", move |context| context.pass_through(token))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glInitNames() {
    command("glInitNames", move |context| context.init_names())
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glLoadName(name: GLuint) {
    command("glLoadName", move |context| context.load_name(name))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glPushName(name: GLuint) {
    command("glPushName", move |context| context.push_name(name))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glPopName() {
    command("glPopName", move |context| context.pop_name())
}
