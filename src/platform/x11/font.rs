//! The glyphs of a core X font, as `glBitmap` takes them.

use std::ffi::c_int;
use std::ptr::null;

use super::wire::{Reply, Wire};
use super::xcb::{Cookie, GC_FONT, GC_FOREGROUND, Head, Id, TextExtents, Z_PIXMAP};
use super::{Connection, Visual, Xid};
use crate::memory::filled;

pub struct Glyph {
    pub size: [c_int; 2],
    pub origin: [f32; 2],
    pub advance: f32,
    /// Rows of whole bytes, the bottom one first, and in each byte the leftmost pixel highest.
    pub bits: Vec<u8>,
}

/// A font's glyphs, drawn by the server on pixmaps of one visual's depth.
struct Press<'a> {
    connection: &'a Connection,
    font: Id,
    root: Id,
    visual: Visual,
}

impl Connection {
    /// None if there is no such font. A character that it lacks gives its default glyph.
    pub fn glyphs(&self, font: Xid, characters: impl Iterator<Item = u16>) -> Option<Vec<Glyph>> {
        let mut screens = self.roots.iter().zip(&self.visuals);
        let (root, visual) = screens.find_map(|(root, all)| Some((*root, *all.first()?)))?;
        let press = Press { connection: self, font: font as Id, root, visual };
        press.extents(&[])?;
        characters.map(|it| press.glyph(it.to_be_bytes())).collect()
    }
}

impl Press<'_> {
    fn extents(&self, text: &[[u8; 2]]) -> Option<Reply<TextExtents>> {
        // SAFETY: the length is the text's.
        self.connection.ask(|Wire { xcb, link }| unsafe {
            (xcb.xcb_query_text_extents)(*link, self.font, text.len() as u32, text.as_ptr())
        })
    }

    fn glyph(&self, character: [u8; 2]) -> Option<Glyph> {
        let extents = self.extents(&[character])?;
        let (left, [ascent, descent]) = (extents.left, [extents.ascent, extents.descent]);
        let size = [extents.right - left, c_int::from(ascent) + c_int::from(descent)];
        let size = size.map(|side| side.max(0));
        let [width, height] = size.map(|side| side as usize);
        let pitch = width.div_ceil(8);
        let mut bits = filled(0, pitch * height).ok()?;
        if !bits.is_empty() {
            let (place, sides) = ([-left as i16, ascent], size.map(|side| side as u16));
            let image = self.connection.ask(|wire| self.print(wire, character, place, sides))?;
            let rows = self.visual.rows(width);
            for (row, printed) in bits.chunks_mut(pitch).rev().zip(image.data().chunks(rows.pitch))
            {
                let pixels = printed.chunks(rows.layout.bytes()).zip(0..width);
                let inked = pixels.filter(|(pixel, _)| pixel.iter().any(|byte| *byte != 0));
                inked.for_each(|(_, x)| row[x / 8] |= 0x80 >> (x % 8));
            }
        }
        let (origin, advance) = ([-left as f32, descent.into()], extents.width as f32);
        Some(Glyph { size, origin, advance, bits })
    }

    /// Asks for an image of the character, in ones on zeros.
    fn print(
        &self,
        wire: &Wire,
        [high, low]: [u8; 2],
        [x, y]: [i16; 2],
        [width, height]: [u16; 2],
    ) -> Cookie<Head> {
        let (Wire { xcb, link }, pixmap, gc) = (*wire, wire.new_id(), wire.new_id());
        let (depth, whole) = (self.visual.depth as u8, [0, 0, width, height]);
        let (ink, text) = ([1, self.font], [1, 0, high, low]);
        // SAFETY: each list is as long as its mask or its count says.
        unsafe {
            let drawing = [
                (xcb.xcb_create_pixmap_checked)(link, depth, pixmap, self.root, width, height),
                (xcb.xcb_create_gc_checked)(link, gc, pixmap, 0, null()),
                (xcb.xcb_poly_fill_rectangle_checked)(link, pixmap, gc, 1, &whole),
                (xcb.xcb_change_gc_checked)(link, gc, GC_FOREGROUND | GC_FONT, ink.as_ptr()),
                (xcb.xcb_poly_text_16_checked)(link, pixmap, gc, x, y, 4, text.as_ptr()),
                (xcb.xcb_free_gc_checked)(link, gc),
            ];
            drawing.into_iter().for_each(|request| wire.ignore(request));
            let image = (xcb.xcb_get_image)(link, Z_PIXMAP, pixmap, 0, 0, width, height, 1);
            wire.ignore((xcb.xcb_free_pixmap_checked)(link, pixmap));
            image
        }
    }
}
