//! Display lists. The driver runs them out of our sight, so we keep the few steps that choose
//! textures, and walk those when a list is called.

use std::sync::Arc;

use texelgl_common::functions::{Call, Role};
use texelgl_common::gl::{self, GLenum};
use texelgl_common::images::Kind;

use crate::context::Context;
use crate::draws::{self, Overlay};
use crate::world::{self, Key, World};
use crate::{textures, uploads};

/// `GL_MAX_LIST_NESTING` is at least this.
const MAX_NESTING: usize = 64;
/// Bounds the walk through lists that call each other many times.
const MAX_STEPS: usize = 1 << 16;

pub type List = Arc<[Step]>;

#[derive(Clone, Copy, PartialEq)]
pub enum Step {
    Unit(u32),
    Bind(GLenum, u32),
    Enable(GLenum, bool),
    Push(u32),
    Pop,
    Draw,
    /// Ends a primitive that was begun outside the list.
    End,
    Call(u32),
    /// Changes the texture that is bound to a target.
    Change(GLenum),
    /// Makes what later draws sample unknowable.
    Obscure,
}

pub struct Recording {
    name: u32,
    is_executed: bool,
    steps: Vec<Step>,
}

pub fn open(context: &mut Context, call: Call) {
    let (name, is_executed) = (call.words[0] as u32, call.token("mode") != Some(gl::COMPILE));
    context.recording = Some(Recording { name, is_executed, steps: Vec::new() });
}

pub fn delete(context: &Context, call: Call) {
    let (lists, names) = (&mut world::lock().lists, call.words[0]..call.words[0] + call.words[1]);
    if call.words[1] == 1 {
        lists.remove(&(context.group, names.start as u32));
    } else {
        lists.retain(|(group, name), _| {
            *group != context.group || !names.contains(&i64::from(*name))
        });
    }
}

/// True if the call goes into a list, and is not executed now.
pub fn record(context: &mut Context, call: Call) -> bool {
    let Some(recording) = &mut context.recording else { return false };
    let first = call.words.first().map_or(0, |word| *word as u32);
    let (role, kind) = (call.function.role, Kind::of(first).map(|kind| kind.target));
    let step = match (role, kind) {
        (Role::EndList, _) => {
            let list = std::mem::take(&mut recording.steps).into();
            world::lock().lists.insert((context.group, recording.name), list);
            context.recording = None;
            return false;
        }
        (Role::ActiveTexture, _) => Some(Step::Unit(first.wrapping_sub(gl::TEXTURE0))),
        (Role::Bind, Some(target)) => Some(Step::Bind(target, call.words[1] as u32)),
        (Role::Enable | Role::Disable, Some(target)) => {
            Some(Step::Enable(target, role == Role::Enable))
        }
        (Role::Enable | Role::Disable, _) if first == gl::FRAGMENT_PROGRAM_ARB => {
            Some(Step::Obscure)
        }
        (Role::PushAttrib, _) => Some(Step::Push(first)),
        (Role::PopAttrib, _) => Some(Step::Pop),
        (Role::Draw | Role::Begin, _) => Some(Step::Draw),
        (Role::End, _) if !recording.steps.contains(&Step::Draw) => Some(Step::End),
        (Role::CallList, _) if call.words.len() == 1 => Some(Step::Call(first)),
        (Role::Upload | Role::Fill | Role::Parameter, Some(target)) => Some(Step::Change(target)),
        (Role::CallList | Role::UseProgram | Role::SetUniform | Role::BindSampler, _) => {
            Some(Step::Obscure)
        }
        (Role::Enable | Role::Disable | Role::End | Role::Paint | Role::Transfer, _) => None,
        _ => return false,
    };
    recording
        .steps
        .extend(step.filter(|it| *it != Step::Draw || recording.steps.last() != Some(it)));
    let is_executed = recording.is_executed;
    context.draws.note(call);
    context.may_transfer |= role == Role::Transfer;
    // The data is read as the list is compiled.
    if role == Role::Upload && !is_executed {
        context.privately(|context| uploads::check_source(context, call));
    }
    !is_executed
}

struct Walk<'a> {
    call: Call<'a>,
    overlay: Overlay,
    stack: Vec<(u32, Overlay)>,
    is_obscure: bool,
    steps_left: usize,
}

/// Checks the draws of the lists that are about to run. True if they change a texture.
pub fn before_call(context: &mut Context, call: Call) -> bool {
    context.has_painted = true;
    context.draws.note(call);
    if !context.can.has_fixed_function {
        return false;
    }
    let world = &mut *world::lock();
    if context.is_in_begin {
        let list = call.token("list").and_then(|name| world.lists.get(&(context.group, name)));
        context.is_in_begin = !list.is_some_and(|list| list.contains(&Step::End));
        return false;
    }
    let names = called(context, call);
    let mut lists = names.iter().filter_map(|name| world.lists.get(&(context.group, *name)));
    let matters = |step: &Step| match step {
        Step::Change(_) | Step::Call(_) => true,
        Step::Draw => context.draws.may_find_fault(),
        _ => false,
    };
    // Between a list's glBegin and another's glEnd nothing may be asked, and such lists are bare.
    if !lists.any(|list| list.iter().any(matters)) {
        return false;
    }
    context.privately(|context| {
        let unit = (context.gl.integer(gl::ACTIVE_TEXTURE) as u32).wrapping_sub(gl::TEXTURE0);
        let overlay = Overlay { unit, ..Overlay::default() };
        let mut walk =
            Walk { call, overlay, stack: Vec::new(), is_obscure: false, steps_left: MAX_STEPS };
        names.into_iter().for_each(|name| walk.list(context, world, name, 0));
    });
    !context.changed_by_list.is_empty()
}

pub fn after_call(context: &mut Context) {
    let world = &mut *world::lock();
    context.privately(|context| {
        for (key, target) in std::mem::take(&mut context.changed_by_list) {
            world.texture(key, target);
            textures::resurvey(context, world, key);
        }
    });
}

fn called(context: &Context, call: Call) -> Vec<u32> {
    let &[count @ (1..), kind, names @ (1..)] = call.words else {
        return call.token("list").into_iter().collect();
    };
    let base = context.gl.integer(gl::LIST_BASE) as u32;
    // SAFETY: GL requires that many names of that type there.
    let name = |index| unsafe {
        Some(match kind as GLenum {
            gl::UNSIGNED_BYTE => (names as *const u8).add(index).read().into(),
            gl::UNSIGNED_SHORT => (names as *const u16).add(index).read_unaligned().into(),
            gl::UNSIGNED_INT | gl::INT => (names as *const u32).add(index).read_unaligned(),
            _ => return None,
        })
    };
    let names = (0..MAX_STEPS.min(count as usize)).map_while(name);
    names.map(|name: u32| base.wrapping_add(name)).collect()
}

impl Walk<'_> {
    fn list(&mut self, context: &mut Context, world: &mut World, name: u32, depth: usize) {
        let list = world.lists.get(&(context.group, name)).filter(|_| depth < MAX_NESTING).cloned();
        for step in list.iter().flat_map(|list| list.iter()) {
            let Some(steps_left) = self.steps_left.checked_sub(1) else { return };
            self.steps_left = steps_left;
            let unit = self.overlay.unit;
            match *step {
                Step::Unit(unit) => self.overlay.unit = unit,
                Step::Bind(target, name) => _ = self.overlay.bound.insert((unit, target), name),
                Step::Enable(target, is_on) => {
                    _ = self.overlay.enabled.insert((unit, target), is_on)
                }
                Step::Push(mask) => self.stack.push((mask, self.overlay.clone())),
                Step::Pop => self.pop(),
                Step::Draw if !self.is_obscure && context.draws.may_find_fault() => {
                    draws::check_under(context, world, self.call, &self.overlay);
                }
                Step::Draw | Step::End => {}
                Step::Call(name) => self.list(context, world, name, depth + 1),
                Step::Change(target) => {
                    self.is_obscure = true;
                    let changed = self.bound(context, target).map(|key| (key, target));
                    context.changed_by_list.extend(changed);
                }
                Step::Obscure => self.is_obscure = true,
            }
        }
    }

    fn bound(&self, context: &Context, target: GLenum) -> Option<Key> {
        let (kind, unit) = (Kind::of(target)?, self.overlay.unit);
        let in_list = self.overlay.bound.get(&(unit, target)).copied();
        let name = in_list.or_else(|| draws::on_unit(context, unit, || context.bound(kind)))?;
        Some(context.key(name, target))
    }

    fn pop(&mut self) {
        match self.stack.pop() {
            Some((mask, saved)) if mask & gl::TEXTURE_BIT != 0 => self.overlay = saved,
            Some((mask, saved)) if mask & gl::ENABLE_BIT != 0 => {
                self.overlay.enabled = saved.enabled
            }
            Some(_) => {}
            None => self.is_obscure = true,
        }
    }
}
