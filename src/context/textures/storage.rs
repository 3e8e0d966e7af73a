//! The other ways that a texture gets its texels: immutable storage, a view, or a buffer.

use super::bindings::check_kind;
use super::define::{check_cube_size, proxy_holds};
use super::internal_format::check_kind_holds;
use crate::context::{Choice, Context, Purpose};
use crate::error::{Result, ensure, error, fail};
use crate::gl::{self, GLenum, GLintptr, GLsizei, GLsizeiptr, GLuint, Named};
use crate::texture::{BufferRange, FACES, Kind, Region, Shape, Target, Texture};

/// `GL_TEXTURE_BUFFER_OFFSET_ALIGNMENT`.
pub const BUFFER_OFFSET_ALIGNMENT: usize = 16;

/// The arguments of `glTextureView`; levels and layers are a first and a count.
#[derive(Clone, Copy, Debug)]
pub struct View {
    pub target: GLenum,
    pub original: GLuint,
    pub internal: GLenum,
    pub levels: (GLuint, GLuint),
    pub layers: (GLuint, GLuint),
}

impl Context {
    pub fn tex_storage(
        &mut self,
        dimensions: usize,
        choice: Choice,
        levels: GLsizei,
        internal: GLenum,
        size: [GLsizei; 3],
    ) -> Result {
        let (texture, target) = self.select(choice, Purpose::Storage(dimensions))?;
        let kind = target.kind;
        let base = Shape::plain(self.sized_format(internal)?, Region::check_size(size)?);
        ensure!(
            !base.whole().is_empty(),
            INVALID_VALUE,
            "{base} is empty; each size must be at least 1"
        );
        ensure!(levels >= 1, INVALID_VALUE, "levels is {levels}; it must be at least 1");
        check_kind_holds(kind, base.format)?;
        check_cube_size(target, &base)?;
        let levels = levels as usize;
        let most = if kind.has_mipmaps() { base.chain_length(kind) } else { 1 };
        ensure!(
            levels <= most,
            INVALID_OPERATION,
            "levels is {levels}, but a {} of {base} has at most {most}",
            kind.name()
        );

        if target.is_proxy {
            let fits = base.check_limits(kind, 0).is_ok() && proxy_holds(kind, &base, levels);
            for level in 0..kind.max_levels() {
                self.proxies.insert(
                    (kind, level),
                    (fits && level < levels).then(|| base.reduced(kind, level)),
                );
            }
            return Ok(());
        }
        base.check_limits(kind, 0)?;
        ensure!(
            texture.name != 0,
            INVALID_OPERATION,
            "the default {} is bound; bind a texture first",
            kind.name()
        );
        let mut texture = texture.lock();
        texture.require_mutable()?;
        texture.allocate_storage(
            if kind == Kind::Cube { base.with_depth(FACES) } else { base },
            levels,
        )
    }

    pub fn texture_view(&self, name: GLuint, call: View) -> Result {
        let textures = &self.shared.textures;
        let original = textures.get_as_value(call.original)?;
        ensure!(name != 0, INVALID_VALUE, "texture 0 cannot be a view");
        ensure!(
            textures.is_generated(name) && textures.find(name).is_none(),
            INVALID_OPERATION,
            "texture {name} must come from glGenTextures and never have been bound"
        );
        let view = self.make_view(&original.lock(), call)?;
        textures.for_binding(name, false, || view).map(drop)
    }

    fn make_view(&self, original: &Texture, call: View) -> Result<Texture> {
        let (Some(whole), Some(first)) = (&original.immutable, original.image(0, 0)) else {
            fail!(
                INVALID_OPERATION,
                "texture {} has no immutable storage; use glTexStorage",
                call.original
            );
        };
        let kind = check_kind(call.target)
            .ok()
            .filter(|kind| original.kind.has_view(*kind))
            .ok_or_else(|| {
                error!(
                    INVALID_OPERATION,
                    "a {} cannot be viewed as {}",
                    original.kind.name(),
                    Named(call.target)
                )
            })?;
        let format = self
            .sized_format(call.internal)
            .ok()
            .filter(|it| it.shares_view_class(first.shape.format));
        let format = format.ok_or_else(|| {
            error!(
                INVALID_OPERATION,
                "{} is not in the view class of {}",
                Named(call.internal),
                first.shape.format_name()
            )
        })?;
        let clamp = |what: &str, (first, count): (GLuint, GLuint), present: usize| {
            let first = first as usize;
            ensure!(
                first < present,
                INVALID_VALUE,
                "min{what} {first} is past the original's {present} {what}s"
            );
            ensure!(count > 0, INVALID_VALUE, "num{what}s is 0");
            Ok(first..present.min(first + count as usize))
        };
        let levels = clamp("level", call.levels, whole.levels.len())?;
        let layers = clamp("layer", call.layers, whole.layers.len())?;
        // Only the counts of cube maps are judged after clamping.
        let count = if kind.is_cube() { layers.len() } else { call.layers.1 as usize };
        let (suits, needed) = match kind {
            Kind::Cube => (count == FACES, "6"),
            Kind::CubeArray => (count % FACES == 0, "a multiple of 6"),
            _ => (kind.is_array() || count == 1, "1"),
        };
        ensure!(
            suits,
            INVALID_VALUE,
            "the view has {count} layers, but a {} needs {needed}",
            kind.name()
        );
        let top = original.image(0, levels.start).map_or(first.shape, |image| image.shape);
        check_cube_size(Target::whole(kind), &top.with_depth(count))
            .map_err(|it| it.with_code(gl::INVALID_OPERATION))?;

        let mut view = Texture::new(kind, self.flavor.legacy);
        view.view(original, format, levels, layers);
        Ok(view)
    }

    pub fn tex_buffer(
        &self,
        choice: Choice,
        internal: GLenum,
        name: GLuint,
        range: Option<(GLintptr, GLsizeiptr)>,
    ) -> Result {
        let (texture, _) = self.select(choice, Purpose::Buffer)?;
        let format = self.buffer_format(internal)?;
        let buffer = self.shared.buffers.get_or_none(name)?;
        let (offset, size) = match (&buffer, range) {
            (Some(buffer), Some((offset, size))) => {
                let range = buffer.lock().range(offset, size)?;
                crate::context::buffers::check_binding_range(
                    offset,
                    size,
                    BUFFER_OFFSET_ALIGNMENT,
                )?;
                (range.start, Some(range.len()))
            }
            _ => (0, None),
        };
        texture.lock().buffer = Some(BufferRange { format, buffer, offset, size });
        Ok(())
    }
}
