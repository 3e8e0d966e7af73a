//! `glReadPixels` (section 18.2).

use bytemuck::{Pod, cast_slice};

use super::flat;
use crate::context::client_memory::addressable;
use crate::context::framebuffers::copy::ReadArea;
use crate::context::{Context, Destination};
use crate::error::{Result, ensure};
use crate::gl::{self, GLenum, GLint, GLsizei};
use crate::memory::{Account, Bytes, filled};
use crate::pixel::transfer::Incoming;
use crate::pixel::{
    Channel, ClientFormat, Content, Extent, Format, Layout, Number, Pixels, PixelsMut, as_row,
    convert,
};
use crate::texture::Region;
use crate::values::saturate;

/// What happens to pixels between pixel transfer and packing.
#[derive(Clone, Copy)]
struct Finish {
    /// Luminance is the sum of red, green and blue.
    sums: bool,
    clamps: bool,
}

impl Context {
    pub fn read_pixels(
        &mut self,
        corner: [GLint; 2],
        [width, height]: [GLsizei; 2],
        (format, kind): (GLenum, GLenum),
        destination: Destination,
    ) -> Result {
        let size = Region::check_size([width, height, 1])?;
        let client = ClientFormat::new(format, kind, self.flavor.legacy)?;
        let area = self.read_area(client.content, corner)?;
        ensure!(
            format != gl::COLOR_INDEX,
            INVALID_OPERATION,
            "the read framebuffer holds colours, which cannot be read as GL_COLOR_INDEX"
        );
        let packed_size = self.transfer.size_after(client.content, 2, size);
        let span = addressable(self.pack.span(&client, packed_size, false))?;

        destination.lend(self.buffers.pack(), &span, |to| match span.bits {
            _ if to.grid.is_empty() => Ok(()),
            None => self.read_into(&area, size, client.content, to),
            Some(bits) => {
                let mut spread = Bytes::new(size.iter().product(), Account::Scratch)?;
                let bytes = PixelsMut::tight(&mut spread, client.layout, size);
                self.read_into(&area, size, client.content, bytes)?;
                bits.gather(Pixels::tight(&spread, client.layout, size), to);
                Ok(())
            }
        })
    }

    /// Pixels of `to` that lie outside the framebuffer stay as they are, unless they are filtered.
    fn read_into(
        &mut self,
        area: &ReadArea,
        size: Extent,
        content: Content,
        mut to: PixelsMut,
    ) -> Result {
        let stored = area.planes[0].image.shape.format;
        if to.grid.size != size {
            let finish = self.finish_for(content, stored, &to.grid.layout);
            let whole = |pixels: Pixels| self.pack_pixels(flat(pixels, content), finish, to);
            return area.lend(size, whole);
        }
        let (inside, mut place) = area.clip(size);
        if inside.is_empty() {
            return Ok(());
        }
        if self.fragment.packs_inverted {
            place[1] = size[1] - place[1] - inside.size[1];
        }
        // Depth and then stencil each replace their own field of a packed pixel.
        for plane in &area.planes {
            let (layout, content) = match (content, plane.layout.fields()[0].channel) {
                // Unlike a copy, this reads luminance and intensity as red alone.
                (Content::Color | Content::Integer, _) => (stored.layout, content),
                (_, Channel::Depth) => (plane.layout, Content::Depth),
                _ => (plane.layout, Content::Stencil),
            };
            let (finish, mut outcome) = (self.finish_for(content, stored, &to.grid.layout), Ok(()));
            plane.image.read_units(inside, |mut pixels| {
                pixels.grid.layout = layout;
                let to = to.window(place, inside.size);
                outcome = self.pack_pixels(flat(pixels, content), finish, to);
            });
            outcome?;
        }
        Ok(())
    }

    fn finish_for(&self, content: Content, stored: &Format, packed: &Layout) -> Finish {
        let is_untouched = self.transfer.leaves_alone(content);
        let sums = packed.field(Channel::Luminance).is_some()
            && (!is_untouched || stored.layout.field(Channel::Green).is_some());
        let is_in_range = stored.number() == Number::Unorm && is_untouched && !sums;
        let clamps = content == Content::Color
            && !is_in_range
            && packed.fields()[0].number != Number::Unorm
            && self.clamps_colors_read_from(stored);
        Finish { sums, clamps }
    }

    fn pack_pixels(&mut self, incoming: Incoming, finish: Finish, mut to: PixelsMut) -> Result {
        let (Finish { sums, clamps }, size) = (finish, to.grid.size);
        if self.transfer.discards(incoming.content) {
            self.transfer.discard(incoming, [0; 3], size);
            return Ok(());
        }
        match incoming.pixels.grid.layout.fields()[0].number {
            _ if !sums && !clamps && !self.fragment.packs_inverted => {
                self.transfer.convert(incoming, [0; 3], to)
            }
            _ if !sums && !clamps => {
                for y in 0..size[1] {
                    let row = to.window([0, size[1] - 1 - y, 0], [size[0], 1, 1]);
                    self.transfer.convert(incoming, [0, y, 0], row);
                }
            }
            Number::Uint => {
                self.pack_through(Number::Uint, incoming, to, |[red, green, blue, _]| {
                    *red = u32::saturating_add(*red, *green).saturating_add(*blue)
                })?
            }
            Number::Sint => {
                self.pack_through(Number::Sint, incoming, to, |[red, green, blue, _]| {
                    *red = i32::saturating_add(*red, *green).saturating_add(*blue)
                })?
            }
            _ => self.pack_through(Number::Float, incoming, to, |color: &mut [f32; 4]| {
                if sums {
                    color[0] += color[1] + color[2];
                }
                if clamps {
                    *color = color.map(saturate);
                }
            })?,
        }
        Ok(())
    }

    /// Packs a row at a time, by way of four numbers for each pixel, which `finish` changes.
    fn pack_through<T: Pod>(
        &mut self,
        number: Number,
        incoming: Incoming,
        mut to: PixelsMut,
        finish: impl Fn(&mut [T; 4]),
    ) -> Result {
        let [width, height, _] = to.grid.size;
        let (layout, size) = (Layout::array(Layout::RGBA, number, 32), [width, 1, 1]);
        let mut row = filled([T::zeroed(); 4], width)?;
        for y in 0..height {
            self.transfer.convert(incoming, [0, y, 0], as_row(&mut row, layout));
            row.iter_mut().for_each(&finish);
            let y = if self.fragment.packs_inverted { height - 1 - y } else { y };
            convert(Pixels::tight(cast_slice(&row), layout, size), to.window([0, y, 0], size));
        }
        Ok(())
    }
}
