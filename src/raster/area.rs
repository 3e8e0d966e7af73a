//! Rectangles of whole pixels.

use std::ops::Range;

use super::Rect;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Area {
    pub min: [i32; 2],
    /// One past the last pixel.
    pub max: [i32; 2],
}

impl Area {
    #[inline(always)]
    pub fn of_size(size: [usize; 2]) -> Self {
        Self { min: [0; 2], max: [size[0] as i32, size[1] as i32] }
    }

    /// All of this, if there is no rectangle.
    pub fn cut_to(self, rect: Option<Rect>) -> Self {
        let Some(Rect { origin, size }) = rect else { return self };
        self.meet(Self { min: origin, max: [0, 1].map(|at| origin[at].saturating_add(size[at])) })
    }

    #[inline(always)]
    pub fn meet(self, other: Self) -> Self {
        Self {
            min: [self.min[0].max(other.min[0]), self.min[1].max(other.min[1])],
            max: [self.max[0].min(other.max[0]), self.max[1].min(other.max[1])],
        }
    }

    #[inline(always)]
    pub fn is_empty(self) -> bool {
        self.min[0] >= self.max[0] || self.min[1] >= self.max[1]
    }

    #[inline(always)]
    pub fn seen_from(self, [x, y]: [i32; 2]) -> Self {
        Self { min: [self.min[0] - x, self.min[1] - y], max: [self.max[0] - x, self.max[1] - y] }
    }

    #[inline(always)]
    pub fn along(self, axis: usize) -> Range<i32> {
        self.min[axis]..self.max[axis]
    }

    #[inline(always)]
    pub fn pixels(self) -> usize {
        self.along(0).len() * self.along(1).len()
    }
}
