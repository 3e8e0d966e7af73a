//! Vertices that were given one at a time.

use super::{Attribute, Attributes, Vector};
use crate::error::Result;
use crate::memory::{filled, reserve};

/// Each vertex is a vector for each attribute of `layout`, in order; the position is first.
pub struct VertexStore {
    layout: Attributes,
    stride: usize,
    vectors: Vec<Vector>,
    len: usize,
}

impl Default for VertexStore {
    fn default() -> Self {
        Self::new(Attributes::POSITION)
    }
}

impl VertexStore {
    pub fn new(layout: Attributes) -> Self {
        Self { layout, stride: layout.len(), vectors: Vec::new(), len: 0 }
    }

    pub fn layout(&self) -> Attributes {
        self.layout
    }

    pub fn len(&self) -> usize {
        self.len
    }

    #[inline(always)]
    pub fn vertex(&self, index: usize) -> &[Vector] {
        &self.vectors[index * self.stride..][..self.stride]
    }

    /// The vector of one vertex that has this rank in the layout.
    #[inline(always)]
    pub(super) fn vector(&self, index: u32, rank: usize) -> Vector {
        self.vectors[index as usize * self.stride + rank]
    }

    /// Keeps its memory.
    pub fn clear(&mut self) {
        self.vectors.clear();
        (self.layout, self.stride, self.len) = (Attributes::POSITION, 1, 0);
    }

    pub fn reserve(&mut self, vertices: usize) -> Result {
        Ok(reserve(&mut self.vectors, vertices * self.stride)?)
    }

    #[inline(always)]
    pub fn push(&mut self, position: Vector, value: impl Fn(Attribute) -> Vector) -> Result {
        self.reserve(1)?;
        self.vectors.push(position);
        for attribute in self.layout.without(Attribute::POSITION).iter() {
            self.vectors.push(value(attribute));
        }
        self.len += 1;
        Ok(())
    }

    /// Adds an attribute that the layout lacks; the vertices so far have had `value`.
    pub fn widen(&mut self, attribute: Attribute, value: Vector) -> Result {
        let (old, new) = (self.stride, self.stride + 1);
        if self.len > 0 {
            let rank = self.layout.rank(attribute);
            reserve(&mut self.vectors, self.len)?;
            self.vectors.resize(self.len * new, value);
            for index in (0..self.len).rev() {
                let (from, to) = (index * old, index * new);
                self.vectors.copy_within(from + rank..from + old, to + rank + 1);
                self.vectors.copy_within(from..from + rank, to);
                self.vectors[to + rank] = value;
            }
        }
        (self.layout, self.stride) = (self.layout.with(attribute), new);
        Ok(())
    }

    /// Drops all vertices but the `first` and the `last` few.
    pub fn keep_ends(&mut self, [first, last]: [usize; 2]) {
        self.vectors.drain(first * self.stride..(self.len - last) * self.stride);
        self.len = first + last;
    }

    /// Keeps one of each set of equal vertices, and returns where each vertex has gone.
    pub fn merge_equals(&mut self) -> Result<Vec<u32>> {
        const EMPTY: u32 = u32::MAX;
        let mut places = filled(0, self.len)?;
        let mut table = filled(EMPTY, (2 * self.len).next_power_of_two())?;
        let (stride, mut kept) = (self.stride, 0);
        for (index, place) in places.iter_mut().enumerate() {
            let bits = |index: usize| bytemuck::must_cast_slice::<_, u32>(self.vertex(index));
            let mix = |hash: u64, word: &u32| {
                (hash.rotate_left(23) ^ u64::from(*word)).wrapping_mul(0x9e37_79b9_7f4a_7c15)
            };
            let mut slot = (bits(index).iter().fold(0, mix) >> 32) as usize & (table.len() - 1);
            while table[slot] != EMPTY && bits(table[slot] as usize) != bits(index) {
                slot = (slot + 1) & (table.len() - 1);
            }
            if table[slot] == EMPTY {
                self.vectors.copy_within(index * stride..(index + 1) * stride, kept * stride);
                table[slot] = kept as u32;
                kept += 1;
            }
            *place = table[slot];
        }
        self.len = kept;
        self.vectors.truncate(kept * stride);
        self.vectors.shrink_to_fit();
        Ok(places)
    }
}
