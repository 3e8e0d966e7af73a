//! Texture sampling (section 8.14). A `Sampler` holds what is decided once for a draw; `levels`
//! chooses the levels for a batch of fragments, and `bytes` or `floats` filters in each.

mod blocks;
mod bytes;
mod cube;
mod floats;
mod levels;
mod texels;
mod wrap;

pub use levels::{Lookup, SampleScratch};
pub use texels::Texels;
use wrap::Wrap;

use super::field::{component_of, range_of};
use crate::gl::{self, GLenum};
use crate::pixel::{Base, Channel, Field, Number};
use crate::texture::{Image, Kind, MAX_LOD_BIAS, Sampling, Texture};

/// A complete texture as a unit sees it. It shares the texels, and holds no lock.
#[derive(Clone)]
pub struct Sampler {
    kind: Kind,
    /// The levels that can be read, from the base, and within a level face by face.
    images: Vec<Image>,
    /// The fields that are read, each into a channel of the result.
    fields: [Field; 4],
    channels: usize,
    /// By channel.
    border: [f32; 4],
    /// The same, as a texel of unsigned bytes.
    border_bytes: i32,
    /// What texture environments take it for.
    base: Base,
    components: [Component; 4],
    wraps: [Wrap; 3],
    magnifies_linearly: bool,
    minifies_linearly: bool,
    mipmaps: Mipmaps,
    lod_range: [f32; 2],
    lod_bias: f32,
    max_anisotropy: f32,
    comparison: Option<GLenum>,
    /// How many of the channels are sRGB codes.
    srgb_channels: usize,
    is_seamless: bool,
}

/// Where red, green, blue or alpha comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Component {
    Channel(usize),
    Zero,
    One,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Mipmaps {
    None,
    Nearest,
    Linear,
}

impl Sampler {
    /// None if the texture is incomplete, or of a kind that only shaders read. `all_seamless` is
    /// `GL_TEXTURE_CUBE_MAP_SEAMLESS`.
    pub fn new(texture: &Texture, sampling: &Sampling, all_seamless: bool) -> Option<Self> {
        let Texture { kind, ref parameters, .. } = *texture;
        if kind.is_array() || kind == Kind::Buffer {
            return None;
        }
        texture.check_sampled(sampling).ok()?;
        let shape = texture.image(0, texture.base_level())?.shape;
        let format = shape.format;
        let (base, stored) = match format.base {
            Base::DepthStencil if parameters.depth_stencil_mode == gl::STENCIL_INDEX => {
                (Base::Red, Base::Stencil)
            }
            Base::Depth | Base::DepthStencil => (depth_base(parameters.depth_mode), Base::Depth),
            Base::Stencil => (Base::Red, Base::Stencil),
            base => (base, base),
        };
        let (mut fields, mut border) = ([format.layout.fields()[0]; 4], [0.0; 4]);
        for (index, channel) in stored.channels().iter().enumerate() {
            fields[index] = *format.layout.field(*channel)?;
            border[index] = border_value(&fields[index], sampling.border_color_bits);
        }

        let (minifies_linearly, mipmaps) = split_filter(sampling.min_filter);
        let magnifies_linearly = sampling.mag_filter == gl::LINEAR;
        let filters = minifies_linearly || magnifies_linearly || mipmaps == Mipmaps::Linear;
        let mipmaps = if kind.has_mipmaps() { mipmaps } else { Mipmaps::None };
        let below = if mipmaps == Mipmaps::None { 0 } else { texture.chain_below(shape).count() };
        let levels = texture.base_level()..=texture.base_level() + below;
        let mut images = Vec::with_capacity((below + 1) * kind.faces());
        for level in levels {
            images.extend((0..kind.faces()).filter_map(|face| texture.image(face, level).cloned()));
        }

        let is_seamless = kind == Kind::Cube && (all_seamless || sampling.seamless);
        let wraps = std::array::from_fn(|axis| match is_seamless || axis >= kind.spatial_axes() {
            true => Wrap::Edge,
            false => Wrap::new(sampling.wrap[axis], kind),
        });
        let compares = stored == Base::Depth && sampling.compare_mode != gl::NONE;
        let decodes_srgb = format.srgb && sampling.srgb_decode == gl::DECODE_EXT;
        let colors = stored.channels().iter().filter(|it| **it != Channel::Alpha).count();
        Some(Self {
            kind,
            images,
            fields,
            channels: stored.channels().len(),
            border,
            border_bytes: i32::from_le_bytes(border.map(|value| (value * 255.0 + 0.5) as u8)),
            base,
            components: swizzled(components_of(base), parameters.swizzle),
            wraps,
            magnifies_linearly,
            minifies_linearly,
            mipmaps,
            lod_range: [sampling.min_lod, sampling.max_lod],
            lod_bias: sampling.lod_bias,
            max_anisotropy: if filters { sampling.max_anisotropy } else { 1.0 },
            comparison: compares.then_some(sampling.compare_function),
            srgb_channels: if decodes_srgb { colors } else { 0 },
            is_seamless,
        })
    }

    /// Adds a texture unit's bias to the texture's own.
    pub(super) fn biased(self, bias: f32) -> Self {
        Self { lod_bias: (self.lod_bias + bias).clamp(-MAX_LOD_BIAS, MAX_LOD_BIAS), ..self }
    }

    pub(super) fn images(&self) -> &[Image] {
        &self.images
    }

    pub(super) fn base(&self) -> Base {
        self.base
    }

    pub(super) fn components(&self) -> [Component; 4] {
        self.components
    }

    /// Whether every result lies in [0, 1].
    pub(super) fn is_bounded(&self) -> bool {
        self.comparison.is_some() || self.fields[0].number == Number::Unorm
    }

    fn may_be_infinite(&self) -> bool {
        self.fields[0].number == Number::Float
    }

    /// How many of s, t, r and q it reads, and whether it wants them divided by q.
    pub(super) fn coordinates(&self) -> (usize, bool) {
        match (self.kind, self.comparison) {
            (Kind::Cube, comparison) => (3 + usize::from(comparison.is_some()), false),
            (Kind::D3, _) | (_, Some(_)) => (3, true),
            _ => (2, true),
        }
    }

    /// A 1D texture is filtered as a 2D one with a single row.
    fn axes(&self) -> usize {
        if self.kind == Kind::D3 { 3 } else { 2 }
    }

    fn fields(&self) -> &[Field] {
        &self.fields[..self.channels]
    }
}

/// Whether a minifying filter is linear within a level, and what it does between levels.
fn split_filter(filter: GLenum) -> (bool, Mipmaps) {
    match filter {
        gl::NEAREST => (false, Mipmaps::None),
        gl::LINEAR => (true, Mipmaps::None),
        gl::NEAREST_MIPMAP_NEAREST => (false, Mipmaps::Nearest),
        gl::LINEAR_MIPMAP_NEAREST => (true, Mipmaps::Nearest),
        gl::NEAREST_MIPMAP_LINEAR => (false, Mipmaps::Linear),
        _ => (true, Mipmaps::Linear),
    }
}

fn depth_base(mode: GLenum) -> Base {
    match mode {
        gl::LUMINANCE => Base::Luminance,
        gl::INTENSITY => Base::Intensity,
        gl::ALPHA => Base::Alpha,
        _ => Base::Red,
    }
}

/// The border colour is taken as a texel of the format would hold it.
fn border_value(field: &Field, color_bits: [u32; 4]) -> f32 {
    let bits = color_bits[component_of(field)];
    let value = f32::from_bits(bits);
    match (field.number, range_of(field.number)) {
        (_, Some([low, high])) => value.max(low).min(high),
        (Number::Uint, _) => bits as f32,
        (Number::Sint, _) => bits as i32 as f32,
        _ if field.bits < 16 => value.max(0.0),
        _ => value,
    }
}

/// Table 16.1 of the compatibility profile.
fn components_of(base: Base) -> [Component; 4] {
    use Component::{One, Zero};
    let [first, second, third, fourth] = [0, 1, 2, 3].map(Component::Channel);
    match base {
        Base::Alpha => [Zero, Zero, Zero, first],
        Base::Luminance => [first, first, first, One],
        Base::LuminanceAlpha => [first, first, first, second],
        Base::Intensity => [first; 4],
        Base::Rg => [first, second, Zero, One],
        Base::Rgb => [first, second, third, One],
        Base::Rgba => [first, second, third, fourth],
        _ => [first, Zero, Zero, One],
    }
}

fn swizzled(components: [Component; 4], swizzle: [GLenum; 4]) -> [Component; 4] {
    swizzle.map(|source| match source {
        gl::ZERO => Component::Zero,
        gl::ONE => Component::One,
        _ => components[(source - gl::RED) as usize],
    })
}
