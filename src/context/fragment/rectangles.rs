//! `glDrawPixels`, `glCopyPixels` and `glBitmap` (sections 14.7, 14.8 and 18.3.1), and the polygon
//! stipple, which is given like a bitmap.

use bytemuck::{Pod, cast_slice_mut};

use super::flat;
use crate::context::client_memory::addressable;
use crate::context::textures::upload::lend_spread;
use crate::context::{Context, Destination, Source};
use crate::error::{Result, ensure, fail};
use crate::gl::{self, GLenum, GLint, GLsizei, Named};
use crate::memory::filled;
use crate::pixel::transfer::Incoming;
use crate::pixel::{
    Channel, ClientFormat, Content, Extent, Layout, Number, Pixels, PixelsMut, convert,
};
use crate::raster::{Fragments, PixelRectangle, Slot, Varyings};
use crate::texture::Region;

const STENCIL_U32: Layout = Layout::array(&[Channel::Stencil], Number::Uint, 32);
const STIPPLE_SIZE: Extent = [32, 32, 1];

/// A raster position that was meant to be whole may fall just short after its transformation.
const BITMAP_SLACK: f32 = 1.0 / 8192.0;

fn bitmap_format() -> ClientFormat {
    ClientFormat::new(gl::COLOR_INDEX, gl::BITMAP, true).expect("a legal pair")
}

/// Where an image goes in the window.
#[derive(Clone, Copy)]
pub(super) struct Placement {
    pub origin: [f32; 2],
    pub zoom: [f32; 2],
}

impl Placement {
    /// That of the part of the image from `start` on.
    fn of_part(self, start: Extent) -> Self {
        let moved = |axis: usize| {
            (f64::from(self.origin[axis]) + start[axis] as f64 * f64::from(self.zoom[axis])) as f32
        };
        Self { origin: [0, 1].map(moved), ..self }
    }

    /// A part of an image of `size` that holds all its pixels that land in `area`.
    fn visible_part(self, size: Extent, area: Region) -> Region {
        let mut part = Region { origin: [0; 3], size };
        for (axis, side) in size.into_iter().enumerate().take(2) {
            let edges = [area.origin[axis], area.origin[axis] + area.size[axis]];
            let [one, other] = edges.map(|edge| {
                (edge as f64 - f64::from(self.origin[axis])) / f64::from(self.zoom[axis])
            });
            let within = |place: f64| (place as usize).min(side);
            part.origin[axis] = within(one.min(other).floor());
            part.size[axis] = within(one.max(other).ceil()) - part.origin[axis];
        }
        part
    }

    pub fn rectangle(self, [width, height, _]: Extent, fragments: Fragments) -> PixelRectangle {
        PixelRectangle { origin: self.origin, zoom: self.zoom, size: [width, height], fragments }
    }
}

impl Context {
    pub fn draw_pixels(
        &mut self,
        [width, height]: [GLsizei; 2],
        (format, kind): (GLenum, GLenum),
        source: Source,
    ) -> Result {
        self.require_legacy()?;
        let size = Region::check_size([width, height, 1])?;
        // An integer format is refused whatever the type.
        let content = ClientFormat::new(format, gl::INT, true).map(|it| it.content);
        ensure!(
            content != Ok(Content::Integer),
            INVALID_OPERATION,
            "format {} holds integers, which cannot become fragments",
            Named(format)
        );
        let client = ClientFormat::new(format, kind, true)?;
        self.check_draws(client.content)?;
        self.prepare_for_unpack_buffer()?;
        self.with_client_image(&client, size, source, |context, pixels| {
            match pixels.filter(|_| context.rasterises(gl::DRAW_PIXEL_TOKEN)) {
                Some(pixels) => {
                    context.draw_image(flat(pixels, client.content), context.placement())
                }
                None => Ok(()),
            }
        })
    }

    pub fn copy_pixels(
        &mut self,
        corner: [GLint; 2],
        [width, height]: [GLsizei; 2],
        kind: GLenum,
    ) -> Result {
        self.require_legacy()?;
        let size = Region::check_size([width, height, 1])?;
        let content = match kind {
            gl::COLOR => Content::Color,
            gl::DEPTH => Content::Depth,
            gl::STENCIL => Content::Stencil,
            gl::DEPTH_STENCIL => Content::DepthStencil,
            _ => fail!(INVALID_ENUM, "type {} is not a kind of buffer", Named(kind)),
        };
        self.check_draws(content)?;
        let mut area = self.read_area(content, corner)?;
        // What lies outside the read framebuffer makes no fragments.
        let (inside, place) = area.clip(size);
        if !self.rasterises(gl::COPY_PIXEL_TOKEN) || inside.is_empty() {
            return Ok(());
        }
        area.corner = [0, 1].map(|axis| inside.origin[axis] as GLint);
        let placement = self.placement().of_part(place);
        area.lend(inside.size, |pixels| self.draw_image(flat(pixels, content), placement))
    }

    pub fn bitmap(
        &mut self,
        [width, height]: [GLsizei; 2],
        hot_spot: [f32; 2],
        advance: [f32; 2],
        source: Source,
    ) -> Result {
        self.require_legacy()?;
        let size = Region::check_size([width, height, 1])?;
        self.targets()?;
        self.prepare_for_unpack_buffer()?;
        self.with_client_image(&bitmap_format(), size, source, |context, pixels| {
            match (context.rasterises(gl::BITMAP_TOKEN), pixels) {
                (true, Some(pixels)) => context.draw_bitmap(pixels, hot_spot),
                _ => Ok(()),
            }
        })?;
        let position = &mut self.vertex.current.raster;
        if position.is_valid {
            position.window[0] += advance[0];
            position.window[1] += advance[1];
        }
        Ok(())
    }

    pub fn set_polygon_stipple(&mut self, source: Source) -> Result {
        self.require_legacy()?;
        self.with_client_image(&bitmap_format(), STIPPLE_SIZE, source, |context, pixels| {
            if let Some(pixels) = pixels {
                let bits =
                    |y| pixels.row(y, 0).iter().fold(0, |row, bit| row << 1 | u32::from(*bit));
                context.fragment.stipple = std::array::from_fn(bits);
            }
            Ok(())
        })
    }

    pub fn get_polygon_stipple(&self, destination: Destination) -> Result {
        self.require_legacy()?;
        let format = bitmap_format();
        let span = addressable(self.pack.span(&format, STIPPLE_SIZE, false))?;
        let spread: [[u8; 32]; 32] =
            self.fragment.stipple.map(|row| std::array::from_fn(|x| (row >> (31 - x)) as u8));
        let spread = Pixels::tight(spread.as_flattened(), format.layout, STIPPLE_SIZE);
        destination.lend(self.buffers.pack(), &span, |to| {
            span.bits.expect("the span of a bitmap").gather(spread, to);
            Ok(())
        })
    }

    /// Lends the image under the unpack state, with a byte for each bit; none for a null pointer.
    fn with_client_image(
        &mut self,
        client: &ClientFormat,
        size: Extent,
        source: Source,
        mut act: impl FnMut(&mut Self, Option<Pixels>) -> Result,
    ) -> Result {
        let span = addressable(self.unpack.span(client, size, false))?;
        lend_spread(source, self.buffers.unpack(), &span, size, &mut |pixels| act(self, pixels))
    }

    /// Deriving the scene's state locks textures, which come before buffers in the order of locks.
    fn prepare_for_unpack_buffer(&mut self) -> Result {
        if self.buffers.unpack().is_some() { self.prepare_scene() } else { Ok(()) }
    }

    fn check_draws(&mut self, content: Content) -> Result {
        let targets = self.targets()?;
        let needs = |own| content == own || content == Content::DepthStencil;
        for (name, own, image) in [
            ("depth", Content::Depth, &targets.depth),
            ("stencil", Content::Stencil, &targets.stencil),
        ] {
            ensure!(
                !needs(own) || image.is_some(),
                INVALID_OPERATION,
                "the draw framebuffer has no {name} buffer"
            );
        }
        Ok(())
    }

    /// Whether a rectangle makes fragments. In feedback mode it leaves `token` instead.
    fn rasterises(&mut self, token: GLenum) -> bool {
        self.writes_pixels(token) && self.vertex.current.raster.is_valid
    }

    fn placement(&self) -> Placement {
        let [x, y, ..] = self.vertex.current.raster.window;
        Placement { origin: [x, y], zoom: self.fragment.zoom }
    }

    fn draw_bitmap(&mut self, pixels: Pixels, hot_spot: [f32; 2]) -> Result {
        let position = self.placement().origin;
        let origin = [0, 1].map(|axis| (position[axis] - hot_spot[axis] + BITMAP_SLACK).floor());
        let placement = Placement { origin, zoom: [1.0; 2] };
        let part = placement.visible_part(pixels.grid.size, self.writable_area()?);
        if part.is_empty() {
            return Ok(());
        }
        let mut bytes = filled(0, part.size.iter().product())?;
        let copy = PixelsMut::tight(&mut bytes, pixels.grid.layout, part.size);
        convert(pixels.window(part.origin, part.size), copy);
        self.queue(placement.of_part(part.origin).rectangle(part.size, Fragments::Bitmap(bytes)))
    }

    fn draw_image(&mut self, incoming: Incoming, placement: Placement) -> Result {
        let Incoming { pixels, content, .. } = incoming;
        let size = self.transfer.size_after(content, 2, pixels.grid.size);
        if self.transfer.discards(content) {
            self.transfer.discard(incoming, [0; 3], size);
            return Ok(());
        }
        // These two see even the pixels that miss the window.
        let part = match self.enables.has(gl::HISTOGRAM) || self.enables.has(gl::MINMAX) {
            true => Region { origin: [0; 3], size },
            false => placement.visible_part(size, self.writable_area()?),
        };
        if part.is_empty() || self.copy_straight(incoming, placement)? {
            return Ok(());
        }
        let only = |content, channel| {
            let mut pixels = pixels;
            let layout = &mut pixels.grid.layout;
            *layout = layout.renamed(channel, channel).swap_bytes(layout.is_swapped());
            flat(pixels, content)
        };
        let fragments = match content {
            Content::Depth => Fragments::Depths(self.unpack(incoming, part, Layout::DEPTH_F32)?),
            Content::Stencil => Fragments::Stencils(self.unpack(incoming, part, STENCIL_U32)?),
            Content::DepthStencil => Fragments::DepthsAndStencils(
                self.unpack(only(Content::Depth, Channel::Depth), part, Layout::DEPTH_F32)?,
                self.unpack(only(Content::Stencil, Channel::Stencil), part, STENCIL_U32)?,
            ),
            _ => Fragments::Colors(self.unpack(incoming, part, Layout::RGBA_F32)?),
        };
        self.queue(placement.of_part(part.origin).rectangle(part.size, fragments))
    }

    fn unpack<T: Pod>(
        &mut self,
        incoming: Incoming,
        part: Region,
        layout: Layout,
    ) -> Result<Vec<T>> {
        let mut values = filled(T::zeroed(), part.size.iter().product())?;
        let to = PixelsMut::tight(cast_slice_mut(&mut values), layout, part.size);
        self.transfer.convert(incoming, part.origin, to);
        Ok(values)
    }

    fn queue(&mut self, rectangle: PixelRectangle) -> Result {
        self.prepare_scene()?;
        let varyings = *self.scene.varyings().expect("the scene has a state");
        let position = &self.vertex.current.raster;
        let mut vertex: [Slot; Varyings::MAX_SLOTS] = Default::default();
        let [x, y, z, _] = position.window;
        vertex[Varyings::POSITION] = [x, y, z, 1.0];
        vertex[Varyings::COLOR] = position.color;
        let others = [
            (varyings.secondary_color, position.secondary_color),
            (varyings.fog, [position.distance; 4]),
        ];
        let coordinates = varyings.coordinates.into_iter().zip(position.texture_coordinates);
        for (slot, value) in others.into_iter().chain(coordinates) {
            if let Some(slot) = slot {
                vertex[slot] = value;
            }
        }
        self.scene.pixels(&vertex[..varyings.slots], rectangle)
    }
}
