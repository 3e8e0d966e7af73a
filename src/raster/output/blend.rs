//! Blending and logical operations (sections 17.3.6 and 17.3.9).

use bytemuck::Zeroable;

use crate::gl::{self, GLenum};
use crate::raster::Blend;
use crate::raster::field::ALPHA;
use crate::simd::lanes::{Floats, Ints, Lanes, each};

pub type Color<V> = [Floats<V>; 4];

/// One channel of the result. `blend.color` has been clamped as the target needs.
#[inline(always)]
pub fn blend<V: Lanes>(blend: &Blend, c: usize, source: &Color<V>, target: &Color<V>) -> Floats<V> {
    let part = usize::from(c == ALPHA);
    let mut terms = [source[c], target[c]];
    match blend.equations[part] {
        gl::MIN => return terms[0].min(terms[1]),
        gl::MAX => return terms[0].max(terms[1]),
        _ => {}
    }
    for (term, factor) in terms.iter_mut().zip([blend.source[part], blend.destination[part]]) {
        let constant = |c: usize| blend.color[c];
        *term = match factor {
            gl::ZERO => Floats::zeroed(),
            gl::SRC_COLOR => *term * source[c],
            gl::ONE_MINUS_SRC_COLOR => *term * source[c].complement(),
            gl::DST_COLOR => *term * target[c],
            gl::ONE_MINUS_DST_COLOR => *term * target[c].complement(),
            gl::SRC_ALPHA => *term * source[ALPHA],
            gl::ONE_MINUS_SRC_ALPHA => *term * source[ALPHA].complement(),
            gl::DST_ALPHA => *term * target[ALPHA],
            gl::ONE_MINUS_DST_ALPHA => *term * target[ALPHA].complement(),
            gl::CONSTANT_COLOR => *term * constant(c),
            gl::ONE_MINUS_CONSTANT_COLOR => *term * (1.0 - constant(c)),
            gl::CONSTANT_ALPHA => *term * constant(ALPHA),
            gl::ONE_MINUS_CONSTANT_ALPHA => *term * (1.0 - constant(ALPHA)),
            gl::SRC_ALPHA_SATURATE if c != ALPHA => {
                *term * source[ALPHA].min(target[ALPHA].complement())
            }
            _ => *term,
        };
    }
    match blend.equations[part] {
        gl::FUNC_SUBTRACT => terms[0] - terms[1],
        gl::FUNC_REVERSE_SUBTRACT => terms[1] - terms[0],
        _ => terms[0] + terms[1],
    }
}

/// Blending by a sum whose factors depend on nothing but the source's alpha, as most do.
#[derive(Clone, Copy)]
pub struct AlphaBlend {
    /// For RGB and for alpha, and for the source and the target: a slope and a constant.
    pub factors: [[[f32; 2]; 2]; 2],
}

impl AlphaBlend {
    pub fn new(blend: &Blend) -> Option<Self> {
        let line = |factor| match factor {
            gl::ZERO => Some([0.0, 0.0]),
            gl::ONE => Some([0.0, 1.0]),
            gl::SRC_ALPHA => Some([1.0, 0.0]),
            gl::ONE_MINUS_SRC_ALPHA => Some([-1.0, 1.0]),
            gl::CONSTANT_ALPHA => Some([0.0, blend.color[ALPHA]]),
            gl::ONE_MINUS_CONSTANT_ALPHA => Some([0.0, 1.0 - blend.color[ALPHA]]),
            _ => None,
        };
        let part = |part: usize| Some([line(blend.source[part])?, line(blend.destination[part])?]);
        let factors = [part(0)?, part(1)?];
        (blend.equations == [gl::FUNC_ADD; 2]).then_some(Self { factors })
    }
}

#[inline(always)]
pub fn logic_op<V: Lanes>(operation: GLenum, source: Ints<V>, target: Ints<V>) -> Ints<V> {
    // The enums count up from `GL_CLEAR` with a bit for each row of the table of truth.
    let rows = operation.wrapping_sub(gl::CLEAR);
    let [both, source_only, target_only, neither] =
        each!(4, |row| Ints::all_if(rows >> row & 1 != 0));
    source.merge(target.merge(both, source_only), target.merge(target_only, neither))
}
