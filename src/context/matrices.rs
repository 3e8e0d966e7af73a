//! The matrix stacks. The colour matrix acts on uploads, and the others on vertices.

use super::Context;
use crate::error::{Result, ensure, error, one_of};
use crate::gl::{self, GLenum, Named};
use crate::matrix::{Matrix, Volume};
use crate::memory::reserve;
use crate::raster::TEXTURE_UNITS;
use crate::raster::vertex::members;
use crate::values::{Meaning, Values};

const MAX_STACK_DEPTH: usize = 32;

/// Each mode, with the names of its matrix, that transposed, its depth and its greatest depth.
#[rustfmt::skip]
const MODES: [(GLenum, [GLenum; 4]); 4] = {
    use gl::*;
    [
        (MODELVIEW, [MODELVIEW_MATRIX, TRANSPOSE_MODELVIEW_MATRIX,
                     MODELVIEW_STACK_DEPTH, MAX_MODELVIEW_STACK_DEPTH]),
        (PROJECTION, [PROJECTION_MATRIX, TRANSPOSE_PROJECTION_MATRIX,
                      PROJECTION_STACK_DEPTH, MAX_PROJECTION_STACK_DEPTH]),
        (TEXTURE, [TEXTURE_MATRIX, TRANSPOSE_TEXTURE_MATRIX,
                   TEXTURE_STACK_DEPTH, MAX_TEXTURE_STACK_DEPTH]),
        (COLOR, [COLOR_MATRIX, TRANSPOSE_COLOR_MATRIX,
                 COLOR_MATRIX_STACK_DEPTH, MAX_COLOR_MATRIX_STACK_DEPTH]),
    ]
};

struct Stack {
    top: Matrix,
    below: Vec<Matrix>,
}

impl Default for Stack {
    fn default() -> Self {
        Self { top: Matrix::IDENTITY, below: Vec::new() }
    }
}

#[derive(Default)]
pub struct Matrices {
    modelview: Stack,
    projection: Stack,
    texture: [Stack; TEXTURE_UNITS],
    color: Stack,
    /// A bit for each unit whose texture matrix is not the identity.
    changed_units: u32,
}

impl Matrices {
    pub fn modelview(&self) -> &Matrix {
        &self.modelview.top
    }

    pub fn projection(&self) -> &Matrix {
        &self.projection.top
    }

    /// The texture matrices that are not the identity, by unit.
    pub fn changed_textures(&self) -> impl Iterator<Item = (usize, &Matrix)> {
        members(self.changed_units).map(|unit| (unit, &self.texture[unit].top))
    }
}

impl Context {
    pub fn set_matrix_mode(&mut self, mode: GLenum) -> Result {
        self.require_legacy()?;
        self.vertex.transform.matrix_mode = one_of("mode", mode, &MODES.map(|(mode, _)| mode))?;
        Ok(())
    }

    pub fn load_matrix(&mut self, make: impl FnOnce() -> Result<Matrix>) -> Result {
        self.change_stack(|stack, _| make().map(|matrix| stack.top = matrix))
    }

    pub fn multiply_matrix(&mut self, make: impl FnOnce() -> Result<Matrix>) -> Result {
        self.change_stack(|stack, _| make().map(|matrix| stack.top = stack.top.times(matrix)))
    }

    pub fn ortho(&mut self, volume: Volume) -> Result {
        self.multiply_matrix(|| check_volume(volume).map(Matrix::ortho))
    }

    pub fn frustum(&mut self, volume @ [.., [near, far]]: Volume) -> Result {
        self.multiply_matrix(|| {
            let is_ahead = near > 0.0 && far > 0.0;
            ensure!(is_ahead, INVALID_VALUE, "near {near} and far {far} must both be above 0");
            check_volume(volume).map(Matrix::frustum)
        })
    }

    pub fn push_matrix(&mut self) -> Result {
        self.change_stack(|Stack { top, below }, mode| {
            ensure!(
                below.len() + 1 < MAX_STACK_DEPTH,
                STACK_OVERFLOW,
                "the {mode} stack is full, with {MAX_STACK_DEPTH} matrices"
            );
            reserve(below, 1)?;
            below.push(*top);
            Ok(())
        })
    }

    pub fn pop_matrix(&mut self) -> Result {
        self.change_stack(|Stack { top, below }, mode| {
            let empty = || error!(STACK_UNDERFLOW, "the {mode} stack has only one matrix");
            *top = below.pop().ok_or_else(empty)?;
            Ok(())
        })
    }

    pub(super) fn matrix_state(&mut self, pname: GLenum) -> Result<Option<Values>> {
        let found = MODES.into_iter().find(|(_, names)| names.contains(&pname));
        let entries = |it: Matrix| Values::list(Meaning::Quantity, it.0.into_iter().flatten());
        Ok(Some(match found {
            _ if !self.flavor.legacy => return Ok(None),
            None => {
                return Ok(
                    (pname == gl::MATRIX_MODE).then(|| self.vertex.transform.matrix_mode.into())
                );
            }
            Some((mode, [name, ..])) if name == pname => entries(self.stack(mode)?.top),
            Some((mode, [_, name, ..])) if name == pname => {
                entries(self.stack(mode)?.top.transposed())
            }
            Some((mode, [.., name, _])) if name == pname => {
                (self.stack(mode)?.below.len() + 1).into()
            }
            Some(_) => MAX_STACK_DEPTH.into(),
        }))
    }

    fn change_stack(&mut self, change: impl FnOnce(&mut Stack, Named) -> Result) -> Result {
        self.require_legacy()?;
        let mode = self.vertex.transform.matrix_mode;
        change(self.stack(mode)?, Named(mode))?;
        if mode == gl::COLOR {
            let top = self.matrices.color.top;
            self.transfer.imaging.matrix = (top != Matrix::IDENTITY).then_some(top);
        } else if mode == gl::TEXTURE {
            let (matrices, unit) = (&mut self.matrices, self.units.active);
            matrices.changed_units &= !(1 << unit);
            matrices.changed_units |=
                u32::from(matrices.texture[unit].top != Matrix::IDENTITY) << unit;
        }
        Ok(())
    }

    fn stack(&mut self, mode: GLenum) -> Result<&mut Stack> {
        let (matrices, unit) = (&mut self.matrices, self.units.active);
        match mode {
            gl::MODELVIEW => Ok(&mut matrices.modelview),
            gl::PROJECTION => Ok(&mut matrices.projection),
            gl::COLOR => Ok(&mut matrices.color),
            _ => matrices.texture.get_mut(unit).ok_or_else(|| {
                error!(
                    INVALID_OPERATION,
                    "unit {unit} is active, but only the first {TEXTURE_UNITS} have matrices"
                )
            }),
        }
    }
}

fn check_volume(volume: Volume) -> Result<Volume> {
    let names = ["left and right", "bottom and top", "near and far"];
    for ([low, high], names) in volume.into_iter().zip(names) {
        ensure!(low != high, INVALID_VALUE, "{names} are both {low}; they must differ");
    }
    Ok(volume)
}
