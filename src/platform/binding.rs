//! Making a context current, which EGL, GLX and OSMesa do alike. A thread has one current
//! context, whichever of them made it.

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;

use parking_lot::Mutex;

use super::pace::Pace;
use super::thread::{Thread, note_explicit_context};
use super::{Id, new_id};
use crate::context::{Context, Drawable, Flavor, Shared};
use crate::memory::{OutOfMemory, require_room};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Api {
    Egl,
    Glx,
    OsMesa,
}

/// Where a context stays while no thread has it.
pub struct Home {
    pub id: Id,
    pub flavor: Flavor,
    /// What a new context that shares with this one gets.
    shared: Mutex<Arc<Shared>>,
    pub(super) parked: Mutex<Option<Box<Context>>>,
}

impl Home {
    pub fn new(flavor: Flavor, share: Option<&Self>) -> Result<Arc<Self>, OutOfMemory> {
        require_room()?;
        let shared = share.map(|other| other.shared.lock().clone()).unwrap_or_default();
        let parked = Mutex::new(Some(Box::new(Context::new(flavor, shared.clone()))));
        note_explicit_context();
        Ok(Arc::new(Self { id: new_id(), flavor, shared: Mutex::new(shared), parked }))
    }

    pub fn is_current(&self) -> bool {
        self.parked.lock().is_none()
    }

    pub fn can_share_with(&self, flavor: Flavor) -> bool {
        self.flavor.loses_context_on_reset == flavor.loses_context_on_reset
    }
}

/// What is current in a thread. It lives on there even if the program destroys it.
pub struct Binding {
    pub api: Api,
    pub home: Arc<Home>,
    /// To draw to and to read from.
    drawables: Option<[Arc<Drawable>; 2]>,
    pub names: Names,
}

impl Binding {
    /// The drawables count as in use from now on, so that EGL can claim them under its lock and
    /// bind them outside it.
    pub fn new(
        api: Api,
        home: Arc<Home>,
        drawables: Option<[Arc<Drawable>; 2]>,
        names: Names,
    ) -> Self {
        drawables.iter().flatten().for_each(|it| _ = it.uses.fetch_add(1, Relaxed));
        Self { api, home, drawables, names }
    }

    pub fn drawables(&self) -> impl Iterator<Item = &Arc<Drawable>> {
        self.drawables.iter().flatten()
    }
}

impl Drop for Binding {
    fn drop(&mut self) {
        self.drawables().for_each(|it| _ = it.uses.fetch_sub(1, Relaxed));
    }
}

/// The parts of a binding, as the program knows them; zeros if there is none.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Names {
    pub display: usize,
    pub drawables: [usize; 2],
}

/// Another thread has the context.
pub struct Taken;

impl Thread {
    pub fn binding_of(&self, api: Api) -> Option<&Binding> {
        self.binding.as_ref().filter(|binding| binding.api == api)
    }

    pub fn context_id(&self, api: Api) -> Id {
        self.binding_of(api).map_or(0, |binding| binding.home.id)
    }

    pub fn names(&self, api: Api) -> Names {
        self.binding_of(api).map(|binding| binding.names).unwrap_or_default()
    }

    pub fn bind(&mut self, binding: Binding) -> Result<(), Taken> {
        if self.context_id(binding.api) == binding.home.id {
            self.unbind();
        } else {
            let context = binding.home.parked.lock().take().ok_or(Taken)?;
            self.release_context();
            self.context = Some(context);
        }
        // X may have drawn to a pixmap. OSMesa knows better when its memory is new.
        if binding.api != Api::OsMesa {
            binding.drawables().for_each(|drawable| drawable.reload());
        }
        self.context.iter_mut().for_each(|context| context.attach(binding.drawables.as_ref()));
        self.binding = Some(binding);
        Ok(())
    }

    /// Releases the current context, if this API made it current.
    pub fn release(&mut self, api: Api) {
        if self.binding_of(api).is_some() {
            self.release_context();
        }
    }

    pub fn release_context(&mut self) {
        if let Some(home) = self.unbind() {
            *home.parked.lock() = self.context.take();
        }
    }

    /// For a thread that ends. The memory that OSMesa draws to may be gone by now.
    pub fn leave_context(&mut self) {
        self.abandon_drawing(Api::OsMesa);
        self.release_context();
    }

    /// Keeps what the current context has drawn from being shown, if this API made it current.
    pub fn abandon_drawing(&mut self, api: Api) {
        self.settle();
        self.binding_of(api).into_iter().flat_map(Binding::drawables).for_each(|it| it.abandon());
    }

    fn unbind(&mut self) -> Option<Arc<Home>> {
        let binding = self.binding.take()?;
        if let Some(context) = &mut self.context {
            context.flush();
            // A parked context must not keep the pixels of a destroyed surface.
            context.attach(None);
        }
        Some(binding.home.clone())
    }

    /// Renders what waits.
    pub fn settle(&mut self) {
        self.context.iter_mut().for_each(|context| context.settle());
    }

    /// Renders what waits and shows the front buffer, if this API made the context current.
    pub fn flush(&mut self, api: Api) {
        if self.binding_of(api).is_some() {
            self.context.iter_mut().for_each(|context| context.flush());
        }
    }

    pub fn swap(&mut self, drawable: &Drawable, pace: &Pace) {
        self.settle();
        pace.wait();
        drawable.swap();
        self.context.iter_mut().for_each(|context| context.follow_window());
    }

    /// Takes in what the window system has drawn to the drawables that this API made current.
    pub fn wait_for_window_system(&mut self, api: Api) {
        if let (Some(binding), Some(context)) = (&self.binding, &mut self.context)
            && binding.api == api
        {
            context.settle();
            context.follow_window();
            binding.drawables().for_each(|drawable| drawable.reload());
        }
    }

    /// Follows a context that has left its share group, so that the group's objects can be freed.
    pub fn note_new_share_group(&self) {
        if let (Some(binding), Some(context)) = (&self.binding, &self.context) {
            *binding.home.shared.lock() = context.shared.clone();
        }
    }
}
