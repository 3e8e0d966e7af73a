//! The stencil and the depth test.

use super::store;
use crate::api::prelude::*;
use crate::values::saturate;

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glDepthFunc(function: GLenum) {
    command("glDepthFunc", move |context| context.fragment.depth.set_function(function))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glDepthMask(flag: GLboolean) {
    store("glDepthMask", move |state| state.depth.is_writable = flag != 0)
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glClearDepth(depth: GLdouble) {
    store("glClearDepth", move |state| state.depth.clear_value = saturate(depth))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glClearDepthf(depth: GLfloat) {
    store("glClearDepthf", move |state| state.depth.clear_value = saturate(depth.into()))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glClearStencil(index: GLint) {
    store("glClearStencil", move |state| state.stencil.clear_value = index)
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glStencilFunc(function: GLenum, reference: GLint, mask: GLuint) {
    command("glStencilFunc", move |context| {
        context.fragment.stencil.set_function(None, function, reference, mask)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glStencilFuncSeparate(
    face: GLenum,
    function: GLenum,
    reference: GLint,
    mask: GLuint,
) {
    command("glStencilFuncSeparate", move |context| {
        context.fragment.stencil.set_function(Some(face), function, reference, mask)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glStencilOp(fail: GLenum, depth_fail: GLenum, pass: GLenum) {
    command("glStencilOp", move |context| {
        context.fragment.stencil.set_operations(None, [fail, depth_fail, pass])
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glStencilOpSeparate(
    face: GLenum,
    fail: GLenum,
    depth_fail: GLenum,
    pass: GLenum,
) {
    command("glStencilOpSeparate", move |context| {
        context.fragment.stencil.set_operations(Some(face), [fail, depth_fail, pass])
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glStencilMask(mask: GLuint) {
    command("glStencilMask", move |context| context.fragment.stencil.set_write_mask(None, mask))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glStencilMaskSeparate(face: GLenum, mask: GLuint) {
    command("glStencilMaskSeparate", move |context| {
        context.fragment.stencil.set_write_mask(Some(face), mask)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glActiveStencilFaceEXT(face: GLenum) {
    command("glActiveStencilFaceEXT", move |context| {
        context.require_legacy()?;
        context.fragment.stencil.set_active_face(face)
    })
}
