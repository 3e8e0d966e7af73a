//! `glCopyImageSubData`: moving stored bits between images (section 18.3.2).

use super::bindings::check_kind;
use crate::context::Context;
use crate::error::{Result, ensure, error};
use crate::gl::{self, GLenum, GLint, GLsizei, GLuint, Named};
use crate::object::{Handle, Names};
use crate::pixel::{Extent, Format, convert};
use crate::texture::{Image, Kind, Layers, Region, Shape, Target};

/// The source or the destination of a copy.
#[derive(Clone, Copy, Debug)]
pub struct CopyEnd {
    pub name: GLuint,
    pub target: GLenum,
    pub level: GLint,
    pub offset: [GLint; 3],
}

/// The level at one end. It holds no lock, so that both ends may be one texture.
struct Level {
    /// With the layers along z.
    shape: Shape,
    layers: Layers,
}

impl Level {
    fn check_region(&self, offset: [GLint; 3], size: Extent) -> Result<Region> {
        let region = self.shape.region(offset, size)?;
        self.shape.check_whole_blocks(region).map_err(|it| it.with_code(gl::INVALID_VALUE))?;
        Ok(region)
    }

    fn layer(&self, Region { origin: [x, y, z], size }: Region, index: usize) -> (Image, Region) {
        let image = self.layers.get(z + index).expect("the region has been checked");
        (image, Region { origin: [x, y, 0], size: [size[0], size[1], 1] })
    }
}

impl Context {
    pub fn copy_image(&self, source: CopyEnd, destination: CopyEnd, size: [GLsizei; 3]) -> Result {
        let (from, to) = (self.level_to_copy(source)?, self.level_to_copy(destination)?);
        let from_region = from.check_region(source.offset, Region::check_size(size)?)?;
        let to_size = destination_size(&from.shape, from_region, &to.shape, destination.offset);
        let to_region = to.check_region(destination.offset, to_size)?;
        ensure!(
            are_compatible(from.shape.format, to.shape.format),
            INVALID_OPERATION,
            "the bits of {} cannot be copied to {}",
            from.shape.format_name(),
            to.shape.format_name()
        );
        if from_region.is_empty() {
            return Ok(());
        }

        let shares_store = from.layers.shares_store(&to.layers);
        let layer = Shape::plain(from.shape.format, from_region.size).with_depth(1);
        let detour = shares_store.then(|| Image::scratch(layer)).transpose()?;
        for index in 0..from_region.size[2] {
            let (mut image, mut region) = from.layer(from_region, index);
            if let Some(detour) = &detour {
                image.pass_units(region, detour, layer.whole(), convert);
                (image, region) = (detour.clone(), layer.whole());
            }
            let (target, target_region) = to.layer(to_region, index);
            image.pass_units(region, &target, target_region, convert);
        }
        Ok(())
    }

    fn level_to_copy(&self, CopyEnd { name, target, level, .. }: CopyEnd) -> Result<Level> {
        if target == gl::RENDERBUFFER {
            let renderbuffer = find(&self.shared.renderbuffers, name)?;
            ensure!(level == 0, INVALID_VALUE, "a renderbuffer has no level {level}");
            let image = renderbuffer.lock().image.clone();
            let image = image
                .ok_or_else(|| error!(INVALID_OPERATION, "renderbuffer {name} has no storage"))?;
            return Ok(Level { shape: image.shape, layers: image.into() });
        }
        let kind = check_kind(target)?;
        ensure!(kind != Kind::Buffer, INVALID_ENUM, "a GL_TEXTURE_BUFFER has no image to copy");
        let texture = find(&self.shared.textures, name)?;
        let texture = texture.lock();
        ensure!(
            texture.kind == kind,
            INVALID_ENUM,
            "texture {name} is a {}, not a {}",
            texture.kind.name(),
            Named(target)
        );
        let level = kind.check_level(level)?;
        texture
            .check_complete(&texture.sampling)
            .map_err(|why| error!(INVALID_OPERATION, "texture {name} is incomplete: {why}"))?;
        let stack = texture
            .defined_stack(Target::whole(kind), level)
            .map_err(|it| it.with_code(gl::INVALID_VALUE))?;

        Ok(Level { shape: kind.layers_along_z(stack.shape), layers: texture.layers(level) })
    }
}

/// A name that is generated but was never bound counts as an incomplete object.
fn find<T>(names: &Names<T>, name: GLuint) -> Result<Handle<T>> {
    names.get(name).map_err(|error| match names.is_generated(name) {
        true => error,
        false => error.with_code(gl::INVALID_VALUE),
    })
}

/// The texels that the source's units fill, where a block stands for a texel or a texel for a block.
fn destination_size(from: &Shape, region: Region, to: &Shape, offset: [GLint; 3]) -> Extent {
    let mut size = region.size;
    match (from.format.block, to.format.block) {
        (Some(_), None) => size = from.in_units(region).size,
        (None, Some(block)) => {
            for (axis, side) in block.size().into_iter().enumerate() {
                // The last block may hang over the level's edge.
                let room = to.size[axis].saturating_sub(offset[axis].max(0) as usize);
                size[axis] =
                    if room.div_ceil(side) == size[axis] { room } else { size[axis] * side };
            }
        }
        _ => {}
    }
    size
}

fn are_compatible(one: &Format, other: &Format) -> bool {
    match (one.block, other.block) {
        (Some(_), None) => other.view_class.is_some() && one.unit_bytes() == other.unit_bytes(),
        (None, Some(_)) => are_compatible(other, one),
        _ => one.shares_view_class(other),
    }
}
