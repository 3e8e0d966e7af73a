//! Making contexts, and making them current (section 3.3.7 and `GLX_ARB_create_context`).

use std::collections::BTreeMap;
use std::sync::Arc;

use parking_lot::Mutex;

use super::drawable::no_drawable;
use super::*;
use crate::context::Flavor;
use crate::gl::GLbitfield;
use crate::platform::Id;
use crate::platform::binding::{Api, Binding, Home, Names};
use crate::platform::request::{Refusal, Request};
use crate::platform::thread::Thread;

static CONTEXTS: Mutex<BTreeMap<Id, GlxContext>> = Mutex::new(BTreeMap::new());

#[derive(Clone)]
pub struct GlxContext {
    home: Arc<Home>,
    config: Option<Config>,
    screen: usize,
}

/// What the attributes ask for, and the screen of a context without a config.
fn parse(attributes: Attributes) -> Result<(Flavor, Option<usize>)> {
    let (mut request, mut screen) = (Request::default(), None);
    for &(attribute, value) in attributes {
        match (attribute, value) {
            (CONTEXT_MAJOR_VERSION_ARB, _) => request.major = value,
            (CONTEXT_MINOR_VERSION_ARB, _) => request.minor = value,
            (CONTEXT_PROFILE_MASK_ARB, _) => request.profile = value,
            (CONTEXT_FLAGS_ARB, _) => {
                ensure!(
                    request.add_flags(value),
                    BadValue,
                    "the flags {value:#x} have unknown bits"
                )
            }
            (
                CONTEXT_RESET_NOTIFICATION_STRATEGY_ARB,
                NO_RESET_NOTIFICATION_ARB | LOSE_CONTEXT_ON_RESET_ARB,
            ) => request.loses_context_on_reset = value == LOSE_CONTEXT_ON_RESET_ARB,
            (SCREEN, _) => screen = Some(value as usize),
            (RENDER_TYPE, RGBA_TYPE) => {}
            (RENDER_TYPE, COLOR_INDEX_TYPE) => {
                return Err(error!(BadMatch, "there is no colour-index mode"));
            }
            _ => {
                return Err(error!(
                    BadValue,
                    "attribute {attribute:#x} is unknown, or cannot be {value:#x}"
                ));
            }
        }
    }
    // Even a version without profiles refuses a mask that names none.
    let profile = request.profile;
    ensure!(
        matches!(profile, CONTEXT_CORE_PROFILE_BIT_ARB | CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB),
        GLXBadProfileARB,
        "{}",
        Refusal::Profile(profile)
    );
    Ok((request.flavor().map_err(|refusal| error!(BadMatch, "{refusal}"))?, screen))
}

impl GlxContext {
    pub fn create(
        connection: &Connection,
        config: Option<Config>,
        share: Id,
        attributes: Attributes,
    ) -> Result<Id> {
        let share = (share != 0).then(|| Self::get(share)).transpose()?;
        let (flavor, screen) = parse(attributes)?;
        let screen =
            config.map(|it| it.screen).or(screen).filter(|it| *it < connection.visuals.len());
        let screen =
            screen.ok_or_else(|| error!(BadValue, "give a config, or a screen as GLX_SCREEN"))?;
        let share = share.as_ref().map(|other| &*other.home);
        ensure!(
            share.is_none_or(|other| other.can_share_with(flavor)),
            BadMatch,
            "contexts that share must have one reset notification strategy"
        );
        let home = Home::new(flavor, share);
        let id = home.id;
        CONTEXTS.lock().insert(id, Self { home, config, screen });
        Ok(id)
    }

    pub fn get(id: Id) -> Result<Self> {
        let context = CONTEXTS.lock().get(&id).cloned();
        context.ok_or_else(|| error!(GLXBadContext, "{id:#x} is not a context"))
    }

    pub fn destroy(thread: &Thread, id: Id) -> Result {
        if id != thread.context_id(Api::Glx) {
            Self::get(id)?;
        }
        // It is dropped outside the lock.
        let _context = CONTEXTS.lock().remove(&id);
        Ok(())
    }

    pub fn attribute(&self, attribute: i32) -> Option<i32> {
        Some(match attribute {
            FBCONFIG_ID => self.config.map_or(0, Config::number),
            VISUAL_ID => self.config.map_or(0, |config| config.visual.id as i32),
            RENDER_TYPE => self.config.map_or(DONT_CARE, |_| RGBA_TYPE),
            SCREEN => self.screen as i32,
            _ => return None,
        })
    }
}

impl Thread {
    pub fn make_glx_current(
        &mut self,
        connection: &Arc<Connection>,
        ids @ [draw, read]: [Xid; 2],
        id: Id,
    ) -> Result {
        if id == 0 {
            ensure!(ids == [0; 2], BadMatch, "drawables were given without a context");
            self.release(Api::Glx);
            return Ok(());
        }
        // A context that was destroyed lasts while it is current.
        let current = self.binding_of(Api::Glx).filter(|binding| binding.home.id == id);
        let (home, config) = match (GlxContext::get(id), current) {
            (Err(_), Some(current)) => (current.home.clone(), None),
            (context, _) => context.map(|it| (it.home, it.config))?,
        };
        ensure!((draw == 0) == (read == 0), BadMatch, "give both drawables or neither");
        let find = |id| GlxDrawable::get(connection, id, config).map(|it| it.drawable.clone());
        let drawables = if draw == 0 { None } else { Some([find(draw)?, find(read)?]) };
        self.require_outside_primitive()?;
        let names = Names { display: connection.address, drawables: ids.map(|id| id as usize) };
        self.bind(Binding { api: Api::Glx, home, drawables, names })
            .map_err(|_| error!(BadAccess, "the context is current in another thread"))
    }

    fn require_outside_primitive(&self) -> Result {
        let is_outside =
            self.context.as_ref().is_none_or(|it| it.require_outside_begin_and_end().is_ok());
        ensure!(is_outside, GLXBadContextState, "the current context is between glBegin and glEnd");
        Ok(())
    }

    pub fn swap_glx_buffers(&mut self, connection: &Connection, id: Xid) -> Result {
        match GlxDrawable::find(connection, id) {
            Some(it) => {
                self.settle();
                it.pace.wait();
                self.swap(&it.drawable);
            }
            // Nothing has been drawn to a window that was never current.
            None => _ = connection.geometry(id).ok_or_else(|| no_drawable(id))?,
        }
        Ok(())
    }

    pub fn copy_glx_context(&mut self, from: Id, to: Id, mask: GLbitfield) -> Result {
        let (source, target) = (GlxContext::get(from)?, GlxContext::get(to)?);
        let taken = || error!(BadAccess, "one of the contexts is current in some thread");
        let saved = match self.context_id(Api::Glx) == from {
            true => self.context.as_mut().map(|it| it.save_attributes(mask)),
            false => source.home.parked.lock().as_mut().map(|it| it.save_attributes(mask)),
        };
        let (saved, mut target) = (saved.ok_or_else(taken)?, target.home.parked.lock());
        let outcome = target.as_mut().ok_or_else(taken)?.restore_attributes(saved);
        outcome.map_err(|error| error!(BadAlloc, "{error}"))
    }
}
