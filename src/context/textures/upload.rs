//! The one way that texels enter a texture, and the sub-image calls, which need nothing else.

use super::internal_format::{Direction, check_contents_agree, check_kind_holds};
use crate::buffer::Buffer;
use crate::context::client_memory::addressable;
use crate::context::{Choice, Context, Purpose, Source};
use crate::error::{Result, ensure};
use crate::gl::{self, GLenum, GLint, GLsizei, Named};
use crate::memory::{Account, Bytes};
use crate::object::Handle;
use crate::pixel::transfer::Incoming;
use crate::pixel::{
    Block, ClientFormat, Content, Extent, Format, PixelStore, Pixels, PixelsMut, Span, convert,
};
use crate::texture::{Image, Kind, Region, Shape};

/// How a call says its data is encoded.
#[derive(Clone, Copy, Debug)]
pub enum Encoding {
    Pixels { format: GLenum, kind: GLenum },
    Blocks { format: GLenum, bytes: GLsizei },
}

/// An encoding whose enums are legal.
#[derive(Clone, Copy)]
pub(in crate::context) enum Payload {
    Pixels(ClientFormat),
    Blocks { format: &'static Format, bytes: GLsizei },
}

/// The box that a sub-image call addresses.
#[derive(Clone, Copy, Debug)]
pub struct SubImage {
    pub(in crate::context) dimensions: usize,
    pub(in crate::context) texture: Choice,
    pub(in crate::context) level: GLint,
    offset: [GLint; 3],
    size: [GLsizei; 3],
}

impl SubImage {
    #[inline(always)]
    pub fn new<const N: usize>(
        texture: Choice,
        level: GLint,
        offset: [GLint; N],
        size: [GLsizei; N],
    ) -> Self {
        let pad =
            |given: [GLint; N], rest| std::array::from_fn(|axis| *given.get(axis).unwrap_or(&rest));
        Self { dimensions: N, texture, level, offset: pad(offset, 0), size: pad(size, 1) }
    }
}

/// Data that has passed every check, so that storing it cannot fail.
#[derive(Clone, Copy)]
pub(in crate::context) struct Upload<'a> {
    pixels: Pixels<'a>,
    /// None for compressed blocks.
    content: Option<Content>,
    dimensions: usize,
}

impl Payload {
    /// Checks that it can go into an image of this shape.
    #[inline(always)]
    pub fn check_suits(&self, shape: &Shape) -> Result {
        match self {
            Self::Pixels(client) => check_contents_agree(client, shape, Direction::Upload),
            Self::Blocks { format, .. } => {
                let (given, held) = (Named(format.token), shape.format_name());
                ensure!(
                    given == held,
                    INVALID_OPERATION,
                    "format {given} differs from the level's {held}"
                );
                Ok(())
            }
        }
    }

    /// Whether it replaces every bit of the texels that it is written to.
    #[inline(always)]
    pub fn fills(&self, format: &Format) -> bool {
        !matches!(
            (self, format.content()),
            (Self::Pixels(ClientFormat { content: Content::Depth, .. }), Content::DepthStencil)
        )
    }

    /// Checks the byte count that compressed calls give.
    #[inline(always)]
    pub fn check_byte_count(&self, size: Extent) -> Result {
        if let Self::Blocks { format, bytes } = *self {
            let shape = Shape::plain(format, size);
            let needed = shape.bytes();
            ensure!(
                usize::try_from(bytes) == Ok(needed),
                INVALID_VALUE,
                "imageSize is {bytes}, but {shape} takes {needed} bytes"
            );
        }
        Ok(())
    }
}

/// The span of compressed blocks under the modes of either direction.
pub(in crate::context) fn block_span(
    modes: &PixelStore,
    block: Block,
    size: Extent,
    dimensions: usize,
) -> Result<Span> {
    for axis in 0..modes.block_axes().min(dimensions) {
        let (skip, side) = (modes.skip[axis], modes.block[axis]);
        let what = ["pixels", "rows", "images"][axis];
        ensure!(
            skip % side == 0,
            INVALID_OPERATION,
            "{skip} skipped {what} are no multiple of the block's {side}"
        );
    }
    addressable(modes.block_span(block, size, dimensions == 3))
}

/// Lends any source, with the bits of `GL_BITMAP` spread to bytes.
#[inline(never)]
pub(in crate::context) fn lend_spread<R>(
    source: Source,
    buffer: Option<Handle<Buffer>>,
    span: &Span,
    size: Extent,
    read: &mut dyn FnMut(Option<Pixels>) -> Result<R>,
) -> Result<R> {
    source.lend(buffer, span, |pixels| {
        let (Some(packed), Some(bits)) = (pixels, span.bits) else { return read(pixels) };
        let layout = packed.grid.layout;
        let mut spread = Bytes::new(size.iter().product(), Account::Scratch)?;
        bits.spread(packed, PixelsMut::tight(&mut spread, layout, size));
        read(Some(Pixels::tight(&spread, layout, size)))
    })
}

impl Context {
    #[inline(always)]
    pub fn tex_sub_image(&mut self, call: SubImage, encoding: Encoding, source: Source) -> Result {
        if let SubImage { dimensions: 2, texture: Choice::Bound(gl::TEXTURE_2D), .. } = call
            && let Encoding::Pixels { format, kind: gl::UNSIGNED_BYTE } = encoding
            && self.store_tile(&call, format, source).is_some()
        {
            return Ok(());
        }
        self.store_sub_image(call, encoding, source)
    }

    /// A short cut for glyphs and tiles, which cost less to copy than to describe in general. It
    /// leaves whatever is unusual, and every error, to `store_sub_image`.
    #[inline(never)]
    fn store_tile(&self, call: &SubImage, format: GLenum, source: Source) -> Option<()> {
        let client = ClientFormat::of_color_bytes(format, self.flavor.legacy)?;
        let texture = self.units.bound(Kind::D2).lock();
        let image = texture.image(0, call.level.try_into().ok()?)?;
        let stored = image.shape.format;
        let is_usual = stored.block.is_none()
            && stored.content() == Content::Color
            && !texture.parameters.generates_mipmaps
            && self.transfer.leaves_alone(Content::Color);
        let size = Region::check_size(call.size).ok().filter(|_| is_usual)?;
        let region = image.shape.region(call.offset, size).ok()?;
        let span = self.unpack.flat().locate(client.layout, size)?;
        image.write_texels(region, source.in_memory(self.buffers.unpack().is_some(), &span)?);
        Some(())
    }

    #[inline(never)]
    fn store_sub_image(&mut self, call: SubImage, encoding: Encoding, source: Source) -> Result {
        let (texture, target) = self.select(call.texture, Purpose::Update(call.dimensions))?;
        let level = target.kind.check_level(call.level)?;
        let size = Region::check_size(call.size)?;
        let payload = self.check_encoding(encoding)?;
        if let Payload::Blocks { format, .. } = payload {
            check_kind_holds(target.kind, format)?;
        }
        payload.check_byte_count(size)?;

        let texture = &mut *texture.lock();
        let stack = texture.defined_stack(target, level)?;
        let shape = &stack.shape;
        payload.check_suits(shape)?;
        // What `glCopyTexSubImage3D` reads is flat, and is convolved as such.
        let dimensions = call.dimensions.min(if source.is_framebuffer() { 2 } else { 3 });
        let region = shape.region(call.offset, self.stored_size(&payload, dimensions, size))?;
        shape.check_whole_blocks(region)?;

        let mut mipmaps = Vec::new();
        self.with_upload(
            payload,
            size,
            dimensions,
            source,
            #[inline(always)]
            |context, upload| {
                let Some(upload) = upload.filter(|_| !region.is_empty()) else { return Ok(()) };
                if texture.parameters.generates_mipmaps && !context.discards(&payload) {
                    mipmaps = context.automatic_mipmaps(texture, target, level, *shape)?;
                }
                for part in stack.parts(region) {
                    context.store(upload, part.layer, part.image, part.region);
                }
                Ok(())
            },
        )?;
        if !mipmaps.is_empty() {
            self.finish_mipmaps(texture, mipmaps);
        }
        Ok(())
    }

    #[inline(always)]
    pub(in crate::context) fn check_encoding(&self, encoding: Encoding) -> Result<Payload> {
        Ok(match encoding {
            Encoding::Pixels { format, kind } => Payload::Pixels(self.client_format(format, kind)?),
            Encoding::Blocks { format, bytes } => {
                Payload::Blocks { format: self.compressed_format(format)?, bytes }
            }
        })
    }

    /// The size that is left of a call's image after pixel transfer.
    #[inline(always)]
    pub(in crate::context) fn stored_size(
        &self,
        payload: &Payload,
        dimensions: usize,
        size: Extent,
    ) -> Extent {
        match payload {
            Payload::Pixels(client) => self.transfer.size_after(client.content, dimensions, size),
            Payload::Blocks { .. } => size,
        }
    }

    /// Whether the data ends in a sink of the imaging subset, so that `store` writes nothing.
    #[inline(always)]
    pub(in crate::context) fn discards(&self, payload: &Payload) -> bool {
        matches!(payload, Payload::Pixels(client) if self.transfer.discards(client.content))
    }

    /// Finds a call's data under the unpack state, and lends it to `act`; none if it has none.
    #[inline(always)]
    pub(in crate::context) fn with_upload<R>(
        &mut self,
        payload: Payload,
        size: Extent,
        dimensions: usize,
        source: Source,
        mut act: impl FnMut(&mut Self, Option<Upload>) -> Result<R>,
    ) -> Result<R> {
        let (span, content) = match payload {
            Payload::Pixels(client) => (
                addressable(source.modes(&self.unpack).span(&client, size, dimensions == 3))?,
                Some(client.content),
            ),
            Payload::Blocks { format, .. } => {
                let block = format.block.expect("a compressed format");
                (block_span(&self.unpack, block, size, dimensions)?, None)
            }
        };
        let buffer = self.buffers.unpack();
        match source.in_memory(buffer.is_some(), &span).filter(|_| span.bits.is_none()) {
            Some(pixels) => act(self, Some(Upload { pixels, content, dimensions })),
            None => lend_spread(source, buffer, &span, size, &mut |pixels| {
                act(self, pixels.map(|pixels| Upload { pixels, content, dimensions }))
            }),
        }
    }

    /// Writes a region of an image from the upload's layers, starting at `layer`.
    #[inline(always)]
    pub(in crate::context) fn store(
        &mut self,
        upload: Upload,
        layer: usize,
        image: &Image,
        region: Region,
    ) {
        match upload.content {
            Some(content) if self.transfer.leaves_alone(content) => {
                let pixels = upload.pixels.window([0, 0, layer], region.size);
                image.write_from(region, || self.compression_effort(), pixels);
            }
            _ => self.store_unusual(upload, layer, image, region),
        }
    }

    /// Compressed blocks, and pixels that meet pixel transfer.
    #[inline(never)]
    fn store_unusual(&mut self, upload: Upload, layer: usize, image: &Image, region: Region) {
        let (Upload { pixels, content, dimensions }, start) = (upload, [0, 0, layer]);
        let Some(content) = content else {
            return image.write_units(region, |to| convert(pixels.window(start, to.grid.size), to));
        };
        let incoming = Incoming { pixels, content, dimensions };
        if self.transfer.discards(content) {
            return self.transfer.discard(incoming, start, region.size);
        }
        image.write(region, self.compression_effort(), |[x, y, z], to| {
            self.transfer.convert(incoming, [x, y, z + layer], to);
        });
    }
}
