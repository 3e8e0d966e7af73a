//! What is known of the process at the other end of a connection.

use std::collections::HashMap;

use texelgl_common::protocol::{Module, TextureId};

use super::repeats::Repeats;

/// Bounds the table of findings that a process may say have come again.
const MAX_REMEMBERED: usize = 1 << 17;

#[derive(Default)]
pub struct Client {
    pub pid: i32,
    pub run: u32,
    /// Its index in the report, once it has used GL.
    pub process: Option<usize>,
    pub modules: Vec<Module>,
    /// The inventory's key for each of its textures.
    pub textures: HashMap<TextureId, u64>,
    /// The report's index for each of its keys.
    pub findings: HashMap<u64, usize>,
    pub repeats: Repeats,
}

impl Client {
    pub fn remember(&mut self, key: u64, index: usize) {
        if self.findings.len() == MAX_REMEMBERED {
            self.findings.clear();
        }
        self.findings.insert(key, index);
    }
}
