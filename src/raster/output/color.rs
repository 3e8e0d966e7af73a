//! Writing colours into one draw buffer, of any renderable format.

use bytemuck::Zeroable;

use super::blend::{AlphaBlend, Color, blend, logic_op};
use crate::gl::GLenum;
use crate::pixel::srgb::{linear_to_srgb, srgb_to_linear};
use crate::pixel::{Base, Format, Number};
use crate::raster::batch::{Batch, Register};
use crate::raster::field::{
    ALPHA, MAX_WORDS, component_of, decode, encode, mask_of, range_of, word_of,
};
use crate::raster::tile::{Tile, Words};
use crate::raster::{Blend, State};
use crate::simd::lanes::{Floats, Ints, Lanes, compiled, each};

pub struct ColorOutput {
    pub draw_buffer: usize,
    pub buffer: usize,
    pub format: &'static Format,
    /// The bits of each word that may be written.
    pub masks: [u32; MAX_WORDS],
    pub encodes_srgb: bool,
    blend: Option<Blend>,
    logic_op: Option<GLenum>,
    route: Route,
}

/// The first two are for RGB8 and RGBA8.
#[derive(Clone, Copy)]
enum Route {
    Bytes,
    BlendedBytes(AlphaBlend),
    General,
}

impl ColorOutput {
    /// `is_bounded` says that the colours will lie in [0, 1].
    pub fn new(
        state: &State,
        draw_buffer: usize,
        buffer: usize,
        format: &'static Format,
        is_bounded: bool,
    ) -> Self {
        let mut masks = [0; MAX_WORDS];
        for field in format.layout.fields() {
            if state.masks.colors[draw_buffer][component_of(field)] {
                masks[word_of(field)] |= mask_of(field);
            }
        }
        let (number, encodes_srgb) = (format.number(), state.encodes_srgb && format.srgb);
        let blends = |blend: &Blend| blend.buffers >> draw_buffer & 1 != 0;
        let mut blend = state.blend.filter(blends);
        if state.logic_op.is_some() || number.is_integer() {
            blend = None;
        }
        if let (Some(blend), Some([low, high])) = (&mut blend, range_of(number)) {
            blend.color = blend.color.map(|value| value.max(low).min(high));
        }
        let logic_op = state.logic_op.filter(|_| number != Number::Float && !encodes_srgb);
        let fields = format.layout.fields();
        let is_bytes = matches!(format.base, Base::Rgb | Base::Rgba)
            && fields.iter().all(|it| (it.number, it.bits) == (Number::Unorm, 8))
            && fields.iter().all(|it| usize::from(it.shift) == 8 * component_of(it));
        let route = match blend {
            _ if !is_bytes || !is_bounded || encodes_srgb || logic_op.is_some() => Route::General,
            Some(blend) => AlphaBlend::new(&blend).map_or(Route::General, Route::BlendedBytes),
            None => Route::Bytes,
        };
        Self { draw_buffer, buffer, format, masks, encodes_srgb, blend, logic_op, route }
    }

    pub fn write<V: Lanes>(&self, color: [&Register<V>; 4], batch: &Batch<V>, tile: &mut Tile<V>) {
        tile.prepare(self.buffer, true);
        let planes = tile.planes(self.buffer);
        match self.route {
            Route::Bytes => self.write_bytes(
                color,
                batch,
                &mut planes[0],
                #[inline(always)]
                |source, _| each!(4, |c| source[c] * 255.0),
            ),
            Route::BlendedBytes(AlphaBlend { factors: [rgb, alpha] }) if rgb == alpha => self
                .write_bytes(
                    color,
                    batch,
                    &mut planes[0],
                    #[inline(always)]
                    move |source, old| blend_bytes([weights(rgb, source[ALPHA]); 2], source, old),
                ),
            Route::BlendedBytes(AlphaBlend { factors }) => self.write_bytes(
                color,
                batch,
                &mut planes[0],
                #[inline(always)]
                move |source, old| {
                    blend_bytes(each!(2, |part| weights(factors[part], source[ALPHA])), source, old)
                },
            ),
            Route::General => self.write_any(color, batch, planes),
        }
    }

    /// `mix` gives the new channels, from 0 to 255.
    fn write_bytes<V: Lanes>(
        &self,
        color: [&Register<V>; 4],
        batch: &Batch<V>,
        plane: &mut Words<V>,
        mix: impl Fn(Color<V>, Ints<V>) -> Color<V>,
    ) {
        let written = self.masks[0] as i32;
        compiled!(V, {
            for (block, place) in batch.places[..batch.count()].iter().enumerate() {
                let word = &mut plane[place.index()];
                let mixed = mix(each!(4, |c| color[c][block]), *word);
                let new = Ints(V::pack_bytes(each!(4, |c| mixed[c].round().0)));
                *word = (batch.masks[block] & written).merge(new, *word);
            }
        })
    }

    fn write_any<V: Lanes>(
        &self,
        color: [&Register<V>; 4],
        batch: &Batch<V>,
        planes: &mut [Words<V>],
    ) {
        let fields = self.format.layout.fields();
        compiled!(V, {
            for (block, place) in batch.places[..batch.count()].iter().enumerate() {
                let place = place.index();
                let mut source: Color<V> = each!(4, |c| color[c][block]);
                let mut target = Color::<V>::zeroed();
                if self.blend.is_some() {
                    if let Some([low, high]) = range_of(self.format.number()) {
                        source = each!(4, |c| source[c].clamp(low, high));
                    }
                    target = self.read(planes, place);
                }
                for field in fields {
                    let (c, word) = (component_of(field), word_of(field));
                    let mut value = match &self.blend {
                        Some(it) => blend(it, c, &source, &target),
                        None => source[c],
                    };
                    if self.encodes_srgb && c != ALPHA {
                        value = value.clamp(0.0, 1.0).map(linear_to_srgb);
                    }
                    let (mut new, old) = (encode(field, value), &mut planes[word][place]);
                    if let Some(operation) = self.logic_op {
                        new = logic_op(operation, new, *old);
                    }
                    let written = (self.masks[word] & mask_of(field)) as i32;
                    *old = (batch.masks[block] & written).merge(new, *old);
                }
            }
        })
    }

    #[inline(always)]
    fn read<V: Lanes>(&self, planes: &[Words<V>], place: usize) -> Color<V> {
        let mut color = Color::<V>::zeroed();
        color[ALPHA] = Floats::splat(1.0);
        for field in self.format.layout.fields() {
            let (c, value) = (component_of(field), decode(field, planes[word_of(field)][place]));
            color[c] =
                if self.encodes_srgb && c != ALPHA { value.map(srgb_to_linear) } else { value };
        }
        if self.format.base == Base::Intensity {
            color[ALPHA] = color[0];
        }
        color
    }
}

/// Of the source, whose weight also scales it to 255, and of the target.
#[inline(always)]
fn weights<V: Lanes>([source, target]: [[f32; 2]; 2], alpha: Floats<V>) -> [Floats<V>; 2] {
    [alpha * (source[0] * 255.0) + source[1] * 255.0, alpha * target[0] + target[1]]
}

#[inline(always)]
fn blend_bytes<V: Lanes>(weights: [[Floats<V>; 2]; 2], source: Color<V>, old: Ints<V>) -> Color<V> {
    each!(4, |c| {
        let [of_source, of_target] = weights[usize::from(c == ALPHA)];
        source[c] * of_source + (old >> (8 * c as u32) & 0xff).to_floats() * of_target
    })
}
