//! Queries of framebuffers and of their attachments (section 9.2.3).

use super::images::color_point;
use super::renderbuffers::{component_bits, max_side};
use super::{Attachment, COLOR_POINTS, DEPTH_POINT, Framebuffer, STENCIL_POINT, check_points};
use crate::context::window::Role;
use crate::context::{Choice, Context, Surface};
use crate::error::{Result, ensure, error, fail};
use crate::gl::{self, GLenum, GLint, Named};
use crate::object::{Handle, name_of};
use crate::pixel::{Base, ClientFormat, Format};
use crate::texture::{Kind, MAX_LAYERS, Target};
use crate::values::{Meaning, Values};

/// What the queries of a format report, about an attachment or a buffer of the surface.
struct Encoding {
    bits: [GLint; 6],
    component_type: GLenum,
    srgb: bool,
}

impl Encoding {
    fn of(attachment: &Attachment, point: usize) -> Self {
        let format = attachment.shape().map_or(&Format::ABSENT, |shape| shape.format);
        let components: &[GLenum] = match point {
            STENCIL_POINT => &[gl::STENCIL_INDEX],
            _ => &[gl::RED, gl::ALPHA, gl::LUMINANCE, gl::INTENSITY, gl::DEPTH_COMPONENT],
        };
        let first = components.iter().find_map(|component| format.component(*component));
        let component_type = first.map_or(gl::NONE, |(_, kind)| kind);
        Self { bits: component_bits(format), component_type, srgb: format.srgb }
    }

    fn parameter(&self, pname: GLenum) -> Result<Values> {
        Ok(match pname {
            gl::FRAMEBUFFER_ATTACHMENT_RED_SIZE..=gl::FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE => {
                self.bits[(pname - gl::FRAMEBUFFER_ATTACHMENT_RED_SIZE) as usize].into()
            }
            gl::FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE => self.component_type.into(),
            gl::FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING if self.srgb => gl::SRGB.into(),
            gl::FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING => gl::LINEAR.into(),
            _ => fail!(INVALID_ENUM, "pname {} is not a parameter of this image", Named(pname)),
        })
    }
}

impl Attachment {
    /// The parameters that say which image is attached.
    fn parameter(&self, pname: GLenum) -> Option<Values> {
        let (object_type, name) = match self {
            Self::Renderbuffer(renderbuffer) => (gl::RENDERBUFFER, renderbuffer.name),
            Self::Texture { texture, .. } => (gl::TEXTURE, texture.name),
        };
        let (texture, level, layer) = match (pname, self) {
            (gl::FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, _) => return Some(object_type.into()),
            (gl::FRAMEBUFFER_ATTACHMENT_OBJECT_NAME, _) => return Some(name.into()),
            (_, Self::Renderbuffer(_)) => return None,
            (_, Self::Texture { texture, level, layer }) => (texture, *level, *layer),
        };
        let face = layer.filter(|_| texture.lock().kind == Kind::Cube);
        Some(match pname {
            gl::FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL => level.into(),
            gl::FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE => {
                face.map_or(gl::NONE, |face| Target::face_name(face).0).into()
            }
            gl::FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER => {
                layer.filter(|_| face.is_none()).unwrap_or(0).into()
            }
            gl::FRAMEBUFFER_ATTACHMENT_LAYERED => layer.is_none().into(),
            _ => return None,
        })
    }
}

fn empty_point_parameter(attachment: GLenum, pname: GLenum) -> Result<Values> {
    match pname {
        gl::FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE | gl::FRAMEBUFFER_ATTACHMENT_OBJECT_NAME => {
            Ok(gl::NONE.into())
        }
        gl::FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL..=gl::FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER
        | gl::FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING..=gl::FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE
        | gl::FRAMEBUFFER_ATTACHMENT_LAYERED => {
            fail!(INVALID_OPERATION, "{} has no image, so no {}", Named(attachment), Named(pname))
        }
        _ => fail!(INVALID_ENUM, "pname {} is not a parameter of an attachment", Named(pname)),
    }
}

impl Context {
    pub fn attachment_parameter(
        &self,
        choice: Choice,
        attachment: GLenum,
        pname: GLenum,
    ) -> Result<Values> {
        let framebuffer = self.framebuffers.get(choice)?;
        if framebuffer.name == 0 {
            let is_read = matches!(choice, Choice::Bound(gl::READ_FRAMEBUFFER));
            let role = if is_read { Role::Read } else { Role::Draw };
            return self.surface_parameter(role, attachment, pname);
        }
        let (points, framebuffer) = (check_points(attachment)?, framebuffer.lock());
        if points.len() > 1 {
            let address =
                |point: usize| framebuffer.attachments[point].as_ref().map(Attachment::address);
            ensure!(
                address(DEPTH_POINT) == address(STENCIL_POINT),
                INVALID_OPERATION,
                "the depth and the stencil attachment are different objects"
            );
            ensure!(
                pname != gl::FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE,
                INVALID_OPERATION,
                "depth and stencil have no one component type; ask about each"
            );
        }
        let Some(image) = &framebuffer.attachments[points.start] else {
            return empty_point_parameter(attachment, pname);
        };
        (image.parameter(pname))
            .map_or_else(|| Encoding::of(image, points.start).parameter(pname), Ok)
    }

    fn surface_parameter(&self, role: Role, buffer: GLenum, pname: GLenum) -> Result<Values> {
        let components = match buffer {
            gl::FRONT | gl::FRONT_LEFT | gl::BACK | gl::BACK_LEFT => 0..4,
            gl::FRONT_RIGHT | gl::BACK_RIGHT => 0..0,
            gl::DEPTH => 4..5,
            gl::STENCIL => 5..6,
            _ => fail!(INVALID_ENUM, "{} is not in the default framebuffer", Named(buffer)),
        };
        let (mut bits, mut srgb) = ([0; 6], false);
        if let Some(surface) = self.window.surface(role) {
            srgb = surface.srgb && components.contains(&0);
            components.for_each(|component| bits[component] = surface.bits[component]);
        }
        if bits == [0; 6] {
            return empty_point_parameter(buffer, pname);
        }
        if pname == gl::FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE {
            return Ok(gl::FRAMEBUFFER_DEFAULT.into());
        }
        let component_type =
            if buffer == gl::STENCIL { gl::UNSIGNED_INT } else { gl::UNSIGNED_NORMALIZED };
        Encoding { bits, component_type, srgb }.parameter(pname)
    }

    pub fn framebuffer_parameter(&self, choice: Choice, pname: GLenum) -> Result<Values> {
        let framebuffer = self.framebuffers.get(choice)?;
        if let Some(values) = self.visual_state(choice, pname)? {
            return Ok(values);
        }
        let index = pname.wrapping_sub(gl::FRAMEBUFFER_DEFAULT_WIDTH) as usize;
        let value = framebuffer.lock().defaults.get(index).copied().ok_or_else(|| {
            error!(INVALID_ENUM, "pname {} is not a parameter of a framebuffer", Named(pname))
        })?;
        ensure!(
            framebuffer.name != 0,
            INVALID_OPERATION,
            "the default framebuffer has no {}",
            Named(pname)
        );
        Ok(value.into())
    }

    pub(in crate::context) fn framebuffer_state(&self, pname: GLenum) -> Option<Values> {
        let all = &self.framebuffers;
        let draw_buffers = || self.draw_buffers(&all.bound(Role::Draw));
        Some(match pname {
            gl::DRAW_FRAMEBUFFER_BINDING => name_of(&all.draw).into(),
            gl::READ_FRAMEBUFFER_BINDING => name_of(&all.read).into(),
            gl::RENDERBUFFER_BINDING => name_of(&all.renderbuffer).into(),
            gl::DRAW_BUFFER => draw_buffers()[0].into(),
            gl::DRAW_BUFFER0..=gl::DRAW_BUFFER15 => {
                (*draw_buffers().get((pname - gl::DRAW_BUFFER0) as usize)?).into()
            }
            gl::READ_BUFFER => self.read_source(&all.bound(Role::Read)).into(),
            gl::RED_BITS..=gl::STENCIL_BITS if self.flavor.legacy => self.drawn_bits(pname).into(),
            gl::ACCUM_RED_BITS..=gl::ACCUM_ALPHA_BITS if self.flavor.legacy => {
                let surface = self.window.surface(Role::Draw).filter(|_| all.draw.is_none());
                surface.map_or(0, |_| Surface::ACCUMULATION_BITS).into()
            }
            gl::FRAMEBUFFER_SRGB_CAPABLE_EXT => match all.draw {
                Some(_) => self.drawn_color().srgb.into(),
                None => self.window.surface(Role::Draw).is_some_and(|surface| surface.srgb).into(),
            },
            gl::RGBA_INTEGER_MODE_EXT => self.drawn_color().number().is_integer().into(),
            gl::RGBA_SIGNED_COMPONENTS_EXT => {
                let format = self.drawn_color();
                let sources = match format.base {
                    Base::Luminance | Base::LuminanceAlpha => {
                        [gl::LUMINANCE, gl::LUMINANCE, gl::LUMINANCE, gl::ALPHA]
                    }
                    Base::Intensity => [gl::INTENSITY; 4],
                    _ => [gl::RED, gl::GREEN, gl::BLUE, gl::ALPHA],
                };
                Values::list(Meaning::Quantity, sources.map(|it| format.is_signed(it)))
            }
            gl::MAX_COLOR_ATTACHMENTS | gl::MAX_DRAW_BUFFERS => COLOR_POINTS.into(),
            gl::MAX_RENDERBUFFER_SIZE | gl::MAX_FRAMEBUFFER_WIDTH | gl::MAX_FRAMEBUFFER_HEIGHT => {
                max_side().into()
            }
            gl::MAX_FRAMEBUFFER_LAYERS => MAX_LAYERS.into(),
            gl::MAX_FRAMEBUFFER_SAMPLES => 0.into(),
            _ => return None,
        })
    }

    /// `GL_RED_BITS` and its like.
    pub(in crate::context) fn drawn_bits(&self, pname: GLenum) -> GLint {
        let component = (pname - gl::RED_BITS) as usize;
        let Some(framebuffer) = &self.framebuffers.draw else {
            return self.window.surface(Role::Draw).map_or(0, |surface| surface.bits[component]);
        };
        let format = match pname {
            gl::DEPTH_BITS => format_at(framebuffer, DEPTH_POINT),
            gl::STENCIL_BITS => format_at(framebuffer, STENCIL_POINT),
            _ => Some(self.drawn_color()),
        };
        format.map_or(0, |format| component_bits(format)[component])
    }

    /// The format of the first draw buffer, if a framebuffer object is bound.
    fn drawn_color(&self) -> &'static Format {
        self.color_formats(Role::Draw)[0].unwrap_or(&Format::ABSENT)
    }

    /// Those of the bound framebuffer object's chosen buffers, even if it is incomplete.
    pub(in crate::context) fn color_formats(
        &self,
        role: Role,
    ) -> [Option<&'static Format>; COLOR_POINTS] {
        let framebuffer = self.framebuffers.bound(role);
        let format = |buffer| format_at(&framebuffer, color_point(buffer)?);
        match framebuffer.name {
            0 => [None; COLOR_POINTS],
            _ => self.chosen_buffers(&framebuffer, role).map(format),
        }
    }

    /// The format and the type that `glReadPixels` needs the least conversion for.
    fn preferred_read_format(&self, choice: Choice) -> Result<ClientFormat> {
        let images = self.framebuffer_images(choice, Role::Read);
        let images = images.map_err(|error| error.with_code(gl::INVALID_OPERATION))?;
        let Some(plane) = images.colors().next() else {
            fail!(INVALID_OPERATION, "the read framebuffer has no colours to read");
        };
        Ok(ClientFormat::closest_to(plane.image.shape.format))
    }

    /// The state that both `glGet` and `glGetFramebufferParameteriv` report.
    pub(in crate::context) fn visual_state(
        &self,
        choice: Choice,
        pname: GLenum,
    ) -> Result<Option<Values>> {
        Ok(Some(match pname {
            gl::DOUBLEBUFFER => (self.framebuffers.get(choice)?.name == 0
                && self.has_back_buffer(Role::Draw))
            .into(),
            gl::STEREO | gl::SAMPLE_BUFFERS | gl::SAMPLES => 0.into(),
            gl::IMPLEMENTATION_COLOR_READ_FORMAT => {
                self.preferred_read_format(choice)?.format.into()
            }
            gl::IMPLEMENTATION_COLOR_READ_TYPE => self.preferred_read_format(choice)?.kind.into(),
            _ => return Ok(None),
        }))
    }
}

fn format_at(framebuffer: &Handle<Framebuffer>, point: usize) -> Option<&'static Format> {
    let shape = framebuffer.lock().attachments[point].as_ref().and_then(Attachment::shape);
    shape.map(|shape| shape.format)
}
