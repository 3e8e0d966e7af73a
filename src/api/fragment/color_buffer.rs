//! The alpha test, blending, logic operations, and what governs the writing of colours.

use super::{store, store_legacy};
use crate::api::prelude::*;
use crate::context::fragment::SampleCoverage;
use crate::values::saturate;

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glAlphaFunc(function: GLenum, reference: GLfloat) {
    command("glAlphaFunc", move |context| {
        context.require_legacy()?;
        context.fragment.color.set_alpha_test(function, reference)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glBlendFunc(source: GLenum, destination: GLenum) {
    command("glBlendFunc", move |context| {
        context.fragment.color.set_blend_factors([source; 2], [destination; 2])
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glBlendFuncSeparate(
    source_rgb: GLenum,
    destination_rgb: GLenum,
    source_alpha: GLenum,
    destination_alpha: GLenum,
) {
    let (source, destination) = ([source_rgb, source_alpha], [destination_rgb, destination_alpha]);
    command("glBlendFuncSeparate", move |context| {
        context.fragment.color.set_blend_factors(source, destination)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glBlendEquation(mode: GLenum) {
    command("glBlendEquation", move |context| context.fragment.color.set_blend_equations([mode; 2]))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glBlendEquationSeparate(rgb: GLenum, alpha: GLenum) {
    command("glBlendEquationSeparate", move |context| {
        context.fragment.color.set_blend_equations([rgb, alpha])
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glBlendColor(red: GLfloat, green: GLfloat, blue: GLfloat, alpha: GLfloat) {
    store("glBlendColor", move |state| state.color.blend.color = [red, green, blue, alpha])
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glLogicOp(operation: GLenum) {
    command("glLogicOp", move |context| context.fragment.color.set_logic_op(operation))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glColorMask(
    red: GLboolean,
    green: GLboolean,
    blue: GLboolean,
    alpha: GLboolean,
) {
    let mask = [red, green, blue, alpha].map(|flag| flag != 0);
    store("glColorMask", move |state| state.color.masks.fill(mask))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glColorMaski(
    index: GLuint,
    red: GLboolean,
    green: GLboolean,
    blue: GLboolean,
    alpha: GLboolean,
) {
    let mask = [red, green, blue, alpha].map(|flag| flag != 0);
    command("glColorMaski", move |context| context.fragment.color.set_mask_of(index, mask))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glIndexMask(mask: GLuint) {
    store_legacy("glIndexMask", move |state| state.color.index_mask = mask)
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glClampColor(target: GLenum, clamp: GLenum) {
    command("glClampColor", move |context| context.clamp_color(target, clamp))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glSampleCoverage(value: GLfloat, invert: GLboolean) {
    store("glSampleCoverage", move |state| {
        state.coverage = SampleCoverage { value: saturate(value), inverts: invert != 0 }
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glClearColor(red: GLfloat, green: GLfloat, blue: GLfloat, alpha: GLfloat) {
    store("glClearColor", move |state| {
        state.color.clear_color = [red, green, blue, alpha].map(f64::from)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glClearColorIiEXT(red: GLint, green: GLint, blue: GLint, alpha: GLint) {
    store("glClearColorIiEXT", move |state| {
        state.color.clear_color = [red, green, blue, alpha].map(f64::from)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glClearColorIuiEXT(
    red: GLuint,
    green: GLuint,
    blue: GLuint,
    alpha: GLuint,
) {
    store("glClearColorIuiEXT", move |state| {
        state.color.clear_color = [red, green, blue, alpha].map(f64::from)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glClearIndex(index: GLfloat) {
    store_legacy("glClearIndex", move |state| state.color.clear_index = index)
}
