//! The short way of `glDrawPixels` and `glCopyPixels`. Programs that show a picture enable nothing,
//! and their colours can be converted into the colour buffer like texels into a texture.

use super::derive::PRECEDENCE;
use super::rectangles::Placement;
use crate::context::Context;
use crate::error::Result;
use crate::gl::{self, GLenum};
use crate::pixel::transfer::Incoming;
use crate::pixel::{Content, Number, convert};
use crate::raster::TEXTURE_UNITS;
use crate::texture::{Image, Region};

/// Each of these can change or drop a fragment.
const STAGES: [GLenum; 8] = [
    gl::COLOR_SUM,
    gl::FOG,
    gl::ALPHA_TEST,
    gl::STENCIL_TEST,
    gl::DEPTH_TEST,
    gl::BLEND,
    gl::COLOR_LOGIC_OP,
    gl::LIGHTING,
];

impl Context {
    /// Whether it could, and so has.
    pub(super) fn copy_straight(
        &mut self,
        incoming: Incoming,
        placement: Placement,
    ) -> Result<bool> {
        let Placement { origin, zoom } = placement;
        let is_unchanged = incoming.content == Content::Color
            && self.transfer.leaves_alone(Content::Color)
            && zoom[0] == 1.0
            && zoom[1].abs() == 1.0
            && origin.iter().all(|it| it.abs() < i32::MAX as f32);
        let Some(image) = self.unguarded_target()?.filter(|_| is_unchanged) else {
            return Ok(false);
        };

        let (pixels, area, flips) = (incoming.pixels, self.writable_area()?, zoom[1] < 0.0);
        let (mut written, mut skipped) = (area, [0; 3]);
        for axis in 0..2 {
            let length = pixels.grid.size[axis] as i64;
            // A pixel is drawn if its centre is covered.
            let edge = (f64::from(origin[axis]) - 0.5).ceil() as i64;
            let first = if zoom[axis] < 0.0 { edge - length } else { edge };
            let start = first.max(area.origin[axis] as i64);
            let end = (first + length).min((area.origin[axis] + area.size[axis]) as i64);
            if start >= end {
                return Ok(true);
            }
            (written.origin[axis], written.size[axis]) = (start as usize, (end - start) as usize);
            skipped[axis] = (if zoom[axis] < 0.0 { edge - end } else { start - edge }) as usize;
        }

        self.finish_drawing();
        let Region { size: size @ [width, height, _], .. } = written;
        let from = pixels.window(skipped, size);
        image.write_units(written, |mut to| {
            to.grid.layout = image.shape.format.layout;
            if !flips {
                return convert(from, to);
            }
            for y in 0..height {
                let row = [width, 1, 1];
                convert(from.window([0, y, 0], row), to.window([0, height - 1 - y, 0], row));
            }
        });
        Ok(true)
    }

    /// The only colour buffer, if a fragment's colour goes to it as it is.
    fn unguarded_target(&mut self) -> Result<Option<Image>> {
        let enables = self.enables;
        let is_textured = |unit| PRECEDENCE.iter().any(|it| enables.has_in_unit(unit, it.0));
        let is_guarded = STAGES.into_iter().any(|stage| enables.has(stage))
            || (0..TEXTURE_UNITS).any(is_textured)
            || self.fragment.color.masks[0] != [true; 4]
            || self.fragment.queries.samples_passed().is_some();
        let [Some(image)] = &self.targets()?.colors[..] else { return Ok(None) };
        let format = image.shape.format;
        let encodes = format.srgb && enables.has(gl::FRAMEBUFFER_SRGB);
        Ok((!is_guarded && !encodes && format.number() == Number::Unorm).then(|| image.clone()))
    }
}
