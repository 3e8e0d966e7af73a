//! This process's connection to the collector, made at its first GL call.

use std::collections::HashSet;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::mem::ManuallyDrop;
use std::os::fd::AsRawFd;
use std::os::unix::net::UnixStream;

use texelgl_common::protocol::{self, Change, Message, Sighting, Texels, TextureId, Trace, Upload};
use texelgl_common::run::{Run, say};

use crate::trace;

/// Bounds the memory of what has been reported; past it, a finding is sent whole again.
const MAX_KEYS: usize = 1 << 16;

pub struct Link {
    run: Option<Run>,
    /// Counts connections. The collector knows nothing of what an earlier one was told.
    pub generation: u32,
    connection: Option<Connection>,
}

struct Connection {
    /// Closed by hand, since the program may have closed it and used its number again.
    stream: ManuallyDrop<UnixStream>,
    inode: Option<u64>,
    loads: u64,
    reported: HashSet<u64>,
}

impl Connection {
    fn is_ours(&self) -> bool {
        inode_of(&self.stream) == self.inode
    }
}

fn inode_of(stream: &UnixStream) -> Option<u64> {
    // SAFETY: zero is valid for the struct of integers that `fstat` fills.
    unsafe {
        let mut status = std::mem::zeroed();
        (libc::fstat(stream.as_raw_fd(), &mut status) == 0).then_some(status.st_ino)
    }
}

pub fn key_of(identity: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    identity.hash(&mut hasher);
    hasher.finish()
}

impl Link {
    pub fn new(run: Option<Run>) -> Self {
        Self { run, generation: 0, connection: None }
    }

    pub fn is_connected(&self) -> bool {
        self.connection.is_some()
    }

    pub fn disconnect(&mut self) {
        if let Some(connection) = self.connection.take().filter(Connection::is_ours) {
            drop(ManuallyDrop::into_inner(connection.stream));
        }
    }

    pub fn connect(&mut self) {
        if self.connection.as_ref().is_some_and(Connection::is_ours) {
            return;
        }
        self.connection = None;
        let Some(run) = &self.run else { return };
        let program = std::env::args_os().next().unwrap_or_default().to_string_lossy().into_owned();
        let hello = Message::Hello { run: run.root, program };
        match run.connect().and_then(|it| protocol::send(&it, &hello, &[]).map(|()| it)) {
            Ok(stream) => {
                let (inode, stream) = (inode_of(&stream), ManuallyDrop::new(stream));
                self.connection =
                    Some(Connection { stream, inode, loads: 0, reported: HashSet::new() });
                self.generation += 1;
            }
            Err(error) => self.give_up(&error),
        }
    }

    fn give_up(&mut self, error: &std::io::Error) {
        let process = std::process::id();
        say(&format!("texelgl: process {process} is not watched: no collector answers: {error}"));
        self.disconnect();
        self.run = None;
    }

    fn with_stream<R>(&mut self, act: impl FnOnce(&UnixStream) -> std::io::Result<R>) -> Option<R> {
        self.connect();
        act(&self.connection.as_ref()?.stream).inspect_err(|error| self.give_up(error)).ok()
    }

    pub fn send(&mut self, message: &Message) {
        self.with_stream(|stream| protocol::send(stream, message, &[]));
    }

    pub fn send_change(&mut self, id: TextureId, change: Change) {
        self.send(&Message::Changed { id, change });
    }

    pub fn send_texels(
        &mut self,
        id: TextureId,
        texels: Texels,
        upload: Option<Upload>,
        bytes: &[u8],
    ) {
        let message = Message::Changed { id, change: Change::Texels { texels, upload } };
        self.with_stream(|stream| protocol::send(stream, &message, bytes));
    }

    pub fn ask(&mut self, message: &Message) -> Option<String> {
        self.with_stream(|stream| protocol::ask(stream, message))?.text
    }

    /// The caller's backtrace, which the collector is made ready to read.
    pub fn trace(&mut self) -> Trace {
        self.update_modules();
        trace::capture()
    }

    pub fn update_modules(&mut self) {
        self.connect();
        let loads = trace::loads();
        if self
            .connection
            .as_mut()
            .is_some_and(|it| std::mem::replace(&mut it.loads, loads) != loads)
        {
            self.send(&Message::Modules(trace::modules()));
        }
    }

    /// True if the collector has had this key, and has now counted it once more.
    pub fn repeats(&mut self, key: u64) -> bool {
        self.connect();
        let Some(Connection { reported, .. }) = &mut self.connection else { return true };
        if reported.len() == MAX_KEYS {
            reported.clear();
        }
        let is_known = !reported.insert(key);
        if is_known {
            self.send(&Message::Again { key });
        }
        is_known
    }

    pub fn report(&mut self, sighting: Sighting) {
        let key = key_of((sighting.id, &sighting.trace, &sighting.message, sighting.texture));
        if !self.repeats(key) {
            self.send(&Message::Found { key, sighting });
        }
    }
}
