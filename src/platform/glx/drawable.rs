//! Windows, pixmaps and pbuffers (sections 3.3.4 to 3.3.6).

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use parking_lot::Mutex;

use super::*;
use crate::context::Drawable;
use crate::platform::pace::Pace;
use crate::platform::pbuffer;
use crate::platform::x11::{Target, Unfit};

static DRAWABLES: Mutex<Vec<Arc<GlxDrawable>>> = Mutex::new(Vec::new());

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Window,
    Pixmap,
    Pbuffer,
}

pub struct GlxDrawable {
    connection: Arc<Connection>,
    /// For an X window that was made current as it is, the window's own.
    id: Xid,
    /// None for a pbuffer.
    target: Option<Target>,
    pub config: Config,
    /// Whether the config is only a guess: it is an X window that has never been current.
    is_guessed: bool,
    pub drawable: Arc<Drawable>,
    pub pace: Pace,
    /// Pbuffers are never clobbered, so no event is ever sent.
    pub event_mask: AtomicU64,
    is_largest: bool,
}

/// Removes drawables. They are dropped outside the lock, as that sends requests.
fn remove(is_gone: impl Fn(&Arc<GlxDrawable>) -> bool) {
    let removed = Vec::from_iter(DRAWABLES.lock().extract_if(.., |it| is_gone(it)));
    drop(removed);
}

/// Nothing tells when a window or a connection goes, so each new drawable looks for such.
fn remove_stale() {
    let all = DRAWABLES.lock().clone();
    let is_stale = |it: &&Arc<GlxDrawable>| {
        !it.connection.is_open()
            || it.is_bare() && it.drawable.uses.load(Relaxed) == 0 && it.drawable.is_gone()
    };
    all.iter().filter(is_stale).for_each(|stale| remove(|it| Arc::ptr_eq(it, stale)));
}

impl GlxDrawable {
    fn add(self) -> Arc<Self> {
        let this = Arc::new(self);
        remove_stale();
        DRAWABLES.lock().push(this.clone());
        this
    }

    fn new(
        connection: &Arc<Connection>,
        id: Xid,
        target: Option<Target>,
        config: Config,
        drawable: Arc<Drawable>,
    ) -> Self {
        let (connection, pace, event_mask) = (connection.clone(), Pace::default(), 0.into());
        let (is_guessed, is_largest) = (false, false);
        Self { connection, id, target, config, is_guessed, drawable, pace, event_mask, is_largest }
    }

    fn is_bare(&self) -> bool {
        self.target == Some(Target::Window(self.id))
    }

    fn kind(&self) -> Kind {
        match self.target {
            Some(Target::Window(_)) => Kind::Window,
            Some(Target::Pixmap(_)) => Kind::Pixmap,
            None => Kind::Pbuffer,
        }
    }

    /// By its own id, or by that of its X window.
    pub fn find(connection: &Connection, id: Xid) -> Option<Arc<Self>> {
        let is_it = |it: &&Arc<Self>| {
            (it.id == id || it.target == Some(Target::Window(id)))
                && it.connection.is_open()
                && it.connection.server == connection.server
        };
        DRAWABLES.lock().iter().find(is_it).cloned()
    }

    /// Like `find`, but the window must still exist, and any X window will do. Such a one takes
    /// the first config that is given for it.
    pub fn get(connection: &Arc<Connection>, id: Xid, config: Option<Config>) -> Result<Arc<Self>> {
        let known = Self::find(connection, id);
        if let Some(it) = &known {
            if it.drawable.is_gone() {
                return Err(match it.id == id && !it.is_bare() {
                    true => error!(GLXBadWindow, "the X window of {id:#x} is gone").about(id),
                    false => no_drawable(id),
                });
            }
            if !it.is_guessed || config.is_none() {
                return Ok(it.clone());
            }
        }
        let (is_guessed, target) = (config.is_none(), Target::Window(id));
        let config = config.or_else(|| Config::all(connection, connection.default_screen).next());
        let config = config.ok_or_else(|| no_drawable(id))?;
        let drawable = connection.drawable(target, config.format()).map_err(|_| no_drawable(id))?;
        if !is_guessed {
            drawable.check_room(None).map_err(no_room)?;
        }
        let adopted =
            Self { is_guessed, ..Self::new(connection, id, Some(target), config, drawable) };
        if let Some(guess) = known {
            adopted.pace.set_interval(guess.pace.interval());
            adopted.event_mask.store(guess.event_mask.load(Relaxed), Relaxed);
            remove(|it| Arc::ptr_eq(it, &guess));
        }
        Ok(adopted.add())
    }

    pub fn query(connection: &Arc<Connection>, id: Xid, attribute: i32) -> Result<Option<i32>> {
        let known = Self::find(connection, id).filter(|it| !it.is_guessed);
        let it = known.map_or_else(|| Self::get(connection, id, None), Ok)?;
        Ok(Some(match attribute {
            WIDTH | HEIGHT => it.drawable.size()[usize::from(attribute == HEIGHT)],
            FBCONFIG_ID => it.config.number(),
            SCREEN => it.config.screen as i32,
            PRESERVED_CONTENTS => 1,
            LARGEST_PBUFFER => it.is_largest.into(),
            EVENT_MASK => it.event_mask.load(Relaxed) as i32,
            SWAP_INTERVAL_EXT => it.pace.interval() as i32,
            MAX_SWAP_INTERVAL_EXT => Pace::LONGEST_INTERVAL as i32,
            _ => return Ok(None),
        }))
    }

    pub fn create(connection: &Arc<Connection>, config: Config, target: Target) -> Result<Xid> {
        let mut format = config.format();
        // GLX never shows a pixmap's back buffer, so programs mean the front one.
        format.is_double_buffered &= matches!(target, Target::Window(_));
        let drawable =
            connection.checked_drawable(target, format).map_err(|unfit| match (unfit, target) {
                (Unfit::Depth(depth), _) => error!(BadMatch, "no config has the depth {depth}"),
                (_, Target::Window(id)) => error!(BadWindow, "{id:#x} is not a window").about(id),
                (_, Target::Pixmap(id)) => error!(BadPixmap, "{id:#x} is not a pixmap").about(id),
            })?;
        drawable.check_room(None).map_err(no_room)?;
        if let Target::Window(window) = target
            && let Some(old) = Self::find(connection, window)
        {
            ensure!(old.is_bare(), BadAlloc, "window {window:#x} has a GLXWindow already");
            remove(|it| Arc::ptr_eq(it, &old));
        }
        Ok(Self::new(connection, new_id(connection)?, Some(target), config, drawable).add().id)
    }

    pub fn create_pbuffer(
        connection: &Arc<Connection>,
        config: Config,
        attributes: Attributes,
    ) -> Result<Xid> {
        let (mut size, mut is_largest) = ([0; 2], false);
        for (attribute, value) in attributes {
            match attribute {
                PBUFFER_WIDTH | PBUFFER_HEIGHT => {
                    size[usize::from(attribute == PBUFFER_HEIGHT)] = value
                }
                LARGEST_PBUFFER => is_largest = value != 0,
                _ => {}
            }
        }
        ensure!(size.iter().all(|side| *side >= 0), BadValue, "a pbuffer's side is negative");
        let drawable = pbuffer::create(size, config.format(), is_largest).map_err(no_room)?;
        let plain = Self::new(connection, new_id(connection)?, None, config, drawable);
        Ok(Self { is_largest, ..plain }.add().id)
    }

    pub fn destroy(connection: &Connection, id: Xid, kind: Kind) -> Result {
        let found = Self::find(connection, id)
            .filter(|it| it.id == id && it.kind() == kind && !it.is_bare());
        if let Some(found) = &found {
            remove(|it| Arc::ptr_eq(it, found));
            found.connection.free_id(id);
        }
        // A GLXWindow ends with its X window.
        if found.is_none_or(|it| it.drawable.is_gone()) {
            let error = match kind {
                Kind::Window => error!(GLXBadWindow, "{id:#x} is not a GLXWindow"),
                Kind::Pixmap => error!(GLXBadPixmap, "{id:#x} is not a GLXPixmap"),
                Kind::Pbuffer => error!(GLXBadPbuffer, "{id:#x} is not a GLXPbuffer"),
            };
            return Err(error.about(id));
        }
        Ok(())
    }
}

pub fn no_drawable(id: Xid) -> Error {
    error!(GLXBadDrawable, "{id:#x} is neither a GLX drawable nor a window of a true-colour visual")
        .about(id)
}

fn new_id(connection: &Connection) -> Result<Xid> {
    connection.new_id().ok_or_else(|| error!(BadAlloc, "the server has no room for another id"))
}
