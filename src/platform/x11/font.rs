//! The glyphs of a core X font, as `glBitmap` takes them.

use std::ffi::{c_int, c_void};
use std::ptr::null_mut;

use super::xlib::{self, CharMetrics, Display, Xlib};
use super::{Connection, Xid};
use crate::memory::filled;

pub struct Glyph {
    pub size: [c_int; 2],
    pub origin: [f32; 2],
    pub advance: f32,
    /// Rows of whole bytes, the bottom one first, and in each byte the leftmost pixel highest.
    pub bits: Vec<u8>,
}

impl Connection {
    /// None if there is no such font. A character that it lacks gives its default glyph.
    pub fn glyphs(&self, font: Xid, characters: impl Iterator<Item = u16>) -> Option<Vec<Glyph>> {
        // SAFETY: Xlib returns null, or a description of the font for the caller to free.
        let glyphs = self.try_requests(|xlib, display| unsafe {
            let info = Some((xlib.XQueryFont)(display, font)).filter(|it| !it.is_null())?;
            let glyphs = characters
                .map(|it| render(xlib, display, (font, info), it.to_be_bytes()))
                .collect();
            (xlib.XFreeFontInfo)(null_mut(), info, 1);
            glyphs
        });
        glyphs.flatten()
    }
}

/// # Safety
/// `display` must be open, and `info` must describe `font`.
unsafe fn render(
    xlib: &Xlib,
    display: Display,
    (font, info): (Xid, *mut c_void),
    character: [u8; 2],
) -> Option<Glyph> {
    let mut metrics = CharMetrics::default();
    // SAFETY: by the caller's promise; each answer has a place.
    unsafe { (xlib.XTextExtents16)(info, &character, 1, &mut 0, &mut 0, &mut 0, &mut metrics) };
    let [left, right, ascent, descent] =
        [metrics.left, metrics.right, metrics.ascent, metrics.descent].map(c_int::from);
    let size @ [width, height] = [right - left, ascent + descent].map(|side| side.max(0));
    let pitch = (width as usize).div_ceil(8);
    let mut bits = filled(0, pitch * height as usize).ok()?;
    if !bits.is_empty() {
        // SAFETY: by the caller's promise; all that is made here is freed here.
        unsafe {
            let pixmap =
                (xlib.XCreatePixmap)(display, (xlib.XRootWindow)(display, 0), width, height, 1);
            let gc = Some((xlib.XCreateGC)(display, pixmap, 0, null_mut()))
                .filter(|it| !it.is_null())?;
            (xlib.XFillRectangle)(display, pixmap, gc, 0, 0, width, height);
            (xlib.XSetForeground)(display, gc, 1);
            (xlib.XSetFont)(display, gc, font);
            (xlib.XDrawString16)(display, pixmap, gc, -left, ascent, &character, 1);
            let image = (xlib.XGetImage)(display, pixmap, 0, 0, width, height, 1, xlib::Z_PIXMAP);
            (xlib.XFreeGC)(display, gc);
            (xlib.XFreePixmap)(display, pixmap);
            let image = Some(image).filter(|it| !it.is_null())?;
            for (row, y) in bits.chunks_mut(pitch).zip((0..height).rev()) {
                let set = (0..width).filter(|x| (xlib.XGetPixel)(image, *x, y) != 0);
                set.for_each(|x| row[x as usize / 8] |= 0x80 >> (x % 8));
            }
            (xlib.XDestroyImage)(image);
        }
    }
    Some(Glyph {
        size,
        origin: [-left as f32, descent as f32],
        advance: metrics.width.into(),
        bits,
    })
}
