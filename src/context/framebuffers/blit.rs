//! `glBlitFramebuffer` (section 18.3.1).

use super::images::FramebufferImages;
use crate::context::fragment::check_buffer_bits;
use crate::context::window::Role;
use crate::context::{Choice, Context};
use crate::error::{Result, ensure, one_of};
use crate::gl::{self, GLbitfield, GLenum, GLint, Named};
use crate::pixel::{Content, Format};
use crate::raster::{Blitter, Plane, Stretch};

const BUFFER_BITS: [GLbitfield; 3] =
    [gl::COLOR_BUFFER_BIT, gl::DEPTH_BUFFER_BIT, gl::STENCIL_BUFFER_BIT];

/// The source or the destination of a blit.
#[derive(Clone, Copy, Debug)]
pub struct BlitEnd {
    framebuffer: Choice,
    /// Two values of x, then two of y.
    edges: [[GLint; 2]; 2],
}

impl BlitEnd {
    pub fn new(framebuffer: Choice, [x0, y0, x1, y1]: [GLint; 4]) -> Self {
        Self { framebuffer, edges: [[x0, x1], [y0, y1]] }
    }
}

impl Context {
    pub fn blit(&self, from: BlitEnd, to: BlitEnd, mask: GLbitfield, filter: GLenum) -> Result {
        check_buffer_bits(mask)?;
        let is_linear = one_of("filter", filter, &[gl::NEAREST, gl::LINEAR])? == gl::LINEAR;
        ensure!(
            !is_linear || mask & !gl::COLOR_BUFFER_BIT == 0,
            INVALID_OPERATION,
            "depth and stencil need the filter GL_NEAREST"
        );
        let read = self.framebuffer_images(from.framebuffer, Role::Read)?;
        let draw = self.framebuffer_images(to.framebuffer, Role::Draw)?;

        let mut moves = Vec::new();
        for bit in BUFFER_BITS.into_iter().filter(|bit| mask & bit != 0) {
            // A buffer that either end lacks is left out.
            let Some(source) = planes(&read, bit).pop() else { continue };
            let targets = planes(&draw, bit);
            for target in &targets {
                check_formats(source.image.shape.format, target.image.shape.format, is_linear)?;
            }
            moves.push((source, targets));
        }

        let scissor = self.scissor_in_force();
        let stretches = [0, 1].map(|axis| {
            let side = draw.size[axis] as i64;
            let (start, length) =
                scissor.map_or((0, side), |it| (it[axis].into(), it[axis + 2].into()));
            Stretch {
                from: from.edges[axis],
                to: to.edges[axis],
                source_side: read.size[axis],
                writable: start.max(0)..side.min(start + length),
            }
        });
        Blitter::new(stretches, is_linear)?.run(&moves, self.enables.has(gl::FRAMEBUFFER_SRGB))
    }
}

fn planes(images: &FramebufferImages, bit: GLbitfield) -> Vec<Plane> {
    match bit {
        gl::COLOR_BUFFER_BIT => images.colors().collect(),
        gl::DEPTH_BUFFER_BIT => Vec::from_iter(images.depth()),
        _ => Vec::from_iter(images.stencil()),
    }
}

fn check_formats(from: &Format, to: &Format, is_linear: bool) -> Result {
    let (from_name, to_name) = (Named(from.token), Named(to.token));
    for component in [gl::DEPTH_COMPONENT, gl::STENCIL_INDEX] {
        if let Some((one, other)) = from.component(component).zip(to.component(component)) {
            ensure!(
                one == other,
                INVALID_OPERATION,
                "depth and stencil formats must match, and {from_name} differs from {to_name}"
            );
        }
    }
    let integers =
        |format: &Format| (format.content() == Content::Integer).then(|| format.number());
    ensure!(
        integers(from) == integers(to),
        INVALID_OPERATION,
        "{from_name} cannot go to {to_name}: integers go only to and from integers of like sign"
    );
    ensure!(
        !is_linear || integers(from).is_none(),
        INVALID_OPERATION,
        "{from_name} holds integers, which need the filter GL_NEAREST"
    );
    Ok(())
}
