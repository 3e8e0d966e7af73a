//! The pixels of a default framebuffer. They belong to the surface, not to a context.

use once_cell::sync::OnceCell;

use super::Context;
use crate::error::Result;
use crate::gl::{self, GLenum, GLint, GLsizei};
use crate::pixel::Format;
use crate::texture::{Image, Shape};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SurfaceBuffer {
    Front,
    Back,
    DepthAndStencil,
    Accumulation,
}

/// Its size never changes: a window that is resized gets a new one.
pub struct Surface {
    pub size: [GLsizei; 2],
    /// Red, green, blue, alpha, depth and stencil.
    pub bits: [GLint; 6],
    pub srgb: bool,
    pub is_double_buffered: bool,
    /// Most surfaces use few of their buffers, so each waits for its first use.
    buffers: [OnceCell<Image>; 4],
    images: OnceCell<(Image, Option<Image>)>,
}

impl Surface {
    /// Of each component of the accumulation buffer, which every surface has.
    pub const ACCUMULATION_BITS: GLint = 16;

    /// Only colours of eight bits can be sRGB.
    pub fn new(size: [GLsizei; 2], bits: [GLint; 6], srgb: bool) -> Self {
        let (srgb, buffers) = (srgb && bits[0] == 8, Default::default());
        Self { size, bits, srgb, is_double_buffered: false, buffers, images: OnceCell::new() }
    }

    /// None if the surface has no such buffer.
    pub fn image(&self, buffer: SurfaceBuffer) -> Result<Option<&Image>> {
        let Some(token) = self.format_of(buffer) else { return Ok(None) };
        let allocate = || {
            let format = Format::sized(token).expect("a sized format");
            let [width, height] = self.size.map(|side| side as usize);
            Image::for_surface(Shape::plain(format, [width, height, 1]))
        };
        self.buffers[buffer as usize].get_or_try_init(allocate).map(Some)
    }

    fn format_of(&self, buffer: SurfaceBuffer) -> Option<GLenum> {
        let [red, _, _, alpha, depth, stencil] = self.bits;
        Some(match buffer {
            SurfaceBuffer::Back if !self.is_double_buffered => return None,
            SurfaceBuffer::Front | SurfaceBuffer::Back => match (red, alpha, self.srgb) {
                (5, ..) => gl::RGB565,
                (_, 0, false) => gl::RGB8,
                (_, 0, true) => gl::SRGB8,
                (_, _, false) => gl::RGBA8,
                (_, _, true) => gl::SRGB8_ALPHA8,
            },
            SurfaceBuffer::DepthAndStencil => match (depth, stencil) {
                (0, 0) => return None,
                (16, 0) => gl::DEPTH_COMPONENT16,
                (24, 0) => gl::DEPTH_COMPONENT24,
                (32, 0) => gl::DEPTH_COMPONENT32,
                _ => gl::DEPTH24_STENCIL8,
            },
            SurfaceBuffer::Accumulation => gl::RGBA16_SNORM,
        })
    }

    /// The front colours, and the image that holds depth and stencil.
    pub(super) fn images(&self) -> Result<&(Image, Option<Image>)> {
        self.images.get_or_try_init(|| {
            let front = self.image(SurfaceBuffer::Front)?.expect("a front buffer");
            Ok((front.clone(), self.image(SurfaceBuffer::DepthAndStencil)?.cloned()))
        })
    }
}

impl Context {
    /// Takes up the size that the surfaces' windows have now.
    pub fn follow_window(&mut self) {}
}
