//! Showing frames in a window or a pixmap: through shared memory if the server can attach it,
//! and else as plain images.

use std::ffi::c_int;
use std::ptr::null_mut;
use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use std::time::{Duration, Instant};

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
    frame: Option<Frame>,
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
    fn size(&mut self) -> Option<[c_int; 2]> {
        let Target::Window(window) = self.target else { return None };
        self.connection.geometry(window).map(|(size, _)| within_limits(size))
    }

    fn show(&mut self, _: &Surface, colors: &Image) {
        let size @ [width, height, _] = colors.shape.size;
        let rows = self.rows(width);
        let allocate =
            || Some(Frame { size, memory: Memory::new(&self.connection, rows.pitch * height)? });
        let Some(mut frame) = self.frame.take().filter(|it| it.size == size).or_else(allocate)
        else {
            return;
        };
        rows.write(colors, frame.memory.bytes());
        self.put(&mut frame);
        advice::note_frame();
        self.frame = Some(frame);
    }

    /// Parts of a window may be hidden, so it is taken to hold its last frame.
    fn fetch(&mut self, colors: &Image) {
        let rows = self.rows(colors.shape.size[0]);
        match (self.target, &mut self.frame) {
            (Target::Pixmap(pixmap), _) => self.read_pixmap(pixmap, colors),
            (_, Some(frame)) if frame.size == colors.shape.size => {
                rows.read(frame.memory.bytes(), colors)
            }
            _ => {}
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
    pub fn drawable(
        self: &Arc<Self>,
        target: Target,
        format: SurfaceFormat,
    ) -> Result<Arc<Drawable>, Unfit> {
        let (size, depth) = self.geometry(target.id()).ok_or(Unfit::Missing)?;
        let visual = *self
            .visuals
            .iter()
            .flatten()
            .find(|it| it.depth == depth)
            .ok_or(Unfit::Depth(depth))?;
        advice::watch_for_giving_up();
        let outlet = XOutlet { connection: self.clone(), target, visual, frame: None };
        Ok(Drawable::new(within_limits(size), format, Some(Box::new(outlet))))
    }
}

/// Core X tells of no vertical blank, so a swap interval counts sixtieths of a second.
#[derive(Default)]
pub struct Pace(Mutex<(u32, Option<Instant>)>);

impl Pace {
    pub const LONGEST_INTERVAL: u32 = 60;

    pub fn interval(&self) -> u32 {
        self.0.lock().0
    }

    pub fn set_interval(&self, interval: u32) {
        self.0.lock().0 = interval.min(Self::LONGEST_INTERVAL);
    }

    /// Waits until the next frame is due.
    pub fn wait(&self) {
        let (mut state, now) = (self.0.lock(), Instant::now());
        let (interval, last) = *state;
        let due = last.map_or(now, |last| now.max(last + Duration::from_secs(1) / 60 * interval));
        state.1 = Some(due);
        drop(state);
        std::thread::sleep(due - now);
    }
}
