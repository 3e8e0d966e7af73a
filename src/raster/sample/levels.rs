//! The level of detail, and the passes over a batch that it calls for (sections 8.14.1 to 8.15).

use bytemuck::Zeroable;

use super::blocks::BlockCache;
use super::bytes::{self, Located};
use super::cube::Faces;
use super::{Mipmaps, Sampler, Texels, floats};
use crate::memory::{OutOfMemory, boxed};
use crate::raster::batch::{BLOCKS, BlockSet, Register};
use crate::simd::lanes::{Floats, Ints, LANES, Lanes, compiled, each};
use crate::texture::Kind;

/// A level of detail is rounded to this many steps a level, so that rounding errors in the
/// coordinates do not call for a second level, or for the other filter.
const LOD_STEPS: f32 = 256.0;

/// The look-up of one texture for one batch.
#[derive(Clone, Copy)]
pub struct Lookup<'a, V> {
    pub sampler: &'a Sampler,
    /// One for each of the sampler's images.
    pub images: &'a [Texels<'a>],
    /// The fragments that count. The others only give derivatives.
    pub masks: &'a [Ints<V>],
}

/// One filter, in one level for each block.
#[derive(Clone, Copy)]
pub struct Pass<'a, V> {
    pub sampler: &'a Sampler,
    pub images: &'a [Texels<'a>],
    pub blocks: BlockSet,
    pub levels: &'a [u8; BLOCKS],
    pub is_linear: bool,
    /// Whether texels may be infinite, or further apart than the largest float.
    pub has_extremes: bool,
    /// s, t, and then r or the depth to compare with.
    pub coordinates: [&'a Register<V>; 3],
    /// Only for a cube map.
    pub faces: &'a [Ints<V>; BLOCKS],
}

/// The working memory of a thread.
pub struct SampleScratch<V> {
    detail: Detail<V>,
    filters: Filters<V>,
    /// Coordinates other than those given: on a face, or in a single row.
    flattened: Box<[Register<V>; 2]>,
    /// For anisotropy: the coordinates of a tap, and its result.
    tap: Box<[Register<V>; 7]>,
}

/// What the derivatives of each fragment call for.
struct Detail<V> {
    /// Above zero, the texture is minified.
    lod: Box<Register<V>>,
    faces: Box<[Ints<V>; BLOCKS]>,
    /// For anisotropy: the longer derivative of each coordinate, and the taps along it.
    line: Box<[Register<V>; 4]>,
}

struct Filters<V> {
    /// The level of each fragment, with the share of the next as its fraction.
    level: Box<Register<V>>,
    other: Box<[Register<V>; 4]>,
    located: Box<[Located<V>; BLOCKS]>,
    cache: BlockCache,
}

impl<V: Lanes> SampleScratch<V> {
    pub fn new(reads_blocks: bool) -> Result<Self, OutOfMemory> {
        let (zero, register) = (Floats::zeroed(), [Floats::zeroed(); BLOCKS]);
        Ok(Self {
            detail: Detail {
                lod: boxed(zero)?,
                faces: boxed(Ints::zeroed())?,
                line: boxed(register)?,
            },
            filters: Filters {
                level: boxed(zero)?,
                other: boxed(register)?,
                located: boxed(Located::new())?,
                cache: BlockCache::new(reads_blocks)?,
            },
            flattened: boxed(register)?,
            tap: boxed(register)?,
        })
    }
}

impl<V: Lanes> Lookup<'_, V> {
    /// Fills a register for each of the sampler's channels.
    pub fn run(
        self,
        given: &[Register<V>; 4],
        scratch: &mut SampleScratch<V>,
        result: &mut [Register<V>; 4],
    ) {
        let Self { sampler, images, masks } = self;
        let SampleScratch { detail, filters, flattened, tap } = scratch;
        let coordinates = match sampler.kind {
            Kind::Cube => {
                self.find_faces(given, &mut detail.faces, flattened);
                [&flattened[0], &flattened[1], &given[3]]
            }
            Kind::D1 => {
                flattened[1].fill(Floats::zeroed());
                [&given[0], &flattened[1], &given[2]]
            }
            _ => [&given[0], &given[1], &given[2]],
        };
        let is_anisotropic = sampler.max_anisotropy > 1.0;
        let needs_lod = images.len() > sampler.kind.faces()
            || sampler.minifies_linearly != sampler.magnifies_linearly
            || is_anisotropic;
        if needs_lod {
            self.measure(given, coordinates, detail);
        }
        // Infinite texels are rare, so only a batch whose result shows one is filtered for them.
        for has_extremes in [false, true] {
            let pass = Pass {
                sampler,
                images,
                blocks: BlockSet::first(masks.len()),
                levels: &[0; BLOCKS],
                is_linear: sampler.magnifies_linearly,
                has_extremes,
                coordinates,
                faces: &detail.faces,
            };
            if is_anisotropic {
                self.average_along_line(pass, detail, filters, tap, result);
            } else if needs_lod {
                self.filter_by_lod(pass, &detail.lod, filters, result);
            } else {
                pass.run(&mut filters.located, &mut filters.cache, result);
            }
            if !sampler.may_be_infinite() || self.is_finite(result) {
                break;
            }
        }
    }

    fn is_finite(self, result: &[Register<V>; 4]) -> bool {
        compiled!(V, {
            // Only a finite number times zero is zero.
            let mut products = Ints::zeroed();
            for channel in &result[..self.sampler.channels] {
                for value in &channel[..self.masks.len()] {
                    products = products | (*value * 0.0).bits();
                }
            }
            products.as_floats().is_finite().all()
        })
    }

    fn find_faces(
        self,
        given: &[Register<V>; 4],
        indices: &mut [Ints<V>; BLOCKS],
        on_face: &mut [Register<V>; 2],
    ) {
        compiled!(V, {
            for block in BlockSet::first(self.masks.len()) {
                let direction = each!(3, |axis| given[axis][block]);
                let faces = Faces::of(direction);
                indices[block] = faces.index();
                [on_face[0][block], on_face[1][block]] = faces.project(direction);
            }
        })
    }

    /// Takes derivatives as differences within each square of four fragments.
    fn measure(self, given: &[Register<V>; 4], flat: [&Register<V>; 3], detail: &mut Detail<V>) {
        let (sampler, scale) = (self.sampler, self.images[0].scale);
        let [least, most] = sampler.lod_range;
        compiled!(V, {
            for block in 0..self.masks.len().min(BLOCKS) {
                let mut here = [flat[0][block], flat[1][block], Floats::zeroed()];
                if sampler.kind == Kind::D3 {
                    here[2] = flat[2][block];
                }
                let mut beside = each!(3, |axis| here[axis].swap_columns());
                let mut above = each!(3, |axis| here[axis].swap_rows());
                if sampler.kind == Kind::Cube {
                    // A neighbour may be on another face, so it is projected on this one's plane.
                    let direction = each!(3, |axis| given[axis][block]);
                    let faces = Faces::of(direction);
                    [beside[0], beside[1]] =
                        faces.project(each!(3, |axis| direction[axis].swap_columns()));
                    [above[0], above[1]] =
                        faces.project(each!(3, |axis| direction[axis].swap_rows()));
                }
                let across = each!(3, |axis| beside[axis] - here[axis]);
                let up = each!(3, |axis| above[axis] - here[axis]);
                let squares = [squared_length(across, scale), squared_length(up, scale)];
                let mut square = squares[0].max(squares[1]);
                if sampler.max_anisotropy > 1.0 {
                    let shorter = squares[0].min(squares[1]).max(Floats::splat(1.0));
                    let ratio = (square / shorter).sqrt().clamp(1.0, sampler.max_anisotropy);
                    square = square / (ratio * ratio);
                    let is_up = squares[0].less(squares[1]);
                    for axis in 0..3 {
                        detail.line[axis][block] = is_up.select(up[axis], across[axis]);
                    }
                    detail.line[3][block] = (ratio - 1.0 / 16.0).ceil();
                }
                let lod = (square.log2() * 0.5 + sampler.lod_bias).clamp(least, most);
                detail.lod[block] = (lod * LOD_STEPS + 0.5).floor() * (1.0 / LOD_STEPS);
            }
        })
    }

    fn average_along_line(
        self,
        pass: Pass<V>,
        detail: &Detail<V>,
        filters: &mut Filters<V>,
        tap: &mut [Register<V>; 7],
        result: &mut [Register<V>; 4],
    ) {
        let [s, t, r, value @ ..] = tap;
        r.copy_from_slice(pass.coordinates[2]);
        let mut places = [s, t, r];
        let taps = &detail.line[3];
        compiled!(V, {
            for index in 0..self.sampler.max_anisotropy.ceil() as usize {
                let (number, mut blocks) = (Floats::splat(index as f32), BlockSet::EMPTY);
                for block in pass.blocks {
                    blocks.add_if(block, (number.less(taps[block]) & self.masks[block]).any());
                    let along = (number + 0.5) / taps[block] - 0.5;
                    for (axis, place) in places.iter_mut().enumerate().take(self.sampler.axes()) {
                        let offset = detail.line[axis][block] * along;
                        place[block] = pass.coordinates[axis][block] + offset;
                    }
                }
                let coordinates = [&*places[0], &*places[1], &*places[2]];
                let to = if index == 0 { &mut *result } else { &mut *value };
                self.filter_by_lod(pass.over(blocks).at(coordinates), &detail.lod, filters, to);
                for block in if index == 0 { BlockSet::EMPTY } else { blocks } {
                    let share = Floats::splat(1.0 / (index + 1) as f32);
                    let share = number.less(taps[block]).select(share, Floats::zeroed());
                    pass.mix_in(result, value, block, share);
                }
            }
        })
    }

    /// Minifies and magnifies, each where it is called for.
    fn filter_by_lod(
        self,
        pass: Pass<V>,
        lod: &Register<V>,
        filters: &mut Filters<V>,
        result: &mut [Register<V>; 4],
    ) {
        let sampler = self.sampler;
        let minifying = Pass { is_linear: sampler.minifies_linearly, ..pass };
        if sampler.minifies_linearly == sampler.magnifies_linearly {
            return self.filter_levels(minifying, lod, filters, result);
        }
        compiled!(V, {
            let (mut minified, mut magnified) = (BlockSet::EMPTY, BlockSet::EMPTY);
            for block in pass.blocks {
                let minifies = Floats::zeroed().less(lod[block]);
                minified.add_if(block, (self.masks[block] & minifies).any());
                magnified.add_if(block, (self.masks[block] & !minifies).any());
            }
            self.filter_levels(minifying.over(minified), lod, filters, result);
            let Filters { other, located, cache, .. } = filters;
            pass.over(magnified.without(minified)).run(located, cache, result);
            let mixed = magnified.without(magnified.without(minified));
            pass.over(mixed).run(located, cache, other);
            for block in mixed {
                let minifies = Floats::zeroed().less(lod[block]);
                let share = minifies.select(Floats::zeroed(), Floats::splat(1.0));
                pass.mix_in(result, other, block, share);
            }
        })
    }

    /// Filters each block in every level that one of its fragments needs, from the largest.
    fn filter_levels(
        self,
        pass: Pass<V>,
        lod: &Register<V>,
        filters: &mut Filters<V>,
        result: &mut [Register<V>; 4],
    ) {
        let Filters { level, other, located, cache } = filters;
        let last = (self.images.len() / self.sampler.kind.faces() - 1) as f32;
        compiled!(V, {
            let (mut levels, mut ends) = ([0; BLOCKS], [0; BLOCKS]);
            for block in pass.blocks {
                level[block] = match self.sampler.mipmaps {
                    Mipmaps::Nearest => (lod[block] - 0.5).ceil().clamp(0.0, last),
                    _ => lod[block].clamp(0.0, last),
                };
                [levels[block], ends[block]] = span(level[block], self.masks[block]);
            }
            pass.in_levels(&levels).run(located, cache, result);
            let mut blocks = pass.blocks;
            while !blocks.is_empty() {
                for block in std::mem::replace(&mut blocks, BlockSet::EMPTY) {
                    blocks.add_if(block, levels[block] < ends[block]);
                    levels[block] += 1;
                }
                pass.over(blocks).in_levels(&levels).run(located, cache, other);
                for block in blocks {
                    let share = level[block] - f32::from(levels[block] - 1);
                    pass.mix_in(result, other, block, share);
                }
            }
        })
    }
}

impl<'a, V: Lanes> Pass<'a, V> {
    fn over(self, blocks: BlockSet) -> Self {
        Self { blocks, ..self }
    }

    fn at(self, coordinates: [&'a Register<V>; 3]) -> Self {
        Self { coordinates, ..self }
    }

    fn in_levels(self, levels: &'a [u8; BLOCKS]) -> Self {
        Self { levels, ..self }
    }

    fn run(
        self,
        located: &mut [Located<V>; BLOCKS],
        cache: &mut BlockCache,
        result: &mut [Register<V>; 4],
    ) {
        if self.blocks.is_empty() {
            return;
        }
        let blocks = bytes::filter(&self, located, cache, result);
        if !blocks.is_empty() {
            floats::filter(&self.over(blocks), cache, result);
        }
    }

    /// A share of zero or less, or of one or more, takes one side exactly, whatever the other is.
    #[inline(always)]
    fn mix_in(
        &self,
        result: &mut [Register<V>; 4],
        other: &[Register<V>; 4],
        block: usize,
        share: Floats<V>,
    ) {
        let (is_some, is_part) = (Floats::zeroed().less(share), share.less(Floats::splat(1.0)));
        let channels = result.iter_mut().zip(other).take(self.sampler.channels);
        if (is_some & is_part).all() && !self.has_extremes {
            for (result, other) in channels {
                result[block] = result[block].mix(other[block], share);
            }
            return;
        }
        for (result, other) in channels {
            let (old, new) = (result[block], other[block]);
            let mixed =
                if self.has_extremes { old.mix_extremes(new, share) } else { old.mix(new, share) };
            result[block] = is_some.select(is_part.select(mixed, new), old);
        }
    }

    /// The faces of a block's level.
    #[inline(always)]
    pub fn level_of(&self, block: usize) -> &'a [Texels<'a>] {
        let faces = self.sampler.kind.faces();
        &self.images[usize::from(self.levels[block]) * faces..][..faces]
    }

    /// The image that all the fragments of a block read, unless they differ in their faces.
    #[inline(always)]
    pub fn image_index(&self, block: usize) -> Option<usize> {
        let level = usize::from(self.levels[block]);
        if self.sampler.kind != Kind::Cube {
            return Some(level);
        }
        let face = self.faces[block].lanes()[0];
        let is_shared = self.faces[block].equals(Ints::splat(face)).all();
        if is_shared { Some(level * crate::texture::FACES + face as usize) } else { None }
    }
}

#[inline(always)]
fn squared_length<V: Lanes>(step: [Floats<V>; 3], scale: [f32; 3]) -> Floats<V> {
    let [u, v, w] = each!(3, |axis| step[axis] * scale[axis]);
    u * u + v * v + w * w
}

/// The first and the last level that the fragments of a mask read.
#[inline(always)]
fn span<V: Lanes>(level: Floats<V>, mask: Ints<V>) -> [u8; 2] {
    let whole = level.floor();
    let (firsts, has_next) = (whole.round(), whole.less(level));
    let first = firsts.lanes()[0];
    if firsts.equals(Ints::splat(first)).all() {
        return [first as u8, first as u8 + u8::from(has_next.any())];
    }
    let lasts = ((firsts - has_next) & mask).lanes();
    let firsts = mask.select(firsts, Ints::splat(i32::MAX)).lanes();
    let (mut first, mut last) = (i32::MAX, 0);
    for lane in 0..LANES {
        (first, last) = (first.min(firsts[lane]), last.max(lasts[lane]));
    }
    [first.min(last) as u8, last as u8]
}
