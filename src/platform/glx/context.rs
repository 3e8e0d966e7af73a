//! Making contexts, and making them current (section 3.3.7 and `GLX_ARB_create_context`).

use std::collections::BTreeMap;
use std::sync::{Arc, Weak};

use parking_lot::Mutex;

use super::drawable::no_drawable;
use super::*;
use crate::context::Flavor;
use crate::gl::GLbitfield;
use crate::platform::Id;
use crate::platform::binding::{Api, Binding, Home, Names};
use crate::platform::request::{Refusal, Request};
use crate::platform::thread::Thread;

static CONTEXTS: Mutex<BTreeMap<Id, Entry>> = Mutex::new(BTreeMap::new());

/// A context that is destroyed while it is current stays known to that thread until it is released.
struct Entry {
    home: Weak<Home>,
    /// What keeps it alive until it is destroyed, or the connection that made it is closed.
    owner: Option<(Arc<Home>, Arc<Connection>)>,
    config: Option<Config>,
    screen: usize,
}

pub struct GlxContext {
    home: Arc<Home>,
    config: Option<Config>,
    screen: usize,
}

/// Frees the contexts of closed connections, and forgets those that are no more.
fn remove_stale(contexts: &mut BTreeMap<Id, Entry>) {
    contexts.retain(|_, entry| {
        entry.owner.take_if(|(_, connection)| !connection.is_open());
        entry.home.strong_count() > 0
    });
}

/// What the attributes ask for, and the screen of a context without a config.
fn parse(attributes: Attributes, has_config: bool) -> Result<(Flavor, Option<usize>)> {
    let (mut request, mut screen) = (Request::default(), None);
    for (attribute, value) in attributes {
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
            (RENDER_TYPE, RGBA_TYPE) if has_config => {}
            (RENDER_TYPE, COLOR_INDEX_TYPE) if has_config => {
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
        thread: &Thread,
        connection: &Arc<Connection>,
        config: Option<Config>,
        share: Id,
        attributes: Attributes,
    ) -> Result<Id> {
        let share = (share != 0).then(|| Self::get(thread, share)).transpose()?;
        let (flavor, screen) = parse(attributes, config.is_some())?;
        let screen =
            config.map(|it| it.screen).or(screen).filter(|it| *it < connection.visuals.len());
        let screen =
            screen.ok_or_else(|| error!(BadValue, "give a config, or a screen as GLX_SCREEN"))?;
        let is_on_screen = share.as_ref().is_none_or(|other| other.screen == screen);
        ensure!(is_on_screen, BadMatch, "contexts that share must be of one screen");
        let share = share.as_ref().map(|other| &*other.home);
        ensure!(
            share.is_none_or(|other| other.can_share_with(flavor)),
            BadMatch,
            "contexts that share must have one reset notification strategy"
        );
        let home = Home::new(flavor, share).map_err(no_room)?;
        let (id, mut contexts) = (home.id, CONTEXTS.lock());
        remove_stale(&mut contexts);
        let owner = Some((home.clone(), connection.clone()));
        contexts.insert(id, Entry { home: Arc::downgrade(&home), owner, config, screen });
        Ok(id)
    }

    pub fn get(thread: &Thread, id: Id) -> Result<Self> {
        let contexts = CONTEXTS.lock();
        let is_known = |it: &&Entry| it.owner.is_some() || thread.context_id(Api::Glx) == id;
        let context = contexts.get(&id).filter(is_known).and_then(|it| {
            Some(Self { home: it.home.upgrade()?, config: it.config, screen: it.screen })
        });
        context.ok_or_else(|| error!(GLXBadContext, "{id:#x} is not a context"))
    }

    pub fn destroy(thread: &Thread, id: Id) -> Result {
        // This frees its objects outside the lock.
        let _context = Self::get(thread, id)?;
        CONTEXTS.lock().entry(id).and_modify(|entry| entry.owner = None);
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
        ensure!(id != 0, BadMatch, "drawables were given without a context");
        let GlxContext { home, config, screen } = GlxContext::get(self, id)?;
        ensure!((draw == 0) == (read == 0), BadMatch, "give both drawables or neither");
        self.require_outside_primitive()?;
        let names = Names { display: connection.address, drawables: ids.map(|id| id as usize) };
        // Programs repeat a binding without thought, even once its window is gone.
        if self.context_id(Api::Glx) == id && self.names(Api::Glx) == names {
            self.flush(Api::Glx);
            self.wait_for_window_system(Api::Glx);
            return Ok(());
        }
        let find = |id| {
            let config = config.or_else(|| Config::all(connection, screen as i32).next());
            let it = GlxDrawable::get(connection, id, config)?;
            ensure!(it.config.screen == screen, BadMatch, "{id:#x} is of another screen");
            Ok(it.drawable.clone())
        };
        let drawables = match ids {
            [0, _] => None,
            _ if draw == read => Some(find(draw).map(|both| [both.clone(), both])?),
            _ => Some([find(draw)?, find(read)?]),
        };
        self.bind(Binding::new(Api::Glx, home, drawables, names))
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
            Some(it) => self.swap(&it.drawable, &it.pace),
            // Nothing has been drawn to a window that was never current.
            None => _ = connection.geometry(id).ok_or_else(|| no_drawable(id))?,
        }
        Ok(())
    }

    pub fn copy_glx_context(&mut self, from: Id, to: Id, mask: GLbitfield) -> Result {
        let (source, target) = (GlxContext::get(self, from)?, GlxContext::get(self, to)?);
        ensure!(source.screen == target.screen, BadMatch, "the contexts are of different screens");
        let taken = || error!(BadAccess, "one of the contexts is current in some thread");
        let saved = match self.context_id(Api::Glx) == from {
            true => {
                self.flush(Api::Glx);
                self.context.as_mut().map(|it| it.save_attributes(mask))
            }
            false => source.home.parked.lock().as_mut().map(|it| it.save_attributes(mask)),
        };
        let (saved, mut target) = (saved.ok_or_else(taken)?, target.home.parked.lock());
        let outcome = target.as_mut().ok_or_else(taken)?.restore_attributes(saved);
        outcome.map_err(no_room)
    }
}
