//! The pixels of a default framebuffer. They belong to the surface, not to a context.

use once_cell::sync::OnceCell;

use crate::error::Result;
use crate::gl::{self, GLint, GLsizei};
use crate::pixel::Format;
use crate::texture::{Image, Shape};

pub struct Surface {
    pub size: [GLsizei; 2],
    /// Red, green, blue, alpha, depth and stencil.
    pub bits: [GLint; 6],
    pub srgb: bool,
    /// Most surfaces exist only to make a context current, so these wait for their first use.
    images: OnceCell<(Image, Option<Image>)>,
}

impl Surface {
    /// Only colours of eight bits can be sRGB.
    pub fn new(size: [GLsizei; 2], bits: [GLint; 6], srgb: bool) -> Self {
        Self { size, bits, srgb: srgb && bits[0] == 8, images: OnceCell::new() }
    }

    /// The colours, and the image that holds depth and stencil.
    pub(super) fn images(&self) -> Result<&(Image, Option<Image>)> {
        let [red, _, _, alpha, depth, stencil] = self.bits;
        let color = match (red, alpha, self.srgb) {
            (5, ..) => gl::RGB565,
            (_, 0, false) => gl::RGB8,
            (_, 0, true) => gl::SRGB8,
            (_, _, false) => gl::RGBA8,
            (_, _, true) => gl::SRGB8_ALPHA8,
        };
        let depth = match (depth, stencil) {
            (0, 0) => None,
            (16, 0) => Some(gl::DEPTH_COMPONENT16),
            (24, 0) => Some(gl::DEPTH_COMPONENT24),
            (32, 0) => Some(gl::DEPTH_COMPONENT32),
            _ => Some(gl::DEPTH24_STENCIL8),
        };
        let allocate = |token| {
            let format = Format::sized(token).expect("a sized format");
            let [width, height] = self.size.map(|side| side as usize);
            Image::for_surface(Shape::plain(format, [width, height, 1]))
        };
        self.images.get_or_try_init(|| Ok((allocate(color)?, depth.map(allocate).transpose()?)))
    }
}
