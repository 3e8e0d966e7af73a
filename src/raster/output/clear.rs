//! Clears, as the bits that they leave in each buffer.

use bytemuck::{bytes_of, bytes_of_mut, cast};

use super::{ColorOutput, DepthStencil};
use crate::pixel::srgb::{linear_to_srgb, map_colors};
use crate::pixel::{Layout, Number, Pixels, PixelsMut, convert};
use crate::raster::field::{MAX_WORDS, mask_of, ones_of, shift_of, word_of};
use crate::raster::tile::Fill;
use crate::texture::Image;

/// It obeys the state's scissor, masks and `encodes_srgb`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Clear {
    /// A bit for each draw buffer to clear, and the value.
    pub color: Option<(u8, ClearColor)>,
    pub depth: Option<f64>,
    pub stencil: Option<u32>,
}

#[derive(Clone, Copy, Debug)]
pub enum ClearColor {
    Float([f32; 4]),
    Signed([i32; 4]),
    Unsigned([u32; 4]),
}

/// Each buffer that a clear changes, with what it puts there.
pub type Fills = Vec<(usize, Fill)>;

impl Clear {
    pub(in crate::raster) fn fills(
        &self,
        buffers: &[Image],
        colors: &[ColorOutput],
        tests: &DepthStencil,
    ) -> Fills {
        let mut fills: Fills = (0..buffers.len()).map(|buffer| (buffer, Fill::default())).collect();
        let mut put = |buffer: usize, word: usize, value: u32, mask: u32| {
            let fill = &mut fills[buffer].1;
            fill.value[word] = value & mask | fill.value[word] & !mask;
            fill.mask[word] |= mask;
        };
        if let Some((chosen, color)) = self.color {
            for output in colors.iter().filter(|output| chosen >> output.draw_buffer & 1 != 0) {
                for (word, value) in color.stored_in(output).into_iter().enumerate() {
                    put(output.buffer, word, value, output.masks[word]);
                }
            }
        }
        if let (Some(depth), Some(to), true) = (self.depth, tests.depth, tests.writes_depth) {
            // It is rounded as a fragment's is, so that the two can be equal.
            let (depth, ones) = ((depth as f32).clamp(0.0, 1.0).abs(), ones_of(&to.field));
            let value = match (to.field.number, to.field.bits) {
                (Number::Float, _) => depth.to_bits(),
                (_, 32) => (f64::from(depth) * f64::from(ones) + 0.5) as u32,
                _ => (depth * ones as f32).round_ties_even() as u32,
            };
            put(to.buffer, word_of(&to.field), value << shift_of(&to.field), mask_of(&to.field));
        }
        if let (Some(value), Some(to)) = (self.stencil, tests.stencil) {
            let shift = shift_of(&to.field);
            let mask = tests.stencil_masks[0] << shift & mask_of(&to.field);
            put(to.buffer, word_of(&to.field), value << shift, mask);
        }
        fills.retain_mut(|(buffer, fill)| {
            let mut fields = buffers[*buffer].shape.format.layout.fields().iter();
            fill.is_whole = fields.all(|field| mask_of(field) & !fill.mask[word_of(field)] == 0);
            fill.mask != [0; MAX_WORDS]
        });
        fills
    }
}

impl ClearColor {
    fn stored_in(self, output: &ColorOutput) -> [u32; MAX_WORDS] {
        let (number, bits): (_, [u32; 4]) = match self {
            Self::Float(color) => {
                let mut colors = [color];
                if output.encodes_srgb {
                    map_colors(&mut colors, linear_to_srgb);
                }
                (Number::Float, cast(colors))
            }
            Self::Signed(color) => (Number::Sint, cast(color)),
            Self::Unsigned(color) => (Number::Uint, color),
        };
        let (layout, mut words) = (output.format.layout, [0; MAX_WORDS]);
        convert(
            Pixels::tight(bytes_of(&bits), Layout::array(Layout::RGBA, number, 32), [1; 3]),
            PixelsMut::tight(&mut bytes_of_mut(&mut words)[..layout.bytes()], layout, [1; 3]),
        );
        words
    }
}
