//! `glGetTexImage` and its relatives: the way out of a texture.

use super::internal_format::{Direction, check_contents_agree};
use super::select::Part;
use super::upload::block_span;
use crate::context::client_memory::addressable;
use crate::context::{Choice, Context, Destination, Purpose};
use crate::error::{Result, ensure, error};
use crate::gl::{self, GLenum, GLint};
use crate::memory::{Account, Bytes};
use crate::pixel::{Pixels, PixelsMut, convert};
use crate::texture::{Region, Shape, Stack, Target};

impl Context {
    pub fn get_tex_image(
        &self,
        choice: Choice,
        level: GLint,
        part: Part,
        (format, kind): (GLenum, GLenum),
        destination: Destination,
    ) -> Result {
        let (texture, target) = self.select(choice, Purpose::Texels)?;
        let level = target.kind.check_level(level)?;
        let client = self.client_format(format, kind)?;
        ensure!(
            format != gl::COLOR_INDEX,
            INVALID_ENUM,
            "a texture cannot be read as GL_COLOR_INDEX"
        );

        let texture = texture.lock();
        let Some(stack) = texture.stack(target, level)? else {
            // A level that is not defined has no texels, which is no fault until some are asked for.
            let Some((offset, size)) = part else { return Ok(()) };
            return Shape::absent(gl::NONE).region(offset, Region::check_size(size)?).map(drop);
        };
        let region = check_part(target, &stack.shape, part)?;
        check_contents_agree(&client, &stack.shape, Direction::Readback)?;
        let span = addressable(self.pack.span(&client, region.size, target.dimensions() == 3))?;

        destination.lend(self.buffers.pack(), &span, |to| {
            let Some(bits) = span.bits else {
                read(stack, region, to);
                return Ok(());
            };
            let mut spread = Bytes::new(region.size.iter().product(), Account::Scratch)?;
            read(stack, region, PixelsMut::tight(&mut spread, client.layout, region.size));
            bits.gather(Pixels::tight(&spread, client.layout, region.size), to);
            Ok(())
        })
    }

    pub fn get_compressed_tex_image(
        &self,
        choice: Choice,
        level: GLint,
        part: Part,
        destination: Destination,
    ) -> Result {
        let (texture, target) = self.select(choice, Purpose::Texels)?;
        let level = target.kind.check_level(level)?;
        let texture = texture.lock();
        let stack = texture.defined_stack(target, level)?;
        let shape = stack.shape;
        let region = check_part(target, &shape, part)?;
        let block = shape.format.block.ok_or_else(|| {
            error!(INVALID_OPERATION, "level {level} is {shape}, which is not compressed")
        })?;
        shape.check_whole_blocks(region).map_err(|it| it.with_code(gl::INVALID_VALUE))?;
        let span = block_span(&self.pack, block, region.size, target.dimensions())?;

        destination.lend(self.buffers.pack(), &span, |mut to| {
            for part in stack.parts(region) {
                part.image.read_units(part.region, |blocks| {
                    convert(blocks, to.window([0, 0, part.layer], blocks.grid.size));
                });
            }
            Ok(())
        })
    }
}

fn check_part(target: Target, shape: &Shape, part: Part) -> Result<Region> {
    let Some((offset, size)) = part else { return Ok(shape.whole()) };
    let is_flat = size[target.dimensions()..].iter().all(|side| *side == 1);
    ensure!(
        is_flat,
        INVALID_VALUE,
        "the size is {size:?}, but must be 1 along the axes that a {} lacks",
        target.kind.name()
    );
    shape.region(offset, Region::check_size(size)?)
}

fn read(stack: Stack, region: Region, mut to: PixelsMut) {
    for part in stack.parts(region) {
        part.image.read(part.region, to.window([0, 0, part.layer], part.region.size));
    }
}
