//! What a watched process tells the collector. Both come from one build, so this may change freely.
//!
//! A frame is two little-endian 64-bit lengths, then that much JSON and that many raw bytes.

use std::io::{self, Read};
use std::os::fd::AsRawFd;
use std::os::unix::net::UnixStream;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::gl::GLenum;
use crate::images::{Description, Encoding, Image};

const HEAD: usize = 16;

/// Return addresses, the caller's first.
pub type Trace = Vec<usize>;
/// Tells a process's textures apart, whatever their names.
pub type TextureId = u64;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum FindingId {
    GlError,
    UnpackBufferBound,
    SourceOverrun,
    NoContext,
    RowAlignment,
    StalePixelStore,
    IncompleteTexture,
    ValuesClamped,
    AlphaDropped,
    RepeatedUpload,
    LeakedTexture,
}

/// Those marked "Asks" get a `Reply`.
#[derive(Debug, Serialize, Deserialize)]
pub enum Message {
    /// Asks to start a run; the reply has the reason for a refusal. Unless a report
    /// `is_asked_for`, a run that uses no GL leaves an earlier one alone.
    Join {
        run: u32,
        command: Vec<String>,
        is_asked_for: bool,
    },
    /// Asks for the report to be written; the reply has the summary.
    Finish {
        run: u32,
        ending: Ending,
        /// The process cannot print the summary, so the collector does.
        is_sudden: bool,
    },
    /// The first from a process that uses GL.
    Hello {
        run: u32,
        program: String,
    },
    /// Asks to end a process that exits in good order.
    Exit,
    /// Asks for what has been found to be printed and written now.
    Flush,
    Modules(Vec<Module>),
    Driver {
        renderer: String,
        version: String,
    },
    Texture {
        id: TextureId,
        name: u32,
        target: GLenum,
        made_at: Trace,
    },
    Changed {
        id: TextureId,
        change: Change,
    },
    /// Deleted, or else destroyed with its context.
    Gone {
        id: TextureId,
        is_deleted: bool,
    },
    Found {
        key: u64,
        sighting: Sighting,
    },
    /// Asks whether libGL refuses a call; the reply has the reason.
    Refuses(Replay),
    Failed {
        key: u64,
        replay: Replay,
        code: GLenum,
        texture: Option<TextureId>,
        trace: Trace,
    },
    /// What was `Found` or `Failed` under this key has happened again.
    Again {
        key: u64,
    },
    /// Asks whether a texture is incomplete; the reply has the reason.
    Check(Description),
}

/// What has become of a texture.
#[derive(Debug, Serialize, Deserialize)]
pub enum Change {
    Label(String),
    /// Images that are new, or with `is_all` every image that there is.
    Images {
        images: Vec<Image>,
        is_all: bool,
    },
    /// The raw bytes are the texels, without gaps.
    Texels {
        texels: Texels,
        upload: Option<Upload>,
    },
    Mipmaps {
        base_level: i32,
    },
    /// Whether the driver has texels that have not been sent.
    Outdated(bool),
}

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Reply {
    pub text: Option<String>,
    /// For `Finish`: whether the run had an error or a warning.
    pub is_failure: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Ending {
    Status(i32),
    Signal(i32),
}

/// A file of code, and where it is loaded.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Module {
    pub path: String,
    /// What is added to the file's addresses.
    pub bias: usize,
    pub addresses: std::ops::Range<usize>,
}

#[derive(Clone, Copy, Debug, Hash, Serialize, Deserialize)]
pub struct Texels {
    pub level: i32,
    pub face: usize,
    pub offset: [i32; 3],
    pub size: [i32; 3],
    pub encoding: Encoding,
    pub is_swapped: bool,
}

/// The call that texels came from, if they were not read back.
#[derive(Debug, Serialize, Deserialize)]
pub struct Upload {
    pub call: String,
    pub trace: Trace,
}

/// One occurrence of a finding.
#[derive(Debug, Serialize, Deserialize)]
pub struct Sighting {
    pub id: FindingId,
    /// The call, with its arguments where they matter.
    pub call: String,
    pub message: String,
    pub cure: String,
    pub texture: Option<TextureId>,
    pub trace: Trace,
    /// An earlier call that led to it.
    pub cause: Option<(String, Trace)>,
}

/// A call, and the state that decides whether it fails.
#[derive(Debug, Serialize, Deserialize)]
pub struct Replay {
    pub function: String,
    pub words: Vec<i64>,
    /// What a pointer to parameters pointed at.
    pub values: [u32; 4],
    pub is_es: bool,
    pub is_core: bool,
    /// The driver's longest side for the target.
    pub limit: Option<i32>,
    pub modes: Vec<(GLenum, i32)>,
    pub buffer: Option<PixelBuffer>,
    /// The last is the one that is bound.
    pub textures: Vec<Description>,
    /// Whether the sampler or the buffer that the call names exists.
    pub has_sampler: bool,
    pub has_buffer: bool,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct PixelBuffer {
    pub target: GLenum,
    pub name: u32,
    pub size: usize,
    pub is_mapped: bool,
}

/// Writes a frame, and raises no SIGPIPE.
pub fn send(stream: &UnixStream, value: &impl Serialize, raw: &[u8]) -> io::Result<()> {
    let mut frame = vec![0; HEAD];
    serde_json::to_writer(&mut frame, value)?;
    let lengths = [frame.len() - HEAD, raw.len()].map(usize::to_le_bytes);
    frame[..HEAD].copy_from_slice(lengths.as_flattened());
    send_parts(stream, [&frame, raw])
}

fn send_parts(stream: &UnixStream, parts: [&[u8]; 2]) -> io::Result<()> {
    for mut rest in parts {
        while !rest.is_empty() {
            let (socket, start) = (stream.as_raw_fd(), rest.as_ptr().cast());
            // SAFETY: the slice is readable.
            let sent = unsafe { libc::send(socket, start, rest.len(), libc::MSG_NOSIGNAL) };
            match usize::try_from(sent).map_err(|_| io::Error::last_os_error()) {
                Ok(sent) => rest = &rest[sent..],
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => return Err(error),
            }
        }
    }
    Ok(())
}

/// As `ask`, for a short message whose reply has no text. It allocates nothing, so a signal
/// handler may call it.
pub fn ask_briefly(mut stream: &UnixStream, message: &Message) -> Option<Reply> {
    let mut frame = [0; 256];
    let mut text = io::Cursor::new(&mut frame[..]);
    serde_json::to_writer(&mut text, message).ok()?;
    let length = text.position() as usize;
    let head = [length, 0].map(usize::to_le_bytes);
    send_parts(stream, [head.as_flattened(), &frame[..length]]).ok()?;
    stream.read_exact(&mut frame[..HEAD]).ok()?;
    let length = frame_length(&frame)?;
    stream.read_exact(frame.get_mut(HEAD..length)?).ok()?;
    Some(parse(&frame[..length]).ok()?.0)
}

/// Sends a message that asks, and waits for the reply.
pub fn ask(mut stream: &UnixStream, message: &Message) -> io::Result<Reply> {
    send(stream, message, &[])?;
    let mut frame = vec![0; HEAD];
    stream.read_exact(&mut frame)?;
    frame.resize(frame_length(&frame).ok_or(io::ErrorKind::InvalidData)?, 0);
    stream.read_exact(&mut frame[HEAD..])?;
    Ok(parse(&frame)?.0)
}

fn length_at(frame: &[u8], offset: usize) -> Option<usize> {
    Some(usize::from_le_bytes(*frame.get(offset..)?.first_chunk()?))
}

/// The length of the frame that starts here, once its head has come.
pub fn frame_length(bytes: &[u8]) -> Option<usize> {
    Some(length_at(bytes, 0)?.saturating_add(length_at(bytes, 8)?).saturating_add(HEAD))
}

/// The value and the raw bytes of a whole frame.
pub fn parse<T: DeserializeOwned>(frame: &[u8]) -> io::Result<(T, &[u8])> {
    let parts = length_at(frame, 0).and_then(|length| frame.get(HEAD..)?.split_at_checked(length));
    let (json, raw) = parts.ok_or(io::ErrorKind::InvalidData)?;
    Ok((serde_json::from_slice(json)?, raw))
}
