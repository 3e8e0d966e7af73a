//! The pixels of a default framebuffer. They belong to the surface, not to a context.

mod drawable;
mod rows;

use std::sync::Weak;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

pub use drawable::{Drawable, Outlet};
use once_cell::sync::OnceCell;
pub use rows::{RowOrder, Rows};

use super::window::Role;
use crate::error::Result;
use crate::gl::{self, GLenum, GLint, GLsizei};
use crate::memory::{Account, Bytes, require_room};
use crate::pixel::Format;
use crate::texture::{Image, Shape};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SurfaceBuffer {
    Front,
    Back,
    DepthAndStencil,
    Accumulation,
}

/// What a surface is made of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SurfaceFormat {
    /// Red, green, blue, alpha, depth and stencil.
    pub bits: [GLint; 6],
    /// Only for colours of eight bits.
    pub srgb: bool,
    pub is_double_buffered: bool,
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
    /// Whether the front buffer has been drawn to since it was last shown.
    has_news: AtomicBool,
    /// Whether the front buffer must be fetched from the outlet before its next use.
    is_stale: AtomicBool,
    owner: Weak<Drawable>,
}

impl Surface {
    /// Of each component of the accumulation buffer, which every surface has.
    pub const ACCUMULATION_BITS: GLint = 16;

    fn new(size: [GLsizei; 2], format: SurfaceFormat, owner: Weak<Drawable>) -> Self {
        let SurfaceFormat { bits, srgb, is_double_buffered } = format;
        let (buffers, has_news, is_stale) = (Default::default(), false.into(), true.into());
        Self { size, bits, srgb, is_double_buffered, buffers, has_news, is_stale, owner }
    }

    /// A buffer that may be drawn to; none if the surface has no such buffer.
    pub fn image(&self, buffer: SurfaceBuffer) -> Result<Option<&Image>> {
        self.image_for(buffer, Role::Draw)
    }

    pub fn image_for(&self, buffer: SurfaceBuffer, role: Role) -> Result<Option<&Image>> {
        let Some(shape) = self.shape_of(buffer) else { return Ok(None) };
        let image = self.buffers[buffer as usize].get_or_try_init(|| Image::for_surface(shape))?;
        let is_front = buffer == SurfaceBuffer::Front;
        if is_front && self.is_stale.swap(false, Relaxed) {
            self.owner.upgrade().inspect(|owner| owner.fetch(image));
        }
        if is_front && role == Role::Draw {
            self.has_news.store(true, Relaxed);
        }
        Ok(Some(image))
    }

    /// A buffer, if it has been used.
    pub fn existing(&self, buffer: SurfaceBuffer) -> Option<&Image> {
        self.buffers[buffer as usize].get()
    }

    /// The one that is drawn to unless the program chooses another.
    fn drawn_buffer(&self) -> SurfaceBuffer {
        if self.is_double_buffered { SurfaceBuffer::Back } else { SurfaceBuffer::Front }
    }

    /// Whether the buffers that every draw needs could be had now, if `old` gave up its own. This
    /// lets a surface that is too large be refused when it is made, and keeps no memory.
    fn check_room(&self, old: Option<&Self>) -> Result {
        let needed = [self.drawn_buffer(), SurfaceBuffer::DepthAndStencil];
        let bytes = needed.iter().filter_map(|it| self.shape_of(*it)).map(|it| it.bytes()).sum();
        let held = old.iter().flat_map(|it| &it.buffers).filter_map(OnceCell::get);
        Bytes::replacing(bytes, Account::Buffer, held.map(|it| it.shape.bytes()).sum())?;
        Ok(require_room()?)
    }

    fn shape_of(&self, buffer: SurfaceBuffer) -> Option<Shape> {
        let format = Format::sized(self.format_of(buffer)?).expect("a sized format");
        let [width, height] = self.size.map(|side| side as usize);
        Some(Shape::plain(format, [width, height, 1]))
    }

    fn format_of(&self, buffer: SurfaceBuffer) -> Option<GLenum> {
        let [red, _, _, alpha, depth, stencil] = self.bits;
        Some(match buffer {
            SurfaceBuffer::Back if !self.is_double_buffered => return None,
            SurfaceBuffer::Front | SurfaceBuffer::Back => match (red, alpha, self.srgb) {
                (5, ..) => gl::RGB565,
                (16, 0, _) => gl::RGB16,
                (16, ..) => gl::RGBA16,
                (32, 0, _) => gl::RGB32F,
                (32, ..) => gl::RGBA32F,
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
}
