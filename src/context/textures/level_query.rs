//! `glGetTexLevelParameter`.

use crate::context::{Choice, Context, Purpose};
use crate::error::{Result, ensure, fail};
use crate::gl::{self, GLenum, GLint, Named};
use crate::object::name_of;
use crate::texture::{BufferRange, Kind, Shape, Target, Texture};
use crate::values::Values;

/// `GL_MAX_TEXTURE_BUFFER_SIZE`, in texels.
pub const MAX_BUFFER_TEXELS: usize = 1 << 27;

/// Each component, with the queries for its size and for its type.
const COMPONENTS: [(GLenum, GLenum, Option<GLenum>); 8] = [
    (gl::RED, gl::TEXTURE_RED_SIZE, Some(gl::TEXTURE_RED_TYPE)),
    (gl::GREEN, gl::TEXTURE_GREEN_SIZE, Some(gl::TEXTURE_GREEN_TYPE)),
    (gl::BLUE, gl::TEXTURE_BLUE_SIZE, Some(gl::TEXTURE_BLUE_TYPE)),
    (gl::ALPHA, gl::TEXTURE_ALPHA_SIZE, Some(gl::TEXTURE_ALPHA_TYPE)),
    (gl::DEPTH_COMPONENT, gl::TEXTURE_DEPTH_SIZE, Some(gl::TEXTURE_DEPTH_TYPE)),
    (gl::STENCIL_INDEX, gl::TEXTURE_STENCIL_SIZE, None),
    (gl::LUMINANCE, gl::TEXTURE_LUMINANCE_SIZE, Some(gl::TEXTURE_LUMINANCE_TYPE)),
    (gl::INTENSITY, gl::TEXTURE_INTENSITY_SIZE, Some(gl::TEXTURE_INTENSITY_TYPE)),
];
/// Core contexts have no luminance or intensity.
const CORE_COMPONENTS: usize = 6;

impl Context {
    pub fn level_parameter(&self, choice: Choice, level: GLint, pname: GLenum) -> Result<Values> {
        let (texture, target) = self.select(choice, Purpose::LevelQuery)?;
        let level = target.kind.check_level(level)?;
        let texture = texture.lock();
        let shape = self.level_shape(&texture, target, level);
        let format = shape.format;

        let components =
            &COMPONENTS[..if self.flavor.legacy { COMPONENTS.len() } else { CORE_COMPONENTS }];
        if let Some(&(component, size, _)) =
            components.iter().find(|it| it.1 == pname || it.2 == Some(pname))
        {
            let (bits, kind) = format.component(component).unwrap_or((0, gl::NONE));
            return Ok(if pname == size { bits.into() } else { kind.into() });
        }
        let buffer = texture.buffer.as_ref();
        Ok(match pname {
            gl::TEXTURE_WIDTH => shape.size[0].into(),
            gl::TEXTURE_HEIGHT => shape.size[1].into(),
            gl::TEXTURE_DEPTH => shape.size[2].into(),
            gl::TEXTURE_BORDER if self.flavor.legacy => shape.border[0].into(),
            gl::TEXTURE_INTERNAL_FORMAT => shape.internal.into(),
            gl::TEXTURE_SHARED_SIZE => format.shared_exponent_bits().into(),
            gl::TEXTURE_COMPRESSED => format.block.is_some().into(),
            gl::TEXTURE_COMPRESSED_IMAGE_SIZE => {
                ensure!(!target.is_proxy, INVALID_OPERATION, "a proxy has no compressed image");
                ensure!(
                    format.block.is_some(),
                    INVALID_OPERATION,
                    "level {level} is {shape}, which is not compressed"
                );
                shape.bytes().into()
            }
            gl::TEXTURE_SAMPLES => 0.into(),
            gl::TEXTURE_FIXED_SAMPLE_LOCATIONS => true.into(),
            gl::TEXTURE_BUFFER_DATA_STORE_BINDING => {
                buffer.map_or(0, |it| name_of(&it.buffer)).into()
            }
            gl::TEXTURE_BUFFER_OFFSET => buffer.map_or(0, |it| it.offset).into(),
            gl::TEXTURE_BUFFER_SIZE => {
                buffer.map_or(0, |it| it.size.unwrap_or_else(|| bytes_present(it))).into()
            }
            _ => fail!(
                INVALID_ENUM,
                "pname {} is not a parameter of a level in this profile",
                Named(pname)
            ),
        })
    }

    /// The shape that queries report, also for levels without an image.
    pub(in crate::context) fn level_shape(
        &self,
        texture: &Texture,
        target: Target,
        level: usize,
    ) -> Shape {
        let absent = Shape::absent;
        if target.is_proxy {
            return match self.proxies.get(&(target.kind, level)) {
                Some(answer) => answer.unwrap_or(absent(0)),
                None => absent(gl::RGBA),
            };
        }
        match (&texture.buffer, texture.image(target.face.unwrap_or(0), level)) {
            (_, Some(image)) => image.shape,
            (Some(range), _) if range.buffer.is_some() => {
                let texels = bytes_present(range) / range.format.layout.bytes();
                Shape::plain(range.format, [texels.min(MAX_BUFFER_TEXELS), 1, 1])
            }
            (Some(range), _) => absent(range.format.token),
            _ if target.kind != Kind::Buffer => absent(gl::RGBA),
            _ => absent(if self.flavor.legacy { gl::LUMINANCE8 } else { gl::R8 }),
        }
    }
}

/// A buffer may have shrunk since a range of it was attached.
fn bytes_present(range: &BufferRange) -> usize {
    let size = range.buffer.as_ref().map_or(0, |buffer| buffer.lock().size());
    size.saturating_sub(range.offset).min(range.size.unwrap_or(usize::MAX))
}
