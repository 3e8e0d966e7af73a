//! The state machine. Each file adds the methods for one family of calls to [`Context`]: they
//! check first, and change state only once nothing can fail.

mod buffer_data;
mod buffers;
mod client_memory;
mod debug;
mod enables;
pub mod fragment;
mod framebuffers;
mod imaging;
mod labels;
pub mod lists;
mod matrices;
mod pixel_modes;
mod query;
mod strings;
mod surface;
mod sync;
mod textures;
pub mod vertex;
mod window;
mod work;

pub use client_memory::{Destination, Source};
pub use debug::{Callback, Delivery, Message, MessageKind};
pub use framebuffers::LevelPart;
pub use framebuffers::blit::BlitEnd;
pub use imaging::MAX_TABLE_WIDTH;
pub use labels::Labelled;
#[cfg(test)]
pub use strings::{EXTENSIONS, LEGACY_EXTENSIONS};
pub use surface::*;
pub use textures::bindings::UNITS;
pub use textures::copy::CopyEnd;
pub use textures::define::Definition;
pub use textures::image_units::{IMAGE_UNITS, ImageBinding};
pub use textures::select::Purpose;
pub use textures::storage::View;
pub use textures::upload::{Encoding, SubImage};
pub use work::check_work;

use std::collections::HashMap;
use std::ffi::CString;
use std::sync::Arc;

use crate::buffer::Buffer;
use crate::cancellation::Uncancellable;
use crate::error::{Error, Result, ensure};
use crate::gl::{self, GLenum, GLuint};
use crate::object::Names;
use crate::pixel::{PixelStore, Transfer};
use crate::raster::Scene;
use crate::settings::{SETTINGS, Version, say};
use crate::texture::{Kind, Sampling, Shape, Texture};

/// What a context was asked to be.
#[derive(Clone, Copy, Debug)]
pub struct Flavor {
    pub version: Version,
    /// Whether it has what the core profile removed.
    pub legacy: bool,
    /// `GL_CONTEXT_FLAGS`.
    pub flags: gl::GLbitfield,
    pub loses_context_on_reset: bool,
}

impl Flavor {
    /// The last version without shaders, so that programs do not reach for them.
    const DEFAULT_VERSION: Version = Version(1, 5);

    /// A compatibility context of the default version, or of `TEXELGL_VERSION`.
    pub fn unasked() -> Self {
        let version = SETTINGS.version.unwrap_or(Self::DEFAULT_VERSION);
        Self { version, legacy: true, flags: 0, loses_context_on_reset: false }
    }
}

/// How a call says which object it means, be that a texture, a buffer or a framebuffer.
#[derive(Clone, Copy, Debug)]
pub enum Choice {
    Bound(GLenum),
    Named(GLuint),
}

/// The objects of a share group.
pub struct Shared {
    pub textures: Names<Texture>,
    pub samplers: Names<Sampling>,
    pub buffers: Names<Buffer>,
    pub renderbuffers: Names<framebuffers::renderbuffers::Renderbuffer>,
    pub fences: Names<sync::Fence>,
    pub lists: lists::Lists,
}

impl Default for Shared {
    fn default() -> Self {
        Self {
            textures: Names::new("texture"),
            samplers: Names::new("sampler"),
            buffers: Names::new("buffer"),
            renderbuffers: Names::new("renderbuffer"),
            fences: Names::new("sync object"),
            lists: lists::Lists::default(),
        }
    }
}

/// What may have changed since a draw last derived its plain state.
#[derive(Clone, Copy)]
pub struct Changes {
    pub matrices: bool,
    pub vertex: bool,
    pub fragment: bool,
}

impl Changes {
    pub const ALL: Self = Self { matrices: true, vertex: true, fragment: true };
}

pub struct Context {
    pub flavor: Flavor,
    pub shared: Arc<Shared>,
    pub debug: debug::Debug,
    pub window: window::Window,
    pub framebuffers: framebuffers::Framebuffers,
    pub vertex: vertex::VertexState,
    pub fragment: fragment::FragmentState,
    pub lists: lists::ListState,
    /// The primitives that wait to be drawn.
    pub scene: Scene,
    pub changes: Changes,
    /// The call in progress.
    pub function: &'static str,
    error_flag: GLenum,
    last_error: CString,
    is_between_begin_and_end: bool,
    enables: enables::Enables,
    hints: enables::Hints,
    units: textures::bindings::Units,
    image_units: textures::image_units::ImageUnits,
    buffers: buffers::Bindings,
    /// By kind and level; none for an image that was asked about and refused.
    proxies: HashMap<(Kind, usize), Option<Shape>>,
    pack: PixelStore,
    unpack: PixelStore,
    transfer: Transfer,
    imaging_proxies: imaging::Proxies,
    matrices: matrices::Matrices,
}

impl Context {
    pub fn new(flavor: Flavor, shared: Arc<Shared>) -> Self {
        Self {
            flavor,
            shared,
            debug: debug::Debug::new(flavor.flags & gl::CONTEXT_FLAG_DEBUG_BIT != 0),
            window: window::Window::default(),
            framebuffers: framebuffers::Framebuffers::default(),
            vertex: vertex::VertexState::default(),
            fragment: fragment::FragmentState::default(),
            lists: lists::ListState::default(),
            scene: Scene::default(),
            changes: Changes::ALL,
            function: "",
            error_flag: gl::NO_ERROR,
            last_error: CString::default(),
            is_between_begin_and_end: false,
            enables: enables::Enables::default(),
            hints: enables::Hints::default(),
            units: textures::bindings::Units::new(flavor.legacy),
            image_units: textures::image_units::ImageUnits::default(),
            buffers: buffers::Bindings::default(),
            proxies: HashMap::new(),
            pack: PixelStore::default(),
            unpack: PixelStore::default(),
            transfer: Transfer::default(),
            imaging_proxies: imaging::Proxies::default(),
            matrices: matrices::Matrices::default(),
        }
    }

    /// Starts afresh as the same kind of context, on the same surface, sharing with no other.
    pub fn reset(&mut self) {
        // A new hash table may ask the system for random bytes.
        let _uncancellable = Uncancellable::enter();
        self.finish_drawing();
        let surfaces = self.window.surfaces.take();
        *self = Self::new(self.flavor, Arc::default());
        self.window.attach(surfaces);
    }

    /// Sets the error flag, unless an earlier error still holds it, and tells whoever listens.
    pub fn record(&mut self, error: &Error) {
        if self.error_flag == gl::NO_ERROR {
            self.error_flag = error.code;
        }
        let text = format!("{}: {error}", self.function);
        self.debug.report_error(error.code, &text);
        self.last_error = CString::new(text).unwrap_or_default();
    }

    /// Like `record`, and prints the error if `TEXELGL_DEBUG` is set.
    pub fn report(&mut self, error: &Error) {
        if SETTINGS.debug {
            say(format_args!("{}: {error}", self.function));
        }
        self.record(error);
    }

    pub fn take_error(&mut self) -> GLenum {
        std::mem::replace(&mut self.error_flag, gl::NO_ERROR)
    }

    pub fn last_error(&self) -> &CString {
        &self.last_error
    }

    pub fn require_legacy(&self) -> Result {
        ensure!(
            self.flavor.legacy,
            INVALID_OPERATION,
            "this function exists only in compatibility contexts"
        );
        Ok(())
    }

    pub fn require_outside_begin_and_end(&self) -> Result {
        ensure!(
            !self.is_between_begin_and_end,
            INVALID_OPERATION,
            "the call came between glBegin and glEnd"
        );
        Ok(())
    }
}
