//! Making contexts, and making them current (EGL 1.5, section 3.7).

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;

use super::*;
use crate::context::Flavor;
use crate::platform::binding::{Api, Binding, Home, Names};
use crate::platform::request::Request;
use crate::platform::thread::Thread;

pub struct EglContext {
    home: Arc<Home>,
    config: Option<Config>,
    /// That of the surface that it was last made current on.
    render_buffer: EGLint,
}

#[derive(Default)]
pub struct ThreadState {
    pub error: Option<EGLint>,
    /// Whether `eglBindAPI` has chosen OpenGL, the only API there is.
    pub has_api: bool,
}

/// What the attributes of `eglCreateContext` ask for.
fn flavor(attributes: Attributes) -> Result<Flavor> {
    const SWITCHES: [EGLint; 3] =
        [CONTEXT_OPENGL_DEBUG, CONTEXT_OPENGL_FORWARD_COMPATIBLE, CONTEXT_OPENGL_ROBUST_ACCESS];
    let mut request = Request::default();
    for (attribute, value) in attributes {
        match attribute {
            CONTEXT_MAJOR_VERSION => request.major = value,
            CONTEXT_MINOR_VERSION => request.minor = value,
            CONTEXT_OPENGL_PROFILE_MASK => request.profile = value,
            CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY => {
                let strategy =
                    one_of(attribute, value, &[NO_RESET_NOTIFICATION, LOSE_CONTEXT_ON_RESET])?;
                request.loses_context_on_reset = strategy == LOSE_CONTEXT_ON_RESET;
            }
            CONTEXT_FLAGS_KHR => ensure!(
                request.add_flags(value),
                BAD_ATTRIBUTE,
                "the context flags {value:#x} have unknown bits"
            ),
            _ => {
                let index = SWITCHES.iter().position(|it| *it == attribute);
                let flag = Request::FLAGS[index.ok_or_else(|| unknown_attribute(attribute))?];
                request.flags =
                    request.flags & !flag | if switch(attribute, value)? { flag } else { 0 };
            }
        }
    }
    request.flavor().map_err(|refusal| error!(BAD_MATCH, "{refusal}"))
}

impl Display {
    pub fn create_context(
        &mut self,
        thread: &ThreadState,
        config: Id,
        share: Id,
        attributes: Attributes,
    ) -> Result<Id> {
        let config = (config != 0).then(|| Config::get(self, config)).transpose()?;
        let share =
            (share != 0).then(|| self.context(share)).transpose()?.map(|other| &*other.home);
        ensure!(
            thread.has_api,
            BAD_MATCH,
            "call eglBindAPI(EGL_OPENGL_API) first; there is no OpenGL ES here"
        );
        let flavor = flavor(attributes)?;
        ensure!(
            share.is_none_or(|other| other.can_share_with(flavor)),
            BAD_MATCH,
            "contexts that share must have one reset notification strategy"
        );
        let home = Home::new(flavor, share).map_err(no_room)?;
        let id = home.id;
        self.contexts.insert(id, EglContext { home, config, render_buffer: NONE });
        Ok(id)
    }

    fn context(&self, id: Id) -> Result<&EglContext> {
        self.contexts
            .get(&id)
            .ok_or_else(|| error!(BAD_CONTEXT, "{id:#x} is not a context of this display"))
    }

    pub fn destroy_context(&mut self, id: Id) -> Result {
        self.context(id)?;
        self.contexts.remove(&id);
        Ok(())
    }

    pub fn context_attribute(&self, id: Id, attribute: EGLint) -> Result<EGLint> {
        let context = self.context(id)?;
        Ok(match attribute {
            CONFIG_ID => context.config.map_or(0, Config::number),
            CONTEXT_CLIENT_TYPE => OPENGL_API,
            CONTEXT_CLIENT_VERSION => context.home.flavor.version.0.into(),
            RENDER_BUFFER if context.home.is_current() => context.render_buffer,
            RENDER_BUFFER => NONE,
            _ => return Err(unknown_attribute(attribute)),
        })
    }
}

impl Thread {
    pub fn make_current(&mut self, display: Id, [draw, read]: [Id; 2], context: Id) -> Result {
        if [draw, read, context] == [0; 3] {
            // Releasing works on a display that has been terminated.
            drop(Display::any(display)?);
            self.release(Api::Egl);
            return Ok(());
        }
        let (home, config) = {
            let display = Display::get(display)?;
            ensure!(context != 0, BAD_MATCH, "surfaces were given without a context");
            display.context(context).map(|it| (it.home.clone(), it.config))?
        };
        ensure!((draw == 0) == (read == 0), BAD_MATCH, "give both surfaces or neither");
        let surfaces = match draw {
            0 => None,
            _ => Some([EglSurface::get(display, draw)?, EglSurface::get(display, read)?]),
        };
        if let Some([draw, read]) = &surfaces {
            let suits = |it: &EglSurface| config.is_none_or(|own| own.id() == it.config.id());
            ensure!(
                suits(draw) && suits(read),
                BAD_MATCH,
                "a surface's config is not the context's"
            );
            let is_gone = draw.drawable.is_gone() || read.id != draw.id && read.drawable.is_gone();
            ensure!(!is_gone, BAD_NATIVE_WINDOW, "a surface's window is gone");
        }

        // Of two threads that want one surface, the lock lets only the first find it free.
        let claim = Display::any(display)?;
        let is_free = |surface: &Arc<EglSurface>| {
            surface.drawable.uses.load(Relaxed) == 0
                || self.names(Api::Egl).drawables.contains(&surface.id)
        };
        let are_free = surfaces.iter().flatten().all(is_free);
        ensure!(are_free, BAD_ACCESS, "a surface is current in another thread");
        let drawables = surfaces.as_ref().map(|both| both.each_ref().map(|it| it.drawable.clone()));
        let names = Names { display, drawables: [draw, read] };
        let binding = Binding::new(Api::Egl, home, drawables, names);
        drop(claim);

        self.bind(binding)
            .map_err(|_| error!(BAD_ACCESS, "the context is current in another thread"))?;
        if let Some(context) = Display::any(display)?.contexts.get_mut(&context) {
            context.render_buffer = surfaces.as_ref().map_or(NONE, |[draw, _]| draw.drawn_buffer());
        }
        Ok(())
    }

    pub fn require_current_on(&self, display: Id) -> Result {
        let is_current = self.names(Api::Egl).display == display;
        ensure!(is_current, BAD_MATCH, "no context of this display is current");
        Ok(())
    }
}
