//! The visuals that can be drawn to, and how their server lays out images.

use std::ffi::{c_int, c_ulong};

use super::xlib::{self, Display, PixmapFormat, VisualInfo, Xlib};
use crate::context::{RowOrder, Rows};
use crate::gl;
use crate::pixel::{ClientFormat, Layout};

#[derive(Clone, Copy)]
pub struct Visual {
    pub id: c_ulong,
    pub depth: c_int,
    layout: Layout,
    row_alignment: usize,
}

impl Visual {
    fn new(info: &VisualInfo, packing: PixmapFormat, is_big_endian: bool) -> Option<Self> {
        let four_bytes = if is_big_endian { gl::UNSIGNED_INT_8_8_8_8 } else { gl::UNSIGNED_BYTE };
        let (format, kind) = match (info.depth, packing.bits_per_pixel, info.masks[0]) {
            (24 | 32, 32, 0xff0000) => (gl::BGRA, four_bytes),
            (24 | 32, 32, 0xff) => (gl::RGBA, four_bytes),
            (24, 24, red @ (0xff0000 | 0xff)) => {
                (if (red == 0xff) == is_big_endian { gl::BGR } else { gl::RGB }, gl::UNSIGNED_BYTE)
            }
            (30, 32, 0x3ff00000) => (gl::BGRA, gl::UNSIGNED_INT_2_10_10_10_REV),
            (30, 32, 0x3ff) => (gl::RGBA, gl::UNSIGNED_INT_2_10_10_10_REV),
            (16, 16, 0xf800) => (gl::RGB, gl::UNSIGNED_SHORT_5_6_5),
            (15, 16, 0x7c00) => (gl::BGRA, gl::UNSIGNED_SHORT_1_5_5_5_REV),
            _ => return None,
        };
        let layout = ClientFormat::new(format, kind, true).ok()?.layout;
        Some(Self {
            id: info.id,
            depth: info.depth,
            layout: layout.swap_bytes(is_big_endian && kind != four_bytes),
            row_alignment: (packing.scanline_pad as usize / 8).max(1),
        })
    }

    /// Those of a screen, its default one first.
    ///
    /// # Safety
    /// `display` must be open, and have this screen.
    pub(super) unsafe fn all(xlib: &Xlib, display: Display, screen: c_int) -> Vec<Self> {
        let wanted = VisualInfo { screen, class: xlib::TRUE_COLOR, ..VisualInfo::default() };
        let (mask, mut count) = (xlib::VISUAL_SCREEN_MASK | xlib::VISUAL_CLASS_MASK, 0);
        // SAFETY: by the caller's promise; each list is null, or `count` items to free.
        let (infos, packings, default, byte_order) = unsafe {
            (
                xlib.take_list((xlib.XGetVisualInfo)(display, mask, &wanted, &mut count), count),
                xlib.take_list((xlib.XListPixmapFormats)(display, &mut count), count),
                (xlib.XDefaultVisual)(display, screen),
                (xlib.XImageByteOrder)(display),
            )
        };
        let first = infos.iter().filter(|info| info.visual == default);
        let others = infos.iter().filter(|info| info.visual != default);
        let visual = |info: &VisualInfo| {
            let packing = packings.iter().find(|it| it.depth == info.depth)?;
            Self::new(info, *packing, byte_order == xlib::MSB_FIRST)
        };
        first.chain(others).filter_map(visual).collect()
    }

    /// How the server takes and gives an image of this width.
    pub(super) fn rows(&self, width: usize) -> Rows {
        let pitch = (width * self.layout.bytes()).next_multiple_of(self.row_alignment);
        Rows { layout: self.layout, pitch, order: RowOrder::TopFirst }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::pixel::Format;
    use crate::texture::{Image, Shape};

    /// Xvfb has only one byte order, and no pixels of three bytes.
    #[test]
    fn red_is_where_the_server_has_it() {
        let shape = Shape::plain(Format::sized(gl::RGBA8).unwrap(), [1, 1, 1]);
        let image = Image::for_surface(shape).unwrap();
        Rows { layout: shape.format.layout, pitch: 4, order: RowOrder::TopFirst }
            .read(&[255, 0, 0, 0], &image);
        for (depth, bits_per_pixel, red) in [
            (24, 32, 0xff0000),
            (32, 32, 0xff),
            (24, 24, 0xff0000),
            (24, 24, 0xff),
            (30, 32, 0x3ff00000),
            (30, 32, 0x3ff),
            (16, 16, 0xf800),
            (15, 16, 0x7c00),
        ] {
            let info = VisualInfo { depth, masks: [red, 0, 0], ..VisualInfo::default() };
            let packing = PixmapFormat { depth, bits_per_pixel, scanline_pad: 32 };
            let mut expected = red.to_le_bytes()[..bits_per_pixel as usize / 8].to_vec();
            for is_big_endian in [false, true] {
                let rows = Visual::new(&info, packing, is_big_endian).unwrap().rows(1);
                let mut pixel = vec![0; expected.len()];
                rows.write(&image, &mut pixel);
                assert_eq!((rows.pitch, &pixel), (4, &expected), "{red:#x}, {is_big_endian}");
                expected.reverse();
            }
        }
    }
}
