//! `glClear` and `glClearBuffer` (section 17.4.3).

use crate::context::Context;
use crate::context::framebuffers::check_draw_buffer_index;
use crate::error::{Result, ensure, one_of};
use crate::gl::{self, GLbitfield, GLenum, GLint, GLuint, Named};
use crate::pixel::Number;
use crate::raster::{Clear, ClearColor, State};
use crate::values::saturate;

/// The numbers that a form of `glClearBuffer` gives.
#[derive(Clone, Copy)]
pub struct ClearValue {
    /// The buffers that the form can clear.
    pub accepted: &'static [GLenum],
    /// A colour, a depth, a stencil index, or a depth and a stencil index.
    pub numbers: [f64; 4],
}

#[derive(Clone, Copy, Default)]
struct Request {
    /// A bit for each draw buffer, and their colour.
    colors: (u8, [f64; 4]),
    depth: Option<f64>,
    stencil: Option<GLint>,
}

impl Context {
    pub fn clear(&mut self, mask: GLbitfield) -> Result {
        let accumulation = if self.flavor.legacy { gl::ACCUM_BUFFER_BIT } else { 0 };
        check_buffer_bits(mask & !accumulation)?;
        let (own, has) = (&self.fragment, |bit| mask & bit != 0);
        let request = Request {
            colors: (if has(gl::COLOR_BUFFER_BIT) { u8::MAX } else { 0 }, own.color.clear_color),
            depth: has(gl::DEPTH_BUFFER_BIT).then_some(own.depth.clear_value),
            stencil: has(gl::STENCIL_BUFFER_BIT).then_some(own.stencil.clear_value),
        };
        self.targets()?;
        if has(accumulation) && self.writes_pixels(gl::NONE) {
            self.clear_accumulation()?;
        }
        self.queue_clear(request)
    }

    pub fn clear_draw_buffer(&mut self, buffer: GLenum, index: GLint, value: ClearValue) -> Result {
        one_of("buffer", buffer, value.accepted)?;
        ensure!(
            buffer == gl::COLOR || index == 0,
            INVALID_VALUE,
            "drawbuffer is {index}, but must be 0 for {}",
            Named(buffer)
        );
        let ([first, second, ..], none) = (value.numbers, Request::default());
        self.queue_clear(match buffer {
            gl::COLOR => {
                Request { colors: (1 << check_draw_buffer_index(index)?, value.numbers), ..none }
            }
            gl::DEPTH => Request { depth: Some(saturate(first)), ..none },
            gl::STENCIL => Request { stencil: Some(first as GLint), ..none },
            _ => Request { depth: Some(saturate(first)), stencil: Some(second as GLint), ..none },
        })
    }

    pub fn clear_named_buffer(
        &mut self,
        name: GLuint,
        buffer: GLenum,
        index: GLint,
        value: ClearValue,
    ) -> Result {
        let framebuffer = self.framebuffers.names.get_or_none(name)?;
        let bound = std::mem::replace(&mut self.framebuffers.draw, framebuffer);
        let outcome = self.clear_draw_buffer(buffer, index, value);
        self.finish_drawing();
        self.framebuffers.draw = bound;
        outcome
    }

    fn queue_clear(&mut self, request: Request) -> Result {
        let mut state = self.writing_state()?;
        if !self.writes_pixels(gl::NONE) {
            return Ok(());
        }
        for next in 1.. {
            self.clear_layer(state, request)?;
            let Some(targets) = self.targets_in_layer(next) else { break };
            state = State { targets, ..self.writing_state()? };
        }
        Ok(())
    }

    fn clear_layer(&mut self, state: State, request: Request) -> Result {
        let Request { colors: (outputs, color), depth, stencil } = request;
        // Each kind of colour buffer takes the value in its own type.
        let mut colors = [
            (0, ClearColor::Float(color.map(|it| it as f32))),
            (0, ClearColor::Signed(color.map(|it| it as i32))),
            (0, ClearColor::Unsigned(color.map(|it| it as u32))),
        ];
        for (index, image) in state.targets.colors.iter().enumerate() {
            let kind = match image.as_ref().map(|it| it.shape.format.number()) {
                None => continue,
                Some(Number::Sint) => 1,
                Some(Number::Uint) => 2,
                Some(_) => 0,
            };
            colors[kind].0 |= (outputs >> self.output_of(&state.targets, index) & 1) << index;
        }
        self.set_writing_state(state)?;
        let mut colors = colors.into_iter().filter(|(buffers, _)| *buffers != 0);
        let stencil = stencil.map(|index| index as u32);
        self.scene.clear(&Clear { color: colors.next(), depth, stencil })?;
        colors.try_for_each(|it| self.scene.clear(&Clear { color: Some(it), ..Clear::default() }))
    }
}

pub fn check_buffer_bits(mask: GLbitfield) -> Result {
    let unknown = mask & !(gl::COLOR_BUFFER_BIT | gl::DEPTH_BUFFER_BIT | gl::STENCIL_BUFFER_BIT);
    ensure!(unknown == 0, INVALID_VALUE, "mask has the bits {unknown:#x}, which name no buffer");
    Ok(())
}
