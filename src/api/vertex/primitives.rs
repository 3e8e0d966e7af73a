//! The state of points, lines and polygons.

use super::arguments;
use crate::api::prelude::*;
use crate::error::Result;
use crate::values::{Arguments, Given};

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glPointSize(size: GLfloat) {
    command("glPointSize", move |context| context.set_point_size(size))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glPointParameterf(pname: GLenum, value: GLfloat) {
    point_parameter("glPointParameterf", Ok(Arguments::float(pname, value)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glPointParameterfv(pname: GLenum, values: *const GLfloat) {
    point_parameter("glPointParameterfv", arguments(pname, Given::Float, values))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glPointParameteri(pname: GLenum, value: GLint) {
    point_parameter("glPointParameteri", Ok(Arguments::integer(pname, value)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glPointParameteriv(pname: GLenum, values: *const GLint) {
    point_parameter("glPointParameteriv", arguments(pname, Given::Integer, values))
}

fn point_parameter(function: &'static str, value: Result<Arguments>) {
    command_with(function, value, move |context, value| context.set_point_parameter(*value))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glLineWidth(width: GLfloat) {
    command("glLineWidth", move |context| context.set_line_width(width))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glLineStipple(factor: GLint, pattern: GLushort) {
    command("glLineStipple", move |context| context.set_line_stipple(factor, pattern))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glCullFace(mode: GLenum) {
    command("glCullFace", move |context| context.set_cull_face(mode))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glFrontFace(mode: GLenum) {
    command("glFrontFace", move |context| context.set_front_face(mode))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glPolygonMode(face: GLenum, mode: GLenum) {
    command("glPolygonMode", move |context| context.set_polygon_mode(face, mode))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glPolygonOffset(factor: GLfloat, units: GLfloat) {
    command("glPolygonOffset", move |context| context.set_polygon_offset([factor, units, 0.0]))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glPolygonOffsetClamp(factor: GLfloat, units: GLfloat, clamp: GLfloat) {
    command("glPolygonOffsetClamp", move |context| {
        context.set_polygon_offset([factor, units, clamp])
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glProvokingVertex(mode: GLenum) {
    command("glProvokingVertex", move |context| context.set_provoking_vertex(mode))
}
