//! The `glCopyTex` calls and their like (section 8.6): uploads from the read framebuffer.

use super::images::clip;
use crate::context::imaging::FormatAndType;
use crate::context::window::Role;
use crate::context::{Choice, Context, Definition, Encoding, Purpose, Source, SubImage};
use crate::error::{Result, ensure, error};
use crate::gl::{self, GLint, Named};
use crate::memory::{Account, Bytes};
use crate::pixel::{Content, Extent, Layout, Pixels, PixelsMut, convert};
use crate::raster::Plane;
use crate::texture::Region;

/// A rectangle of the read framebuffer, whose size the upload knows.
pub struct ReadArea {
    /// One buffer, or depth and stencil.
    pub(in crate::context) planes: Vec<Plane>,
    pub(in crate::context) corner: [GLint; 2],
    framebuffer_size: [usize; 2],
}

impl ReadArea {
    /// The part of the framebuffer that a rectangle of `size` covers, and where that lies in it.
    pub(in crate::context) fn clip(&self, size: Extent) -> (Region, Extent) {
        let [x, y] = self.corner.map(|edge| edge.min(0).unsigned_abs() as usize);
        (clip(self.corner, size, self.framebuffer_size), [x, y, 0])
    }

    /// Lends a copy, because the texture to be written may be the one that is read. Pixels
    /// outside the framebuffer are zeros.
    pub(in crate::context) fn lend<R>(
        &self,
        size: Extent,
        read: impl FnOnce(Pixels) -> Result<R>,
    ) -> Result<R> {
        let layout = match &self.planes[..] {
            [only] => only.layout,
            _ => Layout::DEPTH32F_STENCIL8,
        };
        let length = size.into_iter().fold(layout.bytes(), usize::saturating_mul);
        let mut bytes = Bytes::new(length, Account::Scratch)?;

        let (inside, place) = self.clip(size);
        for plane in &self.planes {
            plane.image.read_units(inside, |mut from| {
                from.grid.layout = plane.layout;
                convert(
                    from,
                    PixelsMut::tight(&mut bytes, layout, size).window(place, inside.size),
                );
            });
        }
        read(Pixels::tight(&bytes, layout, size))
    }
}

impl Context {
    pub fn copy_tex_image(
        &mut self,
        dimensions: usize,
        call: Definition,
        corner: [GLint; 2],
    ) -> Result {
        // Unlike `glTexImage`, it takes neither proxies nor the formats 1 to 4.
        Purpose::Update(dimensions).check_target(call.target)?;
        let (_, format) = (self.any_format(call.internal, |_| false))
            .map_err(|error| error.with_code(gl::INVALID_ENUM))?;
        ensure!(
            call.internal > 4,
            INVALID_ENUM,
            "internalformat {} must be an enum",
            call.internal
        );
        self.copy_through(format.content(), corner, |context, (format, kind), source| {
            context.tex_image(dimensions, call, Encoding::Pixels { format, kind }, source)
        })
    }

    pub fn copy_tex_sub_image(&mut self, call: SubImage, corner: [GLint; 2]) -> Result {
        let (texture, target) = self.select(call.texture, Purpose::Update(call.dimensions))?;
        let level = target.kind.check_level(call.level)?;
        let content = texture.lock().defined_stack(target, level)?.shape.format.content();
        self.copy_through(content, corner, |context, (format, kind), source| {
            context.tex_sub_image(call, Encoding::Pixels { format, kind }, source)
        })
    }

    /// For the tables and filters of the imaging subset.
    pub fn copy_colors(
        &mut self,
        corner: [GLint; 2],
        load: impl FnOnce(&mut Self, FormatAndType, Source) -> Result,
    ) -> Result {
        self.require_legacy()?;
        self.copy_through(Content::Color, corner, load)
    }

    /// Gives `upload` the buffers that hold `content`, and a client format that stands for them in
    /// its checks. The pixels themselves keep the framebuffer's layout.
    fn copy_through(
        &mut self,
        content: Content,
        corner: [GLint; 2],
        upload: impl FnOnce(&mut Self, FormatAndType, Source) -> Result,
    ) -> Result {
        let area = self.read_area(content, corner)?;
        upload(self, standing_for(content), Source::from(&area))
    }

    /// Checks that the read framebuffer has the buffers that hold `content`.
    pub(in crate::context) fn read_area(
        &self,
        content: Content,
        corner: [GLint; 2],
    ) -> Result<ReadArea> {
        let images = self.framebuffer_images(Choice::Bound(gl::READ_FRAMEBUFFER), Role::Read)?;
        let planes = match content {
            Content::Color | Content::Index | Content::Integer => vec![images.colors().next()],
            Content::Depth => vec![images.depth()],
            Content::Stencil => vec![images.stencil()],
            Content::DepthStencil => vec![images.depth(), images.stencil()],
        };
        let planes = planes.into_iter().collect::<Option<Vec<_>>>().ok_or_else(|| {
            let format = Named(standing_for(content).0);
            error!(INVALID_OPERATION, "the read framebuffer has no {format} to read")
        })?;
        let held = planes[0].image.shape.format;
        ensure!(
            (held.content() == Content::Integer) == (content == Content::Integer),
            INVALID_OPERATION,
            "the read buffer is {}, and integers go only to and from integer formats",
            Named(held.token)
        );
        Ok(ReadArea { planes, corner, framebuffer_size: images.size })
    }
}

fn standing_for(content: Content) -> FormatAndType {
    match content {
        Content::Color | Content::Index => (gl::RGBA, gl::FLOAT),
        Content::Integer => (gl::RGBA_INTEGER, gl::INT),
        Content::Depth => (gl::DEPTH_COMPONENT, gl::FLOAT),
        Content::Stencil => (gl::STENCIL_INDEX, gl::INT),
        Content::DepthStencil => (gl::DEPTH_STENCIL, gl::UNSIGNED_INT_24_8),
    }
}
