//! Internal formats. Each is a row of `format_table`; everything here derives from the row.

use once_cell::race::OnceBox;

use super::format_table::{GENERIC_COMPRESSED, SIZED, UNSIZED, row};
use super::{Channel, Content, Layout, Number};
use crate::gl::{self, GLenum};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Base {
    Red,
    Rg,
    Rgb,
    Rgba,
    Alpha,
    Luminance,
    LuminanceAlpha,
    Intensity,
    Depth,
    Stencil,
    DepthStencil,
}

impl Base {
    /// The channels that a texel keeps, as they read back (table 8.24).
    pub const fn channels(self) -> &'static [Channel] {
        use Channel::*;
        match self {
            Self::Red | Self::Luminance | Self::Intensity => &[Red],
            Self::Rg => &[Red, Green],
            Self::Rgb => &[Red, Green, Blue],
            Self::Rgba => &[Red, Green, Blue, Alpha],
            Self::Alpha => &[Alpha],
            Self::LuminanceAlpha => &[Red, Alpha],
            Self::Depth => &[Depth],
            Self::Stencil => &[Stencil],
            Self::DepthStencil => &[Depth, Stencil],
        }
    }

    pub fn token(self) -> GLenum {
        match self {
            Self::Red => gl::RED,
            Self::Rg => gl::RG,
            Self::Rgb => gl::RGB,
            Self::Rgba => gl::RGBA,
            Self::Alpha => gl::ALPHA,
            Self::Luminance => gl::LUMINANCE,
            Self::LuminanceAlpha => gl::LUMINANCE_ALPHA,
            Self::Intensity => gl::INTENSITY,
            Self::Depth => gl::DEPTH_COMPONENT,
            Self::Stencil => gl::STENCIL_INDEX,
            Self::DepthStencil => gl::DEPTH_STENCIL,
        }
    }

    /// Whether only compatibility contexts have it.
    pub fn is_legacy(self) -> bool {
        matches!(self, Self::Alpha | Self::Luminance | Self::LuminanceAlpha | Self::Intensity)
    }
}

/// A way to compress a few rows of texels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Block {
    /// DXT1 whose fourth colour is opaque black.
    Bc1,
    /// DXT1 whose fourth colour is transparent black.
    Bc1Alpha,
    Bc2,
    Bc3,
    Bc4,
    Bc4Signed,
    Bc5,
    Bc5Signed,
    Bc6h,
    Bc6hSigned,
    Bc7,
    Etc2,
    Etc2Punchthrough,
    Etc2Eac,
    EacR,
    EacRSigned,
    EacRg,
    EacRgSigned,
    /// FXT1 whose alpha is ignored.
    Fxt1,
    Fxt1Alpha,
}

impl Block {
    /// The rows of texels in a block of any kind.
    pub const HEIGHT: usize = 4;

    /// The width and the height in texels.
    pub fn size(self) -> [usize; 2] {
        [if matches!(self, Self::Fxt1 | Self::Fxt1Alpha) { 8 } else { 4 }, Self::HEIGHT]
    }

    pub fn bytes(self) -> usize {
        use Block::*;
        match self {
            Bc1 | Bc1Alpha | Bc4 | Bc4Signed | Etc2 | Etc2Punchthrough | EacR | EacRSigned => 8,
            _ => 16,
        }
    }

    /// Only BPTC may fill a 3D texture (table 8.17).
    pub fn suits_volumes(self) -> bool {
        matches!(self, Self::Bc6h | Self::Bc6hSigned | Self::Bc7)
    }

    /// The precision that queries report: that of the block's endpoints.
    fn bits(self, channel: Channel) -> u8 {
        use Block::*;
        match (self, channel) {
            (Bc1Alpha | Etc2Punchthrough, Channel::Alpha) => 1,
            (Bc2, Channel::Alpha) => 4,
            (Bc1 | Bc1Alpha | Bc2 | Bc3, Channel::Red | Channel::Blue) => 5,
            (Bc1 | Bc1Alpha | Bc2 | Bc3, Channel::Green) => 6,
            (Fxt1 | Fxt1Alpha, _) => 5,
            (Bc6h | Bc6hSigned, _) => 16,
            (EacR | EacRSigned | EacRg | EacRgSigned, _) => 11,
            _ => 8,
        }
    }
}

/// A sized or specific compressed internal format.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Format {
    pub token: GLenum,
    pub base: Base,
    /// A stored texel or, if there is a `block`, a texel as its codec takes and gives it.
    pub layout: Layout,
    pub block: Option<Block>,
    pub srgb: bool,
    /// Formats of one class may view and copy each other's bits (table 8.22).
    pub view_class: Option<GLenum>,
    /// Whether buffer textures and buffer clears take it (table 8.16).
    pub suits_buffers: bool,
}

impl Format {
    /// The format of a level that has no image: it has no components.
    pub const ABSENT: Self =
        row(gl::NONE, Base::Rgba, Layout::array(&[Channel::One], Number::Unorm, 8));

    pub fn all() -> &'static [Self] {
        SIZED
    }

    /// The format with this sized or specific compressed token.
    pub fn sized(token: GLenum) -> Option<&'static Self> {
        // Not a `Lazy`, which a forked child could inherit half made.
        static BY_TOKEN: OnceBox<Vec<&Format>> = OnceBox::new();
        let formats = BY_TOKEN.get_or_init(|| {
            let mut formats: Vec<_> = SIZED.iter().collect();
            formats.sort_unstable_by_key(|format| format.token);
            Box::new(formats)
        });
        Some(formats[formats.binary_search_by_key(&token, |format| format.token).ok()?])
    }

    /// The format that stands for a base internal format.
    pub fn for_base(token: GLenum) -> Option<&'static Self> {
        UNSIZED.iter().find(|row| row.0 == token).and_then(|row| Self::sized(row.1))
    }

    /// For a generic compressed token: the format to fall back on, and the
    /// compressed formats to try first, best first.
    pub fn for_generic(
        token: GLenum,
    ) -> Option<(&'static Self, impl Iterator<Item = &'static Self>)> {
        let (_, base, specific) = GENERIC_COMPRESSED.iter().find(|row| row.0 == token)?;
        Some((Self::for_base(*base)?, specific.iter()))
    }

    #[inline(always)]
    pub fn content(&self) -> Content {
        match self.base {
            Base::Depth => Content::Depth,
            Base::Stencil => Content::Stencil,
            Base::DepthStencil => Content::DepthStencil,
            _ if self.number().is_integer() => Content::Integer,
            _ => Content::Color,
        }
    }

    /// How the colours, or else the depth or the stencil, are encoded.
    #[inline]
    pub fn number(&self) -> Number {
        self.layout.fields()[0].number
    }

    /// For a compressed format, the one that holds its texels as the codec gives them.
    pub fn decoded(&self) -> Option<&'static Self> {
        static DECODED: OnceBox<Vec<Format>> = OnceBox::new();
        self.block?;
        let formats = DECODED.get_or_init(|| {
            let generic = GENERIC_COMPRESSED.iter().flat_map(|row| row.2);
            let compressed = SIZED.iter().chain(generic).filter(|format| format.block.is_some());
            Box::new(compressed.map(|format| Format { block: None, ..*format }).collect())
        });
        formats.iter().find(|format| **format == Self { block: None, ..*self })
    }

    /// The bytes of a texel, or of a block.
    #[inline]
    pub fn unit_bytes(&self) -> usize {
        self.block.map_or(self.layout.bytes(), Block::bytes)
    }

    /// The bits and the GL type of a component, which is named as a base format: `GL_RED`,
    /// `GL_LUMINANCE`, `GL_STENCIL_INDEX` and so on.
    pub fn component(&self, component: GLenum) -> Option<(u8, GLenum)> {
        let channel = match (component, self.base) {
            (gl::LUMINANCE, Base::Luminance | Base::LuminanceAlpha) => Channel::Red,
            (gl::INTENSITY, Base::Intensity) => Channel::Red,
            (gl::RED, base) if !base.is_legacy() => Channel::Red,
            (gl::GREEN, _) => Channel::Green,
            (gl::BLUE, _) => Channel::Blue,
            (gl::ALPHA, _) => Channel::Alpha,
            (gl::DEPTH_COMPONENT, _) => Channel::Depth,
            (gl::STENCIL_INDEX, _) => Channel::Stencil,
            _ => return None,
        };
        let field = self.layout.field(channel)?;
        let kind = match field.number {
            Number::Unorm => gl::UNSIGNED_NORMALIZED,
            Number::Snorm => gl::SIGNED_NORMALIZED,
            Number::Uint => gl::UNSIGNED_INT,
            Number::Sint => gl::INT,
            Number::Float | Number::SharedExponent => gl::FLOAT,
        };
        Some((self.block.map_or(field.bits, |block| block.bits(channel)), kind))
    }

    /// Whether `GL_COMPRESSED_TEXTURE_FORMATS` lists it. The extensions of the other compressed
    /// formats forbid that, since a program must know what they are good for.
    pub fn is_general_purpose(&self) -> bool {
        use Block::*;
        match self.block {
            Some(Bc1 | Bc2 | Bc3 | Fxt1 | Fxt1Alpha) => !self.srgb,
            Some(Etc2 | Etc2Punchthrough | Etc2Eac | EacR | EacRSigned | EacRg | EacRgSigned) => {
                true
            }
            _ => false,
        }
    }

    /// Whether a framebuffer can hold it, as colour, depth or stencil (section 9.4). Alpha,
    /// luminance and intensity count, as in `GL_ARB_framebuffer_object`.
    pub fn is_renderable(&self) -> bool {
        let is_srgb_luminance = self.srgb && self.base.is_legacy();
        self.block.is_none() && self.number() != Number::SharedExponent && !is_srgb_luminance
    }

    /// Whether it has the component, and that can be negative.
    pub fn is_signed(&self, component: GLenum) -> bool {
        matches!(
            self.component(component),
            Some((_, gl::SIGNED_NORMALIZED | gl::INT) | (16.., gl::FLOAT))
        )
    }

    pub fn shared_exponent_bits(&self) -> u8 {
        if self.number() == Number::SharedExponent { 5 } else { 0 }
    }

    /// Whether a view of one may have the other's format.
    pub fn shares_view_class(&self, other: &Self) -> bool {
        self.token == other.token
            || self.view_class.is_some() && self.view_class == other.view_class
    }
}
