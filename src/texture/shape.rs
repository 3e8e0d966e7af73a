//! All that describes an image but its texels, and the boxes that calls cut from it.

use super::{Kind, MAX_LAYERS};
use crate::error::{Error, Result, ensure, error, fail, non_negative};
use crate::gl::{GLenum, GLint, GLsizei, Named};
use crate::pixel::{Block, Extent, Format, Grid, Layout};

const SIZE_NAMES: [&str; 3] = ["width", "height", "depth"];
const OFFSET_NAMES: [&str; 3] = ["xoffset", "yoffset", "zoffset"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shape {
    /// What `GL_TEXTURE_INTERNAL_FORMAT` reports, which may be unsized.
    pub internal: GLenum,
    pub format: &'static Format,
    /// With the borders.
    pub size: Extent,
    pub border: Extent,
}

/// A box of texels, counted from an image's corner rather than from inside its border.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Region {
    pub origin: Extent,
    pub size: Extent,
}

impl Region {
    #[inline(always)]
    pub fn check_size(size: [GLsizei; 3]) -> Result<Extent> {
        let side = |axis: usize| non_negative(SIZE_NAMES[axis], size[axis]);
        Ok([side(0)?, side(1)?, side(2)?])
    }

    pub fn is_empty(&self) -> bool {
        self.size[0] == 0 || self.size[1] == 0 || self.size[2] == 0
    }
}

impl Shape {
    pub fn plain(format: &'static Format, size: Extent) -> Self {
        Self { internal: format.token, format, size, border: [0; 3] }
    }

    /// What queries report where there is no image.
    pub fn absent(internal: GLenum) -> Self {
        Self { internal, ..Self::plain(&Format::ABSENT, [0; 3]) }
    }

    pub fn with_depth(self, depth: usize) -> Self {
        Self { size: [self.size[0], self.size[1], depth], ..self }
    }

    pub fn format_name(&self) -> Named {
        Named(self.internal)
    }

    pub fn whole(&self) -> Region {
        Region { origin: [0; 3], size: self.size }
    }

    /// The size inside the borders.
    pub fn inner_size(&self) -> Extent {
        std::array::from_fn(|axis| self.size[axis] - 2 * self.border[axis])
    }

    /// The stored units, texels or blocks, as opaque pixels.
    #[inline(always)]
    pub fn units(&self) -> Grid {
        Grid::tight(Layout::opaque(self.format.unit_bytes()), self.in_units(self.whole()).size)
    }

    /// The units that cover a region.
    #[inline(always)]
    pub fn in_units(&self, region: Region) -> Region {
        let Some([width, height]) = self.format.block.map(Block::size) else { return region };
        let blocks = |[x, y, z]: Extent| [x.div_ceil(width), y.div_ceil(height), z];
        Region { origin: blocks(region.origin), size: blocks(region.size) }
    }

    /// Saturates, for sizes that have not passed `check_limits`.
    pub fn bytes(&self) -> usize {
        self.in_units(self.whole())
            .size
            .into_iter()
            .fold(self.format.unit_bytes(), usize::saturating_mul)
    }

    /// The shape `levels` further down a mipmap chain.
    pub fn reduced(&self, kind: Kind, levels: usize) -> Self {
        self.resized(kind, |side| (side >> levels).max(1))
    }

    /// The shape with each spatial side, inside the borders, replaced.
    pub fn resized(&self, kind: Kind, resize: impl Fn(usize) -> usize) -> Self {
        let mut size = self.size;
        for (axis, side) in self.inner_size().into_iter().enumerate().take(kind.spatial_axes()) {
            size[axis] = resize(side) + 2 * self.border[axis];
        }
        Self { size, ..*self }
    }

    /// The levels from this one down to a single texel.
    pub fn chain_length(&self, kind: Kind) -> usize {
        let longest = self.inner_size().into_iter().take(kind.spatial_axes()).max();
        longest.and_then(usize::checked_ilog2).map_or(0, |log| log as usize + 1)
    }

    /// Checks the size against the most that this level of this kind of texture can have.
    pub fn check_limits(&self, kind: Kind, level: usize) -> Result {
        for (axis, side) in self.inner_size().into_iter().enumerate().take(kind.dimensions()) {
            let most =
                if axis < kind.spatial_axes() { kind.max_side() >> level } else { MAX_LAYERS };
            ensure!(
                side <= most,
                INVALID_VALUE,
                "{} {side} exceeds {most}, the most for level {level} of a {}",
                SIZE_NAMES[axis],
                kind.name()
            );
        }
        Ok(())
    }

    /// Checks that a box lies in the image. Offsets count from inside the border.
    #[inline(always)]
    pub fn region(&self, offset: [GLint; 3], size: Extent) -> Result<Region> {
        let mut origin = [0; 3];
        for axis in 0..3 {
            match self.border[axis].checked_add_signed(offset[axis] as isize) {
                Some(start) if start + size[axis] <= self.size[axis] => origin[axis] = start,
                _ => return Err(self.outside(axis, offset[axis], size[axis])),
            }
        }
        Ok(Region { origin, size })
    }

    #[cold]
    #[inline(never)]
    fn outside(&self, axis: usize, offset: GLint, size: usize) -> Error {
        let (offset_name, size_name) = (OFFSET_NAMES[axis], SIZE_NAMES[axis]);
        let least = -(self.border[axis] as GLint);
        if offset < least {
            return error!(INVALID_VALUE, "{offset_name} {offset} is below {least}");
        }
        error!(
            INVALID_VALUE,
            "{offset_name} {offset} + {size_name} {size} reaches past the level's {size_name} {}{}",
            self.size[axis],
            if least == 0 { "" } else { ", less its border" }
        )
    }

    /// Checks that a region splits no compressed block.
    #[inline(always)]
    pub fn check_whole_blocks(&self, Region { origin, size }: Region) -> Result {
        let Some(sides @ [width, height]) = self.format.block.map(Block::size) else {
            return Ok(());
        };
        for (axis, side) in sides.into_iter().enumerate() {
            let (name, value) = if origin[axis] % side != 0 {
                (OFFSET_NAMES[axis], origin[axis])
            } else if size[axis] % side != 0 && origin[axis] + size[axis] != self.size[axis] {
                (SIZE_NAMES[axis], size[axis])
            } else {
                continue;
            };
            fail!(
                INVALID_OPERATION,
                "{name} {value} splits a {width}x{height} block of {}, which only the level's edge may do",
                self.format_name()
            );
        }
        Ok(())
    }
}

impl std::fmt::Display for Shape {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        let [width, height, depth] = self.size;
        write!(out, "{width}x{height}")?;
        if depth != 1 {
            write!(out, "x{depth}")?;
        }
        write!(out, " {}", self.format_name())?;
        if self.border[0] != 0 {
            write!(out, " with a border")?;
        }
        Ok(())
    }
}
