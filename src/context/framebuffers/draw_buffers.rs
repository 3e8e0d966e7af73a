//! Choosing a framebuffer's buffers to draw to, read from or invalidate (sections 17.4 and 18.2).

use super::{COLOR_POINTS, Framebuffer, check_points};
use crate::context::window::Role;
use crate::context::{Choice, Context};
use crate::error::{Result, ensure, fail};
use crate::gl::{self, GLenum, GLsizei, Named};
use crate::object::Handle;
use crate::texture::Region;

/// The buffers, and then `GL_NONE` for the remaining outputs.
pub(in crate::context) fn padded(buffers: &[GLenum]) -> [GLenum; COLOR_POINTS] {
    std::array::from_fn(|index| buffers.get(index).copied().unwrap_or(gl::NONE))
}

impl Context {
    pub(in crate::context) fn draw_buffers(
        &self,
        framebuffer: &Handle<Framebuffer>,
    ) -> [GLenum; COLOR_POINTS] {
        framebuffer.lock().draw_buffers.unwrap_or(padded(&[self.initial_buffer(framebuffer)]))
    }

    pub(in crate::context) fn read_source(&self, framebuffer: &Handle<Framebuffer>) -> GLenum {
        framebuffer.lock().read_buffer.unwrap_or(self.initial_buffer(framebuffer))
    }

    fn initial_buffer(&self, framebuffer: &Handle<Framebuffer>) -> GLenum {
        match (framebuffer.name, &self.window.surfaces) {
            (0, Some(_)) if self.has_back_buffer(Role::Draw) => gl::BACK,
            (0, Some(_)) => gl::FRONT,
            (0, None) => gl::NONE,
            _ => gl::COLOR_ATTACHMENT0,
        }
    }

    pub(in crate::context) fn has_back_buffer(&self, role: Role) -> bool {
        self.window.surface(role).is_some_and(|surface| surface.is_double_buffered)
    }

    fn choose_draw_buffers(&mut self, framebuffer: &Handle<Framebuffer>, buffers: &[GLenum]) {
        if self.draw_buffers(framebuffer) != padded(buffers) {
            self.finish_drawing();
        }
        framebuffer.lock().draw_buffers = Some(padded(buffers));
    }

    pub(in crate::context) fn restore_draw_buffers(
        &mut self,
        buffers: [GLenum; COLOR_POINTS],
    ) -> Result {
        let framebuffer = self.framebuffers.bound(Role::Draw);
        buffers.iter().try_for_each(|buffer| self.check_color_buffer(&framebuffer, *buffer))?;
        self.choose_draw_buffers(&framebuffer, &buffers);
        Ok(())
    }

    pub fn set_draw_buffer(&mut self, choice: Choice, buffer: GLenum) -> Result {
        let framebuffer = self.framebuffers.get(choice)?;
        self.check_color_buffer(&framebuffer, buffer)?;
        self.choose_draw_buffers(&framebuffer, &[buffer]);
        Ok(())
    }

    pub fn set_draw_buffers(&mut self, choice: Choice, buffers: &[GLenum]) -> Result {
        let (framebuffer, count) = (self.framebuffers.get(choice)?, buffers.len());
        for (index, &buffer) in buffers.iter().enumerate() {
            let name = Named(buffer);
            let is_several =
                matches!(buffer, gl::FRONT | gl::LEFT | gl::RIGHT | gl::FRONT_AND_BACK)
                    || buffer == gl::BACK && framebuffer.name != 0;
            ensure!(!is_several, INVALID_ENUM, "{name} may stand for more than one buffer");
            ensure!(buffer != gl::BACK || count == 1, INVALID_OPERATION, "{name} must stand alone");
            self.check_color_buffer(&framebuffer, buffer)?;
            ensure!(
                buffer == gl::NONE || !buffers[..index].contains(&buffer),
                INVALID_OPERATION,
                "{name} is listed twice"
            );
        }
        self.choose_draw_buffers(&framebuffer, buffers);
        Ok(())
    }

    pub fn set_read_buffer(&self, choice: Choice, buffer: GLenum) -> Result {
        let framebuffer = self.framebuffers.get(choice)?;
        self.check_color_buffer(&framebuffer, buffer)?;
        framebuffer.lock().read_buffer = Some(buffer);
        Ok(())
    }

    fn check_color_buffer(&self, framebuffer: &Handle<Framebuffer>, buffer: GLenum) -> Result {
        let is_default = framebuffer.name == 0;
        let exists = match buffer {
            gl::NONE => true,
            gl::COLOR_ATTACHMENT0..=gl::COLOR_ATTACHMENT31 => {
                check_points(buffer)?;
                !is_default
            }
            gl::FRONT_RIGHT | gl::BACK_RIGHT | gl::RIGHT => false,
            gl::AUX0..=gl::AUX3 if self.flavor.legacy => false,
            // Where a surface has one colour buffer, GL calls it the front and EGL the back.
            gl::FRONT_LEFT..=gl::FRONT_AND_BACK => is_default,
            _ => fail!(INVALID_ENUM, "{} is not a colour buffer", Named(buffer)),
        };
        ensure!(
            exists,
            INVALID_OPERATION,
            "{} has no {}",
            if is_default { "the default framebuffer" } else { "a framebuffer object" },
            Named(buffer)
        );
        Ok(())
    }

    /// Only checks: contents that become undefined may stay as they are.
    pub fn invalidate_framebuffer(
        &self,
        choice: Choice,
        attachments: &[GLenum],
        [width, height]: [GLsizei; 2],
    ) -> Result {
        let is_default = self.framebuffers.get(choice)?.name == 0;
        Region::check_size([width, height, 1])?;
        attachments.iter().try_for_each(|&attachment| match attachment {
            _ if !is_default => check_points(attachment).map(drop),
            gl::COLOR | gl::DEPTH | gl::STENCIL | gl::FRONT_LEFT..=gl::BACK_RIGHT => Ok(()),
            gl::ACCUM | gl::AUX0..=gl::AUX3 if self.flavor.legacy => Ok(()),
            _ => fail!(INVALID_ENUM, "{} is not in the default framebuffer", Named(attachment)),
        })
    }
}
