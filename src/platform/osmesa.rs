//! OSMesa: contexts that draw to the program's own memory. It is written when the program
//! flushes, and read at its first use after it is made current.

use std::collections::BTreeMap;
use std::ffi::c_void;
use std::sync::Arc;

use parking_lot::Mutex;

use super::binding::{Api, Binding, Home, Names};
use super::request::{COMPATIBILITY_PROFILE, CORE_PROFILE, Request};
use super::thread::Thread;
use super::{Attributes, Id};
use crate::context::{Drawable, Outlet, RowOrder, Rows, Surface, SurfaceBuffer, SurfaceFormat};
use crate::error::{Result, ensure, error, fail};
use crate::gl::{self, GLenum, GLint, GLsizei, Named};
use crate::memory::{Account, Bytes};
use crate::pixel::{Channel, ClientFormat, Layout, Number};
use crate::settings::LARGEST_TEXTURE_SIZE;
use crate::texture::Image;

const BGRA: GLenum = 0x1;
const ARGB: GLenum = 0x2;
const BGR: GLenum = 0x4;
const RGB_565: GLenum = 0x5;
const ROW_LENGTH: GLint = 0x10;
const Y_UP: GLint = 0x11;
const WIDTH: GLint = 0x20;
const HEIGHT: GLint = 0x21;
pub const FORMAT: GLint = 0x22;
const TYPE: GLint = 0x23;
const MAX_WIDTH: GLint = 0x24;
const MAX_HEIGHT: GLint = 0x25;
pub const DEPTH_BITS: GLint = 0x30;
pub const STENCIL_BITS: GLint = 0x31;
pub const ACCUM_BITS: GLint = 0x32;
const PROFILE: GLint = 0x33;
const CORE: GLint = 0x34;
const COMPATIBILITY: GLint = 0x35;
const MAJOR_VERSION: GLint = 0x36;
const MINOR_VERSION: GLint = 0x37;

const MAX_SIDE: GLsizei = LARGEST_TEXTURE_SIZE as GLsizei;

static CONTEXTS: Mutex<BTreeMap<Id, Arc<OsMesaContext>>> = Mutex::new(BTreeMap::new());

pub struct OsMesaContext {
    home: Arc<Home>,
    pub format: GLenum,
    depth_and_stencil: [GLint; 2],
    memory: Arc<Mutex<Memory>>,
    drawable: Mutex<Option<Arc<Drawable>>>,
}

/// The program's side of the image.
#[derive(Default)]
struct Memory {
    buffer: Option<Buffer>,
    /// The context may still be current in some thread, but the buffer is no longer ours.
    is_destroyed: bool,
    /// In pixels; 0 for the width.
    row_length: usize,
    order: RowOrder,
    /// The copy that `OSMesaGetDepthBuffer` has handed out, which each flush brings up to date.
    depths: Option<Bytes>,
}

/// The arguments of `OSMesaMakeCurrent`.
#[derive(Clone, Copy, PartialEq)]
pub struct Buffer {
    pub address: usize,
    pub size: [GLsizei; 2],
    kind: GLenum,
    layout: Layout,
}

impl Memory {
    /// The program's bytes and their layout, if `colors` is of their size.
    fn lend(&mut self, colors: &Image) -> Option<(Rows, &mut [u8])> {
        let [width, height, _] = colors.shape.size;
        let buffer = self.buffer.filter(|it| {
            it.size.map(|side| side as usize) == [width, height] && !self.is_destroyed
        })?;
        let length = if self.row_length == 0 { width } else { self.row_length };
        let rows = Rows {
            layout: buffer.layout,
            pitch: length * buffer.layout.bytes(),
            order: self.order,
        };
        let start = std::ptr::with_exposed_provenance_mut(buffer.address);
        // SAFETY: by the promise of `make_current`.
        Some((rows, unsafe { std::slice::from_raw_parts_mut(start, rows.span(colors)) }))
    }

    /// As in Mesa: 16 bits, or else 24 at the low end of a word whose top byte is the stencil.
    fn copy_depths(&mut self, image: &Image) {
        let Some(depths) = self.depths.as_mut().filter(|it| it.len() == copy_bytes(image)) else {
            return;
        };
        let [width, ..] = image.shape.size;
        let layout = match depth_bytes(image) {
            2 => image.shape.format.layout,
            _ => Layout::DEPTH24_STENCIL8,
        };
        depths.fill(0);
        Rows { layout, pitch: width * layout.bytes(), order: self.order }.write(image, depths);
        if layout.bytes() == 4 {
            depths.chunks_exact_mut(4).for_each(|word| word.rotate_left(1));
        }
    }
}

fn depth_bytes(image: &Image) -> usize {
    image.shape.format.layout.bytes().min(4)
}

fn copy_bytes(image: &Image) -> usize {
    image.shape.size[0] * image.shape.size[1] * depth_bytes(image)
}

impl Outlet for Arc<Mutex<Memory>> {
    fn show(&self, surface: &Surface, colors: &Image) {
        let memory = &mut *self.lock();
        if let Some((rows, bytes)) = memory.lend(colors) {
            rows.write(colors, bytes);
        }
        if let Some(depths) = surface.existing(SurfaceBuffer::DepthAndStencil) {
            memory.copy_depths(depths);
        }
    }

    fn fetch(&self, colors: &Image) {
        if let Some((rows, bytes)) = self.lock().lend(colors) {
            rows.read(bytes, colors);
        }
    }
}

/// The channels of a format, in the order of memory.
fn channels(format: GLenum) -> Result<&'static [Channel]> {
    use Channel::{Alpha, Blue, Green, Red};
    Ok(match format {
        gl::RGBA => &[Red, Green, Blue, Alpha],
        BGRA => &[Blue, Green, Red, Alpha],
        ARGB => &[Alpha, Red, Green, Blue],
        gl::RGB | RGB_565 => &[Red, Green, Blue],
        BGR => &[Blue, Green, Red],
        _ => fail!(INVALID_ENUM, "{format:#x} is not a format of colours"),
    })
}

pub fn create_context(attributes: Attributes, share: Id) -> Result<Id> {
    let mut request = Request { profile: COMPATIBILITY_PROFILE, ..Request::default() };
    let (mut format, mut depth, mut stencil) = (gl::RGBA, 0, 0);
    for (attribute, value) in attributes {
        ensure!(value >= 0, INVALID_VALUE, "attribute {attribute:#x} is negative");
        match (attribute, value) {
            (FORMAT, _) => format = value as GLenum,
            (DEPTH_BITS, _) => depth = value,
            (STENCIL_BITS, _) => stencil = value,
            (ACCUM_BITS, _) => {}
            (PROFILE, CORE) => request.profile = CORE_PROFILE,
            (PROFILE, COMPATIBILITY) => request.profile = COMPATIBILITY_PROFILE,
            (MAJOR_VERSION, _) => request.major = value,
            (MINOR_VERSION, _) => request.minor = value,
            _ => {
                fail!(INVALID_ENUM, "attribute {attribute:#x} is unknown, or cannot be {value:#x}")
            }
        }
    }
    channels(format)?;
    if request.profile == CORE_PROFILE && (request.major, request.minor) < (3, 2) {
        (request.major, request.minor) = (3, 2);
    }
    let flavor = request.flavor().map_err(|refusal| error!(INVALID_VALUE, "{refusal}"))?;
    let depth_and_stencil = match (depth, stencil) {
        (0, 0) => [0, 0],
        (..=16, 0) => [16, 0],
        (_, 0) => [24, 0],
        _ => [24, 8],
    };
    let share = (share != 0).then(|| find(share)).transpose()?;
    let home = Home::new(flavor, share.as_ref().map(|other| &*other.home))?;
    let memory = Memory::default();
    let (id, memory, drawable) = (home.id, Arc::new(Mutex::new(memory)), Mutex::default());
    let context = OsMesaContext { home, format, depth_and_stencil, memory, drawable };
    CONTEXTS.lock().insert(id, Arc::new(context));
    Ok(id)
}

pub fn find(id: Id) -> Result<Arc<OsMesaContext>> {
    let context = CONTEXTS.lock().get(&id).cloned();
    // One flag ends the handle and the writing of the buffer, so no thread sees one without the other.
    let context = context.filter(|it| !it.memory.lock().is_destroyed);
    context.ok_or_else(|| error!(INVALID_VALUE, "{id:#x} is not an OSMesa context"))
}

impl OsMesaContext {
    pub fn buffer(&self) -> Option<Buffer> {
        self.memory.lock().buffer
    }

    /// The layout of the program's pixels, and the surface that holds them without loss.
    fn formats(&self, kind: GLenum) -> Result<(Layout, SurfaceFormat)> {
        let channels = channels(self.format)?;
        let array = |number, bits| (Layout::array(channels, number, bits), [bits as GLint; 3]);
        let (layout, [red, green, blue]) = match (kind, self.format == RGB_565) {
            (gl::UNSIGNED_BYTE, false) => array(Number::Unorm, 8),
            (gl::UNSIGNED_SHORT, false) => array(Number::Unorm, 16),
            (gl::FLOAT, false) => array(Number::Float, 32),
            (gl::UNSIGNED_SHORT_5_6_5, true) => {
                (ClientFormat::new(gl::RGB, kind, true)?.layout, [5, 6, 5])
            }
            _ => fail!(INVALID_ENUM, "type {} does not suit the context's format", Named(kind)),
        };
        let (alpha, [depth, stencil]) =
            (if channels.len() == 4 { red } else { 0 }, self.depth_and_stencil);
        let bits = [red, green, blue, alpha, depth, stencil];
        Ok((layout, SurfaceFormat { bits, srgb: false, is_double_buffered: false }))
    }

    pub fn store_mode(&self, pname: GLint, value: GLint) -> Result {
        let memory = &mut *self.memory.lock();
        match (pname, value) {
            (ROW_LENGTH, 0..) => memory.row_length = value as usize,
            (ROW_LENGTH, _) => fail!(INVALID_VALUE, "the row length {value} is negative"),
            (Y_UP, 0) => memory.order = RowOrder::TopFirst,
            (Y_UP, _) => memory.order = RowOrder::BottomFirst,
            _ => fail!(INVALID_ENUM, "{pname:#x} is neither OSMESA_ROW_LENGTH nor OSMESA_Y_UP"),
        }
        Ok(())
    }

    /// The size, the bytes of each value, and the address, which lasts while the size does.
    pub fn depths(&self) -> Result<([GLsizei; 2], usize, *mut c_void)> {
        let surface = self.drawable.lock().as_ref().map(|drawable| drawable.latest());
        let surface =
            surface.ok_or_else(|| error!(INVALID_OPERATION, "it has never been current"))?;
        let Some(image) = surface.image(SurfaceBuffer::DepthAndStencil)? else {
            fail!(INVALID_OPERATION, "the context has no depth buffer");
        };
        let memory = &mut *self.memory.lock();
        let copy = match memory.depths.take().filter(|it| it.len() == copy_bytes(image)) {
            Some(copy) => copy,
            None => Bytes::new(copy_bytes(image), Account::Buffer)?,
        };
        let address = memory.depths.insert(copy).address(0);
        memory.copy_depths(image);
        Ok((surface.size, depth_bytes(image), address))
    }
}

impl Thread {
    pub fn osmesa_context(&self) -> Result<Arc<OsMesaContext>> {
        match self.context_id(Api::OsMesa) {
            0 => fail!(INVALID_OPERATION, "no OSMesa context is current"),
            id => find(id),
        }
    }

    /// # Safety
    /// `buffer` must hold an image of this size, at the context's row length, whenever the
    /// context draws or is flushed, until it is given another.
    pub unsafe fn make_osmesa_current(
        &mut self,
        id: Id,
        buffer: *mut c_void,
        kind: GLenum,
        size @ [width, height]: [GLsizei; 2],
    ) -> Result {
        let context = find(id)?;
        ensure!(!buffer.is_null(), INVALID_VALUE, "the buffer is null");
        ensure!(
            size.iter().all(|side| (1..=MAX_SIDE).contains(side)),
            INVALID_VALUE,
            "the size is {width}x{height}; a side must be from 1 to {MAX_SIDE}"
        );
        let (layout, format) = context.formats(kind)?;
        let buffer = Buffer { address: buffer.expose_provenance(), size, kind, layout };
        let is_new = context.buffer() != Some(buffer);
        let old = context.drawable.lock().clone();
        let drawable = match old {
            Some(old) if old.format == format && old.latest().size == size => old,
            _ => {
                let new = Drawable::new(size, format, Some(Box::new(context.memory.clone())));
                new.check_room(old.as_deref()).and(Ok(new))?
            }
        };

        // A program that resizes has freed the old buffer by now.
        if is_new && self.context_id(Api::OsMesa) == id {
            self.abandon_drawing(Api::OsMesa);
        }
        let (home, drawables) = (context.home.clone(), Some([drawable.clone(), drawable.clone()]));
        self.bind(Binding::new(Api::OsMesa, home, drawables, Names::default()))
            .map_err(|_| error!(INVALID_OPERATION, "the context is current in another thread"))?;
        context.memory.lock().buffer = Some(buffer);
        if is_new {
            drawable.reload();
        }
        *context.drawable.lock() = Some(drawable);
        Ok(())
    }

    /// Programs often free the buffer first, so it is left alone.
    pub fn destroy_osmesa_context(&mut self, id: Id) -> Result {
        let context = find(id)?;
        context.memory.lock().is_destroyed = true;
        if self.context_id(Api::OsMesa) == id {
            self.release_context();
        }
        CONTEXTS.lock().remove(&id);
        Ok(())
    }

    pub fn osmesa_state(&self, pname: GLint) -> Result<GLint> {
        if matches!(pname, MAX_WIDTH | MAX_HEIGHT) {
            return Ok(MAX_SIDE);
        }
        let context = self.osmesa_context()?;
        let memory = context.memory.lock();
        Ok(match pname {
            WIDTH | HEIGHT => memory.buffer.map_or(0, |it| it.size[usize::from(pname == HEIGHT)]),
            FORMAT => context.format as GLint,
            TYPE => memory.buffer.map_or(0, |it| it.kind as GLint),
            ROW_LENGTH => memory.row_length as GLint,
            Y_UP => (memory.order == RowOrder::BottomFirst).into(),
            _ => fail!(INVALID_ENUM, "{pname:#x} is not a parameter of OSMesa"),
        })
    }
}
