//! Lighting, clip planes and the generation of texture coordinates. A scalar call on a vector sets
//! its first number, since programs that were written on Mesa count on that.

use super::arguments;
use crate::api::enter::enter_anywhere;
use crate::api::prelude::*;
use crate::context::lists::failing;
use crate::context::vertex::material_attributes;
use crate::error::Result;
use crate::values::{Arguments, Given};

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glLightf(light: GLenum, pname: GLenum, value: GLfloat) {
    set_light("glLightf", light, Ok(Arguments::float(pname, value)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glLightfv(light: GLenum, pname: GLenum, values: *const GLfloat) {
    set_light("glLightfv", light, arguments(pname, Given::Float, values))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetLightfv(light: GLenum, pname: GLenum, values: *mut GLfloat) {
    enter_while_drawing("glGetLightfv", |context| answer(values, context.light(light, pname)?))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glLighti(light: GLenum, pname: GLenum, value: GLint) {
    set_light("glLighti", light, Ok(Arguments::integer(pname, value)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glLightiv(light: GLenum, pname: GLenum, values: *const GLint) {
    set_light("glLightiv", light, arguments(pname, Given::Integer, values))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetLightiv(light: GLenum, pname: GLenum, values: *mut GLint) {
    enter_while_drawing("glGetLightiv", |context| answer(values, context.light(light, pname)?))
}

fn set_light(function: &'static str, light: GLenum, value: Result<Arguments>) {
    command_with(function, value, move |context, value| context.set_light(light, value.padded()))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glLightModelf(pname: GLenum, value: GLfloat) {
    light_model("glLightModelf", Ok(Arguments::float(pname, value)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glLightModelfv(pname: GLenum, values: *const GLfloat) {
    light_model("glLightModelfv", arguments(pname, Given::Float, values))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glLightModeli(pname: GLenum, value: GLint) {
    light_model("glLightModeli", Ok(Arguments::integer(pname, value)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glLightModeliv(pname: GLenum, values: *const GLint) {
    light_model("glLightModeliv", arguments(pname, Given::Integer, values))
}

fn light_model(function: &'static str, value: Result<Arguments>) {
    command_with(function, value, move |context, value| context.set_light_model(value.padded()))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glMaterialf(face: GLenum, pname: GLenum, value: GLfloat) {
    material("glMaterialf", face, Ok(Arguments::float(pname, value)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glMaterialfv(face: GLenum, pname: GLenum, values: *const GLfloat) {
    material("glMaterialfv", face, arguments(pname, Given::Float, values))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetMaterialfv(face: GLenum, pname: GLenum, values: *mut GLfloat) {
    enter_while_drawing("glGetMaterialfv", |context| answer(values, context.material(face, pname)?))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glMateriali(face: GLenum, pname: GLenum, value: GLint) {
    material("glMateriali", face, Ok(Arguments::integer(pname, value)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glMaterialiv(face: GLenum, pname: GLenum, values: *const GLint) {
    material("glMaterialiv", face, arguments(pname, Given::Integer, values))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetMaterialiv(face: GLenum, pname: GLenum, values: *mut GLint) {
    enter_while_drawing("glGetMaterialiv", |context| answer(values, context.material(face, pname)?))
}

fn material(function: &'static str, face: GLenum, value: Result<Arguments>) {
    let value = value.map(Arguments::padded);
    if let Ok(value @ Arguments { pname: gl::COLOR_INDEXES, .. }) = value {
        return vertex_command(function, move |context| context.set_color_indexes(face, value));
    }
    match value.and_then(|value| material_attributes(face, value)) {
        Ok((parts, value)) => enter_anywhere(function, |context| context.give_each(parts, value)),
        Err(error) => vertex_command(function, failing(error)),
    }
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glColorMaterial(face: GLenum, mode: GLenum) {
    command("glColorMaterial", move |context| context.set_color_material(face, mode))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glShadeModel(mode: GLenum) {
    command("glShadeModel", move |context| context.set_shade_model(mode))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glTexGenf(coord: GLenum, pname: GLenum, value: GLfloat) {
    texgen("glTexGenf", coord, Ok(Arguments::float(pname, value)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glTexGenfv(coord: GLenum, pname: GLenum, values: *const GLfloat) {
    texgen("glTexGenfv", coord, arguments(pname, Given::Float, values))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetTexGenfv(coord: GLenum, pname: GLenum, values: *mut GLfloat) {
    enter_while_drawing("glGetTexGenfv", |context| answer(values, context.texgen(coord, pname)?))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glTexGeni(coord: GLenum, pname: GLenum, value: GLint) {
    texgen("glTexGeni", coord, Ok(Arguments::integer(pname, value)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glTexGeniv(coord: GLenum, pname: GLenum, values: *const GLint) {
    texgen("glTexGeniv", coord, arguments(pname, Given::Integer, values))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetTexGeniv(coord: GLenum, pname: GLenum, values: *mut GLint) {
    enter_while_drawing("glGetTexGeniv", |context| answer(values, context.texgen(coord, pname)?))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glTexGend(coord: GLenum, pname: GLenum, value: GLdouble) {
    texgen("glTexGend", coord, Ok(Arguments::new(pname, Given::Float, &[value])))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glTexGendv(coord: GLenum, pname: GLenum, values: *const GLdouble) {
    texgen("glTexGendv", coord, arguments(pname, Given::Float, values))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetTexGendv(coord: GLenum, pname: GLenum, values: *mut GLdouble) {
    enter_while_drawing("glGetTexGendv", |context| answer(values, context.texgen(coord, pname)?))
}

fn texgen(function: &'static str, coord: GLenum, value: Result<Arguments>) {
    command_with(function, value, move |context, value| context.set_texgen(coord, value.padded()))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glClipPlane(plane: GLenum, equation: *const GLdouble) {
    let equation = array(equation, 4).map(|it| std::array::from_fn(|index| it[index]));
    command_with("glClipPlane", equation, move |context, it| context.set_clip_plane(plane, *it))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetClipPlane(plane: GLenum, equation: *mut GLdouble) {
    enter_while_drawing("glGetClipPlane", |context| answer(equation, context.clip_plane(plane)?))
}
