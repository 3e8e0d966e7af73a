//! What a vertex can carry.

use crate::raster::TEXTURE_UNITS;

pub type Vector = [f32; 4];

/// Supplies the components that a call or an array leaves out.
pub const ORIGIN: Vector = [0.0, 0.0, 0.0, 1.0];

/// One input of the vertex stage. Materials are among them, since each vertex may have its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Attribute(u8);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MaterialPart {
    Ambient,
    Diffuse,
    Specular,
    Emission,
    Shininess,
}

impl MaterialPart {
    pub const ALL: [Self; 5] =
        [Self::Ambient, Self::Diffuse, Self::Specular, Self::Emission, Self::Shininess];
}

impl Attribute {
    pub const POSITION: Self = Self(0);
    pub const NORMAL: Self = Self(1);
    pub const COLOR: Self = Self(2);
    pub const SECONDARY_COLOR: Self = Self(3);
    pub const FOG_COORDINATE: Self = Self(4);
    pub const INDEX: Self = Self(5);
    pub const EDGE_FLAG: Self = Self(6);
    const FIRST_TEXTURE: usize = 7;
    pub const FIRST_MATERIAL: usize = Self::FIRST_TEXTURE + TEXTURE_UNITS;
    const MATERIAL_PARTS: usize = MaterialPart::ALL.len();
    pub const MATERIALS: usize = 2 * Self::MATERIAL_PARTS;
    pub const COUNT: usize = Self::FIRST_MATERIAL + Self::MATERIALS;

    pub const fn texture(unit: usize) -> Self {
        Self((Self::FIRST_TEXTURE + unit) as u8)
    }

    /// `side` is 0 for the front and 1 for the back.
    pub const fn material(side: usize, part: MaterialPart) -> Self {
        Self((Self::FIRST_MATERIAL + side * Self::MATERIAL_PARTS + part as usize) as u8)
    }

    /// Whether integers given for it stand for fractions.
    pub const fn is_normalised(self) -> bool {
        matches!(self, Self::NORMAL | Self::COLOR | Self::SECONDARY_COLOR)
    }

    pub const fn index(self) -> usize {
        self.0 as usize
    }
}

/// A set of attributes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Attributes(u32);

impl Attributes {
    pub const NONE: Self = Self(0);
    pub const POSITION: Self = Self::NONE.with(Attribute::POSITION);
    /// Those that can come from an array.
    pub const ARRAYS: Self = Self((1 << Attribute::FIRST_MATERIAL) - 1);

    pub const fn with(self, attribute: Attribute) -> Self {
        Self(self.0 | 1 << attribute.0)
    }

    pub const fn without(self, attribute: Attribute) -> Self {
        Self(self.0 & !(1 << attribute.0))
    }

    pub const fn contains(self, attribute: Attribute) -> bool {
        self.0 >> attribute.0 & 1 != 0
    }

    pub const fn len(self) -> usize {
        self.0.count_ones() as usize
    }

    /// How many members come before `attribute`.
    pub const fn rank(self, attribute: Attribute) -> usize {
        Self(self.0 & ((1 << attribute.0) - 1)).len()
    }

    #[inline]
    pub fn iter(self) -> impl Iterator<Item = Attribute> {
        members(self.0).map(|index| Attribute(index as u8))
    }
}

impl FromIterator<Attribute> for Attributes {
    fn from_iter<T: IntoIterator<Item = Attribute>>(attributes: T) -> Self {
        attributes.into_iter().fold(Self::NONE, Self::with)
    }
}

/// The places of the bits that are set, from the lowest.
#[inline]
pub fn members(mut bits: u32) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let index = (bits != 0).then(|| bits.trailing_zeros() as usize)?;
        bits &= bits - 1;
        Some(index)
    })
}
