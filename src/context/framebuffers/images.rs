//! The images behind a complete framebuffer, for the calls that read or write its pixels.

use super::draw_buffers::padded;
use super::status::suits;
use super::{Attachment, COLOR_POINTS, Framebuffer, STENCIL_POINT};
use crate::context::window::Role;
use crate::context::{Choice, Context, Surface, SurfaceBuffer};
use crate::error::{Result, ensure};
use crate::gl::{self, GLenum, GLint, Named};
use crate::object::Handle;
use crate::pixel::{Channel, Extent};
use crate::raster::{Plane, Targets};
use crate::texture::{Image, Region};

/// It holds no lock, so a call may go on to change a texture that is attached.
pub struct FramebufferImages {
    /// The read buffer, or the draw buffers up to the last that is not `GL_NONE`.
    colors: Vec<Option<Image>>,
    depth: Option<Image>,
    stencil: Option<Image>,
    /// The area that all the images cover.
    pub size: [usize; 2],
}

impl FramebufferImages {
    pub fn colors(&self) -> impl Iterator<Item = Plane> {
        self.colors.iter().flatten().cloned().map(Plane::of_colors)
    }

    pub fn depth(&self) -> Option<Plane> {
        Plane::of_channel(self.depth.as_ref()?, Channel::Depth)
    }

    pub fn stencil(&self) -> Option<Plane> {
        Plane::of_channel(self.stencil.as_ref()?, Channel::Stencil)
    }
}

impl From<FramebufferImages> for Targets {
    fn from(FramebufferImages { colors, depth, stencil, size }: FramebufferImages) -> Self {
        Self { colors, depth, stencil, size }
    }
}

impl Context {
    pub(in crate::context) fn framebuffer_images(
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
        let buffers = self.chosen_buffers(&framebuffer, role);
        match self.window.surface(role).filter(|_| framebuffer.name == 0) {
            Some(surface) => surface_images(surface, in_use(&buffers), role),
            None => Ok(framebuffer.lock().images(in_use(&buffers), 0)),
        }
    }

    /// One layer of the draw framebuffer; none unless that is layered, and has so many.
    pub(in crate::context) fn targets_in_layer(&self, layer: usize) -> Option<Targets> {
        let framebuffer = self.framebuffers.draw.as_ref()?;
        let buffers = self.draw_buffers(framebuffer);
        let targets = Targets::from(framebuffer.lock().images(in_use(&buffers), layer));
        let Targets { colors, depth, stencil, .. } = &targets;
        let has_image = colors.iter().chain([depth, stencil]).any(Option::is_some);
        has_image.then_some(targets)
    }

    /// The draw buffers, or the read buffer followed by `GL_NONE`.
    pub(in crate::context) fn chosen_buffers(
        &self,
        framebuffer: &Handle<Framebuffer>,
        role: Role,
    ) -> [GLenum; COLOR_POINTS] {
        match role {
            Role::Draw => self.draw_buffers(framebuffer),
            Role::Read => padded(&[self.read_source(framebuffer)]),
        }
    }
}

/// Up to the last that is not `GL_NONE`.
fn in_use(buffers: &[GLenum]) -> &[GLenum] {
    &buffers[..buffers.iter().rposition(|it| *it != gl::NONE).map_or(0, |last| last + 1)]
}

fn surface_images(surface: &Surface, buffers: &[GLenum], role: Role) -> Result<FramebufferImages> {
    let buffers = match buffers {
        [gl::LEFT | gl::FRONT_AND_BACK] if role == Role::Draw && surface.is_double_buffered => {
            &[gl::FRONT, gl::BACK]
        }
        _ => buffers,
    };
    let mut colors: Vec<Option<Image>> = Vec::new();
    for &buffer in buffers {
        // Without a back buffer, two names stand for one image, which is written once.
        let is_repeat = !surface.is_double_buffered && colors.iter().any(Option::is_some);
        let image = match buffer {
            _ if buffer == gl::NONE || is_repeat => None,
            gl::BACK | gl::BACK_LEFT if surface.is_double_buffered => {
                surface.image(SurfaceBuffer::Back)?
            }
            _ => surface.image_for(SurfaceBuffer::Front, role)?,
        };
        colors.push(image.cloned());
    }
    let both = surface.image(SurfaceBuffer::DepthAndStencil)?;
    let with = |channel| both.filter(|it| it.shape.format.layout.field(channel).is_some()).cloned();
    let (depth, stencil) = (with(Channel::Depth), with(Channel::Stencil));
    Ok(FramebufferImages { colors, depth, stencil, size: surface.size.map(|side| side as usize) })
}

impl Framebuffer {
    fn images(&self, buffers: &[GLenum], layer: usize) -> FramebufferImages {
        // Another thread may have redefined an image since the framebuffer was found complete.
        let points: [_; STENCIL_POINT + 1] = std::array::from_fn(|point| {
            self.attachments[point].as_ref()?.image(layer).filter(|it| suits(point, &it.shape))
        });
        let sides = |axis: usize| points.iter().flatten().map(move |it| it.shape.size[axis]);
        let size = [0, 1].map(|axis| sides(axis).min().unwrap_or(self.defaults[axis]));
        let image = |buffer: &GLenum| points[color_point(*buffer)?].clone();
        let colors = buffers.iter().map(image).collect();
        let [.., depth, stencil] = points;
        FramebufferImages { colors, depth, stencil, size }
    }
}

/// The part of a rectangle that lies in a framebuffer of size `within`.
pub fn clip(corner: [GLint; 2], size: Extent, within: [usize; 2]) -> Region {
    let mut inside = Region { origin: [0; 3], size };
    for (axis, corner) in corner.into_iter().map(i64::from).enumerate() {
        let clip = |edge: i64| edge.clamp(0, within[axis] as i64) as usize;
        inside.origin[axis] = clip(corner);
        inside.size[axis] = clip(corner + size[axis] as i64) - clip(corner);
    }
    inside
}

/// The attachment that a framebuffer object's draw or read buffer names.
pub fn color_point(buffer: GLenum) -> Option<usize> {
    (buffer != gl::NONE).then(|| (buffer - gl::COLOR_ATTACHMENT0) as usize)
}

impl Attachment {
    /// One of the attached layers. Window coordinates and layers count from the border, not from
    /// inside it (`GL_ARB_framebuffer_object`, 4.4.6).
    fn image(&self, index: usize) -> Option<Image> {
        match self {
            Self::Texture { texture, level, layer: None } => {
                texture.lock().layers(*level).get(index)
            }
            _ if index > 0 => None,
            Self::Renderbuffer(renderbuffer) => renderbuffer.lock().image.clone(),
            Self::Texture { texture, level, layer: Some(layer) } => {
                texture.lock().layers(*level).get(*layer)
            }
        }
    }
}
