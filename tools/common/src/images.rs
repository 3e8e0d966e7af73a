//! Textures described without their texels, and how OpenGL ES's formats map to OpenGL's.

use serde::{Deserialize, Serialize};

use crate::gl::{self, GLenum};
use crate::pixel::{ClientFormat, Format, PixelStore, Span};

const HALF_FLOAT_OES: GLenum = 0x8D61;
const BGRA8_EXT: GLenum = 0x93A1;
const ETC1_RGB8_OES: GLenum = 0x8D64;

/// A kind of texture whose images can be asked about and kept.
pub struct Kind {
    pub target: GLenum,
    pub binding: GLenum,
    /// The query for its longest side.
    pub limit: GLenum,
    /// The number in the name of the call that defines it.
    pub dimensions: usize,
    /// The axes that shrink from level to level. The next one counts layers.
    pub spatial_axes: usize,
}

const fn kind(target: GLenum, binding: GLenum, limit: GLenum, axes: [usize; 2]) -> Kind {
    Kind { target, binding, limit, dimensions: axes[0], spatial_axes: axes[1] }
}

/// How many of `KINDS` `glEnable` takes. They come first, in the order of their precedence.
pub const ENABLED_KINDS: usize = 5;

#[rustfmt::skip]
pub static KINDS: [Kind; 8] = [
    kind(gl::TEXTURE_CUBE_MAP, gl::TEXTURE_BINDING_CUBE_MAP, gl::MAX_CUBE_MAP_TEXTURE_SIZE, [2, 2]),
    kind(gl::TEXTURE_3D, gl::TEXTURE_BINDING_3D, gl::MAX_3D_TEXTURE_SIZE, [3, 3]),
    kind(gl::TEXTURE_RECTANGLE, gl::TEXTURE_BINDING_RECTANGLE, gl::MAX_RECTANGLE_TEXTURE_SIZE, [2, 2]),
    kind(gl::TEXTURE_2D, gl::TEXTURE_BINDING_2D, gl::MAX_TEXTURE_SIZE, [2, 2]),
    kind(gl::TEXTURE_1D, gl::TEXTURE_BINDING_1D, gl::MAX_TEXTURE_SIZE, [1, 1]),
    kind(gl::TEXTURE_1D_ARRAY, gl::TEXTURE_BINDING_1D_ARRAY, gl::MAX_TEXTURE_SIZE, [2, 1]),
    kind(gl::TEXTURE_2D_ARRAY, gl::TEXTURE_BINDING_2D_ARRAY, gl::MAX_TEXTURE_SIZE, [3, 2]),
    kind(gl::TEXTURE_CUBE_MAP_ARRAY, gl::TEXTURE_BINDING_CUBE_MAP_ARRAY, gl::MAX_CUBE_MAP_TEXTURE_SIZE, [3, 2]),
];

impl Kind {
    /// The kind of a target or a cube face.
    pub fn of(target: GLenum) -> Option<&'static Self> {
        let target = if face_of(target).is_some() { gl::TEXTURE_CUBE_MAP } else { target };
        KINDS.iter().find(|kind| kind.target == target)
    }

    pub fn faces(&self) -> usize {
        if self.target == gl::TEXTURE_CUBE_MAP { 6 } else { 1 }
    }

    /// The target that addresses one image of a level.
    pub fn image_target(&self, face: usize) -> GLenum {
        if self.faces() == 1 { self.target } else { gl::TEXTURE_CUBE_MAP_POSITIVE_X + face as u32 }
    }
}

pub fn face_of(target: GLenum) -> Option<usize> {
    Some(target.wrapping_sub(gl::TEXTURE_CUBE_MAP_POSITIVE_X) as usize).filter(|face| *face < 6)
}

/// One face of one level.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Image {
    pub level: i32,
    pub face: usize,
    /// With the borders.
    pub size: [i32; 3],
    pub border: i32,
    pub internal: GLenum,
}

impl Image {
    pub fn place(&self) -> (i32, usize) {
        (self.level, self.face)
    }

    /// None for a format that libGL lacks.
    pub fn format(&self) -> Option<&'static Format> {
        let generic = || Format::for_generic(self.internal).map(|(plain, _)| plain);
        Format::sized(self.internal).or_else(|| Format::for_base(self.internal)).or_else(generic)
    }

    /// The encoding that holds its texels exactly.
    pub fn encoding(&self) -> Option<Encoding> {
        let format = self.format()?;
        Some(if format.block.is_some() {
            Encoding::Blocks(format.token)
        } else {
            let client = ClientFormat::closest_to(format);
            Encoding::Pixels(client.format, client.kind)
        })
    }

    /// Zero if the format is unknown.
    pub fn bytes(&self) -> usize {
        self.encoding().and_then(|encoding| encoding.tight_bytes(self.size)).unwrap_or(0)
    }

    /// The next level of a mipmap chain; none after a single texel.
    pub fn halved(&self, kind: &Kind) -> Option<Self> {
        let mut size = self.size;
        for side in &mut size[..kind.spatial_axes] {
            *side = ((*side - 2 * self.border) / 2).max(1) + 2 * self.border;
        }
        (size != self.size).then_some(Self { level: self.level + 1, size, ..*self })
    }

    /// The offset that addresses its first texel, which may be in the border.
    pub fn corner(&self, kind: &Kind) -> [i32; 3] {
        std::array::from_fn(|axis| if axis < kind.spatial_axes { -self.border } else { 0 })
    }
}

/// How texels lie in memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Encoding {
    /// A format and a type.
    Pixels(GLenum, GLenum),
    Blocks(GLenum),
}

impl Encoding {
    pub fn client(self) -> Option<ClientFormat> {
        match self {
            Self::Pixels(format, kind) => ClientFormat::new(format, kind, true).ok(),
            Self::Blocks(_) => None,
        }
    }

    pub fn span(self, modes: &PixelStore, size: [i32; 3], is_volume: bool) -> Option<Span> {
        let [width, height, depth] = size.map(|side| usize::try_from(side).ok());
        let size = [width?, height?, depth?];
        match self {
            Self::Pixels(..) => modes.span(&self.client()?, size, is_volume),
            Self::Blocks(format) => {
                modes.block_span(Format::sized(format)?.block?, size, is_volume)
            }
        }
    }

    pub fn tight_bytes(self, size: [i32; 3]) -> Option<usize> {
        Some(self.span(&PixelStore::TIGHT, size, true)?.end)
    }
}

/// OpenGL's name for an OpenGL ES `format` or `type`.
pub fn client_from_es(token: GLenum) -> GLenum {
    match token {
        HALF_FLOAT_OES => gl::HALF_FLOAT,
        gl::SRGB => gl::RGB,
        gl::SRGB_ALPHA => gl::RGBA,
        ETC1_RGB8_OES => gl::COMPRESSED_RGB8_ETC2,
        other => other,
    }
}

/// OpenGL's name for the format that OpenGL ES stores, where the type completes an unsized one.
pub fn internal_from_es(internal: GLenum, kind: GLenum) -> GLenum {
    let floats = |half, full| if kind == gl::FLOAT { full } else { half };
    match (internal, client_from_es(kind)) {
        (gl::BGRA | BGRA8_EXT, _) => gl::RGBA8,
        (ETC1_RGB8_OES, _) => gl::COMPRESSED_RGB8_ETC2,
        (_, gl::FLOAT | gl::HALF_FLOAT) if Format::sized(internal).is_none() => match internal {
            gl::RGBA => floats(gl::RGBA16F, gl::RGBA32F),
            gl::RGB => floats(gl::RGB16F, gl::RGB32F),
            gl::RG => floats(gl::RG16F, gl::RG32F),
            gl::RED => floats(gl::R16F, gl::R32F),
            gl::ALPHA => floats(gl::ALPHA16F_ARB, gl::ALPHA32F_ARB),
            gl::LUMINANCE => floats(gl::LUMINANCE16F_ARB, gl::LUMINANCE32F_ARB),
            gl::LUMINANCE_ALPHA => floats(gl::LUMINANCE_ALPHA16F_ARB, gl::LUMINANCE_ALPHA32F_ARB),
            other => other,
        },
        (gl::RGB, gl::UNSIGNED_SHORT_5_6_5) => gl::RGB565,
        (gl::RGBA, gl::UNSIGNED_SHORT_4_4_4_4) => gl::RGBA4,
        (gl::RGBA, gl::UNSIGNED_SHORT_5_5_5_1) => gl::RGB5_A1,
        (gl::RGBA, gl::UNSIGNED_INT_2_10_10_10_REV) => gl::RGB10_A2,
        _ => Format::for_base(internal).map_or(internal, |format| format.token),
    }
}

/// Enough of a texture to build its like in libGL.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Description {
    pub name: u32,
    /// Zero if it has never been bound.
    pub target: GLenum,
    pub is_immutable: bool,
    pub images: Vec<Image>,
    pub parameters: Vec<(GLenum, i32)>,
}
