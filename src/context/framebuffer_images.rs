//! The images behind a complete framebuffer, for the calls that read or write its pixels.

use super::framebuffers::{Attachment, DEPTH_POINT, Framebuffer, STENCIL_POINT, check_points};
use super::window::Role;
use super::{Choice, Context};
use crate::error::{Result, ensure};
use crate::gl::{self, GLenum, Named};
use crate::object::Handle;
use crate::pixel::Channel;
use crate::raster::Plane;
use crate::texture::{Image, Kind, Shape};

/// It holds no lock, so a call may go on to change a texture that is attached.
pub struct FramebufferImages {
    points: [Option<Image>; STENCIL_POINT + 1],
    /// The points of the read buffer, or of the draw buffers.
    chosen: Vec<usize>,
    /// The area that all the images cover.
    pub size: [usize; 2],
}

impl FramebufferImages {
    pub fn colors(&self) -> impl Iterator<Item = Plane> {
        self.chosen.iter().filter_map(|point| self.points[*point].clone()).map(Plane::of_colors)
    }

    pub fn depth(&self) -> Option<Plane> {
        Plane::of_channel(self.points[DEPTH_POINT].as_ref()?, Channel::Depth)
    }

    pub fn stencil(&self) -> Option<Plane> {
        Plane::of_channel(self.points[STENCIL_POINT].as_ref()?, Channel::Stencil)
    }
}

impl Context {
    pub(super) fn framebuffer_images(
        &self,
        choice: Choice,
        role: Role,
    ) -> Result<FramebufferImages> {
        let framebuffer = self.framebuffers.get(choice)?;
        let status = self.status_of(&framebuffer);
        ensure!(
            status == gl::FRAMEBUFFER_COMPLETE,
            INVALID_FRAMEBUFFER_OPERATION,
            "the {} framebuffer, {}, is {}",
            if role == Role::Read { "read" } else { "draw" },
            framebuffer.name,
            Named(status)
        );
        let mut points = framebuffer.lock().attachments.each_ref().map(|it| it.as_ref()?.image());
        if let Some(surface) = self.window.surface(role).filter(|_| framebuffer.name == 0) {
            let (color, depth_and_stencil) = surface.images()?;
            points[0] = Some(color.clone());
            points[DEPTH_POINT..].fill(depth_and_stencil.clone());
        }
        let sides = |axis: usize| points.iter().flatten().map(move |it| it.shape.size[axis]);
        let size = [0, 1].map(|axis| sides(axis).min().unwrap_or(0));
        Ok(FramebufferImages { points, chosen: self.chosen_points(&framebuffer, role), size })
    }

    fn chosen_points(&self, framebuffer: &Handle<Framebuffer>, role: Role) -> Vec<usize> {
        let buffers: &[GLenum] = match role {
            Role::Draw => &self.draw_buffers(framebuffer),
            Role::Read => &[self.read_source(framebuffer)],
        };
        // Any other name is one for a surface's only colour buffer.
        let point = |buffer: &GLenum| check_points(*buffer).map_or(0, |points| points.start);
        buffers.iter().filter(|buffer| **buffer != gl::NONE).map(point).collect()
    }
}

impl Attachment {
    /// The attached layer, or the first of many. Window coordinates and layers count from the
    /// border, not from inside it (`GL_ARB_framebuffer_object`, 4.4.6).
    fn image(&self) -> Option<Image> {
        let (texture, level, layer) = match self {
            Self::Renderbuffer(renderbuffer) => return renderbuffer.lock().image.clone(),
            Self::Texture { texture, level, layer } => (texture.lock(), *level, layer.unwrap_or(0)),
        };
        let (face, layer) = if texture.kind == Kind::Cube { (layer, 0) } else { (0, layer) };
        let image = texture.image(face, level)?;
        let [width, height, _] = image.shape.size;
        let height = if texture.kind == Kind::D1Array { 1 } else { height };
        let shape = Shape::plain(image.shape.format, [width, height, 1]);
        let offset = layer * shape.bytes();
        (offset < image.shape.bytes()).then(|| image.share(offset, shape))
    }
}
