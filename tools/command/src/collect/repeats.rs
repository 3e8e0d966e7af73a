//! Noticing that a process uploads the same bytes again and again.

use std::collections::HashMap;
use std::hash::{BuildHasher, RandomState};

use texelgl_common::protocol::{Texels, TextureId};

/// How many times running is too many: into one texture, and into one after another, which
/// loading a few scenes also does.
const INTO_ONE: u64 = 3;
const INTO_SEVERAL: u64 = 10;
/// Sending less again costs nothing.
const LEAST_BYTES: usize = 16;
const MAX_REMEMBERED: usize = 1 << 14;

#[derive(Clone, Copy, Default)]
struct Streak {
    hash: u64,
    in_this_texture: u64,
    in_all: u64,
    reported: u64,
}

#[derive(Default)]
pub struct Repeats {
    /// By texture, then by the hash of a box.
    live: HashMap<TextureId, HashMap<u64, Streak>>,
    /// Those of deleted textures, by their hashes.
    retired: HashMap<u64, Streak>,
    hasher: RandomState,
}

impl Repeats {
    /// Returns how many needless uploads have now come to light.
    pub fn note(&mut self, id: TextureId, texels: &Texels, bytes: &[u8]) -> u64 {
        if bytes.len() < LEAST_BYTES {
            return 0;
        }
        let (hash, boxes) =
            (self.hasher.hash_one((texels, bytes)), self.live.entry(id).or_default());
        if boxes.len() == MAX_REMEMBERED {
            boxes.clear();
        }
        let streak = boxes.entry(self.hasher.hash_one(texels)).or_default();
        if streak.hash != hash {
            *streak = Streak {
                hash,
                in_this_texture: 0,
                ..self.retired.remove(&hash).unwrap_or_default()
            };
        }
        streak.in_this_texture += 1;
        streak.in_all += 1;
        if streak.in_this_texture < INTO_ONE && streak.in_all < INTO_SEVERAL {
            return 0;
        }
        let needless = streak.in_all - 1;
        needless - std::mem::replace(&mut streak.reported, needless)
    }

    pub fn retire(&mut self, id: TextureId) {
        if self.retired.len() >= MAX_REMEMBERED {
            self.retired.clear();
        }
        let streaks = self.live.remove(&id).unwrap_or_default().into_values();
        self.retired.extend(streaks.map(|streak| (streak.hash, streak)));
    }
}
