//! What the threads of a process share, under one lock. Its holder must not call the loader,
//! whose own lock is held by any constructor that calls GL.

use std::collections::{HashMap, HashSet};
use std::sync::atomic::{
    AtomicBool, AtomicPtr, AtomicU64,
    Ordering::{AcqRel, Acquire, Relaxed},
};
use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError, TryLockError};
use std::time::Instant;

use texelgl_common::gl::GLenum;
use texelgl_common::images::{Description, Image};
use texelgl_common::protocol::{Change, Message, TextureId, Trace};
use texelgl_common::run::Run;

use crate::context::Context;
use crate::link::Link;
use crate::lists::List;

/// Whether some texture has changed since it was last found complete. Draws read it with no lock.
pub static HAS_SUSPECTS: AtomicBool = AtomicBool::new(false);
/// Counts the changes to textures that may alter whether they are complete.
pub static CHANGES: AtomicU64 = AtomicU64::new(0);

/// The run, and the most bytes of texels that its collector holds.
pub static JOINED: OnceLock<(Run, usize)> = OnceLock::new();
/// Null until it is first needed. What it has pointed to is never freed.
static WORLD: AtomicPtr<Mutex<World>> = AtomicPtr::new(std::ptr::null_mut());

/// Identifies a share group.
pub type Group = u64;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Key {
    pub group: Group,
    pub name: u32,
    /// Tells apart the default textures, which are all named zero.
    default_of: GLenum,
}

impl Key {
    pub fn new(group: Group, name: u32, target: GLenum) -> Self {
        Self { group, name, default_of: if name == 0 { target } else { 0 } }
    }
}

#[derive(Default)]
pub struct Texture {
    pub id: TextureId,
    /// Zero until it is first bound.
    pub target: GLenum,
    pub made_at: Trace,
    pub label: String,
    pub images: Vec<Image>,
    /// The bytes of its images that have yet to get their first texels.
    pub unfilled: usize,
    pub is_immutable: bool,
    pub generates_mipmaps: bool,
    /// Whether the driver may write it at any time, as it does an attachment.
    pub is_render_target: bool,
    pub is_outdated: bool,
    /// For each pair of a sampler's filters, or none, why it is incomplete.
    pub verdicts: HashMap<Option<[i32; 2]>, Option<String>>,
    /// The generation of the link over which the collector heard of it.
    announced: u32,
}

/// A context that the program has made.
pub struct Registered {
    pub group: Group,
    pub display: usize,
    /// Its state, while no thread has it current.
    pub parked: Option<Box<Context>>,
    pub is_current: bool,
    pub is_destroyed: bool,
}

/// Bounds how much of the program's time goes into copying texels.
pub struct Budget {
    left: usize,
    most: usize,
    per_millisecond: usize,
    refilled: Instant,
}

impl Budget {
    /// What a message costs, as bytes of texels.
    const OVERHEAD: usize = 8 << 10;

    fn new(most: usize, per_second: usize) -> Self {
        Self { left: most, most, per_millisecond: per_second / 1000, refilled: Instant::now() }
    }

    pub fn spend(&mut self, bytes: usize) -> bool {
        let elapsed = self.refilled.elapsed().as_millis() as usize;
        if elapsed > 0 {
            self.left = self.most.min(self.left.saturating_add(elapsed * self.per_millisecond));
            self.refilled = Instant::now();
        }
        let left = self.left.checked_sub(bytes.saturating_add(Self::OVERHEAD));
        left.map(|left| self.left = left).is_some()
    }
}

pub struct World {
    pub link: Link,
    pub contexts: HashMap<usize, Registered>,
    pub textures: HashMap<Key, Texture>,
    pub lists: HashMap<(Group, u32), List>,
    /// The collector's answers, which many textures have in common.
    pub verdicts: HashMap<Description, Option<String>>,
    /// The most bytes of one image that the collector can keep.
    pub max_image: usize,
    /// For an image's first texels, and for later ones, so that video starves no new texture.
    pub for_new_images: Budget,
    pub for_updates: Budget,
    suspects: HashSet<Key>,
}

/// For a texture or a group. Contexts outlive a world, so the count does too.
pub fn new_id() -> u64 {
    static LAST: AtomicU64 = AtomicU64::new(0);
    LAST.fetch_add(1, Relaxed) + 1
}

pub fn lock() -> MutexGuard<'static, World> {
    let world = existing().unwrap_or_else(|| {
        let new = Box::into_raw(Box::new(Mutex::new(World::new())));
        let first = WORLD.compare_exchange(std::ptr::null_mut(), new, AcqRel, Acquire).err();
        // SAFETY: neither is ever freed.
        unsafe { &*first.unwrap_or(new) }
    });
    world.lock().unwrap_or_else(PoisonError::into_inner)
}

fn existing() -> Option<&'static Mutex<World>> {
    // SAFETY: it is null, or is never freed.
    unsafe { WORLD.load(Acquire).as_ref() }
}

/// Gives a child a connection of its own, and a new world if a thread was changing this one.
/// Waiting for the lock before the fork could deadlock: its holder calls the driver, whose own
/// fork handler has run by then.
pub fn after_fork() {
    match existing().map(Mutex::try_lock) {
        Some(Ok(mut world)) => world.link.disconnect(),
        Some(Err(TryLockError::Poisoned(world))) => world.into_inner().link.disconnect(),
        _ => WORLD.store(std::ptr::null_mut(), Relaxed),
    }
}

impl World {
    fn new() -> Self {
        let (run, max_memory) = JOINED.get().cloned().unzip();
        let max_image = max_memory.unwrap_or(0);
        Self {
            link: Link::new(run),
            contexts: HashMap::new(),
            textures: HashMap::new(),
            lists: HashMap::new(),
            verdicts: HashMap::new(),
            max_image,
            for_new_images: Budget::new(max_image.max(64 << 20), 32 << 20),
            for_updates: Budget::new(64 << 20, 8 << 20),
            suspects: HashSet::new(),
        }
    }

    /// The record of a texture, which is made here if the program chose the name itself.
    pub fn texture(&mut self, key: Key, target: GLenum) -> &mut Texture {
        if !self.textures.contains_key(&key) {
            self.add_texture(key, crate::trace::capture());
        }
        let texture = self.textures.entry(key).or_default();
        if texture.target == 0 {
            texture.target = target;
        }
        texture
    }

    pub fn add_texture(&mut self, key: Key, made_at: Trace) {
        let id = new_id();
        self.textures.insert(key, Texture { id, made_at, ..Texture::default() });
    }

    /// The id of a texture that has images, of which the collector is told if it has not been.
    pub fn announce(&mut self, key: Key) -> Option<TextureId> {
        self.link.connect();
        let texture = self.textures.get_mut(&key).filter(|it| !it.images.is_empty())?;
        let Texture { id, target, .. } = *texture;
        if std::mem::replace(&mut texture.announced, self.link.generation) != self.link.generation {
            self.link.update_modules();
            let made_at = texture.made_at.clone();
            self.link.send(&Message::Texture { id, name: key.name, target, made_at });
            self.link
                .send_change(id, Change::Images { images: texture.images.clone(), is_all: true });
            if !texture.label.is_empty() {
                self.link.send_change(id, Change::Label(texture.label.clone()));
            }
        }
        Some(id)
    }

    /// Notes images that have been defined, or with `is_all` all that a texture has.
    pub fn set_images(&mut self, key: Key, images: Vec<Image>, is_all: bool) {
        let Some(texture) = self.textures.get_mut(&key) else { return };
        let known = &mut texture.images;
        if images.iter().all(|it| known.contains(it)) && (!is_all || images.len() == known.len()) {
            return;
        }
        let fresh = images.iter().filter(|it| !known.contains(it)).map(Image::bytes);
        texture.unfilled = fresh.fold(texture.unfilled, usize::saturating_add);
        known.retain(|old| !is_all && images.iter().all(|new| new.place() != old.place()));
        known.extend(&images);
        known.sort_by_key(Image::place);
        self.suspect(key);
        if let Some(id) = self.announce(key) {
            self.link.send_change(id, Change::Images { images, is_all });
        }
    }

    pub fn set_outdated(&mut self, key: Key, is_outdated: bool) {
        if self.textures.get(&key).is_some_and(|it| it.is_outdated != is_outdated)
            && let Some(id) = self.announce(key)
        {
            self.textures.entry(key).or_default().is_outdated = is_outdated;
            self.link.send_change(id, Change::Outdated(is_outdated));
        }
    }

    pub fn remove_texture(&mut self, key: Key, is_deleted: bool) {
        self.acquit(key);
        CHANGES.fetch_add(1, Relaxed);
        if let Some(texture) = self.textures.remove(&key).filter(|it| it.announced != 0) {
            self.link.send(&Message::Gone { id: texture.id, is_deleted });
        }
    }

    /// Has the next draw that uses a texture check it.
    pub fn suspect(&mut self, key: Key) {
        if let Some(texture) = self.textures.get_mut(&key).filter(|it| !it.images.is_empty()) {
            texture.verdicts.clear();
            self.suspects.insert(key);
            HAS_SUSPECTS.store(true, Relaxed);
            CHANGES.fetch_add(1, Relaxed);
        }
    }

    pub fn acquit(&mut self, key: Key) {
        self.suspects.remove(&key);
        HAS_SUSPECTS.store(!self.suspects.is_empty(), Relaxed);
    }

    pub fn keys_where(&self, group: Group, wanted: impl Fn(&Texture) -> bool) -> Vec<Key> {
        let found = self.textures.iter().filter(|(key, it)| key.group == group && wanted(it));
        let mut keys: Vec<_> = found.map(|(key, _)| *key).collect();
        keys.sort_by_key(|key| key.name);
        keys
    }
}
