//! Which vertices make each primitive (section 10.1), and which of them provokes it (13.4).

use crate::error::Result;
use crate::gl::{self, GLenum};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Class {
    #[default]
    Points,
    Lines,
    Faces,
}

/// The vertices between a `glBegin` and its `glEnd`, or as many of them as are handled at once.
#[derive(Clone, Copy, Debug, Default)]
pub struct Piece {
    pub mode: GLenum,
    /// It begins with the vertices that were carried over from the piece before.
    pub resumes: bool,
    /// Another piece goes on from it.
    pub pauses: bool,
}

/// Where a long run of vertices may be cut into pieces.
pub struct Cut;

impl Cut {
    /// A piece whose length is a multiple of this ends with a whole primitive, and leaves a strip
    /// facing as it began.
    pub const STEP: usize = 12;

    /// How many of a piece's first and last vertices the next piece begins with.
    pub fn carried(mode: GLenum) -> [usize; 2] {
        match mode {
            gl::LINE_STRIP => [0, 1],
            gl::TRIANGLE_STRIP | gl::QUAD_STRIP => [0, 2],
            gl::LINE_LOOP | gl::TRIANGLE_FAN | gl::POLYGON => [1, 1],
            _ => [0, 0],
        }
    }
}

#[derive(Clone, Copy)]
pub struct Segment {
    pub ends: [u32; 2],
    pub provoking: u32,
    /// Whether the stipple starts afresh.
    pub restarts: bool,
}

/// A triangle or a quadrilateral.
#[derive(Clone, Copy)]
pub struct Face {
    corners: [u32; 4],
    len: usize,
    pub provoking: u32,
    /// A bit for each corner whose edge to the next lies inside a larger polygon.
    pub inner_edges: u8,
    pub heeds_edge_flags: bool,
    pub restarts: bool,
}

impl Face {
    #[inline(always)]
    fn new<const N: usize>(given: [u32; N], provoking: u32, heeds_edge_flags: bool) -> Self {
        let mut corners = [0; 4];
        corners[..N].copy_from_slice(&given);
        Self { corners, len: N, provoking, inner_edges: 0, heeds_edge_flags, restarts: true }
    }

    #[inline(always)]
    pub fn corners(&self) -> &[u32] {
        &self.corners[..self.len]
    }

    #[inline(always)]
    pub fn for_each_triangle(&self, mut each: impl FnMut([u32; 3]) -> Result) -> Result {
        let [a, b, c, d] = self.corners;
        // Colours show the diagonal. As on llvmpipe, it leaves the first vertex that was given,
        // which in a strip is the second corner.
        let is_in_strip = self.len == 4 && !self.heeds_edge_flags;
        each([a, b, if is_in_strip { d } else { c }])?;
        if self.len == 4 { each([if is_in_strip { b } else { a }, c, d]) } else { Ok(()) }
    }
}

impl Piece {
    pub fn whole(mode: GLenum) -> Self {
        Self { mode, resumes: false, pauses: false }
    }

    pub(super) fn class(self) -> Class {
        match self.mode {
            gl::POINTS => Class::Points,
            gl::LINES | gl::LINE_LOOP | gl::LINE_STRIP => Class::Lines,
            _ => Class::Faces,
        }
    }

    pub(super) fn for_each_segment(
        self,
        vertices: &[u32],
        first_provokes: bool,
        mut each: impl FnMut(Segment) -> Result,
    ) -> Result {
        let (is_loop, are_apart) = (self.mode == gl::LINE_LOOP, self.mode == gl::LINES);
        let closes = is_loop && !self.pauses && vertices.len() > 1;
        let starts = usize::from(is_loop && self.resumes)
            ..(vertices.len() + usize::from(closes)).saturating_sub(1);
        for start in starts.step_by(1 + usize::from(are_apart)) {
            let ends = [vertices[start], *vertices.get(start + 1).unwrap_or(&vertices[0])];
            let restarts = are_apart || (start == 0 && !self.resumes);
            each(Segment { ends, provoking: ends[usize::from(!first_provokes)], restarts })?;
        }
        Ok(())
    }

    #[inline(always)]
    pub(super) fn for_each_face(
        self,
        vertices: &[u32],
        first_provokes: bool,
        mut each: impl FnMut(Face) -> Result,
    ) -> Result {
        let either = |first, last| if first_provokes { first } else { last };
        let count = match self.mode {
            gl::TRIANGLES => vertices.len() / 3,
            gl::QUADS => vertices.len() / 4,
            gl::QUAD_STRIP => (vertices.len() / 2).saturating_sub(1),
            _ => vertices.len().saturating_sub(2),
        };
        for index in 0..count {
            each(match self.mode {
                gl::TRIANGLES => {
                    let corners @ [a, _, c] = window(vertices, 3 * index);
                    Face::new(corners, either(a, c), true)
                }
                gl::QUADS => {
                    let corners @ [a, .., d] = window::<4>(vertices, 4 * index);
                    Face::new(corners, either(a, d), true)
                }
                gl::QUAD_STRIP => {
                    let [a, b, c, d] = window(vertices, 2 * index);
                    Face::new([c, a, b, d], either(a, d), false)
                }
                gl::TRIANGLE_STRIP => {
                    let [a, b, c] = window(vertices, index);
                    let corners = if index % 2 == 0 { [a, b, c] } else { [b, a, c] };
                    Face::new(corners, either(a, c), false)
                }
                gl::TRIANGLE_FAN => {
                    let [b, c] = window(vertices, index + 1);
                    Face::new([vertices[0], b, c], either(b, c), false)
                }
                _ => {
                    let [b, c] = window(vertices, index + 1);
                    let is_first = index == 0 && !self.resumes;
                    let is_last = index + 1 == count && !self.pauses;
                    Face {
                        inner_edges: u8::from(!is_first) | u8::from(!is_last) << 2,
                        restarts: is_first,
                        ..Face::new([vertices[0], b, c], vertices[0], true)
                    }
                }
            })?;
        }
        Ok(())
    }
}

#[inline(always)]
fn window<const N: usize>(vertices: &[u32], start: usize) -> [u32; N] {
    *vertices[start..].first_chunk().expect("the faces were counted")
}
