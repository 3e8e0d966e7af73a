//! From a texture coordinate to texels along one axis (table 8.20).

use crate::gl::{self, GLenum};
use crate::simd::lanes::{Floats, Ints, Lanes};
use crate::texture::Kind;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Wrap {
    Repeat,
    Mirror,
    MirrorOnce,
    Edge,
    /// `GL_CLAMP`, under which a linear filter takes half of the border at most.
    HalfBorder,
    Border,
}

/// The two texels that a linear filter reads, counted from inside the border. Only -1 and the size
/// lie outside the image.
#[derive(Clone, Copy)]
pub struct Taps<V> {
    pub at: [Ints<V>; 2],
    /// Of the second.
    pub share: Floats<V>,
}

/// One axis of one level.
#[derive(Clone, Copy)]
pub struct Axis {
    pub wrap: Wrap,
    pub size: i32,
    /// Texels for a unit of the coordinate: the size, or 1 for a rectangle.
    pub scale: f32,
}

impl Wrap {
    pub fn new(mode: GLenum, kind: Kind) -> Self {
        match mode {
            gl::CLAMP => Self::HalfBorder,
            gl::CLAMP_TO_BORDER => Self::Border,
            // A sampler object may ask a rectangle for what it cannot do.
            _ if kind == Kind::Rectangle => Self::Edge,
            gl::REPEAT => Self::Repeat,
            gl::MIRRORED_REPEAT => Self::Mirror,
            gl::MIRROR_CLAMP_TO_EDGE => Self::MirrorOnce,
            _ => Self::Edge,
        }
    }

    pub fn reaches_border(self) -> bool {
        matches!(self, Self::HalfBorder | Self::Border)
    }
}

impl Axis {
    /// The coordinate in texels, folded or clamped to within a texel of the image.
    #[inline(always)]
    fn place<V: Lanes>(self, coordinate: Floats<V>) -> Floats<V> {
        let folded = match self.wrap {
            Wrap::Repeat => coordinate - coordinate.floor(),
            Wrap::Mirror => (coordinate - (coordinate * 0.5 + 0.5).floor() * 2.0).abs(),
            Wrap::MirrorOnce => coordinate.abs(),
            _ => coordinate,
        };
        let margin = if self.wrap == Wrap::Border { 0.5 } else { 0.0 };
        (folded * self.scale).clamp(-margin, self.size as f32 + margin)
    }

    #[inline(always)]
    pub fn nearest<V: Lanes>(self, coordinate: Floats<V>) -> Ints<V> {
        let texel = self.place(coordinate).floor().round();
        if self.wrap == Wrap::Border { texel } else { texel.min(Ints::splat(self.size - 1)) }
    }

    #[inline(always)]
    pub fn linear<V: Lanes>(self, coordinate: Floats<V>) -> Taps<V> {
        let place = self.place(coordinate) - 0.5;
        let whole = place.floor();
        let (first, size) = (whole.round(), Ints::splat(self.size));
        let second = first + 1;
        let at = match self.wrap {
            Wrap::Repeat => [first + (size & first.is_negative()), second & size.greater(second)],
            Wrap::HalfBorder | Wrap::Border => [first, second.min(size)],
            _ => [first.max(Ints::splat(0)), second.min(size - 1)],
        };
        Taps { at, share: place - whole }
    }

    /// The nearest texel of the image, and whether it is another than `texel`.
    #[inline(always)]
    pub fn confine<V: Lanes>(self, texel: Ints<V>) -> (Ints<V>, Ints<V>) {
        let inside = texel.clamp(0, self.size - 1);
        (inside, !inside.equals(texel))
    }
}
