//! The stencil and the depth test (sections 17.3.3 and 17.3.4).

use super::check_comparison;
use crate::context::Context;
use crate::error::{Result, fail, one_of};
use crate::gl::{self, GLenum, Named};
use crate::raster::StencilTest;
use crate::values::{Meaning, Values};

const OPERATIONS: [GLenum; 8] =
    [gl::KEEP, gl::ZERO, gl::REPLACE, gl::INCR, gl::DECR, gl::INVERT, gl::INCR_WRAP, gl::DECR_WRAP];

const FRONT: usize = 0;
const BACK: usize = 1;
/// `GL_EXT_stencil_two_side` has a back face of its own.
const TWO_SIDED_BACK: usize = 2;

#[derive(Clone, Copy)]
pub struct DepthBuffer {
    pub function: GLenum,
    pub is_writable: bool,
    pub clear_value: f64,
}

impl Default for DepthBuffer {
    fn default() -> Self {
        Self { function: gl::LESS, is_writable: true, clear_value: 1.0 }
    }
}

impl DepthBuffer {
    pub fn set_function(&mut self, function: GLenum) -> Result {
        self.function = check_comparison(function)?;
        Ok(())
    }
}

#[derive(Clone, Copy)]
pub(super) struct StencilFace {
    pub test: StencilTest,
    pub write_mask: u32,
}

#[derive(Clone, Copy)]
pub struct StencilBuffer {
    faces: [StencilFace; 3],
    /// What `glActiveStencilFaceEXT` chose.
    active: usize,
    pub clear_value: i32,
}

impl Default for StencilBuffer {
    fn default() -> Self {
        let face = StencilFace { test: StencilTest::default(), write_mask: u32::MAX };
        Self { faces: [face; 3], active: FRONT, clear_value: 0 }
    }
}

/// In these methods, `face` is none for the calls that have no such argument.
impl StencilBuffer {
    pub fn set_function(
        &mut self,
        face: Option<GLenum>,
        function: GLenum,
        reference: i32,
        value_mask: u32,
    ) -> Result {
        let (faces, function) = (self.chosen(face)?, check_comparison(function)?);
        for face in faces {
            face.test = StencilTest { function, reference, value_mask, ..face.test };
        }
        Ok(())
    }

    pub fn set_operations(&mut self, face: Option<GLenum>, operations: [GLenum; 3]) -> Result {
        let faces = self.chosen(face)?;
        for (name, operation) in ["sfail", "dpfail", "dppass"].into_iter().zip(operations) {
            one_of(name, operation, &OPERATIONS)?;
        }
        for StencilFace { test, .. } in faces {
            [test.on_fail, test.on_depth_fail, test.on_pass] = operations;
        }
        Ok(())
    }

    pub fn set_write_mask(&mut self, face: Option<GLenum>, mask: u32) -> Result {
        self.chosen(face)?.iter_mut().for_each(|face| face.write_mask = mask);
        Ok(())
    }

    pub fn set_active_face(&mut self, face: GLenum) -> Result {
        let is_front = one_of("face", face, &[gl::FRONT, gl::BACK])? == gl::FRONT;
        self.active = if is_front { FRONT } else { TWO_SIDED_BACK };
        Ok(())
    }

    /// The front and the back face that fragments meet.
    pub(super) fn faces(&self, is_two_sided: bool) -> [StencilFace; 2] {
        [self.faces[FRONT], self.faces[if is_two_sided { TWO_SIDED_BACK } else { BACK }]]
    }

    fn chosen(&mut self, face: Option<GLenum>) -> Result<&mut [StencilFace]> {
        Ok(&mut self.faces[match face {
            None if self.active == TWO_SIDED_BACK => TWO_SIDED_BACK..=TWO_SIDED_BACK,
            None | Some(gl::FRONT_AND_BACK) => FRONT..=BACK,
            Some(gl::FRONT) => FRONT..=FRONT,
            Some(gl::BACK) => BACK..=BACK,
            Some(other) => fail!(INVALID_ENUM, "face {} is not a face", Named(other)),
        }])
    }
}

impl Context {
    pub(super) fn depth_and_stencil_state(&self, pname: GLenum) -> Option<Values> {
        let (depth, stencil) = (&self.fragment.depth, &self.fragment.stencil);
        let is_back = matches!(
            pname,
            gl::STENCIL_BACK_FUNC..=gl::STENCIL_BACK_PASS_DEPTH_PASS
                | gl::STENCIL_BACK_REF..=gl::STENCIL_BACK_WRITEMASK
        );
        let StencilFace { test, write_mask } =
            &stencil.faces[if is_back { BACK } else { stencil.active }];
        Some(match pname {
            gl::DEPTH_FUNC => depth.function.into(),
            gl::DEPTH_WRITEMASK => depth.is_writable.into(),
            gl::DEPTH_CLEAR_VALUE => Values::list(Meaning::Fraction, [depth.clear_value]),
            gl::STENCIL_CLEAR_VALUE => stencil.clear_value.into(),
            gl::STENCIL_FUNC | gl::STENCIL_BACK_FUNC => test.function.into(),
            gl::STENCIL_REF | gl::STENCIL_BACK_REF => {
                test.reference.clamp(0, (1 << self.drawn_bits(gl::STENCIL_BITS)) - 1).into()
            }
            gl::STENCIL_VALUE_MASK | gl::STENCIL_BACK_VALUE_MASK => test.value_mask.into(),
            gl::STENCIL_WRITEMASK | gl::STENCIL_BACK_WRITEMASK => (*write_mask).into(),
            gl::STENCIL_FAIL | gl::STENCIL_BACK_FAIL => test.on_fail.into(),
            gl::STENCIL_PASS_DEPTH_FAIL | gl::STENCIL_BACK_PASS_DEPTH_FAIL => {
                test.on_depth_fail.into()
            }
            gl::STENCIL_PASS_DEPTH_PASS | gl::STENCIL_BACK_PASS_DEPTH_PASS => test.on_pass.into(),
            gl::ACTIVE_STENCIL_FACE_EXT if self.flavor.legacy => {
                (if stencil.active == FRONT { gl::FRONT } else { gl::BACK }).into()
            }
            _ => return None,
        })
    }
}
