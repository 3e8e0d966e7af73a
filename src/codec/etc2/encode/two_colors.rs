//! The T and H modes, which paint a block from two colours and a distance.

use super::{Depth, FLAT, Rgb, Source, color_of, distance};
use crate::codec::Effort;
use crate::codec::batch::Words;
use crate::codec::etc2::{Color, DISTANCES, pack};
use crate::codec::four_blocks::*;
use crate::codec::line::Cloud;
use crate::codec::tile::Tile;

impl Source<'_> {
    /// Tries the T and H modes on two groups of texels, told apart by hue and by this share of
    /// their `brightness`.
    pub fn try_two_colors(&self, best: &mut Best<Words>, wanted: Mask, brightness: f32) {
        let greys: Plane = array(|i| sum::<3>(|c| self.cloud.offsets[i][c]) * (1.0 / 3.0));
        let hues: [Plane; 3] =
            array(|c| array(|i| self.cloud.offsets[i][c] - greys[i] * (1.0 - brightness)));
        let [from, to] = Cloud::new(&hues, self.cloud.members).extremes();
        let is_second: Tile<Mask> = array(|i| {
            let hue = array(|c| hues[c][i]);
            distance(&hue, &to).simd_lt(distance(&hue, &from))
        });
        let members: [Tile<Mask>; 2] =
            [ALWAYS, NEVER].map(|first| array(|i| self.cloud.members[i] & (is_second[i] ^ first)));
        let groups = members.each_ref().map(|members| Cloud::new(self.cloud.texels, members));
        let means = groups.each_ref().map(|group| group.mean.map(|it| Depth::FOUR.code(it)));
        let [(first, first_reach), (second, second_reach)] = groups.each_ref().map(|group| {
            let [low, high] =
                bounds::<16>(&array(|i| sum::<3>(|c| group.offsets[i][c]) * (1.0 / 3.0)));
            (group.mean.map(|it| Depth::FOUR.code(it + (low + high) * 0.5)), (high - low) * 0.5)
        });
        let codes = [first, second];

        if self.effort == Effort::Thorough {
            for distance in (0..8).map(|it| splat(it as f32)) {
                self.try_t(best, wanted, [means[0], second], distance);
                self.try_t(best, wanted, [means[1], first], distance);
                self.try_h(best, wanted, codes, distance);
                self.try_h(best, wanted, means, distance);
            }
        } else {
            let mut lone_first = [means[0], second];
            lone_first.merge(first_reach.simd_gt(second_reach), &[means[1], first]);
            let widest = nearest_distance(first_reach.fast_max(second_reach));
            self.try_t(best, wanted, lone_first, widest);
            self.try_h(best, wanted, codes, widest);
            self.try_h(best, wanted, means, nearest_distance((first_reach + second_reach) * 0.35));
        }

        // For two flat colours, the distance can make up for what four bits lack.
        let flat = wanted & (groups[0].spread() + groups[1].spread()).simd_le(splat(FLAT));
        if flat.any() {
            let mut nearest = Best::new((codes, ZERO));
            for (index, distance) in DISTANCES.into_iter().enumerate() {
                let [first, second] = groups.each_ref().map(|group| {
                    let mut base = Best::new([ZERO; 3]);
                    for modifier in [distance, -distance] {
                        let (error, codes) =
                            Depth::FOUR.base_for(&group.mean, splat(modifier as f32));
                        base.offer(error * group.count, &codes);
                    }
                    base
                });
                nearest.offer(
                    first.error + second.error,
                    &([first.choice, second.choice], splat(index as f32)),
                );
            }
            self.try_h(best, flat, nearest.choice.0, nearest.choice.1);
        }
    }

    fn try_t(&self, best: &mut Best<Words>, wanted: Mask, codes: [Rgb; 2], distance: Floats4) {
        let paints = [(0, 0.0), (1, 1.0), (1, 0.0), (1, -1.0)];
        self.try_paints(best, wanted, (codes, distance), paints, pack::t_mode);
    }

    fn try_h(&self, best: &mut Best<Words>, wanted: Mask, mut codes: [Rgb; 2], distance: Floats4) {
        let [first, second] = codes.map(|[red, green, blue]| red * 256.0 + green * 16.0 + blue);
        let is_odd = (floor(distance * 0.5) * 2.0).simd_ne(distance);
        let swapped = [codes[1], codes[0]];
        codes.merge(first.simd_ge(second) ^ is_odd, &swapped);
        // No order of equal colours tells an even distance.
        let wanted = wanted & (is_odd | first.simd_ne(second));
        let paints = [(0, 1.0), (0, -1.0), (1, 1.0), (1, -1.0)];
        self.try_paints(best, wanted, (codes, distance), paints, pack::h_mode);
    }

    /// Each of the `paints` is one of the two colours plus a multiple of the distance.
    fn try_paints(
        &self,
        best: &mut Best<Words>,
        wanted: Mask,
        (codes, distance): ([Rgb; 2], Floats4),
        paints: [(usize, f32); 4],
        pack: fn([Color; 2], i32) -> u64,
    ) {
        let modifier = per_lane(|lane| DISTANCES[int(&distance, lane) as usize % 8] as f32);
        let palette =
            paints.map(|(color, times)| Depth::FOUR.paint(&codes[color], modifier * times));
        let (error, indices) = self.assign(&array::<_, 16>(|i| i), &palette);
        best.offer_packed(only(wanted, error), |lane| {
            pack(codes.map(|it| color_of(&it, lane)), int(&distance, lane))
                | self.common_bits(&indices, lane)
        });
    }
}

/// The index of the distance that is nearest to `reach`.
fn nearest_distance(reach: Floats4) -> Floats4 {
    sum::<7>(|i| (reach * 2.0).simd_gt(splat((DISTANCES[i] + DISTANCES[i + 1]) as f32)) & ONE)
}
