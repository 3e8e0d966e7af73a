//! What the internal format of a table or a filter decides: the components that it has.

use super::Color;
use crate::gl::{self, GLenum};
use crate::pixel::{Base, Channel, Format, Layout, Number};

/// An internal format of the imaging subset. Entries are kept as whole colours whatever it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Components {
    pub token: GLenum,
    pub base: Base,
}

impl Default for Components {
    fn default() -> Self {
        Self { token: gl::RGBA, base: Base::Rgba }
    }
}

impl Components {
    /// Takes the fixed-point colour formats, but for red, red-green and the numbers 1 to 4.
    pub fn new(token: GLenum) -> Option<Self> {
        let format = Format::sized(token).or_else(|| Format::for_base(token))?;
        let is_color = format.base.is_legacy() || matches!(format.base, Base::Rgb | Base::Rgba);
        let is_fixed_point = matches!(format.number(), Number::Unorm | Number::Snorm);
        (is_color && is_fixed_point && format.block.is_none() && token > 4)
            .then_some(Self { token, base: format.base })
    }

    /// Whether it has a component, which is named as a base format: `GL_RED`, `GL_LUMINANCE`...
    pub fn has(self, component: GLenum) -> bool {
        match component {
            gl::ALPHA => self.base.channels().contains(&Channel::Alpha),
            gl::LUMINANCE => matches!(self.base, Base::Luminance | Base::LuminanceAlpha),
            gl::INTENSITY => self.base == Base::Intensity,
            _ => !self.base.is_legacy(),
        }
    }

    /// For each channel of a pixel, the channel of an entry that acts on it, if any does.
    pub(super) fn acting(self) -> [Option<usize>; 4] {
        let [red, green, blue, alpha] = [0, 1, 2, 3].map(Some);
        match self.base {
            Base::Alpha => [None, None, None, alpha],
            Base::Luminance => [red, red, red, None],
            Base::LuminanceAlpha => [red, red, red, alpha],
            Base::Intensity => [red; 4],
            Base::Rgb => [red, green, blue, None],
            _ => [red, green, blue, alpha],
        }
    }

    /// An entry as queries give it: luminance and intensity as red, and zero for what is lacking.
    pub fn reported<T: Copy + Default>(self, entry: [T; 4]) -> [T; 4] {
        let is_kept = |at: usize| self.base.channels().contains(&Layout::RGBA[at]);
        std::array::from_fn(|at| if is_kept(at) { entry[at] } else { T::default() })
    }

    /// What a filter's tap multiplies each channel by; zero for one that it leaves alone.
    pub(super) fn weights(self, tap: Color) -> [f64; 4] {
        self.acting().map(|channel| channel.map_or(0.0, |at| tap[at].into()))
    }
}
