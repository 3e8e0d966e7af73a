//! What a platform lets contexts draw to: a surface, and the place where it is seen.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use parking_lot::Mutex;

use super::{Surface, SurfaceBuffer, SurfaceFormat};
use crate::context::window::Role;
use crate::context::{Changes, Context};
use crate::error::Result;
use crate::gl::GLsizei;
use crate::pixel::convert;
use crate::texture::{Image, Region};

/// A window, a pixmap, or the program's own memory. A call may wait for a display that another
/// thread has locked, so none is made under a lock of ours.
pub trait Outlet: Send + Sync {
    /// None if it cannot change, or is gone.
    fn size(&self) -> Option<[GLsizei; 2]> {
        None
    }

    /// Whether the latest `size` found it gone.
    fn was_gone(&self) -> bool {
        false
    }

    /// Whether `fetch` may find what others have drawn.
    fn is_shared(&self) -> bool {
        true
    }

    /// `colors` is a buffer of `surface`.
    fn show(&self, surface: &Surface, colors: &Image);

    /// Fills a front buffer with what is there to be seen, as far as that is known.
    fn fetch(&self, colors: &Image);
}

pub struct Drawable {
    pub format: SurfaceFormat,
    /// How many times it is current, in all threads.
    pub uses: AtomicUsize,
    surface: Mutex<Arc<Surface>>,
    outlet: Option<Box<dyn Outlet>>,
}

impl Drawable {
    pub fn new(
        size: [GLsizei; 2],
        format: SurfaceFormat,
        outlet: Option<Box<dyn Outlet>>,
    ) -> Arc<Self> {
        Arc::new_cyclic(|this| Self {
            format,
            uses: 0.into(),
            surface: Mutex::new(Arc::new(Surface::new(size, format, this.clone()))),
            outlet,
        })
    }

    /// Fails if there is no room for its pixels, once those of `old` are freed.
    pub fn check_room(&self, old: Option<&Self>) -> Result {
        self.latest().check_room(old.map(Self::latest).as_deref())
    }

    /// The size that its window has now.
    pub fn size(&self) -> [GLsizei; 2] {
        self.outlet.as_ref().and_then(|it| it.size()).unwrap_or_else(|| self.latest().size)
    }

    /// Asks whether its window has been destroyed, or its display closed.
    pub fn is_gone(&self) -> bool {
        self.size();
        self.was_gone()
    }

    /// The same, as it was when the size was last asked for.
    pub fn was_gone(&self) -> bool {
        self.outlet.as_ref().is_some_and(|it| it.was_gone())
    }

    /// The surface that was last drawn to.
    pub fn latest(&self) -> Arc<Surface> {
        self.surface.lock().clone()
    }

    /// A resize may be noticed amid a frame, so the new surface keeps what has been drawn.
    fn surface_of(self: &Arc<Self>, size: [GLsizei; 2]) -> Arc<Surface> {
        use SurfaceBuffer::{Back, DepthAndStencil, Front};
        let surface = &mut *self.surface.lock();
        if size != surface.size {
            let resized = Surface::new(size, self.format, Arc::downgrade(self));
            for buffer in [Front, Back, DepthAndStencil] {
                if let Some(old) = surface.existing(buffer)
                    && let Ok(Some(new)) = resized.image(buffer)
                {
                    copy_overlap(old, new);
                }
            }
            resized.has_news.store(surface.has_news.load(Relaxed), Relaxed);
            *surface = Arc::new(resized);
        }
        surface.clone()
    }

    /// Shows the front buffer, if it has been drawn to.
    pub fn flush(&self) {
        let surface = self.latest();
        if let Some(front) = surface.existing(SurfaceBuffer::Front)
            && surface.has_news.swap(false, Relaxed)
        {
            self.show(&surface, front);
        }
    }

    /// Shows the back buffer, which keeps its pixels: many programs count on that.
    pub fn swap(&self) {
        let surface = self.latest();
        let Some(back) = surface.existing(SurfaceBuffer::Back) else { return self.flush() };
        self.show(&surface, back);
        surface.has_news.store(false, Relaxed);
        // Without an outlet, nothing else remembers the frame.
        let front = match self.outlet {
            Some(_) => surface.existing(SurfaceBuffer::Front),
            None => surface.image(SurfaceBuffer::Front).ok().flatten(),
        };
        if let Some(front) = front {
            copy_overlap(back, front);
        }
    }

    /// Shows the buffer that is drawn to in the outlet of another drawable.
    pub fn show_in(&self, other: &Self) -> Result {
        let surface = self.latest();
        let colors = surface.image_for(surface.drawn_buffer(), Role::Read)?;
        colors.inspect(|colors| other.show(&surface, colors));
        Ok(())
    }

    /// Has the next use take in what others have drawn to the outlet, unless that would undo
    /// drawing of ours.
    pub fn reload(&self) {
        let surface = self.latest();
        if self.outlet.as_ref().is_some_and(|it| it.is_shared()) && !surface.has_news.load(Relaxed)
        {
            surface.is_stale.store(true, Relaxed);
        }
    }

    /// Keeps what was drawn from ever being shown.
    pub fn abandon(&self) {
        self.surface.lock().has_news.store(false, Relaxed);
    }

    fn show(&self, surface: &Surface, colors: &Image) {
        self.outlet.iter().for_each(|outlet| outlet.show(surface, colors));
    }

    pub(super) fn fetch(&self, colors: &Image) {
        self.outlet.iter().for_each(|outlet| outlet.fetch(colors));
    }
}

fn copy_overlap(from: &Image, to: &Image) {
    let size = std::array::from_fn(|axis| from.shape.size[axis].min(to.shape.size[axis]));
    let region = Region { origin: [0; 3], size };
    from.pass_units(region, to, region, convert);
}

impl Context {
    /// Renders what waits, for a caller that is not a GL call and will touch the surfaces.
    pub fn settle(&mut self) {
        self.finish_drawing();
        self.changes = Changes::ALL;
    }

    /// Shows what has been drawn to the front buffer.
    pub fn flush(&mut self) {
        self.settle();
        let surface = self.window.surfaces.as_ref().map(|[draw, _]| draw);
        surface.and_then(|it| it.owner.upgrade()).inspect(|owner| owner.flush());
    }

    pub fn attach(&mut self, drawables: Option<&[Arc<Drawable>; 2]>) {
        self.settle();
        self.window.attach(drawables.map(|both| surfaces_of(both, sizes_of(both))));
    }

    /// Takes up the size that the surfaces' windows have now.
    pub fn follow_window(&mut self) {
        let Some(old) = &self.window.surfaces else { return };
        let [Some(draw), Some(read)] = old.each_ref().map(|it| it.owner.upgrade()) else { return };
        let both = [draw, read];
        let sizes = sizes_of(&both);
        let is_stale = |role: usize| {
            sizes[role] != old[role].size || !Arc::ptr_eq(&old[role], &both[role].latest())
        };
        if is_stale(0) || is_stale(1) {
            self.settle();
            self.window.attach(Some(surfaces_of(&both, sizes)));
        }
    }
}

/// Each question about a window's size is a round trip to its server.
fn sizes_of([draw, read]: &[Arc<Drawable>; 2]) -> [[GLsizei; 2]; 2] {
    let size = draw.size();
    [size, if Arc::ptr_eq(draw, read) { size } else { read.size() }]
}

fn surfaces_of(both: &[Arc<Drawable>; 2], sizes: [[GLsizei; 2]; 2]) -> [Arc<Surface>; 2] {
    [0, 1].map(|role| both[role].surface_of(sizes[role]))
}
