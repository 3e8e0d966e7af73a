//! Display lists from an X font.

use std::ffi::c_int;

use super::context::glXGetCurrentDisplay;
use super::{Xid, enter_glx};
use crate::api::fragment::glBitmap;
use crate::api::lists::{glEndList, glNewList, glPopClientAttrib, glPushClientAttrib};
use crate::api::pixel_modes::glPixelStorei;
use crate::gl::{self, GLuint};
use crate::platform::glx::{ensure, error};

/// A font has no more characters than this.
const CHARACTERS: c_int = 1 << 16;

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXUseXFont(font: Xid, first: c_int, count: c_int, first_list: c_int) {
    let glyphs = enter_glx(("glXUseXFont", 12), glXGetCurrentDisplay(), |thread, connection| {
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
    glPushClientAttrib(gl::CLIENT_PIXEL_STORE_BIT);
    crate::api::buffer::glBindBuffer(gl::PIXEL_UNPACK_BUFFER, 0);
    for mode in
        [gl::UNPACK_LSB_FIRST, gl::UNPACK_ROW_LENGTH, gl::UNPACK_SKIP_PIXELS, gl::UNPACK_SKIP_ROWS]
    {
        glPixelStorei(mode, 0);
    }
    glPixelStorei(gl::UNPACK_ALIGNMENT, 1);
    for (index, glyph) in glyphs.iter().enumerate() {
        let ([width, height], [x, y]) = (glyph.size, glyph.origin);
        glNewList((first_list as GLuint).wrapping_add(index as GLuint), gl::COMPILE);
        glBitmap(width, height, x, y, glyph.advance, 0.0, glyph.bits.as_ptr());
        glEndList();
    }
    glPopClientAttrib();
}
