//! A picture on its way to a window or a pixmap: through shared memory if the server can attach
//! it, and else as plain images.

use std::ptr::{null, null_mut};
use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;

use super::wire::Wire;
use super::xcb::{Id, SHM, Shm, Z_PIXMAP};
use super::{Connection, Visual};
use crate::memory::{Account, Bytes};

/// Making, showing and dropping one all send requests.
pub struct Frame {
    connection: Arc<Connection>,
    target: Id,
    /// Zero until the server has made it.
    gc: Id,
    visual: Visual,
    pub size: [usize; 3],
    memory: Memory,
}

enum Memory {
    Shared(Segment),
    Plain(Bytes),
}

/// Memory that both we and the server have attached.
struct Segment {
    shm: &'static Shm,
    id: Id,
    bytes: *mut [u8],
}

// SAFETY: it owns the memory that it points to.
unsafe impl Send for Segment {}

impl Segment {
    fn new(connection: &Connection, length: usize) -> Option<Self> {
        let shm = connection.may_share_memory.load(Relaxed).then(|| SHM.as_ref())??;
        // SAFETY: the segment is new, and attached at most once. Once it is marked for removal, it
        // goes when both we and the server have let go, however we end.
        unsafe {
            let number = libc::shmget(libc::IPC_PRIVATE, length, libc::IPC_CREAT | 0o600);
            let address = libc::shmat(number, null_mut(), 0);
            libc::shmctl(number, libc::IPC_RMID, null_mut());
            if address.addr() == usize::MAX {
                return None;
            }
            let Some(id) = connection.create(|wire, id| {
                (shm.xcb_shm_attach_checked)(wire.link, id, number as u32, true.into())
            }) else {
                connection.may_share_memory.store(false, Relaxed);
                libc::shmdt(address);
                return None;
            };
            Some(Self {
                shm,
                id,
                bytes: std::ptr::slice_from_raw_parts_mut(address.cast(), length),
            })
        }
    }
}

impl Drop for Segment {
    fn drop(&mut self) {
        // SAFETY: `new` attached it.
        unsafe { libc::shmdt(self.bytes.cast()) };
    }
}

impl Frame {
    /// None if there is no memory for it.
    pub fn new(
        connection: &Arc<Connection>,
        target: Id,
        visual: Visual,
        size @ [width, height, _]: [usize; 3],
    ) -> Option<Self> {
        let length = visual.rows(width).pitch * height;
        let plain = || Bytes::new(length, Account::Buffer).ok().map(Memory::Plain);
        let memory = Segment::new(connection, length).map(Memory::Shared).or_else(plain)?;
        Some(Self { connection: connection.clone(), target, gc: 0, visual, size, memory })
    }

    pub fn bytes(&mut self) -> &mut [u8] {
        match &mut self.memory {
            // SAFETY: the segment is attached, and the server only reads it.
            Memory::Shared(segment) => unsafe { &mut *segment.bytes },
            Memory::Plain(bytes) => bytes,
        }
    }

    /// Returns once the server has read it.
    pub fn show(&mut self) {
        if self.gc == 0 {
            self.gc = self.new_gc().unwrap_or(0);
        }
        self.connection.send(|wire| match &self.memory {
            Memory::Shared(segment) => self.put_segment(wire, segment),
            Memory::Plain(bytes) => self.put_bands(wire, bytes),
        });
    }

    fn new_gc(&self) -> Option<Id> {
        // SAFETY: no value is given.
        self.connection.create(|wire, gc| unsafe {
            (wire.xcb.xcb_create_gc_checked)(wire.link, gc, self.target, 0, null())
        })
    }

    #[rustfmt::skip]
    fn put_segment(&self, wire: &Wire, segment: &Segment) {
        let ([width, height, _], depth) = (self.size.map(|it| it as u16), self.visual.depth as u8);
        // SAFETY: the connection is open, and its server has the extension.
        wire.ignore(unsafe {
            (segment.shm.xcb_shm_put_image_checked)(
                wire.link, self.target, self.gc, width, height, 0, 0, width, height, 0, 0,
                depth, Z_PIXMAP, false.into(), segment.id, 0,
            )
        });
    }

    /// As many rows go in each request as the server takes.
    #[rustfmt::skip]
    fn put_bands(&self, wire: &Wire, bytes: &[u8]) {
        const REQUEST_HEAD: usize = 24;
        let (width, depth) = (self.size[0], self.visual.depth as u8);
        let pitch = self.visual.rows(width).pitch;
        let rows = ((self.connection.longest_request - REQUEST_HEAD) / pitch).max(1);
        for (band, y) in bytes.chunks(rows * pitch).zip((0..).step_by(rows)) {
            let height = band.len() / pitch;
            // SAFETY: the connection is open, and the length is the band's.
            wire.ignore(unsafe {
                (wire.xcb.xcb_put_image_checked)(
                    wire.link, Z_PIXMAP, self.target, self.gc, width as u16, height as u16,
                    0, y as i16, 0, depth, band.len() as u32, band.as_ptr(),
                )
            });
        }
    }
}

impl Drop for Frame {
    fn drop(&mut self) {
        // SAFETY: the connection is open, and both ids are ours.
        self.connection.send(|wire| unsafe {
            if let Memory::Shared(segment) = &self.memory {
                wire.ignore((segment.shm.xcb_shm_detach_checked)(wire.link, segment.id));
            }
            wire.ignore((wire.xcb.xcb_free_gc_checked)(wire.link, self.gc));
        });
    }
}
