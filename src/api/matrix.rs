//! The matrix commands.

use super::prelude::*;
use crate::context::Context;
use crate::context::lists::failing;
use crate::error::Result;
use crate::matrix::Matrix;
use crate::values::in_default_float_mode;

unsafe fn columns<T: Into<f64> + Copy>(entries: *const T) -> Result<Matrix> {
    let entries = array(entries, 16)?;
    let column = |column: usize| std::array::from_fn(|row| entries[4 * column + row].into());
    Ok(Matrix(in_default_float_mode(|| std::array::from_fn(column))))
}

unsafe fn rows<T: Into<f64> + Copy>(entries: *const T) -> Result<Matrix> {
    columns(entries).map(Matrix::transposed)
}

fn with_matrix(
    function: &'static str,
    matrix: Result<Matrix>,
    call: fn(&mut Context, Matrix) -> Result,
) {
    match matrix {
        Ok(matrix) => transform_command(function, move |context| call(context, matrix)),
        Err(error) => vertex_command(function, failing(error)),
    }
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glMatrixMode(mode: GLenum) {
    transform_command("glMatrixMode", move |context| context.set_matrix_mode(mode))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glPushMatrix() {
    transform_command("glPushMatrix", move |context| context.push_matrix())
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glPopMatrix() {
    transform_command("glPopMatrix", move |context| context.pop_matrix())
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glLoadIdentity() {
    transform_command("glLoadIdentity", move |context| context.load_matrix(|| Ok(Matrix::IDENTITY)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glLoadMatrixf(entries: *const GLfloat) {
    with_matrix("glLoadMatrixf", columns(entries), |context, it| context.load_matrix(|| Ok(it)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glLoadMatrixd(entries: *const GLdouble) {
    with_matrix("glLoadMatrixd", columns(entries), |context, it| context.load_matrix(|| Ok(it)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glLoadTransposeMatrixf(entries: *const GLfloat) {
    with_matrix("glLoadTransposeMatrixf", rows(entries), |context, it| {
        context.load_matrix(|| Ok(it))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glLoadTransposeMatrixd(entries: *const GLdouble) {
    with_matrix("glLoadTransposeMatrixd", rows(entries), |context, it| {
        context.load_matrix(|| Ok(it))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glMultMatrixf(entries: *const GLfloat) {
    with_matrix("glMultMatrixf", columns(entries), |context, it| context.multiply_matrix(|| Ok(it)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glMultMatrixd(entries: *const GLdouble) {
    with_matrix("glMultMatrixd", columns(entries), |context, it| context.multiply_matrix(|| Ok(it)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glMultTransposeMatrixf(entries: *const GLfloat) {
    with_matrix("glMultTransposeMatrixf", rows(entries), |context, it| {
        context.multiply_matrix(|| Ok(it))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glMultTransposeMatrixd(entries: *const GLdouble) {
    with_matrix("glMultTransposeMatrixd", rows(entries), |context, it| {
        context.multiply_matrix(|| Ok(it))
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glRotatef(angle: GLfloat, x: GLfloat, y: GLfloat, z: GLfloat) {
    transform_command("glRotatef", move |context| {
        context.multiply_matrix(|| Ok(Matrix::rotation(angle.into(), [x, y, z].map(f64::from))))
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glRotated(angle: GLdouble, x: GLdouble, y: GLdouble, z: GLdouble) {
    transform_command("glRotated", move |context| {
        context.multiply_matrix(|| Ok(Matrix::rotation(angle, [x, y, z])))
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glScalef(x: GLfloat, y: GLfloat, z: GLfloat) {
    transform_command("glScalef", move |context| {
        context.multiply_matrix(|| Ok(Matrix::scaling([x, y, z].map(f64::from))))
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glScaled(x: GLdouble, y: GLdouble, z: GLdouble) {
    transform_command("glScaled", move |context| {
        context.multiply_matrix(|| Ok(Matrix::scaling([x, y, z])))
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glTranslatef(x: GLfloat, y: GLfloat, z: GLfloat) {
    transform_command("glTranslatef", move |context| {
        context.multiply_matrix(|| Ok(Matrix::translation([x, y, z].map(f64::from))))
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glTranslated(x: GLdouble, y: GLdouble, z: GLdouble) {
    transform_command("glTranslated", move |context| {
        context.multiply_matrix(|| Ok(Matrix::translation([x, y, z])))
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glOrtho(
    left: GLdouble,
    right: GLdouble,
    bottom: GLdouble,
    top: GLdouble,
    z_near: GLdouble,
    z_far: GLdouble,
) {
    transform_command("glOrtho", move |context| {
        context.ortho([[left, right], [bottom, top], [z_near, z_far]])
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glFrustum(
    left: GLdouble,
    right: GLdouble,
    bottom: GLdouble,
    top: GLdouble,
    z_near: GLdouble,
    z_far: GLdouble,
) {
    transform_command("glFrustum", move |context| {
        context.frustum([[left, right], [bottom, top], [z_near, z_far]])
    })
}
