//! `glTexImage` and `glCompressedTexImage`: giving a level its shape, and asking proxies.

use super::internal_format::check_kind_holds;
use super::upload::Payload;
use crate::context::{Context, Encoding, Purpose, Source};
use crate::error::{Result, ensure};
use crate::gl::{GLenum, GLint, GLsizei};
use crate::memory;
use crate::pixel::{Extent, Format};
use crate::texture::{FACES, Image, Kind, Region, Shape, Target};

/// The arguments that describe a new image.
#[derive(Clone, Copy, Debug)]
pub struct Definition {
    pub target: GLenum,
    pub level: GLint,
    pub internal: GLenum,
    pub size: [GLsizei; 3],
    pub border: GLint,
}

impl Context {
    pub fn tex_image(
        &mut self,
        dimensions: usize,
        call: Definition,
        encoding: Encoding,
        source: Source,
    ) -> Result {
        let target = Purpose::Define(dimensions).check_target(call.target)?;
        let (kind, face) = (target.kind, target.face.unwrap_or(0));
        let level = kind.check_level(call.level)?;
        let payload = self.check_encoding(encoding)?;
        let size = Region::check_size(call.size)?;
        let stored_size = self.stored_size(&payload, dimensions, size);
        let shape = self.check_definition(target, &call, stored_size, &payload)?;
        if target.is_proxy {
            self.proxies.insert((kind, level), proxy_accepts(kind, level, &shape).then_some(shape));
            return Ok(());
        }
        shape.check_limits(kind, level)?;
        payload.check_byte_count(shape.size)?;

        let texture = self.units.bound(kind).clone();
        let texture = &mut *texture.lock();
        texture.require_mutable()?;
        self.with_upload(payload, size, dimensions, source, |context, upload| {
            let old = texture.image(face, level);
            // What a sink or depth data alone leaves unwritten must not be an older image's.
            let fills =
                upload.is_some() && payload.fills(shape.format) && !context.discards(&payload);
            let image = match fills {
                true => Image::recycling(shape, old)?,
                false => Image::replacing(shape, old.map_or(0, Image::bytes_freed_by_drop))?,
            };
            let mipmaps = context.automatic_mipmaps(texture, target, level, shape)?;
            if let Some(upload) = upload {
                context.store(upload, 0, &image, shape.whole());
            }
            texture.set_image(face, level, image);
            context.finish_mipmaps(texture, mipmaps);
            Ok(())
        })
    }

    /// All the checks that are errors for proxies as well.
    fn check_definition(
        &self,
        target: Target,
        call: &Definition,
        size: Extent,
        payload: &Payload,
    ) -> Result<Shape> {
        let kind = target.kind;
        let border = self.check_border(kind, call.border)?;
        let compresses =
            |format: &Format| border == 0 && format.block.is_some_and(|it| kind.can_hold(it));
        let (internal, format) = self.any_format(call.internal, compresses)?;
        let borders =
            std::array::from_fn(|axis| if axis < kind.spatial_axes() { border } else { 0 });
        let shape = Shape { internal, format, size, border: borders };

        payload.check_suits(&shape)?;
        check_kind_holds(kind, format)?;
        ensure!(
            border == 0 || format.block.is_none(),
            INVALID_OPERATION,
            "{} cannot have a border",
            shape.format_name()
        );
        let holds_border = (0..3).all(|axis| size[axis] >= 2 * borders[axis]);
        ensure!(
            holds_border,
            INVALID_VALUE,
            "a size includes both borders, so {shape} is too small"
        );
        check_cube_size(target, &shape)?;
        Ok(shape)
    }

    fn check_border(&self, kind: Kind, border: GLint) -> Result<usize> {
        if border != 0 {
            ensure!(
                self.flavor.legacy,
                INVALID_VALUE,
                "border is {border}; in a core context it must be 0"
            );
            ensure!(
                kind != Kind::Rectangle,
                INVALID_VALUE,
                "border is {border}; for a rectangle it must be 0"
            );
            ensure!(border == 1, INVALID_VALUE, "border is {border}; it must be 0 or 1");
        }
        Ok(border as usize)
    }
}

/// The specification makes oblong faces an error for every target but the cube map's proxy.
pub fn check_cube_size(target: Target, shape: &Shape) -> Result {
    let [width, height, depth] = shape.size;
    if target.kind.is_cube() && !(target.is_proxy && target.kind == Kind::Cube) {
        ensure!(
            width == height,
            INVALID_VALUE,
            "width {width} and height {height} differ; cube faces are square"
        );
    }
    if target.kind == Kind::CubeArray {
        ensure!(
            depth % FACES == 0,
            INVALID_VALUE,
            "depth {depth} counts faces, so it must be a multiple of {FACES}"
        );
    }
    Ok(())
}

/// Whether an image would fit if nothing else took memory. Asking about a level past 0 asks
/// about the whole chain that it implies (section 8.22).
fn proxy_accepts(kind: Kind, level: usize, shape: &Shape) -> bool {
    if shape.check_limits(kind, level).is_err() {
        return false;
    }
    // A side of 1 may have been 1 all along.
    let base = shape.resized(kind, |side| if side > 1 { side << level } else { side });
    proxy_holds(kind, &base, if level == 0 { 1 } else { base.chain_length(kind) })
}

/// Whether `levels` levels from one face `base`, which is within the limits, fit in memory.
pub fn proxy_holds(kind: Kind, base: &Shape, levels: usize) -> bool {
    let below = (1..levels).map(|level| base.reduced(kind, level).bytes());
    let bytes = (base.bytes() + below.sum::<usize>()) * kind.faces();
    (!kind.is_cube() || base.size[0] == base.size[1]) && bytes as u64 <= memory::capacity()
}
