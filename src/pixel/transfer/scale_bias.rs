//! The scale and the bias that several stages have, and the one rounding that ends the stages.

use super::Wide;
use crate::pixel::{Layout, Number};
use crate::simd::{WIDE_ROUNDER, vectorised};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ScaleBias<const N: usize = 4> {
    pub scale: [f32; N],
    pub bias: [f32; N],
}

impl<const N: usize> Default for ScaleBias<N> {
    fn default() -> Self {
        Self { scale: [1.0; N], bias: [0.0; N] }
    }
}

impl<const N: usize> ScaleBias<N> {
    #[inline(always)]
    pub fn is_identity(&self) -> bool {
        (0..N).fold(true, |all, at| all & (self.scale[at] == 1.0) & (self.bias[at] == 0.0))
    }

    /// Scales, biases and rounds in one pass, for pixels that meet no other stage.
    pub(super) fn apply(&self, pixels: &mut [[f32; N]], rounding: Rounding) {
        vectorised(
            &[*self],
            pixels,
            #[inline(always)]
            |arithmetic, pixels| {
                for pixel in pixels {
                    *pixel = rounding.round(arithmetic[0].of(pixel.map(f64::from)));
                }
            },
        );
    }

    #[inline(always)]
    fn of(&self, pixel: [f64; N]) -> [f64; N] {
        std::array::from_fn(|at| pixel[at] * f64::from(self.scale[at]) + f64::from(self.bias[at]))
    }
}

impl ScaleBias {
    /// The numbers for four floats in a row, where pixels have the one, two or four of `layout`.
    pub(super) fn repeated_over(&self, layout: &Layout) -> Self {
        let fields = layout.fields();
        let channels: [usize; 4] = std::array::from_fn(|lane| {
            let channel = fields[lane % fields.len()].channel;
            Layout::RGBA.iter().position(|it| *it == channel).expect("a stored colour channel")
        });
        Self { scale: channels.map(|at| self.scale[at]), bias: channels.map(|at| self.bias[at]) }
    }

    pub(super) fn apply_wide(&self, colors: &mut [Wide]) {
        if !self.is_identity() {
            colors.iter_mut().for_each(|color| *color = self.of(*color));
        }
    }
}

/// How a result becomes the float that is then converted to its target.
#[derive(Clone, Copy)]
pub(super) enum Rounding {
    ToFloat,
    /// To the steps of a 16-bit field. Rounding to a float first would merge neighbours among
    /// signed shorts scaled and biased by a half.
    ToSteps(f64),
}

impl Rounding {
    pub fn for_target(layout: &Layout) -> Self {
        match layout.fields().first().map(|field| (field.number, field.bits)) {
            Some((Number::Unorm, 16)) => Self::ToSteps(u16::MAX.into()),
            Some((Number::Snorm, 16)) => Self::ToSteps(i16::MAX.into()),
            _ => Self::ToFloat,
        }
    }

    #[inline(always)]
    pub fn round<const N: usize>(self, pixel: [f64; N]) -> [f32; N] {
        match self {
            Self::ToSteps(steps) => pixel.map(|value| {
                ((value * steps + WIDE_ROUNDER - WIDE_ROUNDER) * steps.recip()) as f32
            }),
            // Processors differ in the bits of the NaNs that their arithmetic makes.
            Self::ToFloat => {
                pixel.map(|value| value as f32).map(|it| if it.is_nan() { f32::NAN } else { it })
            }
        }
    }
}
