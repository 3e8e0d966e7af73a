//! The table of internal formats.

use super::Base::{self, *};
use super::Block::{self, *};
use super::Number::{self, *};
use super::{Channel, Format, Layout};
use crate::gl::{self, GLenum};

#[rustfmt::skip]
pub static SIZED: &[Format] = &[
    // Normalised
    plain(gl::R8, Red, Unorm, 8).viewable().for_buffers(),
    plain(gl::RG8, Rg, Unorm, 8).viewable().for_buffers(),
    plain(gl::RGB8, Rgb, Unorm, 8).viewable(),
    plain(gl::RGBA8, Rgba, Unorm, 8).viewable().for_buffers(),
    plain(gl::R16, Red, Unorm, 16).viewable().for_buffers(),
    plain(gl::RG16, Rg, Unorm, 16).viewable().for_buffers(),
    plain(gl::RGB16, Rgb, Unorm, 16).viewable(),
    plain(gl::RGBA16, Rgba, Unorm, 16).viewable().for_buffers(),
    // Signed normalised
    plain(gl::R8_SNORM, Red, Snorm, 8).viewable(),
    plain(gl::RG8_SNORM, Rg, Snorm, 8).viewable(),
    plain(gl::RGB8_SNORM, Rgb, Snorm, 8).viewable(),
    plain(gl::RGBA8_SNORM, Rgba, Snorm, 8).viewable(),
    plain(gl::R16_SNORM, Red, Snorm, 16).viewable(),
    plain(gl::RG16_SNORM, Rg, Snorm, 16).viewable(),
    plain(gl::RGB16_SNORM, Rgb, Snorm, 16).viewable(),
    plain(gl::RGBA16_SNORM, Rgba, Snorm, 16).viewable(),
    // Floating point
    plain(gl::R16F, Red, Float, 16).viewable().for_buffers(),
    plain(gl::RG16F, Rg, Float, 16).viewable().for_buffers(),
    plain(gl::RGB16F, Rgb, Float, 16).viewable(),
    plain(gl::RGBA16F, Rgba, Float, 16).viewable().for_buffers(),
    plain(gl::R32F, Red, Float, 32).viewable().for_buffers(),
    plain(gl::RG32F, Rg, Float, 32).viewable().for_buffers(),
    plain(gl::RGB32F, Rgb, Float, 32).viewable().for_buffers(),
    plain(gl::RGBA32F, Rgba, Float, 32).viewable().for_buffers(),
    // Integer
    plain(gl::R8UI, Red, Uint, 8).viewable().for_buffers(),
    plain(gl::RG8UI, Rg, Uint, 8).viewable().for_buffers(),
    plain(gl::RGB8UI, Rgb, Uint, 8).viewable(),
    plain(gl::RGBA8UI, Rgba, Uint, 8).viewable().for_buffers(),
    plain(gl::R16UI, Red, Uint, 16).viewable().for_buffers(),
    plain(gl::RG16UI, Rg, Uint, 16).viewable().for_buffers(),
    plain(gl::RGB16UI, Rgb, Uint, 16).viewable(),
    plain(gl::RGBA16UI, Rgba, Uint, 16).viewable().for_buffers(),
    plain(gl::R32UI, Red, Uint, 32).viewable().for_buffers(),
    plain(gl::RG32UI, Rg, Uint, 32).viewable().for_buffers(),
    plain(gl::RGB32UI, Rgb, Uint, 32).viewable().for_buffers(),
    plain(gl::RGBA32UI, Rgba, Uint, 32).viewable().for_buffers(),
    plain(gl::R8I, Red, Sint, 8).viewable().for_buffers(),
    plain(gl::RG8I, Rg, Sint, 8).viewable().for_buffers(),
    plain(gl::RGB8I, Rgb, Sint, 8).viewable(),
    plain(gl::RGBA8I, Rgba, Sint, 8).viewable().for_buffers(),
    plain(gl::R16I, Red, Sint, 16).viewable().for_buffers(),
    plain(gl::RG16I, Rg, Sint, 16).viewable().for_buffers(),
    plain(gl::RGB16I, Rgb, Sint, 16).viewable(),
    plain(gl::RGBA16I, Rgba, Sint, 16).viewable().for_buffers(),
    plain(gl::R32I, Red, Sint, 32).viewable().for_buffers(),
    plain(gl::RG32I, Rg, Sint, 32).viewable().for_buffers(),
    plain(gl::RGB32I, Rgb, Sint, 32).viewable().for_buffers(),
    plain(gl::RGBA32I, Rgba, Sint, 32).viewable().for_buffers(),
    // sRGB
    plain(gl::SRGB8, Rgb, Unorm, 8).srgb().viewable(),
    plain(gl::SRGB8_ALPHA8, Rgba, Unorm, 8).srgb().viewable(),
    plain(gl::SLUMINANCE8, Luminance, Unorm, 8).srgb(),
    plain(gl::SLUMINANCE8_ALPHA8, LuminanceAlpha, Unorm, 8).srgb(),
    // Packed
    row(gl::R3_G3_B2, Rgb, Layout::packed_downward(Layout::RGB, Unorm, &[3, 3, 2])),
    row(gl::RGB565, Rgb, Layout::packed_downward(Layout::RGB, Unorm, &[5, 6, 5])),
    row(gl::RGBA4, Rgba, Layout::packed_downward(Layout::RGBA, Unorm, &[4, 4, 4, 4])),
    row(gl::RGB5_A1, Rgba, Layout::packed_downward(Layout::RGBA, Unorm, &[5, 5, 5, 1])),
    row(gl::RGB10_A2, Rgba, Layout::packed_upward(Layout::RGBA, Unorm, &[10, 10, 10, 2])).viewable(),
    row(gl::RGB10_A2UI, Rgba, Layout::packed_upward(Layout::RGBA, Uint, &[10, 10, 10, 2])).viewable(),
    row(gl::R11F_G11F_B10F, Rgb, Layout::R11F_G11F_B10F).viewable(),
    row(gl::RGB9_E5, Rgb, Layout::RGB9_E5).viewable(),
    // Sizes that no client type has are widened to whole bytes
    plain(gl::RGB4, Rgb, Unorm, 8),
    plain(gl::RGB5, Rgb, Unorm, 8),
    plain(gl::RGB10, Rgb, Unorm, 16),
    plain(gl::RGB12, Rgb, Unorm, 16),
    plain(gl::RGBA2, Rgba, Unorm, 8),
    plain(gl::RGBA12, Rgba, Unorm, 16),
    plain(gl::ALPHA4, Alpha, Unorm, 8),
    plain(gl::ALPHA12, Alpha, Unorm, 16),
    plain(gl::LUMINANCE4, Luminance, Unorm, 8),
    plain(gl::LUMINANCE12, Luminance, Unorm, 16),
    plain(gl::LUMINANCE4_ALPHA4, LuminanceAlpha, Unorm, 8),
    plain(gl::LUMINANCE6_ALPHA2, LuminanceAlpha, Unorm, 8),
    plain(gl::LUMINANCE12_ALPHA4, LuminanceAlpha, Unorm, 16),
    plain(gl::LUMINANCE12_ALPHA12, LuminanceAlpha, Unorm, 16),
    plain(gl::INTENSITY4, Intensity, Unorm, 8),
    plain(gl::INTENSITY12, Intensity, Unorm, 16),
    // Alpha, luminance and intensity
    plain(gl::ALPHA8, Alpha, Unorm, 8).for_buffers(),
    plain(gl::ALPHA8_SNORM, Alpha, Snorm, 8),
    plain(gl::ALPHA16, Alpha, Unorm, 16).for_buffers(),
    plain(gl::ALPHA16_SNORM, Alpha, Snorm, 16),
    plain(gl::ALPHA16F_ARB, Alpha, Float, 16).for_buffers(),
    plain(gl::ALPHA32F_ARB, Alpha, Float, 32).for_buffers(),
    plain(gl::ALPHA8UI_EXT, Alpha, Uint, 8).for_buffers(),
    plain(gl::ALPHA16UI_EXT, Alpha, Uint, 16).for_buffers(),
    plain(gl::ALPHA32UI_EXT, Alpha, Uint, 32).for_buffers(),
    plain(gl::ALPHA8I_EXT, Alpha, Sint, 8).for_buffers(),
    plain(gl::ALPHA16I_EXT, Alpha, Sint, 16).for_buffers(),
    plain(gl::ALPHA32I_EXT, Alpha, Sint, 32).for_buffers(),
    plain(gl::LUMINANCE8, Luminance, Unorm, 8).for_buffers(),
    plain(gl::LUMINANCE8_SNORM, Luminance, Snorm, 8),
    plain(gl::LUMINANCE16, Luminance, Unorm, 16).for_buffers(),
    plain(gl::LUMINANCE16_SNORM, Luminance, Snorm, 16),
    plain(gl::LUMINANCE16F_ARB, Luminance, Float, 16).for_buffers(),
    plain(gl::LUMINANCE32F_ARB, Luminance, Float, 32).for_buffers(),
    plain(gl::LUMINANCE8UI_EXT, Luminance, Uint, 8).for_buffers(),
    plain(gl::LUMINANCE16UI_EXT, Luminance, Uint, 16).for_buffers(),
    plain(gl::LUMINANCE32UI_EXT, Luminance, Uint, 32).for_buffers(),
    plain(gl::LUMINANCE8I_EXT, Luminance, Sint, 8).for_buffers(),
    plain(gl::LUMINANCE16I_EXT, Luminance, Sint, 16).for_buffers(),
    plain(gl::LUMINANCE32I_EXT, Luminance, Sint, 32).for_buffers(),
    plain(gl::LUMINANCE8_ALPHA8, LuminanceAlpha, Unorm, 8).for_buffers(),
    plain(gl::LUMINANCE8_ALPHA8_SNORM, LuminanceAlpha, Snorm, 8),
    plain(gl::LUMINANCE16_ALPHA16, LuminanceAlpha, Unorm, 16).for_buffers(),
    plain(gl::LUMINANCE16_ALPHA16_SNORM, LuminanceAlpha, Snorm, 16),
    plain(gl::LUMINANCE_ALPHA16F_ARB, LuminanceAlpha, Float, 16).for_buffers(),
    plain(gl::LUMINANCE_ALPHA32F_ARB, LuminanceAlpha, Float, 32).for_buffers(),
    plain(gl::LUMINANCE_ALPHA8UI_EXT, LuminanceAlpha, Uint, 8).for_buffers(),
    plain(gl::LUMINANCE_ALPHA16UI_EXT, LuminanceAlpha, Uint, 16).for_buffers(),
    plain(gl::LUMINANCE_ALPHA32UI_EXT, LuminanceAlpha, Uint, 32).for_buffers(),
    plain(gl::LUMINANCE_ALPHA8I_EXT, LuminanceAlpha, Sint, 8).for_buffers(),
    plain(gl::LUMINANCE_ALPHA16I_EXT, LuminanceAlpha, Sint, 16).for_buffers(),
    plain(gl::LUMINANCE_ALPHA32I_EXT, LuminanceAlpha, Sint, 32).for_buffers(),
    plain(gl::INTENSITY8, Intensity, Unorm, 8).for_buffers(),
    plain(gl::INTENSITY8_SNORM, Intensity, Snorm, 8),
    plain(gl::INTENSITY16, Intensity, Unorm, 16).for_buffers(),
    plain(gl::INTENSITY16_SNORM, Intensity, Snorm, 16),
    plain(gl::INTENSITY16F_ARB, Intensity, Float, 16).for_buffers(),
    plain(gl::INTENSITY32F_ARB, Intensity, Float, 32).for_buffers(),
    plain(gl::INTENSITY8UI_EXT, Intensity, Uint, 8).for_buffers(),
    plain(gl::INTENSITY16UI_EXT, Intensity, Uint, 16).for_buffers(),
    plain(gl::INTENSITY32UI_EXT, Intensity, Uint, 32).for_buffers(),
    plain(gl::INTENSITY8I_EXT, Intensity, Sint, 8).for_buffers(),
    plain(gl::INTENSITY16I_EXT, Intensity, Sint, 16).for_buffers(),
    plain(gl::INTENSITY32I_EXT, Intensity, Sint, 32).for_buffers(),
    // Depth and stencil
    plain(gl::DEPTH_COMPONENT16, Depth, Unorm, 16),
    row(gl::DEPTH_COMPONENT24, Depth, Layout::DEPTH24),
    plain(gl::DEPTH_COMPONENT32, Depth, Unorm, 32),
    plain(gl::DEPTH_COMPONENT32F, Depth, Float, 32),
    row(gl::DEPTH24_STENCIL8, DepthStencil, Layout::DEPTH24_STENCIL8),
    row(gl::DEPTH32F_STENCIL8, DepthStencil, Layout::DEPTH32F_STENCIL8),
    plain(gl::STENCIL_INDEX1, Stencil, Uint, 8),
    plain(gl::STENCIL_INDEX4, Stencil, Uint, 8),
    plain(gl::STENCIL_INDEX8, Stencil, Uint, 8),
    plain(gl::STENCIL_INDEX16, Stencil, Uint, 16),
    // S3TC
    DXT1,
    SRGB_DXT1,
    DXT1_ALPHA,
    DXT1_ALPHA.srgb_twin(gl::COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT),
    DXT3,
    DXT3.srgb_twin(gl::COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT),
    DXT5,
    SRGB_DXT5,
    // RGTC, and LATC: the same blocks under other names
    RGTC1,
    blocks(gl::COMPRESSED_SIGNED_RED_RGTC1, Red, Bc4Signed).class(gl::VIEW_CLASS_RGTC1_RED),
    RGTC2,
    blocks(gl::COMPRESSED_SIGNED_RG_RGTC2, Rg, Bc5Signed).class(gl::VIEW_CLASS_RGTC2_RG),
    LATC1,
    blocks(gl::COMPRESSED_SIGNED_LUMINANCE_LATC1_EXT, Luminance, Bc4Signed),
    LATC2,
    blocks(gl::COMPRESSED_SIGNED_LUMINANCE_ALPHA_LATC2_EXT, LuminanceAlpha, Bc5Signed),
    // BPTC
    BPTC,
    SRGB_BPTC,
    blocks(gl::COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT, Rgb, Bc6h).class(gl::VIEW_CLASS_BPTC_FLOAT),
    blocks(gl::COMPRESSED_RGB_BPTC_SIGNED_FLOAT, Rgb, Bc6hSigned).class(gl::VIEW_CLASS_BPTC_FLOAT),
    // ETC2 and EAC
    blocks(gl::COMPRESSED_RGB8_ETC2, Rgb, Etc2),
    blocks(gl::COMPRESSED_SRGB8_ETC2, Rgb, Etc2).srgb(),
    blocks(gl::COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2, Rgba, Etc2Punchthrough),
    blocks(gl::COMPRESSED_SRGB8_PUNCHTHROUGH_ALPHA1_ETC2, Rgba, Etc2Punchthrough).srgb(),
    blocks(gl::COMPRESSED_RGBA8_ETC2_EAC, Rgba, Etc2Eac),
    blocks(gl::COMPRESSED_SRGB8_ALPHA8_ETC2_EAC, Rgba, Etc2Eac).srgb(),
    blocks(gl::COMPRESSED_R11_EAC, Red, EacR),
    blocks(gl::COMPRESSED_SIGNED_R11_EAC, Red, EacRSigned),
    blocks(gl::COMPRESSED_RG11_EAC, Rg, EacRg),
    blocks(gl::COMPRESSED_SIGNED_RG11_EAC, Rg, EacRgSigned),
    // FXT1
    blocks(gl::COMPRESSED_RGB_FXT1_3DFX, Rgb, Fxt1),
    blocks(gl::COMPRESSED_RGBA_FXT1_3DFX, Rgba, Fxt1Alpha),
];

/// Base internal formats, each with the sized format that stands for it.
pub static UNSIZED: &[(GLenum, GLenum)] = &[
    (gl::RGBA, gl::RGBA8),
    (gl::RGB, gl::RGB8),
    (gl::RG, gl::RG8),
    (gl::RED, gl::R8),
    (gl::ALPHA, gl::ALPHA8),
    (gl::LUMINANCE, gl::LUMINANCE8),
    (gl::LUMINANCE_ALPHA, gl::LUMINANCE8_ALPHA8),
    (gl::INTENSITY, gl::INTENSITY8),
    (1, gl::LUMINANCE8),
    (2, gl::LUMINANCE8_ALPHA8),
    (3, gl::RGB8),
    (4, gl::RGBA8),
    (gl::SRGB, gl::SRGB8),
    (gl::SRGB_ALPHA, gl::SRGB8_ALPHA8),
    (gl::SLUMINANCE, gl::SLUMINANCE8),
    (gl::SLUMINANCE_ALPHA, gl::SLUMINANCE8_ALPHA8),
    (gl::RED_SNORM, gl::R8_SNORM),
    (gl::RG_SNORM, gl::RG8_SNORM),
    (gl::RGB_SNORM, gl::RGB8_SNORM),
    (gl::RGBA_SNORM, gl::RGBA8_SNORM),
    (gl::ALPHA_SNORM, gl::ALPHA8_SNORM),
    (gl::LUMINANCE_SNORM, gl::LUMINANCE8_SNORM),
    (gl::LUMINANCE_ALPHA_SNORM, gl::LUMINANCE8_ALPHA8_SNORM),
    (gl::INTENSITY_SNORM, gl::INTENSITY8_SNORM),
    (gl::DEPTH_COMPONENT, gl::DEPTH_COMPONENT24),
    (gl::DEPTH_STENCIL, gl::DEPTH24_STENCIL8),
    (gl::STENCIL_INDEX, gl::STENCIL_INDEX8),
];

/// Generic compressed formats: the base format to fall back on, and what to try first.
pub static GENERIC_COMPRESSED: &[(GLenum, GLenum, &[Format])] = &[
    (gl::COMPRESSED_RED, gl::RED, &[RGTC1]),
    (gl::COMPRESSED_RG, gl::RG, &[RGTC2]),
    (gl::COMPRESSED_RGB, gl::RGB, &[DXT1, blocks(BPTC.token, Rgb, Bc7)]),
    (gl::COMPRESSED_RGBA, gl::RGBA, &[DXT5, BPTC]),
    (gl::COMPRESSED_SRGB, gl::SRGB, &[SRGB_DXT1, blocks(SRGB_BPTC.token, Rgb, Bc7).srgb()]),
    (gl::COMPRESSED_SRGB_ALPHA, gl::SRGB_ALPHA, &[SRGB_DXT5, SRGB_BPTC]),
    (gl::COMPRESSED_LUMINANCE, gl::LUMINANCE, &[LATC1]),
    (gl::COMPRESSED_LUMINANCE_ALPHA, gl::LUMINANCE_ALPHA, &[LATC2]),
    (gl::COMPRESSED_ALPHA, gl::ALPHA, &[]),
    (gl::COMPRESSED_INTENSITY, gl::INTENSITY, &[]),
    (gl::COMPRESSED_SLUMINANCE, gl::SLUMINANCE, &[]),
    (gl::COMPRESSED_SLUMINANCE_ALPHA, gl::SLUMINANCE_ALPHA, &[]),
];

const DXT1: Format =
    blocks(gl::COMPRESSED_RGB_S3TC_DXT1_EXT, Rgb, Bc1).class(gl::VIEW_CLASS_S3TC_DXT1_RGB);
const DXT1_ALPHA: Format =
    blocks(gl::COMPRESSED_RGBA_S3TC_DXT1_EXT, Rgba, Bc1Alpha).class(gl::VIEW_CLASS_S3TC_DXT1_RGBA);
const DXT3: Format =
    blocks(gl::COMPRESSED_RGBA_S3TC_DXT3_EXT, Rgba, Bc2).class(gl::VIEW_CLASS_S3TC_DXT3_RGBA);
const DXT5: Format =
    blocks(gl::COMPRESSED_RGBA_S3TC_DXT5_EXT, Rgba, Bc3).class(gl::VIEW_CLASS_S3TC_DXT5_RGBA);
const SRGB_DXT1: Format = DXT1.srgb_twin(gl::COMPRESSED_SRGB_S3TC_DXT1_EXT);
const SRGB_DXT5: Format = DXT5.srgb_twin(gl::COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT);
const RGTC1: Format = blocks(gl::COMPRESSED_RED_RGTC1, Red, Bc4).class(gl::VIEW_CLASS_RGTC1_RED);
const RGTC2: Format = blocks(gl::COMPRESSED_RG_RGTC2, Rg, Bc5).class(gl::VIEW_CLASS_RGTC2_RG);
const LATC1: Format = blocks(gl::COMPRESSED_LUMINANCE_LATC1_EXT, Luminance, Bc4);
const LATC2: Format = blocks(gl::COMPRESSED_LUMINANCE_ALPHA_LATC2_EXT, LuminanceAlpha, Bc5);
const BPTC: Format =
    blocks(gl::COMPRESSED_RGBA_BPTC_UNORM, Rgba, Bc7).class(gl::VIEW_CLASS_BPTC_UNORM);
const SRGB_BPTC: Format = BPTC.srgb_twin(gl::COMPRESSED_SRGB_ALPHA_BPTC_UNORM);

pub const fn row(token: GLenum, base: Base, layout: Layout) -> Format {
    Format { token, base, layout, block: None, srgb: false, view_class: None, suits_buffers: false }
}

const fn plain(token: GLenum, base: Base, number: Number, bits: u8) -> Format {
    row(token, base, Layout::array(base.channels(), number, bits))
}

const fn blocks(token: GLenum, base: Base, block: Block) -> Format {
    const OPAQUE: &[Channel] = &[Channel::Red, Channel::Green, Channel::Blue, Channel::One];
    let layout = match (block, base) {
        // These decode to more than eight bits.
        (Bc4 | Bc5 | EacR | EacRg, _) => Layout::array(base.channels(), Unorm, 16),
        (Bc4Signed | Bc5Signed | EacRSigned | EacRgSigned, _) => {
            Layout::array(base.channels(), Snorm, 16)
        }
        (Bc6h | Bc6hSigned, _) => Layout::array(Layout::RGB, Float, 16),
        (_, Rgb) => Layout::array(OPAQUE, Unorm, 8),
        _ => Layout::array(Layout::RGBA, Unorm, 8),
    };
    Format { block: Some(block), ..row(token, base, layout) }
}

impl Format {
    const fn srgb(self) -> Self {
        Self { srgb: true, ..self }
    }

    const fn srgb_twin(self, token: GLenum) -> Self {
        Self { token, ..self.srgb() }
    }

    const fn for_buffers(self) -> Self {
        Self { suits_buffers: true, ..self }
    }

    const fn class(self, class: GLenum) -> Self {
        Self { view_class: Some(class), ..self }
    }

    /// Joins the class of all formats of its size.
    const fn viewable(self) -> Self {
        self.class(match self.layout.bytes() {
            1 => gl::VIEW_CLASS_8_BITS,
            2 => gl::VIEW_CLASS_16_BITS,
            3 => gl::VIEW_CLASS_24_BITS,
            4 => gl::VIEW_CLASS_32_BITS,
            6 => gl::VIEW_CLASS_48_BITS,
            8 => gl::VIEW_CLASS_64_BITS,
            12 => gl::VIEW_CLASS_96_BITS,
            _ => gl::VIEW_CLASS_128_BITS,
        })
    }
}
