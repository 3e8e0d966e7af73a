//! Framebuffer objects: their names, their attachments, and which buffers are chosen.

use super::prelude::*;
use crate::context::Choice::{Bound, Named};
use crate::context::LevelPart;
use crate::error::{Result, ensure};
use crate::raster::DRAW_BUFFERS;

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGenFramebuffers(count: GLsizei, framebuffers: *mut GLuint) {
    enter("glGenFramebuffers", |context| {
        context.framebuffers.names.generate(array_mut(framebuffers, count)?, || None)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glCreateFramebuffers(count: GLsizei, framebuffers: *mut GLuint) {
    enter("glCreateFramebuffers", |context| {
        let names = array_mut(framebuffers, count)?;
        context.framebuffers.names.generate(names, || Some(Default::default()))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glDeleteFramebuffers(count: GLsizei, framebuffers: *const GLuint) {
    enter_to_delete("glDeleteFramebuffers", |context| {
        array(framebuffers, count)?.iter().for_each(|name| context.framebuffers.delete(*name));
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glIsFramebuffer(framebuffer: GLuint) -> GLboolean {
    enter("glIsFramebuffer", |context| {
        Ok(context.framebuffers.names.find(framebuffer).is_some().into())
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glBindFramebuffer(target: GLenum, framebuffer: GLuint) {
    enter("glBindFramebuffer", |context| context.bind_framebuffer(target, framebuffer))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glFramebufferRenderbuffer(
    target: GLenum,
    attachment: GLenum,
    renderbuffertarget: GLenum,
    renderbuffer: GLuint,
) {
    enter("glFramebufferRenderbuffer", |context| {
        context.attach_renderbuffer(Bound(target), attachment, renderbuffertarget, renderbuffer)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glNamedFramebufferRenderbuffer(
    framebuffer: GLuint,
    attachment: GLenum,
    renderbuffertarget: GLenum,
    renderbuffer: GLuint,
) {
    enter("glNamedFramebufferRenderbuffer", |context| {
        context.attach_renderbuffer(
            Named(framebuffer),
            attachment,
            renderbuffertarget,
            renderbuffer,
        )
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glFramebufferTexture(
    target: GLenum,
    attachment: GLenum,
    texture: GLuint,
    level: GLint,
) {
    enter("glFramebufferTexture", |context| {
        context.attach_texture(Bound(target), attachment, texture, level, LevelPart::Whole)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glNamedFramebufferTexture(
    framebuffer: GLuint,
    attachment: GLenum,
    texture: GLuint,
    level: GLint,
) {
    enter("glNamedFramebufferTexture", |context| {
        context.attach_texture(Named(framebuffer), attachment, texture, level, LevelPart::Whole)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glFramebufferTextureLayer(
    target: GLenum,
    attachment: GLenum,
    texture: GLuint,
    level: GLint,
    layer: GLint,
) {
    enter("glFramebufferTextureLayer", |context| {
        context.attach_texture(Bound(target), attachment, texture, level, LevelPart::Layer(layer))
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glNamedFramebufferTextureLayer(
    framebuffer: GLuint,
    attachment: GLenum,
    texture: GLuint,
    level: GLint,
    layer: GLint,
) {
    enter("glNamedFramebufferTextureLayer", |context| {
        context.attach_texture(
            Named(framebuffer),
            attachment,
            texture,
            level,
            LevelPart::Layer(layer),
        )
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glFramebufferTexture1D(
    target: GLenum,
    attachment: GLenum,
    textarget: GLenum,
    texture: GLuint,
    level: GLint,
) {
    enter("glFramebufferTexture1D", |context| {
        let part = LevelPart::Image { dimensions: 1, target: textarget, layer: 0 };
        context.attach_texture(Bound(target), attachment, texture, level, part)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glFramebufferTexture2D(
    target: GLenum,
    attachment: GLenum,
    textarget: GLenum,
    texture: GLuint,
    level: GLint,
) {
    enter("glFramebufferTexture2D", |context| {
        let part = LevelPart::Image { dimensions: 2, target: textarget, layer: 0 };
        context.attach_texture(Bound(target), attachment, texture, level, part)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glFramebufferTexture3D(
    target: GLenum,
    attachment: GLenum,
    textarget: GLenum,
    texture: GLuint,
    level: GLint,
    layer: GLint,
) {
    enter("glFramebufferTexture3D", |context| {
        let part = LevelPart::Image { dimensions: 3, target: textarget, layer };
        context.attach_texture(Bound(target), attachment, texture, level, part)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glCheckFramebufferStatus(target: GLenum) -> GLenum {
    enter("glCheckFramebufferStatus", |context| context.framebuffer_status(target, None))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glCheckNamedFramebufferStatus(
    framebuffer: GLuint,
    target: GLenum,
) -> GLenum {
    enter("glCheckNamedFramebufferStatus", |context| {
        context.framebuffer_status(target, Some(framebuffer))
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glFramebufferParameteri(target: GLenum, pname: GLenum, value: GLint) {
    enter("glFramebufferParameteri", |context| {
        context.framebuffers.set_parameter(Bound(target), pname, value)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glNamedFramebufferParameteri(
    framebuffer: GLuint,
    pname: GLenum,
    value: GLint,
) {
    enter("glNamedFramebufferParameteri", |context| {
        context.framebuffers.set_parameter(Named(framebuffer), pname, value)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetFramebufferParameteriv(
    target: GLenum,
    pname: GLenum,
    value: *mut GLint,
) {
    enter("glGetFramebufferParameteriv", |context| {
        answer(value, context.framebuffer_parameter(Bound(target), pname)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetNamedFramebufferParameteriv(
    framebuffer: GLuint,
    pname: GLenum,
    value: *mut GLint,
) {
    enter("glGetNamedFramebufferParameteriv", |context| {
        answer(value, context.framebuffer_parameter(Named(framebuffer), pname)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetFramebufferAttachmentParameteriv(
    target: GLenum,
    attachment: GLenum,
    pname: GLenum,
    value: *mut GLint,
) {
    enter("glGetFramebufferAttachmentParameteriv", |context| {
        answer(value, context.attachment_parameter(Bound(target), attachment, pname)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetNamedFramebufferAttachmentParameteriv(
    framebuffer: GLuint,
    attachment: GLenum,
    pname: GLenum,
    value: *mut GLint,
) {
    enter("glGetNamedFramebufferAttachmentParameteriv", |context| {
        answer(value, context.attachment_parameter(Named(framebuffer), attachment, pname)?)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glDrawBuffer(buffer: GLenum) {
    command("glDrawBuffer", move |context| {
        context.set_draw_buffer(Bound(gl::DRAW_FRAMEBUFFER), buffer)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glNamedFramebufferDrawBuffer(framebuffer: GLuint, buffer: GLenum) {
    enter("glNamedFramebufferDrawBuffer", |context| {
        context.set_draw_buffer(Named(framebuffer), buffer)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glDrawBuffers(count: GLsizei, buffers: *const GLenum) {
    command_with("glDrawBuffers", draw_buffer_list(buffers, count), |context, buffers| {
        context.set_draw_buffers(Bound(gl::DRAW_FRAMEBUFFER), buffers)
    })
}

/// Reads the list only if its length is legal.
unsafe fn draw_buffer_list(buffers: *const GLenum, count: GLsizei) -> Result<Vec<GLenum>> {
    ensure!(
        count <= DRAW_BUFFERS as GLsizei,
        INVALID_VALUE,
        "n {count} exceeds GL_MAX_DRAW_BUFFERS, {DRAW_BUFFERS}"
    );
    Ok(array(buffers, count)?.to_vec())
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glNamedFramebufferDrawBuffers(
    framebuffer: GLuint,
    count: GLsizei,
    buffers: *const GLenum,
) {
    enter("glNamedFramebufferDrawBuffers", |context| {
        context.set_draw_buffers(Named(framebuffer), &draw_buffer_list(buffers, count)?)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glReadBuffer(buffer: GLenum) {
    command("glReadBuffer", move |context| {
        context.set_read_buffer(Bound(gl::READ_FRAMEBUFFER), buffer)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glNamedFramebufferReadBuffer(framebuffer: GLuint, buffer: GLenum) {
    enter("glNamedFramebufferReadBuffer", |context| {
        context.set_read_buffer(Named(framebuffer), buffer)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glInvalidateFramebuffer(
    target: GLenum,
    count: GLsizei,
    attachments: *const GLenum,
) {
    enter("glInvalidateFramebuffer", |context| {
        context.invalidate_framebuffer(Bound(target), array(attachments, count)?, [GLsizei::MAX; 2])
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glInvalidateNamedFramebufferData(
    framebuffer: GLuint,
    count: GLsizei,
    attachments: *const GLenum,
) {
    enter("glInvalidateNamedFramebufferData", |context| {
        context.invalidate_framebuffer(
            Named(framebuffer),
            array(attachments, count)?,
            [GLsizei::MAX; 2],
        )
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glInvalidateSubFramebuffer(
    target: GLenum,
    count: GLsizei,
    attachments: *const GLenum,
    _x: GLint,
    _y: GLint,
    width: GLsizei,
    height: GLsizei,
) {
    enter("glInvalidateSubFramebuffer", |context| {
        context.invalidate_framebuffer(Bound(target), array(attachments, count)?, [width, height])
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glInvalidateNamedFramebufferSubData(
    framebuffer: GLuint,
    count: GLsizei,
    attachments: *const GLenum,
    _x: GLint,
    _y: GLint,
    width: GLsizei,
    height: GLsizei,
) {
    enter("glInvalidateNamedFramebufferSubData", |context| {
        context.invalidate_framebuffer(
            Named(framebuffer),
            array(attachments, count)?,
            [width, height],
        )
    })
}
