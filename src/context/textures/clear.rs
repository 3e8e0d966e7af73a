//! Filling textures and buffers with one value, and invalidating textures.

use super::internal_format::{Direction, check_contents_agree};
use super::select::Part;
use crate::context::{Choice, Context, Purpose, Source};
use crate::error::{Result, ensure, error};
use crate::gl::{self, GLenum, GLint, GLintptr, GLsizei, GLsizeiptr, GLuint, Named};
use crate::pixel::{ClientFormat, Content, Format, PixelsMut, Span, convert};
use crate::texture::{FACES, Region, Shape, Target};

/// One texel in a stored format.
struct Texel {
    bytes: [u8; 16],
    len: usize,
}

impl Texel {
    /// Reads one client pixel, which no pixel state affects. A null pointer gives zeros.
    fn new(client: &ClientFormat, source: Source, format: &'static Format) -> Result<Self> {
        check_contents_agree(client, &Shape::plain(format, [1; 3]), Direction::Clear)?;
        ensure!(!client.is_bitmap(), INVALID_ENUM, "a clear value cannot have the type GL_BITMAP");
        let mut texel = Self { bytes: [0; 16], len: format.layout.bytes() };
        source.lend(None, &Span::of_array(client.layout, 1), |pixel| {
            if let Some(pixel) = pixel {
                convert(
                    pixel,
                    PixelsMut::tight(&mut texel.bytes[..texel.len], format.layout, [1; 3]),
                );
            }
            Ok(())
        })?;
        Ok(texel)
    }

    fn fill(&self, bytes: &mut [u8]) {
        /// A multiple of every texel size that stays in the L1 cache.
        const LONGEST_COPY: usize = 48 << 8;
        let mut done = self.len.min(bytes.len());
        bytes[..done].copy_from_slice(&self.bytes[..done]);
        while done < bytes.len() {
            let count = done.min(LONGEST_COPY).min(bytes.len() - done);
            bytes.copy_within(..count, done);
            done += count;
        }
    }
}

/// Splits a clear of a cube map, whose faces need not agree, into one for each face.
fn by_face(target: Target, part: Part) -> Result<Vec<(Target, Part)>> {
    if !target.is_whole_cube() {
        return Ok(vec![(target, part)]);
    }
    let ([x, y, z], size) = part.unwrap_or(([0; 3], [0, 0, FACES as GLsizei]));
    let depth = Region::check_size(size)?[2];
    let faces =
        usize::try_from(z).map(|first| first..first + depth).ok().filter(|it| it.end <= FACES);
    let faces = faces.ok_or_else(|| {
        error!(INVALID_OPERATION, "zoffset {z} and depth {depth} are not within the {FACES} faces")
    })?;
    let part = part.map(|_| ([x, y, 0], [size[0], size[1], 1]));
    Ok(faces.map(|face| (Target { face: Some(face), ..target }, part)).collect())
}

impl Context {
    pub fn clear_tex_image(
        &self,
        name: GLuint,
        level: GLint,
        part: Part,
        (format, kind): (GLenum, GLenum),
        source: Source,
    ) -> Result {
        let (texture, target) = self.select(Choice::Named(name), Purpose::Texels)?;
        let level = target.kind.check_level(level)?;
        let client = self.client_format(format, kind)?;
        let texture = texture.lock();
        let check = |(target, part): (Target, Part)| {
            let stack = texture.defined_stack(target, level)?;
            let shape = stack.shape;
            ensure!(
                shape.format.block.is_none(),
                INVALID_OPERATION,
                "level {level} is {shape}; compressed levels cannot be cleared"
            );
            let region = match part {
                Some((offset, size)) => shape
                    .region(offset, Region::check_size(size)?)
                    .map_err(|it| it.with_code(gl::INVALID_OPERATION))?,
                None => shape.whole(),
            };
            Ok((stack, region, Texel::new(&client, source, shape.format)?))
        };
        let clears: Result<Vec<_>> = by_face(target, part)?.into_iter().map(check).collect();
        for (stack, region, texel) in clears? {
            for part in stack.parts(region) {
                part.image.write_units(part.region, |mut texels| {
                    texels.grid.rows().for_each(|(y, z)| texel.fill(texels.row(y, z)));
                });
            }
        }
        Ok(())
    }

    pub fn clear_buffer(
        &self,
        choice: Choice,
        internal: GLenum,
        range: Option<(GLintptr, GLsizeiptr)>,
        (format, kind): (GLenum, GLenum),
        source: Source,
    ) -> Result {
        let buffer = self.buffer(choice).map_err(|error| match (choice, error.code) {
            // Here alone, an empty binding is a bad value.
            (Choice::Bound(_), gl::INVALID_OPERATION) => error.with_code(gl::INVALID_VALUE),
            _ => error,
        })?;
        let mut buffer = buffer.lock();
        let (offset, size) = range.unwrap_or((0, buffer.size() as GLsizeiptr));
        let range = buffer.unmapped_range(offset, size)?;
        let stored = self.buffer_format(internal)?;
        let client =
            self.client_format(format, kind).map_err(|it| it.with_code(gl::INVALID_VALUE))?;
        let is_color = matches!(client.content, Content::Color | Content::Integer);
        ensure!(is_color, INVALID_VALUE, "format {} is not a colour format", Named(format));
        let texel = Texel::new(&client, source, stored)?;
        ensure!(
            range.start % texel.len == 0 && range.len() % texel.len == 0,
            INVALID_VALUE,
            "offset {offset} and size {size} must be multiples of the {} bytes of a texel",
            texel.len
        );
        texel.fill(&mut buffer.bytes_mut()[range]);
        Ok(())
    }

    /// Invalidated texels may hold anything, and here they keep what they held.
    pub fn invalidate_tex_image(&self, name: GLuint, level: GLint, part: Part) -> Result {
        let texture = self.shared.textures.get_as_value(name)?;
        let texture = texture.lock();
        let level = texture.kind.check_level(level)?;
        let Some((offset, size)) = part else { return Ok(()) };
        let mut shape = self.level_shape(&texture, Target::whole(texture.kind), level);
        if texture.kind.faces() > 1 {
            shape = shape.with_depth(texture.kind.faces());
        }
        shape.region(offset, Region::check_size(size)?).map(drop)
    }
}
