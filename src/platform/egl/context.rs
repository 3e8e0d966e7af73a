//! Making contexts, and making them current (EGL 1.5, section 3.7).

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;

use parking_lot::Mutex;

use super::display::new_id;
use super::surface::Pbuffer;
use super::*;
use crate::context::{Context, Flavor, Shared};
use crate::gl;
use crate::platform::thread::{Thread, note_explicit_context};
use crate::settings::Version;

pub struct EglContext {
    id: Id,
    config: Option<Config>,
    flavor: Flavor,
    /// What a new context that shares with this one gets.
    shared: Mutex<Arc<Shared>>,
    /// Empty while some thread has the context.
    parked: Mutex<Option<Box<Context>>>,
}

struct Current {
    display: Id,
    context: Arc<EglContext>,
    /// To draw to and to read from.
    surfaces: Option<[Arc<Pbuffer>; 2]>,
}

#[derive(Default)]
pub struct ThreadState {
    pub error: Option<EGLint>,
    /// Whether `eglBindAPI` has chosen OpenGL, the only API there is.
    pub has_api: bool,
    current: Option<Current>,
}

impl ThreadState {
    pub fn display(&self) -> Id {
        self.current.as_ref().map_or(0, |current| current.display)
    }

    pub fn context(&self) -> Id {
        self.current.as_ref().map_or(0, |current| current.context.id)
    }

    /// The surfaces to draw to and to read from.
    pub fn surfaces(&self) -> [Id; 2] {
        let surfaces = self.current.as_ref().and_then(|current| current.surfaces.as_ref());
        surfaces.map_or([0; 2], |[draw, read]| [draw.id, read.id])
    }

    pub fn require_current_on(&self, display: &Display) -> Result {
        ensure!(self.display() == display.id, BAD_MATCH, "no context of this display is current");
        Ok(())
    }
}

/// What the attributes of `eglCreateContext` ask for.
fn flavor(attributes: Attributes) -> Result<Flavor> {
    const FLAGS: [(EGLint, EGLint, gl::GLbitfield); 3] = [
        (CONTEXT_OPENGL_DEBUG, CONTEXT_OPENGL_DEBUG_BIT_KHR, gl::CONTEXT_FLAG_DEBUG_BIT),
        (
            CONTEXT_OPENGL_FORWARD_COMPATIBLE,
            CONTEXT_OPENGL_FORWARD_COMPATIBLE_BIT_KHR,
            gl::CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT,
        ),
        (
            CONTEXT_OPENGL_ROBUST_ACCESS,
            CONTEXT_OPENGL_ROBUST_ACCESS_BIT_KHR,
            gl::CONTEXT_FLAG_ROBUST_ACCESS_BIT,
        ),
    ];
    let mut flavor = Flavor::unasked();
    let (mut major, mut minor, mut profile) = (1, 0, CONTEXT_OPENGL_CORE_PROFILE_BIT);
    for &(attribute, value) in attributes {
        match attribute {
            CONTEXT_MAJOR_VERSION => major = value as EGLint,
            CONTEXT_MINOR_VERSION => minor = value as EGLint,
            CONTEXT_OPENGL_PROFILE_MASK => profile = value as EGLint,
            CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY => {
                let strategy =
                    one_of(attribute, value, &[NO_RESET_NOTIFICATION, LOSE_CONTEXT_ON_RESET])?;
                flavor.loses_context_on_reset = strategy == LOSE_CONTEXT_ON_RESET;
            }
            CONTEXT_FLAGS_KHR => {
                let known = FLAGS.iter().fold(0, |all, flag| all | flag.1);
                ensure!(
                    value as EGLint & !known == 0,
                    BAD_ATTRIBUTE,
                    "the context flags {value:#x} have unknown bits"
                );
                FLAGS
                    .iter()
                    .filter(|flag| value as EGLint & flag.1 != 0)
                    .for_each(|flag| flavor.flags |= flag.2);
            }
            _ => {
                let (.., bit) = FLAGS
                    .iter()
                    .find(|flag| flag.0 == attribute)
                    .ok_or_else(|| unknown_attribute(attribute))?;
                flavor.flags =
                    flavor.flags & !bit | if switch(attribute, value)? { *bit } else { 0 };
            }
        }
    }

    let asked = Version::new(major, minor)
        .ok_or_else(|| error!(BAD_MATCH, "there is no OpenGL {major}.{minor}"))?;
    let is_forward = flavor.flags & gl::CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT != 0;
    ensure!(
        !is_forward || asked >= Version(3, 0),
        BAD_MATCH,
        "OpenGL {asked} cannot be forward-compatible"
    );
    let has_profiles = asked >= Version(3, 2);
    let is_profile = matches!(
        profile,
        CONTEXT_OPENGL_CORE_PROFILE_BIT | CONTEXT_OPENGL_COMPATIBILITY_PROFILE_BIT
    );
    ensure!(
        !has_profiles || is_profile,
        BAD_MATCH,
        "the profile mask {profile:#x} must name core or compatibility"
    );
    let is_core = is_forward || has_profiles && profile == CONTEXT_OPENGL_CORE_PROFILE_BIT;
    Ok(Flavor { version: flavor.version.max(asked), legacy: !is_core, ..flavor })
}

impl Display {
    pub fn create_context(
        &mut self,
        thread: &ThreadState,
        config: Id,
        share: Id,
        attributes: Attributes,
    ) -> Result<Id> {
        let config = (config != 0).then(|| Config::get(config)).transpose()?;
        let share = (share != 0).then(|| self.context(share)).transpose()?;
        ensure!(
            thread.has_api,
            BAD_MATCH,
            "call eglBindAPI(EGL_OPENGL_API) first; there is no OpenGL ES here"
        );
        let flavor = flavor(attributes)?;
        ensure!(
            share.is_none_or(
                |other| other.flavor.loses_context_on_reset == flavor.loses_context_on_reset
            ),
            BAD_MATCH,
            "contexts that share must have one reset notification strategy"
        );
        let shared = share.map(|other| other.shared.lock().clone()).unwrap_or_default();
        let parked = Mutex::new(Some(Box::new(Context::new(flavor, shared.clone()))));
        let (id, shared) = (new_id(), Mutex::new(shared));
        self.contexts.insert(id, Arc::new(EglContext { id, config, flavor, shared, parked }));
        note_explicit_context();
        Ok(id)
    }

    fn context(&self, id: Id) -> Result<&Arc<EglContext>> {
        self.contexts
            .get(&id)
            .ok_or_else(|| error!(BAD_CONTEXT, "{id:#x} is not a context of this display"))
    }

    pub fn destroy_context(&mut self, id: Id) -> Result {
        self.context(id)?;
        self.contexts.remove(&id);
        Ok(())
    }

    pub fn context_attribute(
        &self,
        thread: &ThreadState,
        id: Id,
        attribute: EGLint,
    ) -> Result<EGLint> {
        let context = self.context(id)?;
        Ok(match attribute {
            CONFIG_ID => context.config.map_or(0, Config::number),
            CONTEXT_CLIENT_TYPE => OPENGL_API,
            CONTEXT_CLIENT_VERSION => context.flavor.version.0.into(),
            RENDER_BUFFER if thread.context() == id && thread.surfaces()[0] != 0 => BACK_BUFFER,
            RENDER_BUFFER => NONE,
            _ => return Err(unknown_attribute(attribute)),
        })
    }
}

impl Thread {
    pub fn make_current(&mut self, display: Id, [draw, read]: [Id; 2], context: Id) -> Result {
        if [draw, read, context] == [0; 3] {
            // Releasing works on a display that has been terminated.
            let _display = Display::any(display)?;
            self.release_egl_context();
            return Ok(());
        }
        let display = Display::get(display)?;
        ensure!(context != 0, BAD_MATCH, "surfaces were given without a context");
        let context = display.context(context)?.clone();
        ensure!((draw == 0) == (read == 0), BAD_MATCH, "give both surfaces or neither");
        let surfaces = match draw {
            0 => None,
            _ => Some([display.surface(draw)?.clone(), display.surface(read)?.clone()]),
        };
        for surface in surfaces.iter().flatten() {
            let is_free =
                !surface.is_current.load(Relaxed) || self.egl.surfaces().contains(&surface.id);
            ensure!(is_free, BAD_ACCESS, "a surface is current in another thread");
            let suits = context.config.is_none_or(|config| config == surface.config);
            ensure!(suits, BAD_MATCH, "a surface's config differs from the context's");
        }
        // The display's lock keeps other threads from taking it between here and there.
        let is_free = context.parked.lock().is_some() || self.egl.context() == context.id;
        ensure!(is_free, BAD_ACCESS, "the context is current in another thread");

        self.release_egl_context();
        self.context = context.parked.lock().take();
        if let Some(context) = &mut self.context {
            context.window.attach(surfaces.clone().map(|both| both.map(|it| it.surface.clone())));
        }
        surfaces.iter().flatten().for_each(|surface| surface.is_current.store(true, Relaxed));
        self.egl.current = Some(Current { display: display.id, context, surfaces });
        Ok(())
    }

    /// Follows a context that has left its share group, so that the group's objects can be freed.
    pub fn note_new_share_group(&self) {
        if let (Some(current), Some(context)) = (&self.egl.current, &self.context) {
            *current.context.shared.lock() = context.shared.clone();
        }
    }

    pub fn release_egl_context(&mut self) {
        if let Some(Current { context, surfaces, .. }) = self.egl.current.take() {
            surfaces.iter().flatten().for_each(|surface| surface.is_current.store(false, Relaxed));
            // A parked context must not keep the pixels of a destroyed surface.
            self.context.iter_mut().for_each(|context| context.window.attach(None));
            *context.parked.lock() = self.context.take();
        }
    }
}
