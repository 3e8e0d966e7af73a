//! The textures that are alive in all watched processes, and their entries in the report.

use std::collections::HashMap;

use texelgl_common::gl::{GLenum, Named};
use texelgl_common::images::Image;
use texelgl_common::protocol::Texels;

use super::store::{Held, Store};
use crate::libgl::LibGl;
use crate::report::folder::Folder;
use crate::report::{Contents, Report, Texture};

struct Live {
    held: Held,
    /// Its index in the report, unless that is full.
    listed: Option<usize>,
    is_saved: bool,
}

pub struct Inventory {
    store: Store,
    live: HashMap<u64, Live>,
    last_key: u64,
    bytes: u64,
}

impl Live {
    fn entry<'a>(&self, report: &'a mut Report) -> Option<&'a mut Texture> {
        report.textures.get_mut(self.listed?)
    }

    fn save(&mut self, store: &Store, report: &mut Report, folder: &mut Folder) {
        if !std::mem::replace(&mut self.is_saved, true)
            && let Some(entry) = self.entry(report)
        {
            store.save(&self.held, entry, folder);
        }
    }
}

impl Inventory {
    pub fn new(library: &'static LibGl, max_memory: u64) -> Result<Self, String> {
        let store = Store::new(library, max_memory)?;
        Ok(Self { store, live: HashMap::new(), last_key: 0, bytes: 0 })
    }

    /// Returns the texture's key. `entry` is called if the report has room.
    pub fn add(
        &mut self,
        report: &mut Report,
        target: GLenum,
        entry: impl FnOnce() -> Texture,
    ) -> u64 {
        let (index, mut held) = (report.textures.len(), self.store.add(target));
        let listed = (index < report.limits.textures).then_some(index);
        if listed.is_some() {
            report.textures.push(Texture {
                id: index + 1,
                target: Named(target).to_string(),
                ..entry()
            });
        } else {
            report.left_out.textures += 1;
            self.store.release(&mut held, String::new());
        }
        self.last_key += 1;
        self.live.insert(self.last_key, Live { held, listed, is_saved: false });
        self.last_key
    }

    pub fn id_in_report(&self, key: u64) -> Option<usize> {
        Some(self.live.get(&key)?.listed? + 1)
    }

    /// A texture that is about to change, and so must be saved again.
    fn changing(&mut self, key: u64) -> Option<(&mut Store, &mut Live)> {
        let live = self.live.get_mut(&key)?;
        live.is_saved = false;
        Some((&mut self.store, live))
    }

    pub fn edit(&mut self, report: &mut Report, key: u64, edit: impl FnOnce(&mut Texture)) {
        if let Some(entry) = self.changing(key).and_then(|(_, live)| live.entry(report)) {
            edit(entry);
        }
    }

    pub fn set_images(&mut self, report: &mut Report, key: u64, images: &[Image], is_all: bool) {
        let Some((store, Live { held, .. })) = self.changing(key) else { return };
        let before = held.bytes();
        store.set_images(held, images, is_all);
        let after = held.bytes();
        self.bytes = self.bytes - before + after;
        report.peak_texture_bytes = report.peak_texture_bytes.max(self.bytes);
    }

    pub fn generate_mipmaps(&mut self, key: u64, base_level: i32) {
        if let Some((store, live)) = self.changing(key) {
            store.generate_mipmaps(&live.held, base_level);
        }
    }

    /// Returns the image that the texels are for.
    pub fn write(
        &mut self,
        report: &mut Report,
        key: u64,
        texels: &Texels,
        bytes: &[u8],
    ) -> Option<Image> {
        let (store, live) = self.changing(key)?;
        let is_written = store.write(&live.held, texels, bytes).is_some();
        match live.entry(report) {
            Some(entry) if !is_written => entry.contents = Contents::Outdated,
            Some(entry) if entry.contents == Contents::Undefined => {
                entry.contents = Contents::Current
            }
            _ => {}
        }
        live.held.images.iter().find(|it| it.place() == (texels.level, texels.face)).copied()
    }

    /// Saves a texture for the last time, and returns its entry.
    pub fn remove<'a>(
        &mut self,
        report: &'a mut Report,
        folder: &mut Folder,
        key: u64,
    ) -> Option<&'a mut Texture> {
        let mut live = self.live.remove(&key)?;
        live.save(&self.store, report, folder);
        self.store.release(&mut live.held, String::new());
        self.bytes -= live.held.bytes();
        live.entry(report)
    }

    pub fn save(&mut self, report: &mut Report, folder: &mut Folder) {
        self.live.values_mut().for_each(|live| live.save(&self.store, report, folder));
        report.left_out.texture_files =
            report.textures.iter().filter(|it| it.left_out.is_some()).count();
    }
}
