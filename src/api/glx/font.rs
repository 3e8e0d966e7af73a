//! Display lists from an X font.

use std::ffi::c_int;

use super::context::glXGetCurrentDisplay;
use super::{Xid, enter_glx};
use crate::api::buffer::glBindBuffer;
use crate::api::fragment::glBitmap;
use crate::api::lists::{glEndList, glNewList};
use crate::api::pixel_modes::glPixelStorei;
use crate::api::state::glGetIntegerv;
use crate::gl::{self, GLenum, GLint, GLuint};
use crate::platform::glx::{ensure, error};

/// A font has no more characters than this.
const CHARACTERS: c_int = 1 << 16;

/// The unpack state that a glyph's bits need.
const TIGHT: [(GLenum, GLint); 6] = [
    (gl::PIXEL_UNPACK_BUFFER_BINDING, 0),
    (gl::UNPACK_ALIGNMENT, 1),
    (gl::UNPACK_LSB_FIRST, 0),
    (gl::UNPACK_ROW_LENGTH, 0),
    (gl::UNPACK_SKIP_PIXELS, 0),
    (gl::UNPACK_SKIP_ROWS, 0),
];

/// Returns the old state. The program's stack of client attributes may have no room for it.
unsafe fn exchange((pname, value): (GLenum, GLint)) -> (GLenum, GLint) {
    let mut old = value;
    glGetIntegerv(pname, &mut old);
    match pname {
        gl::PIXEL_UNPACK_BUFFER_BINDING => glBindBuffer(gl::PIXEL_UNPACK_BUFFER, value as GLuint),
        _ => glPixelStorei(pname, value),
    }
    (pname, old)
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glXUseXFont(
    font: Xid,
    first: c_int,
    count: c_int,
    first_list: c_int,
) {
    let display = glXGetCurrentDisplay();
    if display.is_null() {
        return;
    }
    let glyphs = enter_glx(("glXUseXFont", 12), display, |thread, connection| {
        let is_compiling = thread.context.as_ref().is_some_and(|it| it.lists.is_compiling());
        ensure!(!is_compiling, GLXBadContextState, "a display list is being compiled");
        let characters = (0..count.min(CHARACTERS)).map(|index| first.wrapping_add(index) as u16);
        connection
            .glyphs(font, characters)
            .ok_or_else(|| error!(BadFont, "{font:#x} is not a font"))
    });
    if glyphs.is_empty() {
        return;
    }
    let saved = TIGHT.map(|mode| exchange(mode));
    let lists = (0..).map(|index| (first_list as GLuint).wrapping_add(index));
    // There is no list 0, so its glyph would be drawn at once.
    for (glyph, list) in glyphs.iter().zip(lists).filter(|(_, list)| *list != 0) {
        let ([width, height], [x, y]) = (glyph.size, glyph.origin);
        glNewList(list, gl::COMPILE);
        glBitmap(width, height, x, y, glyph.advance, 0.0, glyph.bits.as_ptr());
        glEndList();
    }
    saved.into_iter().for_each(|mode| _ = exchange(mode));
}
