//! The `format` and `type` arguments: which pairs are legal, and the pixel that each describes.

use thiserror::Error;

use super::Channel::{self, *};
use super::{Base, Field, Format, Layout, Number};
use crate::gl::{self, GLenum, Named};

/// What a pixel holds. Data moves only between formats whose contents agree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Content {
    Color,
    Integer,
    Index,
    Depth,
    Stencil,
    DepthStencil,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Error)]
pub enum ClientFormatError {
    #[error("format {0} is not a pixel format")]
    Format(Named),
    #[error("format {0} exists only in compatibility contexts")]
    LegacyFormat(Named),
    #[error("type {0} is not a pixel type")]
    Type(Named),
    #[error("type GL_BITMAP needs format GL_COLOR_INDEX or GL_STENCIL_INDEX, not {0}")]
    Bitmap(Named),
    #[error(
        "format GL_DEPTH_STENCIL needs type GL_UNSIGNED_INT_24_8 or \
         GL_FLOAT_32_UNSIGNED_INT_24_8_REV, not {0}"
    )]
    DepthStencilType(Named),
    #[error("type {kind} needs format {needs}, not {format}")]
    Packing { kind: Named, needs: &'static str, format: Named },
    #[error("integer format {format} cannot have the floating-point type {kind}")]
    FloatInteger { format: Named, kind: Named },
}

impl ClientFormatError {
    pub fn code(&self) -> GLenum {
        match self {
            Self::Packing { .. } => gl::INVALID_OPERATION,
            _ => gl::INVALID_ENUM,
        }
    }
}

/// A legal pair of format and type.
#[derive(Clone, Copy, Debug)]
pub struct ClientFormat {
    pub format: GLenum,
    pub kind: GLenum,
    pub content: Content,
    /// For `GL_BITMAP`, the byte that each bit is spread to.
    pub layout: Layout,
}

/// The formats: token, content, channels, and whether core contexts lack it.
const FORMATS: &[(GLenum, Content, &[Channel], bool)] = &[
    (gl::RGBA, Content::Color, &[Red, Green, Blue, Alpha], false),
    (gl::BGRA, Content::Color, &[Blue, Green, Red, Alpha], false),
    (gl::RGB, Content::Color, &[Red, Green, Blue], false),
    (gl::BGR, Content::Color, &[Blue, Green, Red], false),
    (gl::RG, Content::Color, &[Red, Green], false),
    (gl::RED, Content::Color, &[Red], false),
    (gl::GREEN, Content::Color, &[Green], false),
    (gl::BLUE, Content::Color, &[Blue], false),
    (gl::ALPHA, Content::Color, &[Alpha], true),
    (gl::LUMINANCE, Content::Color, &[Luminance], true),
    (gl::LUMINANCE_ALPHA, Content::Color, &[Luminance, Alpha], true),
    (gl::ABGR_EXT, Content::Color, &[Alpha, Blue, Green, Red], false),
    (gl::RGBA_INTEGER, Content::Integer, &[Red, Green, Blue, Alpha], false),
    (gl::BGRA_INTEGER, Content::Integer, &[Blue, Green, Red, Alpha], false),
    (gl::RGB_INTEGER, Content::Integer, &[Red, Green, Blue], false),
    (gl::BGR_INTEGER, Content::Integer, &[Blue, Green, Red], false),
    (gl::RG_INTEGER, Content::Integer, &[Red, Green], false),
    (gl::RED_INTEGER, Content::Integer, &[Red], false),
    (gl::GREEN_INTEGER, Content::Integer, &[Green], false),
    (gl::BLUE_INTEGER, Content::Integer, &[Blue], false),
    (gl::ALPHA_INTEGER, Content::Integer, &[Alpha], true),
    (gl::LUMINANCE_INTEGER_EXT, Content::Integer, &[Luminance], true),
    (gl::LUMINANCE_ALPHA_INTEGER_EXT, Content::Integer, &[Luminance, Alpha], true),
    (gl::COLOR_INDEX, Content::Index, &[ColorIndex], true),
    (gl::DEPTH_COMPONENT, Content::Depth, &[Depth], false),
    (gl::STENCIL_INDEX, Content::Stencil, &[Stencil], false),
    (gl::DEPTH_STENCIL, Content::DepthStencil, &[Depth, Stencil], false),
];

/// The colour formats, which lead `FORMATS`, as unsigned bytes: nearly every small call has one.
static COLOR_BYTES: [(ClientFormat, bool); 12] = {
    const fn of(row: usize) -> (ClientFormat, bool) {
        let (format, content, channels, is_legacy) = FORMATS[row];
        assert!(matches!(content, Content::Color));
        let layout = Layout::array(channels, Number::Unorm, 8);
        (ClientFormat { format, kind: gl::UNSIGNED_BYTE, content, layout }, is_legacy)
    }
    let (mut rows, mut row) = ([of(0); 12], 0);
    while row < rows.len() {
        rows[row] = of(row);
        row += 1;
    }
    rows
};

#[derive(Clone, Copy)]
enum Type {
    Bitmap,
    /// An element for each channel; the number is the one that colours are read as.
    Array(Number, u8),
    /// Field widths from the first channel on, which has the highest bits.
    Packed(&'static [u8]),
    /// The same, with the first channel in the lowest bits.
    Reversed(&'static [u8]),
    /// A type that goes with one format alone.
    Fixed(GLenum, &'static Layout),
}

const TYPES: &[(GLenum, Type)] = &[
    (gl::UNSIGNED_BYTE, Type::Array(Number::Unorm, 8)),
    (gl::BYTE, Type::Array(Number::Snorm, 8)),
    (gl::UNSIGNED_SHORT, Type::Array(Number::Unorm, 16)),
    (gl::SHORT, Type::Array(Number::Snorm, 16)),
    (gl::UNSIGNED_INT, Type::Array(Number::Unorm, 32)),
    (gl::INT, Type::Array(Number::Snorm, 32)),
    (gl::HALF_FLOAT, Type::Array(Number::Float, 16)),
    (gl::FLOAT, Type::Array(Number::Float, 32)),
    (gl::UNSIGNED_BYTE_3_3_2, Type::Packed(&[3, 3, 2])),
    (gl::UNSIGNED_BYTE_2_3_3_REV, Type::Reversed(&[3, 3, 2])),
    (gl::UNSIGNED_SHORT_5_6_5, Type::Packed(&[5, 6, 5])),
    (gl::UNSIGNED_SHORT_5_6_5_REV, Type::Reversed(&[5, 6, 5])),
    (gl::UNSIGNED_SHORT_4_4_4_4, Type::Packed(&[4, 4, 4, 4])),
    (gl::UNSIGNED_SHORT_4_4_4_4_REV, Type::Reversed(&[4, 4, 4, 4])),
    (gl::UNSIGNED_SHORT_5_5_5_1, Type::Packed(&[5, 5, 5, 1])),
    (gl::UNSIGNED_SHORT_1_5_5_5_REV, Type::Reversed(&[5, 5, 5, 1])),
    (gl::UNSIGNED_INT_8_8_8_8, Type::Packed(&[8, 8, 8, 8])),
    (gl::UNSIGNED_INT_8_8_8_8_REV, Type::Reversed(&[8, 8, 8, 8])),
    (gl::UNSIGNED_INT_10_10_10_2, Type::Packed(&[10, 10, 10, 2])),
    (gl::UNSIGNED_INT_2_10_10_10_REV, Type::Reversed(&[10, 10, 10, 2])),
    (gl::UNSIGNED_INT_10F_11F_11F_REV, Type::Fixed(gl::RGB, &Layout::R11F_G11F_B10F)),
    (gl::UNSIGNED_INT_5_9_9_9_REV, Type::Fixed(gl::RGB, &Layout::RGB9_E5)),
    (gl::UNSIGNED_INT_24_8, Type::Fixed(gl::DEPTH_STENCIL, &Layout::DEPTH24_STENCIL8)),
    (
        gl::FLOAT_32_UNSIGNED_INT_24_8_REV,
        Type::Fixed(gl::DEPTH_STENCIL, &Layout::DEPTH32F_STENCIL8),
    ),
    (gl::BITMAP, Type::Bitmap),
];

impl ClientFormat {
    /// Checks a pair by section 8.4.4; `legacy` admits what only compatibility contexts have.
    #[inline(always)]
    pub fn new(format: GLenum, kind: GLenum, legacy: bool) -> Result<Self, ClientFormatError> {
        match Self::of_color_bytes(format, legacy) {
            Some(known) if kind == gl::UNSIGNED_BYTE => Ok(*known),
            _ => Self::work_out(format, kind, legacy),
        }
    }

    /// A colour format with `GL_UNSIGNED_BYTE`.
    #[inline(always)]
    pub fn of_color_bytes(format: GLenum, legacy: bool) -> Option<&'static Self> {
        let (known, is_legacy) = COLOR_BYTES.iter().find(|row| row.0.format == format)?;
        (legacy || !is_legacy).then_some(known)
    }

    #[inline(never)]
    fn work_out(format: GLenum, kind: GLenum, legacy: bool) -> Result<Self, ClientFormatError> {
        use ClientFormatError as Error;
        let (format_name, kind_name) = (Named(format), Named(kind));
        let &(_, content, channels, is_legacy) =
            FORMATS.iter().find(|row| row.0 == format).ok_or(Error::Format(format_name))?;
        if is_legacy && !legacy {
            return Err(Error::LegacyFormat(format_name));
        }
        let &(_, shape) = TYPES
            .iter()
            .find(|row| row.0 == kind && (legacy || kind != gl::BITMAP))
            .ok_or(Error::Type(kind_name))?;

        let is_index = matches!(content, Content::Index | Content::Stencil);
        let number = |as_color| match as_color {
            Number::Unorm if is_index || content == Content::Integer => Number::Uint,
            Number::Snorm if is_index || content == Content::Integer => Number::Sint,
            other => other,
        };
        let mismatch = |needs| Error::Packing { kind: kind_name, needs, format: format_name };
        let layout = match shape {
            Type::Bitmap if is_index => Layout::array(channels, Number::Uint, 8),
            Type::Bitmap => return Err(Error::Bitmap(format_name)),
            Type::Fixed(only, layout) if only == format => *layout,
            _ if content == Content::DepthStencil => {
                return Err(Error::DepthStencilType(kind_name));
            }
            Type::Fixed(gl::RGB, _) => return Err(mismatch("GL_RGB")),
            Type::Fixed(..) => return Err(mismatch("GL_DEPTH_STENCIL")),
            Type::Array(Number::Float, _) if content == Content::Integer => {
                return Err(Error::FloatInteger { format: format_name, kind: kind_name });
            }
            Type::Array(as_color, bits) => Layout::array(channels, number(as_color), bits),
            Type::Packed([_, _, _]) | Type::Reversed([_, _, _]) if channels != Layout::RGB => {
                return Err(mismatch("GL_RGB or GL_RGB_INTEGER"));
            }
            Type::Packed(widths) | Type::Reversed(widths) if widths.len() != channels.len() => {
                return Err(mismatch("GL_RGBA, GL_BGRA or their integer forms"));
            }
            Type::Packed(widths) => {
                Layout::packed_downward(channels, number(Number::Unorm), widths)
            }
            Type::Reversed(widths) => {
                Layout::packed_upward(channels, number(Number::Unorm), widths)
            }
        };
        Ok(Self { format, kind, content, layout })
    }

    /// The pair that holds a stored format's texels with the least conversion.
    pub fn closest_to(stored: &Format) -> Self {
        let channels = match stored.base {
            Base::Luminance => &[Luminance],
            Base::LuminanceAlpha => &[Luminance, Alpha][..],
            base => base.channels(),
        };
        let row = FORMATS.iter().find(|row| row.1 == stored.content() && row.2 == channels);
        let format = row.expect("every base format has a client format").0;
        let bits = |field: &Field| (field.number, field.shift, field.bits);
        let pairs = || TYPES.iter().filter_map(|(kind, _)| Self::new(format, *kind, true).ok());
        let is_same = |pair: &Self| {
            pair.layout
                .fields()
                .iter()
                .zip(stored.layout.fields())
                .all(|(ours, theirs)| bits(ours) == bits(theirs))
        };
        // Only 24-bit depth has no type of its own.
        pairs()
            .find(is_same)
            .or_else(|| pairs().find(|pair| pair.kind == gl::UNSIGNED_INT))
            .expect("a type fits")
    }

    /// Every legal pair of a compatibility context.
    #[cfg(test)]
    pub fn all() -> impl Iterator<Item = Self> {
        let pairs = FORMATS.iter().flat_map(|format| TYPES.iter().map(|kind| (format.0, kind.0)));
        pairs.filter_map(|(format, kind)| Self::new(format, kind, true).ok())
    }

    #[inline]
    pub fn is_bitmap(&self) -> bool {
        self.kind == gl::BITMAP
    }
}
