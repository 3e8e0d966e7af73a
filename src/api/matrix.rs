//! The matrix commands.

use super::prelude::*;
use crate::error::Result;
use crate::matrix::Matrix;

unsafe fn columns<T: Into<f64> + Copy>(entries: *const T) -> Result<Matrix> {
    let entries = array(entries, 16)?;
    Ok(Matrix(std::array::from_fn(|column| {
        std::array::from_fn(|row| entries[4 * column + row].into())
    })))
}

unsafe fn rows<T: Into<f64> + Copy>(entries: *const T) -> Result<Matrix> {
    columns(entries).map(Matrix::transposed)
}

#[unsafe(no_mangle)]
pub extern "C" fn glMatrixMode(mode: GLenum) {
    enter("glMatrixMode", |context| context.set_matrix_mode(mode))
}

#[unsafe(no_mangle)]
pub extern "C" fn glPushMatrix() {
    enter("glPushMatrix", |context| context.push_matrix())
}

#[unsafe(no_mangle)]
pub extern "C" fn glPopMatrix() {
    enter("glPopMatrix", |context| context.pop_matrix())
}

#[unsafe(no_mangle)]
pub extern "C" fn glLoadIdentity() {
    enter("glLoadIdentity", |context| context.load_matrix(|| Ok(Matrix::IDENTITY)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glLoadMatrixf(entries: *const GLfloat) {
    enter("glLoadMatrixf", |context| context.load_matrix(|| columns(entries)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glLoadMatrixd(entries: *const GLdouble) {
    enter("glLoadMatrixd", |context| context.load_matrix(|| columns(entries)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glLoadTransposeMatrixf(entries: *const GLfloat) {
    enter("glLoadTransposeMatrixf", |context| context.load_matrix(|| rows(entries)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glLoadTransposeMatrixd(entries: *const GLdouble) {
    enter("glLoadTransposeMatrixd", |context| context.load_matrix(|| rows(entries)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glMultMatrixf(entries: *const GLfloat) {
    enter("glMultMatrixf", |context| context.multiply_matrix(|| columns(entries)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glMultMatrixd(entries: *const GLdouble) {
    enter("glMultMatrixd", |context| context.multiply_matrix(|| columns(entries)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glMultTransposeMatrixf(entries: *const GLfloat) {
    enter("glMultTransposeMatrixf", |context| context.multiply_matrix(|| rows(entries)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glMultTransposeMatrixd(entries: *const GLdouble) {
    enter("glMultTransposeMatrixd", |context| context.multiply_matrix(|| rows(entries)))
}

#[unsafe(no_mangle)]
pub extern "C" fn glRotatef(angle: GLfloat, x: GLfloat, y: GLfloat, z: GLfloat) {
    enter("glRotatef", |context| {
        context.multiply_matrix(|| Ok(Matrix::rotation(angle.into(), [x, y, z].map(f64::from))))
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn glRotated(angle: GLdouble, x: GLdouble, y: GLdouble, z: GLdouble) {
    enter("glRotated", |context| context.multiply_matrix(|| Ok(Matrix::rotation(angle, [x, y, z]))))
}

#[unsafe(no_mangle)]
pub extern "C" fn glScalef(x: GLfloat, y: GLfloat, z: GLfloat) {
    enter("glScalef", |context| {
        context.multiply_matrix(|| Ok(Matrix::scaling([x, y, z].map(f64::from))))
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn glScaled(x: GLdouble, y: GLdouble, z: GLdouble) {
    enter("glScaled", |context| context.multiply_matrix(|| Ok(Matrix::scaling([x, y, z]))))
}

#[unsafe(no_mangle)]
pub extern "C" fn glTranslatef(x: GLfloat, y: GLfloat, z: GLfloat) {
    enter("glTranslatef", |context| {
        context.multiply_matrix(|| Ok(Matrix::translation([x, y, z].map(f64::from))))
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn glTranslated(x: GLdouble, y: GLdouble, z: GLdouble) {
    enter("glTranslated", |context| context.multiply_matrix(|| Ok(Matrix::translation([x, y, z]))))
}

#[unsafe(no_mangle)]
pub extern "C" fn glOrtho(
    left: GLdouble,
    right: GLdouble,
    bottom: GLdouble,
    top: GLdouble,
    z_near: GLdouble,
    z_far: GLdouble,
) {
    enter("glOrtho", |context| context.ortho([[left, right], [bottom, top], [z_near, z_far]]))
}

#[unsafe(no_mangle)]
pub extern "C" fn glFrustum(
    left: GLdouble,
    right: GLdouble,
    bottom: GLdouble,
    top: GLdouble,
    z_near: GLdouble,
    z_far: GLdouble,
) {
    enter("glFrustum", |context| context.frustum([[left, right], [bottom, top], [z_near, z_far]]))
}
