//! Making a context current, which EGL, GLX and OSMesa do alike. A thread has one current
//! context, whichever of them made it.

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;

use parking_lot::Mutex;

use super::thread::{Thread, note_explicit_context};
use super::{Id, new_id};
use crate::context::{Context, Drawable, Flavor, Shared};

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
    pub fn new(flavor: Flavor, share: Option<&Self>) -> Arc<Self> {
        let shared = share.map(|other| other.shared.lock().clone()).unwrap_or_default();
        let parked = Mutex::new(Some(Box::new(Context::new(flavor, shared.clone()))));
        note_explicit_context();
        Arc::new(Self { id: new_id(), flavor, shared: Mutex::new(shared), parked })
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
    pub drawables: Option<[Arc<Drawable>; 2]>,
    pub names: Names,
}

/// The parts of a binding, as the program knows them; zeros if there is none.
#[derive(Clone, Copy, Default)]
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
        binding.drawables.iter().flatten().for_each(|it| _ = it.uses.fetch_add(1, Relaxed));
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
        let drawables = self.binding_of(api).and_then(|binding| binding.drawables.as_ref());
        drawables.into_iter().flatten().for_each(|drawable| drawable.abandon());
    }

    fn unbind(&mut self) -> Option<Arc<Home>> {
        let Binding { home, drawables, .. } = self.binding.take()?;
        if let Some(context) = &mut self.context {
            context.flush();
            // A parked context must not keep the pixels of a destroyed surface.
            context.attach(None);
        }
        drawables.iter().flatten().for_each(|it| _ = it.uses.fetch_sub(1, Relaxed));
        Some(home)
    }

    /// Renders what waits.
    pub fn settle(&mut self) {
        self.context.iter_mut().for_each(|context| context.settle());
    }

    /// Renders what waits, and shows the front buffer.
    pub fn flush(&mut self) {
        self.context.iter_mut().for_each(|context| context.flush());
    }

    pub fn swap(&mut self, drawable: &Drawable) {
        self.settle();
        drawable.swap();
        self.context.iter_mut().for_each(|context| context.follow_window());
    }

    /// Takes in what the window system has drawn to the current drawables.
    pub fn wait_for_window_system(&mut self) {
        self.settle();
        self.context.iter_mut().for_each(|context| context.follow_window());
        let drawables = self.binding.as_ref().and_then(|binding| binding.drawables.as_ref());
        drawables.into_iter().flatten().for_each(|drawable| drawable.reload());
    }

    /// Follows a context that has left its share group, so that the group's objects can be freed.
    pub fn note_new_share_group(&self) {
        if let (Some(binding), Some(context)) = (&self.binding, &self.context) {
            *binding.home.shared.lock() = context.shared.clone();
        }
    }
}
