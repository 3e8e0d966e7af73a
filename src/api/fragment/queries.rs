//! Query objects, and conditional rendering.

use crate::api::prelude::*;
use crate::error::ensure;

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGenQueries(count: GLsizei, queries: *mut GLuint) {
    enter_while_drawing("glGenQueries", |context| {
        context.fragment.queries.names.generate(array_mut(queries, count)?, || None)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glCreateQueries(
    target: GLenum,
    count: GLsizei,
    queries: *mut GLuint,
) {
    enter_while_drawing("glCreateQueries", |context| {
        context.fragment.queries.create(target, array_mut(queries, count)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glDeleteQueries(count: GLsizei, queries: *const GLuint) {
    enter_to_delete("glDeleteQueries", |context| {
        array(queries, count)?.iter().for_each(|name| context.fragment.queries.delete(*name));
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glIsQuery(query: GLuint) -> GLboolean {
    enter_while_drawing("glIsQuery", |context| {
        Ok(context.fragment.queries.names.find(query).is_some().into())
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glBeginQuery(target: GLenum, query: GLuint) {
    command("glBeginQuery", move |context| context.begin_query(target, query))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glEndQuery(target: GLenum) {
    command("glEndQuery", move |context| context.end_query(target))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glQueryCounter(query: GLuint, target: GLenum) {
    command("glQueryCounter", move |context| context.query_counter(query, target))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetQueryiv(target: GLenum, pname: GLenum, value: *mut GLint) {
    enter_while_drawing("glGetQueryiv", |context| {
        answer(value, context.fragment.queries.target_parameter(target, pname)?.into())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetQueryObjectiv(
    query: GLuint,
    pname: GLenum,
    value: *mut GLint,
) {
    get("glGetQueryObjectiv", query, pname, value, GLint::MAX)
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetQueryObjectuiv(
    query: GLuint,
    pname: GLenum,
    value: *mut GLuint,
) {
    get("glGetQueryObjectuiv", query, pname, value, GLuint::MAX)
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetQueryObjecti64v(
    query: GLuint,
    pname: GLenum,
    value: *mut GLint64,
) {
    get("glGetQueryObjecti64v", query, pname, value, GLint64::MAX)
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetQueryObjectui64v(
    query: GLuint,
    pname: GLenum,
    value: *mut GLuint64,
) {
    get("glGetQueryObjectui64v", query, pname, value, GLuint64::MAX)
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glBeginConditionalRender(query: GLuint, mode: GLenum) {
    texel_command("glBeginConditionalRender", move |context| {
        context.fragment.queries.begin_condition(query, mode)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glEndConditionalRender() {
    command("glEndConditionalRender", |context| context.fragment.queries.end_condition())
}

/// A result that does not fit is answered with `most`.
unsafe fn get<T: TryFrom<u64>>(
    function: &'static str,
    query: GLuint,
    pname: GLenum,
    value: *mut T,
    most: T,
) {
    enter(function, |context| {
        let result = context.fragment.queries.parameter(query, pname)?;
        ensure!(!value.is_null(), INVALID_VALUE, "the pointer for the answer is null");
        put(value, 0, result.try_into().unwrap_or(most));
        Ok(())
    })
}
