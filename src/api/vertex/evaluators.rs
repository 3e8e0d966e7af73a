//! Evaluators.

use crate::api::prelude::*;
use crate::context::vertex::{GridAxis, MapAxis};
use crate::error::ensure;
use crate::values::{Meaning, Scalar, in_default_float_mode, widened};

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glMap1f(
    target: GLenum,
    u1: GLfloat,
    u2: GLfloat,
    ustride: GLint,
    uorder: GLint,
    points: *const GLfloat,
) {
    let u = MapAxis { domain: widened([u1, u2]), stride: ustride, order: uorder };
    set_map("glMap1f", target, &[u], points)
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glMap2f(
    target: GLenum,
    u1: GLfloat,
    u2: GLfloat,
    ustride: GLint,
    uorder: GLint,
    v1: GLfloat,
    v2: GLfloat,
    vstride: GLint,
    vorder: GLint,
    points: *const GLfloat,
) {
    let u = MapAxis { domain: widened([u1, u2]), stride: ustride, order: uorder };
    let v = MapAxis { domain: widened([v1, v2]), stride: vstride, order: vorder };
    set_map("glMap2f", target, &[u, v], points)
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glMapGrid1f(un: GLint, u1: GLfloat, u2: GLfloat) {
    command("glMapGrid1f", move |context| {
        context.set_grid(&[GridAxis::new(un, [u1, u2].map(f64::from))?])
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glMapGrid2f(
    un: GLint,
    u1: GLfloat,
    u2: GLfloat,
    vn: GLint,
    v1: GLfloat,
    v2: GLfloat,
) {
    command("glMapGrid2f", move |context| {
        context.set_grid(&[
            GridAxis::new(un, [u1, u2].map(f64::from))?,
            GridAxis::new(vn, [v1, v2].map(f64::from))?,
        ])
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glMap1d(
    target: GLenum,
    u1: GLdouble,
    u2: GLdouble,
    ustride: GLint,
    uorder: GLint,
    points: *const GLdouble,
) {
    let u = MapAxis { domain: [u1, u2], stride: ustride, order: uorder };
    set_map("glMap1d", target, &[u], points)
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glMap2d(
    target: GLenum,
    u1: GLdouble,
    u2: GLdouble,
    ustride: GLint,
    uorder: GLint,
    v1: GLdouble,
    v2: GLdouble,
    vstride: GLint,
    vorder: GLint,
    points: *const GLdouble,
) {
    let u = MapAxis { domain: [u1, u2], stride: ustride, order: uorder };
    let v = MapAxis { domain: [v1, v2], stride: vstride, order: vorder };
    set_map("glMap2d", target, &[u, v], points)
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glMapGrid1d(un: GLint, u1: GLdouble, u2: GLdouble) {
    command("glMapGrid1d", move |context| context.set_grid(&[GridAxis::new(un, [u1, u2])?]))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glMapGrid2d(
    un: GLint,
    u1: GLdouble,
    u2: GLdouble,
    vn: GLint,
    v1: GLdouble,
    v2: GLdouble,
) {
    command("glMapGrid2d", move |context| {
        context.set_grid(&[GridAxis::new(un, [u1, u2])?, GridAxis::new(vn, [v1, v2])?])
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetMapfv(target: GLenum, query: GLenum, values: *mut GLfloat) {
    get_map("glGetMapfv", target, query, GLsizei::MAX, values)
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetnMapfv(
    target: GLenum,
    query: GLenum,
    room: GLsizei,
    values: *mut GLfloat,
) {
    get_map("glGetnMapfv", target, query, room, values)
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetMapiv(target: GLenum, query: GLenum, values: *mut GLint) {
    get_map("glGetMapiv", target, query, GLsizei::MAX, values)
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetnMapiv(
    target: GLenum,
    query: GLenum,
    room: GLsizei,
    values: *mut GLint,
) {
    get_map("glGetnMapiv", target, query, room, values)
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetMapdv(target: GLenum, query: GLenum, values: *mut GLdouble) {
    get_map("glGetMapdv", target, query, GLsizei::MAX, values)
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetnMapdv(
    target: GLenum,
    query: GLenum,
    room: GLsizei,
    values: *mut GLdouble,
) {
    get_map("glGetnMapdv", target, query, room, values)
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glEvalPoint1(i: GLint) {
    vertex_command("glEvalPoint1", move |context| context.evaluate_point(false, [i, 0]))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glEvalPoint2(i: GLint, j: GLint) {
    vertex_command("glEvalPoint2", move |context| context.evaluate_point(true, [i, j]))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glEvalMesh1(mode: GLenum, i1: GLint, i2: GLint) {
    vertex_command("glEvalMesh1", move |context| context.evaluate_mesh(mode, [i1, i2], None))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glEvalMesh2(mode: GLenum, i1: GLint, i2: GLint, j1: GLint, j2: GLint) {
    vertex_command("glEvalMesh2", move |context| {
        context.evaluate_mesh(mode, [i1, i2], Some([j1, j2]))
    })
}

unsafe fn set_map<T: Into<f64> + Copy>(
    function: &'static str,
    target: GLenum,
    axes: &[MapAxis],
    points: *const T,
) {
    let read = |offset| {
        ensure!(!points.is_null(), INVALID_VALUE, "the pointer to the points is null");
        Ok(points.add(offset).read_unaligned().into())
    };
    let map = in_default_float_mode(|| MapAxis::map(target, axes, read));
    command_with(function, map, |context, map| context.set_map(map))
}

/// `room` counts bytes.
unsafe fn get_map<T: Scalar>(
    function: &'static str,
    target: GLenum,
    query: GLenum,
    room: GLsizei,
    values: *mut T,
) {
    enter_while_drawing(function, |context| {
        let numbers = context.map_state(target, query)?;
        let bytes = (numbers.len() * size_of::<T>()) as GLsizei;
        ensure!(bytes <= room, INVALID_OPERATION, "bufSize {room} is less than the {bytes} needed");
        for (place, number) in array_mut(values, numbers.len() as GLsizei)?.iter_mut().zip(numbers)
        {
            *place = T::from_state(number.into(), Meaning::Quantity);
        }
        Ok(())
    })
}
