//! Copying rectangles between framebuffers.

use super::prelude::*;
use crate::context::BlitEnd;
use crate::context::Choice::{Bound, Named};

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glBlitFramebuffer(
    from_x0: GLint,
    from_y0: GLint,
    from_x1: GLint,
    from_y1: GLint,
    to_x0: GLint,
    to_y0: GLint,
    to_x1: GLint,
    to_y1: GLint,
    mask: GLbitfield,
    filter: GLenum,
) {
    texel_command("glBlitFramebuffer", move |context| {
        let from = BlitEnd::new(Bound(gl::READ_FRAMEBUFFER), [from_x0, from_y0, from_x1, from_y1]);
        let to = BlitEnd::new(Bound(gl::DRAW_FRAMEBUFFER), [to_x0, to_y0, to_x1, to_y1]);
        context.blit(from, to, mask, filter)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glBlitNamedFramebuffer(
    read: GLuint,
    draw: GLuint,
    from_x0: GLint,
    from_y0: GLint,
    from_x1: GLint,
    from_y1: GLint,
    to_x0: GLint,
    to_y0: GLint,
    to_x1: GLint,
    to_y1: GLint,
    mask: GLbitfield,
    filter: GLenum,
) {
    enter("glBlitNamedFramebuffer", |context| {
        let from = BlitEnd::new(Named(read), [from_x0, from_y0, from_x1, from_y1]);
        let to = BlitEnd::new(Named(draw), [to_x0, to_y0, to_x1, to_y1]);
        context.blit(from, to, mask, filter)
    })
}
