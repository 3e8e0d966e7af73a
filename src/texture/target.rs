//! Targets: the kinds of texture, their geometry, and their limits.

use crate::error::{Result, ensure, non_negative};
use crate::gl::{self, GLenum, GLint, Named};
use crate::pixel::{Block, Extent};
use crate::settings::SETTINGS;

pub const FACES: usize = 6;
pub const MAX_LAYERS: usize = 2048;
const LARGEST_VOLUME_SIDE: usize = 4096;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    D1,
    D2,
    D3,
    Rectangle,
    Cube,
    D1Array,
    D2Array,
    CubeArray,
    Buffer,
}

/// For each kind, in order: its target, its proxy, and the query for its binding.
#[rustfmt::skip]
const TOKENS: [(GLenum, Option<GLenum>, GLenum); Kind::ALL.len()] = [
    (gl::TEXTURE_1D, Some(gl::PROXY_TEXTURE_1D), gl::TEXTURE_BINDING_1D),
    (gl::TEXTURE_2D, Some(gl::PROXY_TEXTURE_2D), gl::TEXTURE_BINDING_2D),
    (gl::TEXTURE_3D, Some(gl::PROXY_TEXTURE_3D), gl::TEXTURE_BINDING_3D),
    (gl::TEXTURE_RECTANGLE, Some(gl::PROXY_TEXTURE_RECTANGLE), gl::TEXTURE_BINDING_RECTANGLE),
    (gl::TEXTURE_CUBE_MAP, Some(gl::PROXY_TEXTURE_CUBE_MAP), gl::TEXTURE_BINDING_CUBE_MAP),
    (gl::TEXTURE_1D_ARRAY, Some(gl::PROXY_TEXTURE_1D_ARRAY), gl::TEXTURE_BINDING_1D_ARRAY),
    (gl::TEXTURE_2D_ARRAY, Some(gl::PROXY_TEXTURE_2D_ARRAY), gl::TEXTURE_BINDING_2D_ARRAY),
    (gl::TEXTURE_CUBE_MAP_ARRAY, Some(gl::PROXY_TEXTURE_CUBE_MAP_ARRAY), gl::TEXTURE_BINDING_CUBE_MAP_ARRAY),
    (gl::TEXTURE_BUFFER, None, gl::TEXTURE_BINDING_BUFFER),
];

impl Kind {
    pub const ALL: [Self; 9] = [
        Self::D1,
        Self::D2,
        Self::D3,
        Self::Rectangle,
        Self::Cube,
        Self::D1Array,
        Self::D2Array,
        Self::CubeArray,
        Self::Buffer,
    ];

    /// The kind that `glBindTexture` takes this target for.
    #[inline]
    pub fn new(token: GLenum) -> Option<Self> {
        Self::ALL.into_iter().find(|kind| kind.token() == token)
    }

    /// The kind whose binding `pname` asks for.
    pub fn bound_by(pname: GLenum) -> Option<Self> {
        Self::ALL.into_iter().find(|kind| TOKENS[*kind as usize].2 == pname)
    }

    pub fn token(self) -> GLenum {
        TOKENS[self as usize].0
    }

    pub fn name(self) -> Named {
        Named(self.token())
    }

    /// The number in the name of the `glTexImage` call that defines it.
    pub fn dimensions(self) -> usize {
        match self {
            Self::D1 | Self::Buffer => 1,
            Self::D2 | Self::Rectangle | Self::Cube | Self::D1Array => 2,
            Self::D3 | Self::D2Array | Self::CubeArray => 3,
        }
    }

    /// How many axes have borders and shrink from level to level. The next one counts layers.
    pub fn spatial_axes(self) -> usize {
        self.dimensions() - usize::from(self.is_array())
    }

    pub fn is_array(self) -> bool {
        matches!(self, Self::D1Array | Self::D2Array | Self::CubeArray)
    }

    pub fn is_cube(self) -> bool {
        matches!(self, Self::Cube | Self::CubeArray)
    }

    /// Whether a level has many 2D slices, faces or layers.
    pub fn has_layers(self) -> bool {
        self.is_array() || matches!(self, Self::D3 | Self::Cube)
    }

    pub fn has_mipmaps(self) -> bool {
        !matches!(self, Self::Rectangle | Self::Buffer)
    }

    /// The images in one level.
    pub fn faces(self) -> usize {
        if self == Self::Cube { FACES } else { 1 }
    }

    /// The layers, or faces, in a level of this size.
    pub fn layers(self, size: Extent) -> usize {
        size.get(self.spatial_axes()).copied().unwrap_or(1)
    }

    /// The longest spatial side of level 0.
    #[inline]
    pub fn max_side(self) -> usize {
        let most = SETTINGS.max_texture_size as usize;
        if self == Self::D3 { most.min(LARGEST_VOLUME_SIDE) } else { most }
    }

    #[inline]
    pub fn max_levels(self) -> usize {
        if self.has_mipmaps() { self.max_side().ilog2() as usize + 1 } else { 1 }
    }

    #[inline]
    pub fn check_level(self, level: GLint) -> Result<usize> {
        let (level, last) = (non_negative("level", level)?, self.max_levels() - 1);
        ensure!(
            level <= last,
            INVALID_VALUE,
            "level {level} is past {last}, the last of a {}",
            self.name()
        );
        Ok(level)
    }

    pub fn can_hold(self, block: Block) -> bool {
        match self {
            Self::D2 | Self::Cube | Self::D2Array | Self::CubeArray => true,
            Self::D3 => block.suits_volumes(),
            _ => false,
        }
    }

    /// Whether a texture of this kind may be viewed as `view` (table 8.21).
    pub fn has_view(self, view: Self) -> bool {
        use Kind::*;
        match self {
            D1 | D1Array => matches!(view, D1 | D1Array),
            D2 => matches!(view, D2 | D2Array),
            Cube | D2Array | CubeArray => matches!(view, D2 | Cube | D2Array | CubeArray),
            D3 | Rectangle => view == self,
            Buffer => false,
        }
    }
}

/// A `target` argument.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Target {
    pub kind: Kind,
    /// Set for the six face targets alone.
    pub face: Option<usize>,
    pub is_proxy: bool,
}

impl Target {
    #[inline]
    pub fn new(token: GLenum) -> Option<Self> {
        let face = token.wrapping_sub(gl::TEXTURE_CUBE_MAP_POSITIVE_X) as usize;
        if face < FACES {
            return Some(Self { face: Some(face), ..Self::whole(Kind::Cube) });
        }
        Kind::new(token).map(Self::whole).or_else(|| {
            let kind =
                Kind::ALL.into_iter().find(|kind| TOKENS[*kind as usize].1 == Some(token))?;
            Some(Self { is_proxy: true, ..Self::whole(kind) })
        })
    }

    pub fn tokens() -> impl Iterator<Item = GLenum> {
        let faces = gl::TEXTURE_CUBE_MAP_POSITIVE_X..=gl::TEXTURE_CUBE_MAP_NEGATIVE_Z;
        TOKENS.iter().map(|row| row.0).chain(faces).chain(TOKENS.iter().filter_map(|row| row.1))
    }

    pub fn whole(kind: Kind) -> Self {
        Self { kind, face: None, is_proxy: false }
    }

    pub fn face_name(face: usize) -> Named {
        Named(gl::TEXTURE_CUBE_MAP_POSITIVE_X + face as GLenum)
    }

    /// Whether it is `GL_TEXTURE_CUBE_MAP` itself, which has six images in a level.
    pub fn is_whole_cube(self) -> bool {
        self == Self::whole(Kind::Cube)
    }

    /// The dimensions of a call that addresses it, where a whole cube's faces count as layers.
    pub fn dimensions(self) -> usize {
        if self.is_whole_cube() { 3 } else { self.kind.dimensions() }
    }
}
