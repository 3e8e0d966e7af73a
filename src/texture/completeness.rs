//! Whether a texture's images fit together (section 8.17), and if not, why.

use std::ops::RangeInclusive;

use super::{Image, Sampling, Shape, Target, Texture};
use crate::gl::{self, Named};
use crate::pixel::Base;

/// Holds the reason when the answer is no.
type Verdict<T = ()> = Result<T, String>;

impl Texture {
    /// The base and the maximum level, as far as the texture can have them.
    pub fn level_range(&self) -> RangeInclusive<usize> {
        let (base, max) = (self.parameters.base_level, self.parameters.max_level);
        match &self.immutable {
            Some(covered) => {
                let last = covered.levels.len().saturating_sub(1);
                base.min(last)..=max.clamp(base.min(last), last)
            }
            None => base..=max.min(self.kind.max_levels() - 1),
        }
    }

    pub fn base_level(&self) -> usize {
        *self.level_range().start()
    }

    /// The levels below the base that a mipmap filter reads, each with the shape that it needs.
    pub fn chain_below(&self, base: Shape) -> impl Iterator<Item = (usize, Shape)> + use<> {
        let kind = self.kind;
        let levels = self.level_range().zip(0..base.chain_length(kind)).skip(1);
        levels.map(move |(level, steps)| (level, base.reduced(kind, steps)))
    }

    /// The shape that all faces of a level have.
    pub fn agreed_shape(&self, level: usize) -> Verdict<Shape> {
        let faces =
            || (0..self.kind.faces()).map(|face| self.image(face, level).map(|it| it.shape));
        // The odd one out is the face to blame, even if it is the first.
        let usual =
            faces().flatten().max_by_key(|shape| faces().filter(|it| *it == Some(*shape)).count());
        let usual = usual.ok_or_else(|| format!("level {level} is not defined"))?;
        let Some((face, odd)) = faces().enumerate().find(|(_, shape)| *shape != Some(usual)) else {
            return Ok(usual);
        };
        let odd = odd.map_or("not defined".into(), |shape| shape.to_string());
        Err(format!(
            "face {} of level {level} is {odd}, where others are {usual}",
            Target::face_name(face)
        ))
    }

    /// Whether the images that `sampling` reads are complete. The rule against filtering integers
    /// is left to `check_sampled`: Mesa copies such textures, and programs count on that.
    pub fn check_complete(&self, sampling: &Sampling) -> Verdict {
        let base = self.agreed_shape(self.base_level())?;
        if base.inner_size().contains(&0) {
            return Err(format!("the base level is empty: {base}"));
        }
        if sampling.reads_mipmaps() && self.kind.has_mipmaps() {
            let filter = Named(sampling.min_filter);
            self.check_chain(base)
                .map_err(|why| format!("{why}, and GL_TEXTURE_MIN_FILTER is {filter}"))?;
        }
        Ok(())
    }

    /// Whether a texture unit can read it: `check_complete`, and the rule against filtering integers.
    pub fn check_sampled(&self, sampling: &Sampling) -> Verdict {
        self.check_complete(sampling)?;
        let Some(Image { shape, .. }) = self.image(0, self.base_level()) else { return Ok(()) };
        let reads_stencil = shape.format.base == Base::DepthStencil
            && self.parameters.depth_stencil_mode == gl::STENCIL_INDEX;
        let filters = [("MAG", sampling.mag_filter), ("MIN", sampling.min_filter)];
        let mixing =
            filters.iter().find(|it| !matches!(it.1, gl::NEAREST | gl::NEAREST_MIPMAP_NEAREST));
        match mixing {
            Some((which, filter)) if reads_stencil || shape.format.number().is_integer() => {
                Err(format!(
                    "{} holds integers, which cannot be filtered, and GL_TEXTURE_{which}_FILTER is {}",
                    shape.format_name(),
                    Named(*filter)
                ))
            }
            _ => Ok(()),
        }
    }

    pub fn check_chain(&self, base: Shape) -> Verdict {
        if self.level_range().is_empty() {
            return Err(format!("the base level {} is past the maximum level", self.base_level()));
        }
        self.chain_below(base).try_for_each(|(level, needed)| match self.agreed_shape(level)? {
            found if found == needed => Ok(()),
            found => Err(format!("level {level} is {found} instead of {needed}")),
        })
    }
}
