//! Showing frames in a window or a pixmap: through shared memory if the server can attach it,
//! and else as plain images.

use std::ffi::c_int;
use std::ptr::null_mut;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use parking_lot::Mutex;

use super::xlib::{self, Segment, XEXT, XImage};
use super::{Connection, Visual, Xid};
use crate::context::{Drawable, Outlet, RowOrder, Rows, Surface, SurfaceFormat};
use crate::memory::{Account, Bytes};
use crate::platform::advice;
use crate::settings::LARGEST_TEXTURE_SIZE;
use crate::texture::Image;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Target {
    Window(Xid),
    Pixmap(Xid),
}

impl Target {
    fn id(self) -> Xid {
        let (Self::Window(id) | Self::Pixmap(id)) = self;
        id
    }
}

struct XOutlet {
    connection: Arc<Connection>,
    target: Target,
    visual: Visual,
    /// The last that was shown.
    frame: Mutex<Option<Frame>>,
    was_gone: AtomicBool,
}

struct Frame {
    size: [usize; 3],
    memory: Memory,
}

enum Memory {
    Shared(SharedMemory),
    Plain(Bytes),
}

struct SharedMemory {
    connection: Arc<Connection>,
    segment: Segment,
    length: usize,
}

// SAFETY: it owns the memory that the segment points to.
unsafe impl Send for SharedMemory {}

impl SharedMemory {
    fn new(connection: &Arc<Connection>, length: usize) -> Option<Self> {
        let xext = XEXT.as_ref().filter(|_| connection.may_share_memory.load(Relaxed))?;
        // A server on another machine could have a segment of its own with our number.
        let server = connection.server.to_bytes();
        if !(server.starts_with(b":") || server.starts_with(b"unix:") || server.starts_with(b"/")) {
            return None;
        }
        // SAFETY: the segment is new, and attached at most once. Once it is marked for removal, it
        // goes when both we and the server have let go, however we end.
        unsafe {
            let id = libc::shmget(libc::IPC_PRIVATE, length, libc::IPC_CREAT | 0o600);
            let address = libc::shmat(id, null_mut(), 0);
            libc::shmctl(id, libc::IPC_RMID, null_mut());
            if address.addr() == usize::MAX {
                return None;
            }
            let mut segment = Segment { name: 0, id, address: address.cast(), is_read_only: 1 };
            let is_attached = connection.try_requests(|_, display| {
                (xext.XShmQueryExtension)(display) != 0
                    && (xext.XShmAttach)(display, &mut segment) != 0
            });
            if is_attached != Some(true) {
                connection.may_share_memory.store(false, Relaxed);
                libc::shmdt(address);
                return None;
            }
            Some(Self { connection: connection.clone(), segment, length })
        }
    }
}

impl Drop for SharedMemory {
    fn drop(&mut self) {
        // SAFETY: `new` attached the segment on both sides.
        unsafe {
            if let Some(xext) = XEXT.as_ref() {
                self.connection
                    .try_requests(|_, display| (xext.XShmDetach)(display, &mut self.segment));
            }
            libc::shmdt(self.segment.address.cast());
        }
    }
}

impl Memory {
    fn new(connection: &Arc<Connection>, length: usize) -> Option<Self> {
        let plain = || Bytes::new(length, Account::Buffer).ok().map(Self::Plain);
        SharedMemory::new(connection, length).map(Self::Shared).or_else(plain)
    }

    fn bytes(&mut self) -> &mut [u8] {
        match self {
            // SAFETY: the segment has this length, and the server only reads it.
            Self::Shared(it) => unsafe {
                std::slice::from_raw_parts_mut(it.segment.address, it.length)
            },
            Self::Plain(bytes) => bytes,
        }
    }
}

impl XOutlet {
    fn rows(&self, width: usize) -> Rows {
        let layout = self.visual.layout;
        Rows {
            layout,
            pitch: (width * layout.bytes()).next_multiple_of(4),
            order: RowOrder::TopFirst,
        }
    }

    fn put(&self, frame: &mut Frame) {
        let (rows, target) = (self.rows(frame.size[0]), self.target.id());
        let [width, height, _] = frame.size.map(|side| side as c_int);
        let mut image = XImage {
            size: [width, height],
            format: xlib::Z_PIXMAP,
            data: frame.memory.bytes().as_mut_ptr(),
            byte_order: xlib::LSB_FIRST,
            bitmap_unit: 32,
            bitmap_pad: 32,
            depth: self.visual.depth,
            bytes_per_line: rows.pitch as c_int,
            bits_per_pixel: 8 * rows.layout.bytes() as c_int,
            ..XImage::default()
        };
        // SAFETY: the image describes the frame's memory, which the server has read by the end.
        self.connection.try_requests(|xlib, display| unsafe {
            (xlib.XInitImage)(&mut image);
            let gc = (xlib.XCreateGC)(display, target, 0, null_mut());
            if gc.is_null() {
                return;
            }
            if let (Memory::Shared(shared), Some(xext)) = (&mut frame.memory, XEXT.as_ref()) {
                image.segment = &mut shared.segment;
                (xext.XShmPutImage)(display, target, gc, &mut image, 0, 0, 0, 0, width, height, 0);
            } else {
                (xlib.XPutImage)(display, target, gc, &mut image, 0, 0, 0, 0, width, height);
            }
            (xlib.XFreeGC)(display, gc);
        });
    }

    fn read_pixmap(&self, pixmap: Xid, colors: &Image) {
        let [width, height, _] = colors.shape.size.map(|side| side as c_int);
        // SAFETY: Xlib returns null, or an image with rows as it describes for the caller to free.
        self.connection.try_requests(|xlib, display| unsafe {
            let found = (xlib.XGetImage)(display, pixmap, 0, 0, width, height, !0, xlib::Z_PIXMAP);
            let Some(image) = found.as_ref() else { return };
            let rows = Rows { pitch: image.bytes_per_line as usize, ..self.rows(0) };
            let is_ours = image.bits_per_pixel as usize == 8 * rows.layout.bytes();
            if is_ours && image.byte_order == xlib::LSB_FIRST {
                rows.read(std::slice::from_raw_parts(image.data, rows.span(colors)), colors);
            }
            (xlib.XDestroyImage)(found);
        });
    }
}

impl Outlet for XOutlet {
    fn size(&self) -> Option<[c_int; 2]> {
        let Target::Window(window) = self.target else { return None };
        let geometry = self.connection.geometry(window);
        self.was_gone.store(geometry.is_none(), Relaxed);
        geometry.map(|(size, _)| within_limits(size))
    }

    fn was_gone(&self) -> bool {
        self.was_gone.load(Relaxed)
    }

    fn is_shared(&self) -> bool {
        matches!(self.target, Target::Pixmap(_))
    }

    fn show(&self, _: &Surface, colors: &Image) {
        let size @ [width, height, _] = colors.shape.size;
        let rows = self.rows(width);
        let allocate =
            || Some(Frame { size, memory: Memory::new(&self.connection, rows.pitch * height)? });
        // Making, showing and dropping a frame all send requests, so none happens under the lock.
        let last = self.frame.lock().take();
        let Some(mut frame) = last.filter(|it| it.size == size).or_else(allocate) else { return };
        rows.write(colors, frame.memory.bytes());
        self.put(&mut frame);
        advice::note_frame();
        let _other_threads = self.frame.lock().replace(frame);
    }

    /// Parts of a window may be hidden, so it is taken to hold its last frame.
    fn fetch(&self, colors: &Image) {
        if let Target::Pixmap(pixmap) = self.target {
            self.read_pixmap(pixmap, colors);
        } else if let Some(frame) = &mut *self.frame.lock()
            && frame.size == colors.shape.size
        {
            self.rows(frame.size[0]).read(frame.memory.bytes(), colors);
        }
    }
}

fn within_limits(size: [c_int; 2]) -> [c_int; 2] {
    size.map(|side| side.min(LARGEST_TEXTURE_SIZE as c_int))
}

pub enum Unfit {
    Missing,
    /// No visual that can be drawn to has it.
    Depth(c_int),
}

impl Connection {
    /// Checks that a target is of the kind that it is said to be, and can be drawn to.
    pub fn check_target(&self, target: Target) -> Result<(), Unfit> {
        if self.is_window(target.id()) != matches!(target, Target::Window(_)) {
            return Err(Unfit::Missing);
        }
        self.size_and_visual(target).map(drop)
    }

    fn size_and_visual(&self, target: Target) -> Result<([c_int; 2], Visual), Unfit> {
        let (size, depth) = self.geometry(target.id()).ok_or(Unfit::Missing)?;
        let visual = self.visuals.iter().flatten().find(|it| it.depth == depth);
        Ok((within_limits(size), *visual.ok_or(Unfit::Depth(depth))?))
    }

    pub fn checked_drawable(
        self: &Arc<Self>,
        target: Target,
        format: SurfaceFormat,
    ) -> Result<Arc<Drawable>, Unfit> {
        self.check_target(target).and_then(|()| self.drawable(target, format))
    }

    /// Takes the target's word for its kind.
    pub fn drawable(
        self: &Arc<Self>,
        target: Target,
        format: SurfaceFormat,
    ) -> Result<Arc<Drawable>, Unfit> {
        let (size, visual) = self.size_and_visual(target)?;
        advice::watch_for_giving_up();
        let (connection, frame, was_gone) = (self.clone(), Mutex::default(), false.into());
        let outlet = XOutlet { connection, target, visual, frame, was_gone };
        Ok(Drawable::new(size, format, Some(Box::new(outlet))))
    }
}
