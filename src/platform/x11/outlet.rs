//! Windows and pixmaps, as places where a surface is seen.

use std::ffi::c_int;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use parking_lot::Mutex;

use super::frame::Frame;
use super::xcb::{Id, Z_PIXMAP};
use super::{Connection, Visual, Xid};
use crate::context::{Drawable, Outlet, Surface, SurfaceFormat};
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

impl XOutlet {
    fn read_pixmap(&self, pixmap: Xid, colors: &Image) {
        let [width, height, _] = colors.shape.size.map(|side| side as u16);
        // SAFETY: the connection is open.
        let image = self.connection.ask(|wire| unsafe {
            (wire.xcb.xcb_get_image)(wire.link, Z_PIXMAP, pixmap as Id, 0, 0, width, height, !0)
        });
        let rows = self.visual.rows(width.into());
        // The id may have come to mean a pixmap of another depth.
        if let Some(image) = image.filter(|it| it.data().len() >= rows.span(colors)) {
            rows.read(image.data(), colors);
        }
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
        let size = colors.shape.size;
        let allocate = || Frame::new(&self.connection, self.target.id() as Id, self.visual, size);
        // A frame sends requests, so it is not used under the lock.
        let last = self.frame.lock().take();
        let Some(mut frame) = last.filter(|it| it.size == size).or_else(allocate) else { return };
        self.visual.rows(size[0]).write(colors, frame.bytes());
        frame.show();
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
            self.visual.rows(frame.size[0]).read(frame.bytes(), colors);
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
