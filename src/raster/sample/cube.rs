//! From a direction to a face of a cube map, and from a face to its neighbours (section 8.13).

use crate::simd::lanes::{Floats, Ints, Lanes, each};

/// The face that each of eight directions points at.
#[derive(Clone, Copy)]
pub struct Faces<V> {
    is_x: Ints<V>,
    is_y: Ints<V>,
    /// The sign bit of the major axis.
    sign: Ints<V>,
}

impl<V: Lanes> Faces<V> {
    #[inline(always)]
    pub fn of([x, y, z]: [Floats<V>; 3]) -> Self {
        let is_z = !z.abs().less(x.abs().max(y.abs()));
        let is_y = !is_z & !y.abs().less(x.abs());
        let is_x = !(is_z | is_y);
        Self { is_x, is_y, sign: is_x.select(x, is_y.select(y, z)).bits() & i32::MIN }
    }

    #[inline(always)]
    pub fn index(self) -> Ints<V> {
        self.is_y & 2 | !(self.is_x | self.is_y) & 4 | self.sign >> 31
    }

    /// Where directions meet the planes of these faces, as s and t (table 8.19).
    #[inline(always)]
    pub fn project(self, [x, y, z]: [Floats<V>; 3]) -> [Floats<V>; 2] {
        let Self { is_x, is_y, sign } = self;
        let across = is_x.select((-z).bits() ^ sign, is_y.select(x.bits(), x.bits() ^ sign));
        let down = is_y.select(z.bits() ^ sign, (-y).bits());
        let major = (is_x.select(x, is_y.select(y, z)).bits() ^ sign).as_floats();
        each!(2, |axis| [across, down][axis].as_floats() / major * 0.5 + 0.5)
    }
}

/// For each face, the axis and the sign of its s, its t and its normal.
const FRAMES: [[(usize, i32); 3]; 6] = [
    [(2, -1), (1, -1), (0, 1)],
    [(2, 1), (1, -1), (0, -1)],
    [(0, 1), (2, 1), (1, 1)],
    [(0, 1), (2, -1), (1, -1)],
    [(0, 1), (1, -1), (2, 1)],
    [(0, -1), (1, -1), (2, -1)],
];

/// The face and the texel that lie just over one edge of a face. Past a corner there is none, and
/// the result is some texel nearby.
pub fn over_edge(face: usize, texel: [i32; 2], size: i32) -> (usize, [i32; 2]) {
    let Some(edge) = texel.iter().position(|it| !(0..size).contains(it)) else {
        return (face, texel);
    };
    // In half texels from the cube's centre, the texel is folded over the edge.
    let mut on_face = [0, 0, size - 1];
    on_face[edge] = if texel[edge] < 0 { -size } else { size };
    on_face[1 - edge] = 2 * texel[1 - edge].clamp(0, size - 1) + 1 - size;
    let mut point = [0; 3];
    for ((axis, sign), value) in FRAMES[face].into_iter().zip(on_face) {
        point[axis] = sign * value;
    }
    let major = FRAMES[face][edge].0;
    let next = 2 * major + usize::from(point[major] < 0);
    let [across, down, _] = FRAMES[next].map(|(axis, sign)| (sign * point[axis] + size - 1) / 2);
    (next, [across, down])
}
