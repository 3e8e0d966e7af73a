//! The images that a display list keeps, as the unpack state of compile time found them.

use crate::context::client_memory::addressable;
use crate::context::textures::upload::block_span;
use crate::context::{Context, Encoding, Source};
use crate::error::Result;
use crate::gl::{self, GLenum, GLsizei};
use crate::memory::{Account, Bytes};
use crate::pixel::transfer::MAX_FILTER_SIDE;
use crate::pixel::{Format, PixelStore, PixelsMut, Span};
use crate::settings::LARGEST_TEXTURE_SIZE;
use crate::texture::{Region, Shape, Target};

/// The image that a call reads, as its arguments describe it, unchecked.
#[derive(Clone, Copy)]
pub struct ClientImage {
    encoding: Encoding,
    size: [GLsizei; 3],
    dimensions: usize,
    /// `GL_NONE` unless the call defines a texture or a table.
    target: GLenum,
    /// The call refuses a longer side, and then reads nothing.
    longest_side: usize,
    heeds_modes: bool,
    heeds_buffer: bool,
}

impl ClientImage {
    #[inline]
    pub fn new<const N: usize>(encoding: Encoding, size: [GLsizei; N]) -> Self {
        Self {
            encoding,
            size: std::array::from_fn(|axis| *size.get(axis).unwrap_or(&1)),
            dimensions: N,
            target: gl::NONE,
            longest_side: usize::MAX,
            heeds_modes: true,
            heeds_buffer: true,
        }
    }

    pub fn pixels<const N: usize>(format: GLenum, kind: GLenum, size: [GLsizei; N]) -> Self {
        Self::new(Encoding::Pixels { format, kind }, size)
    }

    /// The bits of `glBitmap` and `glPolygonStipple`.
    pub fn bitmap(size: [GLsizei; 2]) -> Self {
        Self::pixels(gl::COLOR_INDEX, gl::BITMAP, size)
    }

    pub fn array(kind: GLenum, count: GLsizei) -> Self {
        Self { heeds_modes: false, ..Self::pixels(gl::RED, kind, [count]) }
    }

    pub fn clear_value(format: GLenum, kind: GLenum) -> Self {
        Self { heeds_modes: false, heeds_buffer: false, ..Self::pixels(format, kind, [1]) }
    }

    #[inline]
    pub fn no_larger_than(self, longest_side: usize) -> Self {
        Self { longest_side, ..self }
    }

    /// No texture is longer, even with borders and before a filter reduces it.
    #[inline]
    pub fn for_texture(self) -> Self {
        self.no_larger_than(LARGEST_TEXTURE_SIZE as usize + 2 + MAX_FILTER_SIDE)
    }

    /// Lets a call on a proxy run at once.
    #[inline]
    pub fn for_target(self, target: GLenum) -> Self {
        Self { target, ..self }
    }

    pub fn is_for_proxy(&self) -> bool {
        let tables = gl::PROXY_COLOR_TABLE..=gl::PROXY_POST_COLOR_MATRIX_COLOR_TABLE;
        tables.contains(&self.target) || Target::new(self.target).is_some_and(|it| it.is_proxy)
    }
}

pub struct KeptImage {
    /// None for a null pointer, and for arguments that the call will refuse.
    bytes: Option<Bytes>,
    /// What describes `bytes`.
    modes: PixelStore,
}

impl KeptImage {
    /// Runs `call` as if the program had passed the copy.
    pub fn lend(
        &self,
        context: &mut Context,
        call: &dyn Fn(&mut Context, Source) -> Result,
    ) -> Result {
        let pointer = self.bytes.as_ref().map_or(std::ptr::null(), |bytes| bytes.as_ptr());
        let modes = std::mem::replace(&mut context.unpack, self.modes);
        let buffers = context.buffers.unpack().map(|_| std::mem::take(&mut context.buffers));
        // SAFETY: the bytes cover what these modes describe, and outlive the call.
        let outcome = call(context, unsafe { Source::new(pointer.cast()) });
        context.unpack = modes;
        if let Some(buffers) = buffers {
            context.buffers = buffers;
        }
        outcome
    }
}

impl Context {
    /// Copies an image without its gaps.
    pub fn keep_image(&self, image: ClientImage, source: Source) -> Result<KeptImage> {
        let found = if image.heeds_modes { self.unpack } else { PixelStore::TIGHT };
        let PixelStore { swap_bytes, lsb_first, .. } = found;
        let mut modes = PixelStore { swap_bytes, lsb_first, ..PixelStore::TIGHT };
        let Some(span) = self.span_to_keep(image, &found)? else {
            return Ok(KeptImage { bytes: None, modes });
        };
        if span.bits.is_some() {
            // Whole bytes are copied, so the bits stay where they are in them.
            (modes.skip[0], modes.row_length) = (found.skip[0] % 8, span.grid.size[0] * 8);
        }
        let bytes =
            source.lend(self.buffers.unpack().filter(|_| image.heeds_buffer), &span, |pixels| {
                let Some(pixels) = pixels else { return Ok(None) };
                let (grid, [_, height, depth]) = (pixels.grid, pixels.grid.size);
                let length = grid.row_bytes().saturating_mul(height).saturating_mul(depth);
                let mut bytes = Bytes::new(length, Account::Buffer)?;
                let mut copy = PixelsMut::tight(&mut bytes, grid.layout, grid.size);
                grid.rows().for_each(|(y, z)| copy.row(y, z).copy_from_slice(pixels.row(y, z)));
                Ok(Some(bytes))
            })?;
        Ok(KeptImage { bytes, modes })
    }

    /// None if the call will fail before it reads anything.
    fn span_to_keep(&self, image: ClientImage, modes: &PixelStore) -> Result<Option<Span>> {
        let Ok(size) = Region::check_size(image.size) else { return Ok(None) };
        if size.iter().any(|side| *side > image.longest_side) {
            return Ok(None);
        }
        match image.encoding {
            Encoding::Pixels { format, kind } => {
                let Ok(client) = self.client_format(format, kind) else { return Ok(None) };
                addressable(modes.span(&client, size, image.dimensions == 3)).map(Some)
            }
            Encoding::Blocks { format, bytes } => {
                let format = self.compressed_format(format).ok();
                let is_whole =
                    |it: &&'static Format| Ok(Shape::plain(it, size).bytes()) == bytes.try_into();
                let block = format.filter(is_whole).and_then(|format| format.block);
                block.map(|block| block_span(modes, block, size, image.dimensions)).transpose()
            }
        }
    }
}
