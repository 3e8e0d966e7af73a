//! Waiting for drawing, and posting it to windows and pixmaps (sections 3.8 and 3.10).

use std::sync::Arc;

use super::surface::unfit;
use super::*;
use crate::platform::binding::Api;
use crate::platform::thread::Thread;
use crate::platform::x11::{Target, Unfit, Xid};

impl Thread {
    /// Only the surface that the current context draws to can be posted.
    fn draw_surface(&self, display: Id, id: Id) -> Result<Arc<EglSurface>> {
        let surface = EglSurface::get(display, id)?;
        let is_current = self.names(Api::Egl).drawables[0] == id;
        ensure!(is_current, BAD_SURFACE, "the current context does not draw to this surface");
        Ok(surface)
    }

    pub fn swap_egl_buffers(&mut self, display: Id, surface: Id) -> Result {
        let surface = self.draw_surface(display, surface)?;
        self.swap(&surface.drawable, &surface.pace);
        ensure!(!surface.drawable.was_gone(), BAD_NATIVE_WINDOW, "the surface's window is gone");
        Ok(())
    }

    /// A window's frames are not held back until the program asks for that.
    pub fn set_egl_swap_interval(&self, display: Id, interval: EGLint) -> Result {
        drop(Display::get(display)?);
        let names = self.names(Api::Egl);
        ensure!(names.display == display, BAD_CONTEXT, "no context of this display is current");
        let surface = EglSurface::get(display, names.drawables[0])?;
        let is_paced = interval > 0 && surface.drawable.format.is_double_buffered;
        surface.pace.set_interval(is_paced.into());
        Ok(())
    }

    pub fn copy_egl_buffers(&mut self, display: Id, surface: Id, pixmap: Xid) -> Result {
        let (from, target) =
            (&self.draw_surface(display, surface)?.drawable, Target::Pixmap(pixmap));
        let connection = Display::get(display)?.connection().ok_or(Unfit::Missing);
        let to = connection.and_then(|it| it.checked_drawable(target, from.format));
        let to = to.map_err(|why| unfit(target, why))?;
        ensure!(
            to.size() == from.latest().size,
            BAD_MATCH,
            "the pixmap's size is not the surface's"
        );
        self.flush(Api::Egl);
        from.show_in(&to).map_err(no_room)
    }

    /// The rule of the calls that wait. A context without surfaces meets it.
    pub fn require_valid_surfaces(&self) -> Result {
        let names = self.names(Api::Egl);
        let is_valid =
            |id| EglSurface::get(names.display, id).is_ok_and(|it| !it.drawable.was_gone());
        let are_valid = names.drawables.into_iter().all(|id| id == 0 || is_valid(id));
        ensure!(are_valid, BAD_CURRENT_SURFACE, "a current surface, or its window, was destroyed");
        Ok(())
    }
}
