//! The way of every watched call: what is done before the driver has it, and what after.

use std::cell::{Cell, RefCell};
use std::ffi::{CStr, c_int};
use std::mem::ManuallyDrop;
use std::panic::{AssertUnwindSafe, catch_unwind};

use texelgl_common::functions::{Call, FUNCTIONS, Role};
use texelgl_common::gl;

use crate::context::Context;
use crate::{contexts, draws, failures, lists, process, programs, readback, routes};
use crate::{textures, uploads, world};

/// A thread's current context.
pub type Slot = Option<Box<Context>>;

thread_local! {
    // It has no destructor, so that exit handlers that call GL still find it.
    static CURRENT: RefCell<ManuallyDrop<Slot>> = const { RefCell::new(ManuallyDrop::new(None)) };
    static IS_IN_DRIVER: Cell<bool> = const { Cell::new(false) };
}

/// Whether this code runs within a watched call, as a debug callback does.
pub fn is_in_driver() -> bool {
    IS_IN_DRIVER.get()
}

/// Runs the watcher's own work. None for a call that comes from the midst of such work, as a debug
/// callback's or a signal handler's may.
#[inline]
pub fn with_current<R>(act: impl FnOnce(&mut Slot) -> R) -> Option<R> {
    CURRENT.with(|current| {
        let mut slot = current.try_borrow_mut().ok()?;
        undisturbed(|| act(&mut slot))
    })
}

/// Leaves `errno` alone, lets no panic out, and puts off a `pthread_cancel`, which would abort the
/// process if it unwound through our writes.
#[inline]
pub fn undisturbed<R>(act: impl FnOnce() -> R) -> Option<R> {
    const PTHREAD_CANCEL_DISABLE: c_int = 1;
    unsafe extern "C-unwind" {
        fn pthread_setcancelstate(state: c_int, before: *mut c_int) -> c_int;
    }
    // SAFETY: both are this thread's own, and are put back as they were.
    unsafe {
        let (errno, mut cancel_state) = (*libc::__errno_location(), 0);
        pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &mut cancel_state);
        let result = catch_unwind(AssertUnwindSafe(act)).ok();
        pthread_setcancelstate(cancel_state, &mut cancel_state);
        *libc::__errno_location() = errno;
        result
    }
}

/// Forwards a call. Nothing is held while the driver has it, so a debug callback may do anything.
///
/// # Safety
/// The words must be the arguments with which the program called this function.
pub unsafe fn observe(function: usize, route: usize, words: &[i64]) -> i64 {
    let call = Call { function: &FUNCTIONS[function], words };
    let real = routes::real(function, route);
    if real == 0 {
        return 0;
    }
    let is_followed = with_current(|slot| before(slot, call, real)).unwrap_or(false);
    let was_in_driver = IS_IN_DRIVER.replace(true);
    // SAFETY: it is the program's own call, to the function that it meant.
    let result = unsafe { call.invoke(real) };
    IS_IN_DRIVER.set(was_in_driver);
    if !is_followed {
        return result;
    }
    with_current(|slot| after(slot, call, real, result)).unwrap_or(result)
}

/// True if there is more to do once the driver has had the call.
fn before(slot: &mut Slot, call: Call, real: usize) -> bool {
    let role = call.function.role;
    if role == Role::GetProcAddress {
        return true;
    }
    process::note_call();
    match role {
        Role::CreateContext => return true,
        Role::MakeCurrent | Role::DestroyContext | Role::Terminate => {
            contexts::before(slot, call);
            return true;
        }
        Role::Pause | Role::GetError => {}
        _ if slot.is_none() => contexts::adopt(slot, call, real),
        _ => {}
    }
    let Some(context) = slot else { return false };
    if lists::record(context, call) {
        return false;
    }
    match role {
        Role::GetError => return true,
        Role::End => {
            return std::mem::take(&mut context.is_in_begin) && context.misplaced.is_some();
        }
        Role::CallList => return lists::before_call(context, call),
        _ if context.is_in_begin => {
            if role.is_texture_call() {
                failures::note_misplaced(context, call);
            }
            return false;
        }
        Role::Draw | Role::Begin => {
            draws::check(context, call);
            context.is_in_begin = role == Role::Begin && context.can.has_fixed_function;
        }
        Role::Paint => context.has_painted = true,
        Role::Pause => readback::at_pause(context, call),
        Role::Transfer => context.may_transfer = context.can.has_fixed_function,
        Role::DeleteLists => lists::delete(context, call),
        Role::Link => programs::note_link(),
        Role::Upload => context.privately(|context| uploads::check_source(context, call)),
        Role::Delete => textures::before_delete(context, call),
        Role::Label | Role::Attach | Role::NewList => _ = context.take_error(),
        _ if role.is_texture_call() => _ = context.take_error(),
        _ => {}
    }
    context.draws.note(call);
    role.is_texture_call() || matches!(role, Role::Label | Role::Attach | Role::NewList)
}

/// Returns what the program is to get.
fn after(slot: &mut Slot, call: Call, real: usize, result: i64) -> i64 {
    match (call.function.role, slot) {
        (Role::GetProcAddress, _) if result != 0 => {
            // SAFETY: the driver has just read this C string.
            let name = unsafe { CStr::from_ptr(call.words[0] as _) };
            return routes::wrap(name, result as usize) as i64;
        }
        (Role::GetProcAddress, _) => {}
        (
            Role::CreateContext | Role::MakeCurrent | Role::DestroyContext | Role::Terminate,
            slot,
        ) => {
            contexts::after(slot, call, real, result);
        }
        (_, None) => {}
        // Between `glBegin` and `glEnd` it gives zero, so anything else means that `glBegin` failed.
        (Role::GetError, Some(context)) if context.is_in_begin && result as u32 == 0 => {}
        (Role::GetError, Some(context)) => {
            context.is_in_begin = false;
            if context.pending_error != gl::NO_ERROR {
                return std::mem::take(&mut context.pending_error).into();
            }
        }
        (Role::End, Some(context)) => failures::judge_misplaced(context),
        (Role::CallList, Some(context)) => lists::after_call(context),
        (role, Some(context)) => {
            let error = context.take_error();
            let world = &mut *world::lock();
            match (error, role) {
                (gl::NO_ERROR, Role::NewList) => lists::open(context, call),
                (gl::NO_ERROR, _) => textures::follow(context, world, call),
                (gl::CONTEXT_LOST, _) => {}
                _ if role.is_texture_call() => failures::report(context, world, call, error),
                _ => {}
            }
            // Whatever our own questions raised is not the program's.
            if error != gl::NO_ERROR || !matches!(role, Role::Bind | Role::ActiveTexture) {
                context.gl.glGetError();
            }
        }
    }
    result
}
