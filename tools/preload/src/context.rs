//! The watcher's state for one context, and the questions that it puts to the driver.
//!
//! No question may raise an error, since a debug callback would hear of it. So each is asked only
//! where the version or an extension allows it.

use std::collections::HashMap;
use std::time::Instant;

use texelgl_common::driver::Driver;
use texelgl_common::gl::{self, GLenum};
use texelgl_common::images::{Description, Image, Kind, internal_from_es};
use texelgl_common::pixel::PixelStore;
use texelgl_common::protocol::{PixelBuffer, Sighting};

use crate::draws::Draws;
use crate::lists::Recording;
use crate::rows::Setting;
use crate::world::{Group, Key, Texture};

/// What the context's version and extensions allow.
pub struct Abilities {
    pub is_es: bool,
    pub is_core: bool,
    pub has_fixed_function: bool,
    /// For OpenGL ES: version 3, with its pixel store modes and read framebuffer.
    pub is_past_es2: bool,
    pub has_level_queries: bool,
    has_unpack_rows: bool,
    has_pixel_buffers: bool,
    has_block_modes: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    Pack,
    Unpack,
}

pub struct Context {
    /// The program's handle; zero for a context that no call we know made current.
    pub handle: usize,
    pub group: Group,
    pub gl: Driver,
    pub can: Abilities,
    /// An error that we took from the driver, and owe to the program's `glGetError`.
    pub pending_error: GLenum,
    pub is_in_begin: bool,
    /// A texture call since `glBegin`, whose outcome cannot be asked until `glEnd`.
    pub misplaced: Option<Sighting>,
    pub recording: Option<Recording>,
    /// What the display list that is running changes, with the targets.
    pub changed_by_list: HashMap<Key, GLenum>,
    pub draws: Draws,
    /// Who set each unpack mode that is not zero.
    pub settings: HashMap<GLenum, Setting>,
    pub may_transfer: bool,
    /// Whether attachments may have changed since they were last read back.
    pub has_painted: bool,
    pub has_swapped: bool,
    pub next_readback: Instant,
}

impl Context {
    /// None if no context is current.
    pub fn new(handle: usize, group: Group, gl: Driver) -> Option<Self> {
        Some(Self {
            handle,
            group,
            pending_error: gl::NO_ERROR,
            can: Abilities::new(&gl, &gl.string(gl::VERSION)?),
            gl,
            is_in_begin: false,
            misplaced: None,
            recording: None,
            changed_by_list: HashMap::new(),
            draws: Draws::default(),
            settings: HashMap::new(),
            may_transfer: false,
            has_painted: false,
            has_swapped: false,
            next_readback: Instant::now(),
        })
    }

    /// Takes the driver's error, and keeps it for the program unless an earlier one waits.
    pub fn take_error(&mut self) -> GLenum {
        let error = self.gl.glGetError();
        if self.pending_error == gl::NO_ERROR {
            self.pending_error = error;
        }
        error
    }

    /// Runs our own calls so that an error of theirs, should a driver raise one, stays ours.
    pub fn privately<R>(&mut self, act: impl FnOnce(&mut Self) -> R) -> R {
        self.take_error();
        let result = act(self);
        self.gl.glGetError();
        result
    }

    pub fn key(&self, name: u32, target: GLenum) -> Key {
        Key::new(self.group, name, target)
    }

    pub fn bound(&self, kind: &Kind) -> u32 {
        self.gl.integer(kind.binding) as u32
    }

    /// Runs `act` with a texture bound, unless that could not be undone without a trace.
    pub fn with_bound<R>(&self, kind: &Kind, name: u32, act: impl FnOnce() -> R) -> Option<R> {
        let before = self.bound(kind);
        if before == name {
            return Some(act());
        }
        // Binding a name that another context has deleted would make a new texture.
        let exists = |name| name == 0 || self.gl.glIsTexture(name) != 0;
        (self.recording.is_none() && exists(name) && exists(before)).then(|| {
            self.gl.glBindTexture(kind.target, name);
            let result = act();
            self.gl.glBindTexture(kind.target, before);
            result
        })
    }

    /// The images of the bound texture; none where the driver cannot be asked.
    pub fn survey(&self, kind: &Kind, known: &[Image]) -> Option<Vec<Image>> {
        let is_flat = kind.target == gl::TEXTURE_RECTANGLE;
        let last = if is_flat { 0 } else { self.gl.integer(kind.limit).checked_ilog2()? as i32 };
        let places = (0..=last).flat_map(|level| (0..kind.faces()).map(move |face| (level, face)));
        let image = |(level, face)| {
            let ask = |name| self.gl.level_parameter(kind.image_target(face), level, name);
            let width = Some(ask(gl::TEXTURE_WIDTH)).filter(|width| *width > 0)?;
            let mut size = [width, ask(gl::TEXTURE_HEIGHT), ask(gl::TEXTURE_DEPTH)];
            size[kind.dimensions..].fill(1);
            let has_borders = self.can.has_fixed_function;
            let border = if has_borders { ask(gl::TEXTURE_BORDER) } else { 0 };
            let mut internal = ask(gl::TEXTURE_INTERNAL_FORMAT) as GLenum;
            if self.can.is_es {
                // Only the upload's type told what an unsized format came to.
                let same = known.iter().find(|it| it.place() == (level, face)).or(known.first());
                internal = same.map_or(internal_from_es(internal, gl::NONE), |it| it.internal);
            }
            Some(Image { level, face, size, border, internal })
        };
        self.can.has_level_queries.then(|| places.filter_map(image).collect())
    }

    /// A texture as the driver has it now.
    pub fn describe(&self, name: u32, texture: &Texture) -> Option<Description> {
        let Texture { target, is_immutable, .. } = *texture;
        let Some(kind) = Kind::of(target) else {
            return (target == 0).then(|| Description { name, ..Description::default() });
        };
        self.with_bound(kind, name, || {
            let images =
                self.survey(kind, &texture.images).unwrap_or_else(|| texture.images.clone());
            let names = [
                gl::TEXTURE_MIN_FILTER,
                gl::TEXTURE_MAG_FILTER,
                gl::TEXTURE_BASE_LEVEL,
                gl::TEXTURE_MAX_LEVEL,
            ];
            let names = &names[..if self.can.is_past_es2 { 4 } else { 2 }];
            let parameters = names
                .iter()
                .map(|name| (*name, self.gl.texture_parameter(target, *name)))
                .collect();
            Description { name, target, is_immutable, images, parameters }
        })
    }

    /// The pixel store modes that the context has, with their values.
    pub fn modes(&self, direction: Direction) -> Vec<(GLenum, i32)> {
        let (can, is_unpack) = (&self.can, direction == Direction::Unpack);
        let has_rows = can.is_past_es2 || is_unpack && can.has_unpack_rows;
        let has_images = !can.is_es || is_unpack && can.is_past_es2;
        let has_blocks = can.has_block_modes;
        [
            (true, gl::PACK_ALIGNMENT, gl::UNPACK_ALIGNMENT),
            (!can.is_es, gl::PACK_SWAP_BYTES, gl::UNPACK_SWAP_BYTES),
            (has_rows, gl::PACK_ROW_LENGTH, gl::UNPACK_ROW_LENGTH),
            (has_rows, gl::PACK_SKIP_PIXELS, gl::UNPACK_SKIP_PIXELS),
            (has_rows, gl::PACK_SKIP_ROWS, gl::UNPACK_SKIP_ROWS),
            (has_images, gl::PACK_IMAGE_HEIGHT, gl::UNPACK_IMAGE_HEIGHT),
            (has_images, gl::PACK_SKIP_IMAGES, gl::UNPACK_SKIP_IMAGES),
            (has_blocks, gl::PACK_COMPRESSED_BLOCK_WIDTH, gl::UNPACK_COMPRESSED_BLOCK_WIDTH),
            (has_blocks, gl::PACK_COMPRESSED_BLOCK_HEIGHT, gl::UNPACK_COMPRESSED_BLOCK_HEIGHT),
            (has_blocks, gl::PACK_COMPRESSED_BLOCK_DEPTH, gl::UNPACK_COMPRESSED_BLOCK_DEPTH),
            (has_blocks, gl::PACK_COMPRESSED_BLOCK_SIZE, gl::UNPACK_COMPRESSED_BLOCK_SIZE),
        ]
        .into_iter()
        .filter_map(|(exists, pack, unpack)| {
            exists.then_some(if is_unpack { unpack } else { pack })
        })
        .map(|mode| (mode, self.gl.integer(mode)))
        .collect()
    }

    pub fn unpack_store(&self) -> PixelStore {
        let modes = self.modes(Direction::Unpack);
        let get = |mode| modes.iter().find(|it| it.0 == mode).map_or(0, |it| it.1.max(0) as usize);
        PixelStore {
            swap_bytes: get(gl::UNPACK_SWAP_BYTES) != 0,
            row_length: get(gl::UNPACK_ROW_LENGTH),
            image_height: get(gl::UNPACK_IMAGE_HEIGHT),
            skip: [gl::UNPACK_SKIP_PIXELS, gl::UNPACK_SKIP_ROWS, gl::UNPACK_SKIP_IMAGES].map(get),
            alignment: get(gl::UNPACK_ALIGNMENT).max(1),
            block: [
                gl::UNPACK_COMPRESSED_BLOCK_WIDTH,
                gl::UNPACK_COMPRESSED_BLOCK_HEIGHT,
                gl::UNPACK_COMPRESSED_BLOCK_DEPTH,
            ]
            .map(get),
            block_bytes: get(gl::UNPACK_COMPRESSED_BLOCK_SIZE),
            ..PixelStore::TIGHT
        }
    }

    pub fn pixel_buffer(&self, direction: Direction) -> Option<PixelBuffer> {
        let (target, binding) = match direction {
            Direction::Pack => (gl::PIXEL_PACK_BUFFER, gl::PIXEL_PACK_BUFFER_BINDING),
            Direction::Unpack => (gl::PIXEL_UNPACK_BUFFER, gl::PIXEL_UNPACK_BUFFER_BINDING),
        };
        let name = self.can.has_pixel_buffers.then(|| self.gl.integer(binding) as u32)?;
        (name != 0).then(|| PixelBuffer {
            target,
            name,
            size: self.gl.buffer_parameter(target, gl::BUFFER_SIZE) as u32 as usize,
            is_mapped: self.gl.buffer_parameter(target, gl::BUFFER_MAPPED) != 0,
        })
    }

    /// Whether pixel transfer changes values on their way to and from a texture.
    pub fn transfers(&self) -> bool {
        let is_not = |usual: f32| {
            move |name: &GLenum| {
                let mut value = usual;
                // SAFETY: each of these names has one value.
                unsafe { self.gl.glGetFloatv(*name, &mut value) };
                value.to_bits() != usual.to_bits()
            }
        };
        let scales =
            [gl::RED_SCALE, gl::GREEN_SCALE, gl::BLUE_SCALE, gl::ALPHA_SCALE, gl::DEPTH_SCALE];
        let biases = [gl::RED_BIAS, gl::GREEN_BIAS, gl::BLUE_BIAS, gl::ALPHA_BIAS, gl::DEPTH_BIAS];
        self.may_transfer
            && (scales.iter().any(is_not(1.0))
                || biases.iter().chain(&[gl::MAP_COLOR]).any(is_not(0.0)))
    }
}

impl Abilities {
    fn new(gl: &Driver, version: &str) -> Self {
        let is_es = version.starts_with("OpenGL ES");
        let mut numbers = version.split(|it: char| !it.is_ascii_digit()).flat_map(str::parse::<u8>);
        let version = [numbers.next().unwrap_or(1), numbers.next().unwrap_or(0)];
        let extensions = gl.extensions(version >= [3, 0]);
        let has = |name: &str| extensions.iter().any(|it| it == name);
        let since = |desktop, es| version >= if is_es { es } else { desktop };
        let has_bit = |name, bit| gl.integer(name) as u32 & bit != 0;
        let is_core = !is_es
            && match version {
                [..3, _] => false,
                _ if has_bit(gl::CONTEXT_FLAGS, gl::CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT) => true,
                [3, 0] => false,
                [3, 1] => !has("GL_ARB_compatibility"),
                _ => has_bit(gl::CONTEXT_PROFILE_MASK, gl::CONTEXT_CORE_PROFILE_BIT),
            };
        Self {
            is_es,
            is_core,
            has_fixed_function: if is_es { version < [2, 0] } else { !is_core },
            is_past_es2: since([1, 0], [3, 0]),
            has_level_queries: since([1, 0], [3, 1]),
            has_unpack_rows: has("GL_EXT_unpack_subimage"),
            has_pixel_buffers: since([2, 1], [3, 0]) || has("GL_ARB_pixel_buffer_object"),
            has_block_modes: has("GL_ARB_compressed_texture_pixel_storage"),
        }
    }
}
