//! The calls that draw.

use crate::api::enter::enter_anywhere;
use crate::api::prelude::*;
use crate::context::lists::failing;
use crate::context::vertex::{Address, Elements, Run};
use crate::context::{Context, check_work};
use crate::error::{Result, ensure, non_negative};

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glBegin(mode: GLenum) {
    enter_anywhere("glBegin", |context| context.give_begin(mode))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glEnd() {
    enter_anywhere("glEnd", Context::give_end)
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glArrayElement(index: GLint) {
    enter_anywhere("glArrayElement", |context| context.give_array_element(index))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glDrawArrays(mode: GLenum, first: GLint, count: GLsizei) {
    draw_one("glDrawArrays", mode, None, Ok(Run { first, count, indices: Address::default() }))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glDrawElements(
    mode: GLenum,
    count: GLsizei,
    kind: GLenum,
    indices: *const c_void,
) {
    draw_one("glDrawElements", mode, Some(kind), Ok(indexed(count, indices, 0)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glDrawRangeElements(
    mode: GLenum,
    start: GLuint,
    end: GLuint,
    count: GLsizei,
    kind: GLenum,
    indices: *const c_void,
) {
    let run = check_range(start, end).map(|()| indexed(count, indices, 0));
    draw_one("glDrawRangeElements", mode, Some(kind), run)
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glDrawElementsBaseVertex(
    mode: GLenum,
    count: GLsizei,
    kind: GLenum,
    indices: *const c_void,
    base: GLint,
) {
    draw_one("glDrawElementsBaseVertex", mode, Some(kind), Ok(indexed(count, indices, base)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glDrawRangeElementsBaseVertex(
    mode: GLenum,
    start: GLuint,
    end: GLuint,
    count: GLsizei,
    kind: GLenum,
    indices: *const c_void,
    base: GLint,
) {
    let run = check_range(start, end).map(|()| indexed(count, indices, base));
    draw_one("glDrawRangeElementsBaseVertex", mode, Some(kind), run)
}

/// Fixed functions cannot tell the instances apart, so it draws the same elements again.
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glDrawElementsInstancedBaseVertex(
    mode: GLenum,
    count: GLsizei,
    kind: GLenum,
    indices: *const c_void,
    instances: GLsizei,
    base: GLint,
) {
    let runs = non_negative("instancecount", instances).and_then(|instances| match count {
        ..=0 => Ok(1),
        _ if instances == 1 => Ok(1),
        _ => {
            check_work(instances * count as usize, "vertices in its instances").map(|()| instances)
        }
    });
    let run = indexed(count, indices, base);
    draw("glDrawElementsInstancedBaseVertex", mode, Some(kind), runs, &|_| run)
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glMultiDrawArrays(
    mode: GLenum,
    firsts: *const GLint,
    counts: *const GLsizei,
    runs: GLsizei,
) {
    let runs = array(firsts, runs).and(array(counts, runs)).map(<[_]>::len);
    draw("glMultiDrawArrays", mode, None, runs, &|index| Run {
        first: element(firsts, index),
        count: element(counts, index),
        indices: Address::default(),
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glMultiDrawElements(
    mode: GLenum,
    counts: *const GLsizei,
    kind: GLenum,
    indices: *const *const c_void,
    runs: GLsizei,
) {
    draw_indexed("glMultiDrawElements", mode, counts, kind, indices, runs, std::ptr::null())
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glMultiDrawElementsBaseVertex(
    mode: GLenum,
    counts: *const GLsizei,
    kind: GLenum,
    indices: *const *const c_void,
    runs: GLsizei,
    bases: *const GLint,
) {
    draw_indexed("glMultiDrawElementsBaseVertex", mode, counts, kind, indices, runs, bases)
}

unsafe fn indexed(count: GLsizei, indices: *const c_void, base: GLint) -> Run {
    Run { first: base, count, indices: Address::new(indices) }
}

/// The range is not otherwise used, since programs get it wrong.
fn check_range(start: GLuint, end: GLuint) -> Result {
    ensure!(start <= end, INVALID_VALUE, "end {end} is before start {start}");
    Ok(())
}

unsafe fn draw_indexed(
    function: &'static str,
    mode: GLenum,
    counts: *const GLsizei,
    kind: GLenum,
    indices: *const *const c_void,
    runs: GLsizei,
    bases: *const GLint,
) {
    let runs = array(indices, runs).and(array(counts, runs)).map(<[_]>::len);
    draw(function, mode, Some(kind), runs, &|index| {
        indexed(element(counts, index), element(indices, index), element(bases, index))
    })
}

fn draw_one(function: &'static str, mode: GLenum, index_type: Option<GLenum>, run: Result<Run>) {
    match run {
        Ok(run) => draw(function, mode, index_type, Ok(1), &|_| run),
        Err(error) => vertex_command(function, failing(error)),
    }
}

/// A list keeps the vertices, or else the error.
fn draw(
    function: &'static str,
    mode: GLenum,
    index_type: Option<GLenum>,
    runs: Result<usize>,
    run: &dyn Fn(usize) -> Run,
) {
    enter_anywhere(function, |context| {
        match runs.and_then(|runs| context.draw_arrays(mode, Elements { index_type, runs, run })) {
            Err(error) if context.lists.is_compiling() && error.code != gl::OUT_OF_MEMORY => {
                context.compile(failing(error))
            }
            outcome => outcome,
        }
    })
}
