//! `glGetInternalformat`: what can be done with a format in a target (section 22.3).

use super::internal_format::check_kind_holds;
use super::level_query::MAX_BUFFER_TEXELS;
use crate::context::Context;
use crate::error::{Result, error, fail};
use crate::gl::{self, GLenum, Named};
use crate::pixel::{Block, ClientFormat, Content, Format};
use crate::texture::{FACES, Kind, MAX_LAYERS, MipmapChain};
use crate::values::{Meaning, Values};

/// Each component, with the queries for its size and for its type.
#[rustfmt::skip]
const COMPONENTS: [(GLenum, GLenum, GLenum); 6] = [
    (gl::RED, gl::INTERNALFORMAT_RED_SIZE, gl::INTERNALFORMAT_RED_TYPE),
    (gl::GREEN, gl::INTERNALFORMAT_GREEN_SIZE, gl::INTERNALFORMAT_GREEN_TYPE),
    (gl::BLUE, gl::INTERNALFORMAT_BLUE_SIZE, gl::INTERNALFORMAT_BLUE_TYPE),
    (gl::ALPHA, gl::INTERNALFORMAT_ALPHA_SIZE, gl::INTERNALFORMAT_ALPHA_TYPE),
    (gl::DEPTH_COMPONENT, gl::INTERNALFORMAT_DEPTH_SIZE, gl::INTERNALFORMAT_DEPTH_TYPE),
    (gl::STENCIL_INDEX, gl::INTERNALFORMAT_STENCIL_SIZE, gl::INTERNALFORMAT_STENCIL_TYPE),
];

/// A format in a target that can have it.
struct Resource {
    /// None for a renderbuffer.
    kind: Option<Kind>,
    format: &'static Format,
    token: GLenum,
    is_renderable: bool,
    suits_renderbuffers: bool,
    legacy: bool,
}

impl Context {
    pub fn format_parameter(&self, target: GLenum, token: GLenum, pname: GLenum) -> Result<Values> {
        let kind = Kind::new(target);
        let is_multisample =
            matches!(target, gl::TEXTURE_2D_MULTISAMPLE | gl::TEXTURE_2D_MULTISAMPLE_ARRAY);
        if kind.is_none() && !is_multisample && target != gl::RENDERBUFFER {
            fail!(
                INVALID_ENUM,
                "target {} is neither a kind of texture nor GL_RENDERBUFFER",
                Named(target)
            );
        }
        if pname == gl::SAMPLES {
            return Ok(Values::list::<u8>(Meaning::Quantity, []));
        }

        let compresses = |format: &Format| {
            kind.zip(format.block).is_some_and(|(kind, block)| kind.can_hold(block))
        };
        let known = self.any_format(token, compresses).ok().filter(|_| !is_multisample);
        let format = known.map_or(&Format::ABSENT, |(_, format)| format);
        let is_renderable = self.renderable_format(token).is_ok();
        let suits_renderbuffers = self.renderbuffer_format(token).is_ok();
        let legacy = self.flavor.legacy;
        let resource = Resource { kind, format, token, is_renderable, suits_renderbuffers, legacy };
        let answer = match resource.of_format(pname) {
            Some(answer) => known.map(|_| answer as usize),
            None => {
                let unknown =
                    || error!(INVALID_ENUM, "pname {} is not a property of a format", Named(pname));
                Some(resource.property(pname).ok_or_else(unknown)?)
                    .filter(|_| known.is_some() && resource.exists())
            }
        };
        // Zero, GL_NONE and GL_FALSE are one answer.
        Ok(answer.unwrap_or(0).into())
    }
}

impl Resource {
    /// The few properties of the format alone, whatever the target can have.
    fn of_format(&self, pname: GLenum) -> Option<u32> {
        let format = self.format;
        let has = |component| format.component(component).is_some();
        let is_color = matches!(format.content(), Content::Color | Content::Integer);
        Some(u32::from(match pname {
            gl::INTERNALFORMAT_PREFERRED => return Some(self.token),
            gl::INTERNALFORMAT_SUPPORTED => true,
            gl::COLOR_COMPONENTS => is_color,
            gl::DEPTH_COMPONENTS => has(gl::DEPTH_COMPONENT),
            gl::STENCIL_COMPONENTS => has(gl::STENCIL_INDEX),
            gl::COLOR_RENDERABLE => self.is_renderable && is_color,
            gl::DEPTH_RENDERABLE => self.is_renderable && has(gl::DEPTH_COMPONENT),
            gl::STENCIL_RENDERABLE => self.is_renderable && has(gl::STENCIL_INDEX),
            _ => return None,
        }))
    }

    fn exists(&self) -> bool {
        match self.kind {
            None => self.suits_renderbuffers,
            Some(Kind::Buffer) => self.format.suits_buffers && self.format.token == self.token,
            Some(kind) => check_kind_holds(kind, self.format).is_ok(),
        }
    }

    fn property(&self, pname: GLenum) -> Option<usize> {
        let format = self.format;
        if let Some(&(component, size, _)) =
            COMPONENTS.iter().find(|it| it.1 == pname || it.2 == pname)
        {
            let (bits, kind) = format.component(component).unwrap_or((0, gl::NONE));
            return Some(if pname == size { bits.into() } else { kind as usize });
        }
        let block = |size: fn(Block) -> usize| format.block.map_or(0, size);
        let [width, height, depth] = self.largest_size();
        Some(match pname {
            gl::INTERNALFORMAT_SHARED_SIZE => format.shared_exponent_bits().into(),
            gl::MAX_WIDTH => width,
            gl::MAX_HEIGHT => height,
            gl::MAX_DEPTH => depth,
            gl::MAX_LAYERS => self.kind.filter(|kind| kind.is_array()).map_or(0, |_| MAX_LAYERS),
            gl::MAX_COMBINED_DIMENSIONS => {
                width
                    * height.max(1)
                    * depth.max(1)
                    * if self.kind.is_some_and(Kind::is_cube) { FACES } else { 1 }
            }
            gl::MIPMAP => self.kind.is_some_and(Kind::has_mipmaps).into(),
            gl::TEXTURE_COMPRESSED => format.block.is_some().into(),
            gl::TEXTURE_COMPRESSED_BLOCK_WIDTH => block(|it| it.size()[0]),
            gl::TEXTURE_COMPRESSED_BLOCK_HEIGHT => block(|it| it.size()[1]),
            gl::TEXTURE_COMPRESSED_BLOCK_SIZE => block(Block::bytes),
            gl::NUM_SAMPLE_COUNTS => 0,
            _ => self.choice(pname).or_else(|| self.support(pname))? as usize,
        })
    }

    /// The properties whose answer is an enum.
    fn choice(&self, pname: GLenum) -> Option<GLenum> {
        let format = self.format;
        let client = self.has_images().then(|| ClientFormat::closest_to(format));
        let read = self.is_attachable().then(|| ClientFormat::closest_to(format));
        let choice = match pname {
            gl::READ_PIXELS_FORMAT => read.map(|it| it.format),
            gl::READ_PIXELS_TYPE => read.map(|it| it.kind),
            gl::TEXTURE_IMAGE_FORMAT | gl::GET_TEXTURE_IMAGE_FORMAT => client.map(|it| it.format),
            gl::TEXTURE_IMAGE_TYPE | gl::GET_TEXTURE_IMAGE_TYPE => client.map(|it| it.kind),
            gl::COLOR_ENCODING if format.srgb => Some(gl::SRGB),
            gl::COLOR_ENCODING => {
                matches!(format.content(), Content::Color | Content::Integer).then_some(gl::LINEAR)
            }
            gl::VIEW_COMPATIBILITY_CLASS => format.view_class.filter(|_| self.has_views()),
            _ => return None,
        };
        Some(choice.unwrap_or(gl::NONE))
    }

    /// The properties whose answer is a level of support.
    fn support(&self, pname: GLenum) -> Option<GLenum> {
        use gl::*;
        let filters = MipmapChain::can_filter(self.format) && self.has_images();
        let makes_mipmaps = filters && self.kind.is_some_and(Kind::has_mipmaps);
        let is_attachable = self.is_attachable();
        let is_supported = match pname {
            FILTER => {
                filters || self.has_images() && self.format.content() == Content::DepthStencil
            }
            MANUAL_GENERATE_MIPMAP => makes_mipmaps,
            AUTO_GENERATE_MIPMAP => makes_mipmaps && self.legacy,
            SRGB_READ | SRGB_DECODE_ARB => self.format.srgb && self.has_images(),
            CLEAR_BUFFER => self.kind == Some(Kind::Buffer),
            CLEAR_TEXTURE => self.has_images() && self.format.block.is_none(),
            TEXTURE_VIEW => self.has_views(),
            FRAMEBUFFER_RENDERABLE => is_attachable,
            FRAMEBUFFER_RENDERABLE_LAYERED => {
                is_attachable && self.kind.is_some_and(Kind::has_layers)
            }
            FRAMEBUFFER_BLEND => is_attachable && self.format.content() == Content::Color,
            READ_PIXELS => is_attachable,
            SRGB_WRITE => is_attachable && self.format.srgb,
            TEXTURE_SHADOW => self.has_images() && self.format.component(DEPTH_COMPONENT).is_some(),
            // These need shaders.
            VERTEX_TEXTURE..=SHADER_IMAGE_ATOMIC | IMAGE_TEXEL_SIZE..=IMAGE_PIXEL_TYPE => false,
            IMAGE_FORMAT_COMPATIBILITY_TYPE => false,
            SIMULTANEOUS_TEXTURE_AND_DEPTH_TEST..=SIMULTANEOUS_TEXTURE_AND_STENCIL_WRITE => false,
            _ => return None,
        };
        Some(if is_supported { FULL_SUPPORT } else { NONE })
    }

    /// With 0 for the axes that the target lacks.
    fn largest_size(&self) -> [usize; 3] {
        match self.kind.unwrap_or(Kind::D2) {
            Kind::Buffer => [MAX_BUFFER_TEXELS, 0, 0],
            kind => std::array::from_fn(|axis| match axis {
                _ if axis < kind.spatial_axes() => kind.max_side(),
                _ if axis < kind.dimensions() => MAX_LAYERS,
                _ => 0,
            }),
        }
    }

    fn is_attachable(&self) -> bool {
        self.is_renderable && self.kind != Some(Kind::Buffer)
    }

    fn has_images(&self) -> bool {
        self.kind.is_some_and(|kind| kind != Kind::Buffer)
    }

    fn has_views(&self) -> bool {
        self.has_images() && self.format.token == self.token
    }
}
