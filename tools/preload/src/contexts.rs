//! Following EGL, GLX and OSMesa: which context is current, and which share their textures.

use texelgl_common::functions::{Call, Role};
use texelgl_common::gl;
use texelgl_common::protocol::{FindingId, Message, Sighting};

use crate::context::Context;
use crate::observe::Slot;
use crate::world::{self, Group, Registered, World};
use crate::{process, readback, routes};

/// The context that a call makes current or destroys, or with which a new one shares.
fn context_in(call: Call) -> usize {
    let position = match call.function.name {
        "OSMesaMakeCurrent" => 0,
        "glXCreateContext" | "glXCreateContextAttribsARB" | "eglCreateContext" => 2,
        "glXCreateNewContext" | "glXCreateContextWithConfigSGIX" => 3,
        _ => call.words.len().saturating_sub(1),
    };
    call.words.get(position).map_or(0, |word| *word as usize)
}

/// Takes a last look at a context that is about to go out of reach.
pub fn before(slot: &mut Slot, call: Call) {
    let Some(context) = slot else { return };
    let is_same = context_in(call) == context.handle;
    match call.function.role {
        Role::MakeCurrent if !is_same => readback::within_budget(context, &mut world::lock()),
        Role::DestroyContext if is_same => readback::finally(context, &mut world::lock()),
        Role::Terminate => readback::finally(context, &mut world::lock()),
        _ => {}
    }
}

pub fn after(slot: &mut Slot, call: Call, real: usize, result: i64) {
    let (mut guard, handle, mut unmet) = (world::lock(), context_in(call), None);
    let world = &mut *guard;
    let display = call.words.first().map_or(0, |word| *word as usize);
    match call.function.role {
        Role::CreateContext if result != 0 => {
            let shared = world.contexts.get(&handle).map(|it| it.group);
            // A display may be closed with its contexts, and their addresses used again.
            forget(world, result as usize);
            register(world, result as usize, display, shared);
        }
        // OSMesa's boolean is one byte.
        Role::MakeCurrent if result as u8 != 0 => unmet = make_current(slot, world, handle),
        Role::DestroyContext => destroy(world, handle),
        Role::Terminate => {
            let on_display = world.contexts.iter().filter(|(_, it)| it.display == display);
            for handle in on_display.map(|(handle, _)| *handle).collect::<Vec<_>>() {
                destroy(world, handle);
            }
        }
        _ => {}
    }
    // OSMesa alone lets go of a current context as it destroys it.
    if call.function.name == "OSMesaDestroyContext"
        && slot.as_ref().is_some_and(|it| it.handle == handle)
    {
        make_current(slot, world, 0);
    }
    drop(guard);
    if let Some(group) = unmet {
        *slot = meet(handle, group, real);
    }
}

fn register(world: &mut World, handle: usize, display: usize, shared: Option<Group>) {
    let group = shared.unwrap_or_else(world::new_id);
    let context =
        Registered { group, display, parked: None, is_current: false, is_destroyed: false };
    world.contexts.insert(handle, context);
}

/// Returns the context's group, if this is its first time.
fn make_current(slot: &mut Slot, world: &mut World, handle: usize) -> Option<Group> {
    if handle != 0 && slot.as_ref().is_some_and(|it| it.handle == handle) {
        return None;
    }
    if let Some(old) = slot.take()
        && let Some(registered) = world.contexts.get_mut(&old.handle)
    {
        let handle = old.handle;
        (registered.parked, registered.is_current) = (Some(old), false);
        if registered.is_destroyed {
            forget(world, handle);
        }
    }
    if handle != 0 && !world.contexts.contains_key(&handle) {
        register(world, handle, 0, None);
    }
    let registered = world.contexts.get_mut(&handle)?;
    registered.is_current = true;
    *slot = registered.parked.take();
    slot.is_none().then_some(registered.group)
}

/// It calls the loader, so the world must not be locked.
fn meet(handle: usize, group: Group, real: usize) -> Slot {
    let context = Context::new(handle, group, routes::driver_beside(real))?;
    let [renderer, version] =
        [gl::RENDERER, gl::VERSION].map(|it| context.gl.string(it).unwrap_or_default());
    world::lock().link.send(&Message::Driver { renderer, version });
    process::read_back_at_exit();
    Some(Box::new(context))
}

/// For a call on a thread that has made no context current by any call that we know.
/// The driver decides whether there is one: libGL, for one, makes its own.
pub fn adopt(slot: &mut Slot, call: Call, real: usize) {
    *slot = meet(0, world::new_id(), real);
    if slot.is_none() && call.function.role.is_texture_call() {
        let world = &mut *world::lock();
        let trace = world.link.trace();
        world.link.report(Sighting {
            id: FindingId::NoContext,
            call: call.to_string(),
            message: format!(
                "{} was called on a thread with no current context, and did nothing",
                call.function.name
            ),
            cure: "make a context current on this thread first, or move the call to the thread that has one".into(),
            texture: None,
            trace,
            cause: None,
        });
    }
}

/// A context that is current lasts until it is released.
fn destroy(world: &mut World, handle: usize) {
    match world.contexts.get_mut(&handle) {
        Some(context) if context.is_current => context.is_destroyed = true,
        _ => forget(world, handle),
    }
}

fn forget(world: &mut World, handle: usize) {
    let Some(Registered { group, .. }) = world.contexts.remove(&handle) else { return };
    if world.contexts.values().all(|other| other.group != group) {
        world.lists.retain(|key, _| key.0 != group);
        for key in world.keys_where(group, |_| true) {
            world.remove_texture(key, false);
        }
    }
}
