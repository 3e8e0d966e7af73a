//! Selection and feedback (sections 21.2 and 21.3).

use std::ffi::c_void;

use crate::context::Context;
use crate::error::{Result, ensure, non_negative, one_of};
use crate::gl::{self, GLenum, GLint, GLsizei, GLuint};
use crate::raster::vertex::{Report, Reported};
use crate::raster::{Slot, TEXTURE_UNITS, Varyings};
use crate::values::{Values, saturate};

const MAX_NAME_STACK_DEPTH: usize = 64;
/// `GL_2D`; the other types of feedback follow it.
const FIRST_TYPE: GLenum = 0x0600;
/// By type, the numbers of a vertex's position, colour and texture coordinates.
const LAYOUTS: [[usize; 3]; 5] = [[2, 0, 0], [3, 0, 0], [3, 4, 0], [3, 4, 4], [4, 4, 4]];

pub(super) const FEEDBACK_VARYINGS: Varyings = {
    let mut coordinates = [None; TEXTURE_UNITS];
    coordinates[0] = Some(2);
    Varyings { slots: 3, secondary_color: None, fog: None, coordinates }
};

/// The program's array of 32-bit values.
#[derive(Default)]
struct Output {
    address: usize,
    size: Option<usize>,
    /// It goes on counting past the end.
    written: usize,
}

impl Output {
    fn new(pointer: *mut c_void, size: GLsizei) -> Result<Self> {
        let size = non_negative("size", size)?;
        ensure!(size == 0 || !pointer.is_null(), INVALID_VALUE, "the buffer is null");
        Ok(Self { address: pointer.expose_provenance(), size: Some(size), written: 0 })
    }

    fn pointer(&self) -> *mut c_void {
        std::ptr::with_exposed_provenance_mut(self.address)
    }

    fn write(&mut self, bits: u32) {
        if self.written < self.size.unwrap_or(0) {
            // SAFETY: by the promise of whoever set the buffer.
            unsafe { self.pointer().cast::<u32>().add(self.written).write_unaligned(bits) };
        }
        self.written += 1;
    }

    /// Starts again, and returns how many values were written if they all fitted.
    fn rewind(&mut self) -> Option<usize> {
        Some(std::mem::take(&mut self.written)).filter(|it| *it <= self.size.unwrap_or(0))
    }
}

#[derive(Default)]
pub(super) struct RenderMode {
    /// None for `GL_RENDER`.
    mode: Option<GLenum>,
    selection: Output,
    names: Vec<GLuint>,
    /// The least and the greatest depth since the names last changed.
    hit: Option<[f32; 2]>,
    hits: usize,
    feedback: Output,
    layout: usize,
}

impl RenderMode {
    #[inline]
    pub fn is_rendering(&self) -> bool {
        self.mode.is_none()
    }

    pub fn note_hit(&mut self, depth: f32) {
        if self.mode == Some(gl::SELECT) {
            let [least, greatest] = self.hit.unwrap_or([depth; 2]);
            self.hit = Some([least.min(depth), greatest.max(depth)]);
        }
    }

    fn write_hit(&mut self) {
        let Some(depths) = self.hit.take() else { return };
        let depths =
            depths.map(|it| (f64::from(saturate(it)) * f64::from(u32::MAX)).round() as u32);
        let record = [self.names.len() as u32].into_iter().chain(depths);
        record.chain(self.names.iter().copied()).for_each(|it| self.selection.write(it));
        self.hits += 1;
    }

    fn feed(&mut self, numbers: &[f32]) {
        if self.mode == Some(gl::FEEDBACK) {
            numbers.iter().for_each(|number| self.feedback.write(number.to_bits()));
        }
    }

    fn feed_vertex(&mut self, vertex: [Slot; 3]) {
        vertex.iter().zip(LAYOUTS[self.layout]).for_each(|(slot, len)| self.feed(&slot[..len]));
    }

    pub fn pointer(&self, pname: GLenum) -> Option<*mut c_void> {
        match pname {
            gl::SELECTION_BUFFER_POINTER => Some(self.selection.pointer()),
            gl::FEEDBACK_BUFFER_POINTER => Some(self.feedback.pointer()),
            _ => None,
        }
    }

    pub fn state(&self, pname: GLenum) -> Option<Values> {
        Some(match pname {
            gl::RENDER_MODE => self.mode.unwrap_or(gl::RENDER).into(),
            gl::SELECTION_BUFFER_SIZE => self.selection.size.unwrap_or(0).into(),
            gl::NAME_STACK_DEPTH => self.names.len().into(),
            gl::MAX_NAME_STACK_DEPTH => MAX_NAME_STACK_DEPTH.into(),
            gl::FEEDBACK_BUFFER_SIZE => self.feedback.size.unwrap_or(0).into(),
            gl::FEEDBACK_BUFFER_TYPE => (FIRST_TYPE + self.layout as GLenum).into(),
            _ => return None,
        })
    }
}

impl Report for RenderMode {
    fn primitive(&mut self, kind: Reported, vertices: &[Slot]) {
        let vertices = vertices.as_chunks::<{ FEEDBACK_VARYINGS.slots }>().0;
        match kind {
            Reported::Point => self.feed(&[gl::POINT_TOKEN as f32]),
            Reported::Line { restarts: true } => self.feed(&[gl::LINE_RESET_TOKEN as f32]),
            Reported::Line { restarts: false } => self.feed(&[gl::LINE_TOKEN as f32]),
            Reported::Polygon => self.feed(&[gl::POLYGON_TOKEN as f32, vertices.len() as f32]),
        }
        for &[[x, y, z, inverse_w], color, coordinates] in vertices {
            self.note_hit(z);
            self.feed_vertex([[x, y, z, 1.0 / inverse_w], color, coordinates]);
        }
    }
}

impl Context {
    pub fn set_render_mode(&mut self, mode: GLenum) -> Result<GLint> {
        self.require_legacy()?;
        let render = &mut self.vertex.render;
        let has_buffer = match one_of("mode", mode, &[gl::RENDER, gl::SELECT, gl::FEEDBACK])? {
            gl::SELECT => render.selection.size.is_some(),
            gl::FEEDBACK => render.feedback.size.is_some(),
            _ => true,
        };
        ensure!(has_buffer, INVALID_OPERATION, "{} has not been given a buffer", gl::Named(mode));
        render.write_hit();
        render.names.clear();
        let hits = std::mem::take(&mut render.hits);
        let count = match std::mem::replace(&mut render.mode, (mode != gl::RENDER).then_some(mode))
        {
            Some(gl::SELECT) => render.selection.rewind().map(|_| hits),
            Some(_) => render.feedback.rewind(),
            None => Some(0),
        };
        Ok(count.map_or(-1, |count| count as GLint))
    }

    /// # Safety
    /// `buffer` must have room for `size` values whenever the mode is `GL_SELECT`.
    pub unsafe fn set_selection_buffer(&mut self, size: GLsizei, buffer: *mut GLuint) -> Result {
        self.require_legacy()?;
        let render = &mut self.vertex.render;
        ensure!(render.mode != Some(gl::SELECT), INVALID_OPERATION, "the mode is GL_SELECT");
        render.selection = Output::new(buffer.cast(), size)?;
        Ok(())
    }

    /// # Safety
    /// `buffer` must have room for `size` values whenever the mode is `GL_FEEDBACK`.
    pub unsafe fn set_feedback_buffer(
        &mut self,
        size: GLsizei,
        kind: GLenum,
        buffer: *mut f32,
    ) -> Result {
        self.require_legacy()?;
        let (render, layout) = (&mut self.vertex.render, kind.wrapping_sub(FIRST_TYPE) as usize);
        ensure!(render.mode != Some(gl::FEEDBACK), INVALID_OPERATION, "the mode is GL_FEEDBACK");
        ensure!(layout < LAYOUTS.len(), INVALID_ENUM, "{} is no type of feedback", gl::Named(kind));
        (render.feedback, render.layout) = (Output::new(buffer.cast(), size)?, layout);
        Ok(())
    }

    pub fn pass_through(&mut self, token: f32) -> Result {
        self.require_legacy()?;
        self.vertex.render.feed(&[gl::PASS_THROUGH_TOKEN as f32, token]);
        Ok(())
    }

    /// Tells whether the render mode keeps a pixel call from drawing. Unless `token` is 0, feedback
    /// is given it, with the raster position.
    pub fn feed_back_pixels(&mut self, token: GLenum) -> bool {
        let (raster, render) = (&self.vertex.current.raster, &mut self.vertex.render);
        if token != 0 && raster.is_valid {
            render.feed(&[token as f32]);
            render.feed_vertex([raster.window, raster.color, raster.texture_coordinates[0]]);
        }
        !render.is_rendering()
    }

    /// Outside of selection, the name stack ignores all calls. In it, a call that passes `check` on
    /// the stack's depth ends the hit.
    fn change_names(
        &mut self,
        check: fn(usize) -> Result,
        change: impl FnOnce(&mut Vec<GLuint>),
    ) -> Result {
        self.require_legacy()?;
        let render = &mut self.vertex.render;
        if render.mode == Some(gl::SELECT) {
            check(render.names.len())?;
            render.write_hit();
            change(&mut render.names);
        }
        Ok(())
    }

    pub fn init_names(&mut self) -> Result {
        self.change_names(|_| Ok(()), Vec::clear)
    }

    pub fn load_name(&mut self, name: GLuint) -> Result {
        let check = |depth| has_name(depth).map_err(|it| it.with_code(gl::INVALID_OPERATION));
        self.change_names(check, |names| *names.last_mut().expect("it was checked") = name)
    }

    pub fn push_name(&mut self, name: GLuint) -> Result {
        self.change_names(has_room, |names| names.push(name))
    }

    pub fn pop_name(&mut self) -> Result {
        self.change_names(has_name, |names| _ = names.pop())
    }
}

fn has_name(depth: usize) -> Result {
    ensure!(depth > 0, STACK_UNDERFLOW, "the name stack is empty");
    Ok(())
}

fn has_room(depth: usize) -> Result {
    ensure!(depth < MAX_NAME_STACK_DEPTH, STACK_OVERFLOW, "the name stack is full");
    Ok(())
}
