//! The quick BC7 encoder: mode 6, or mode 5 where one channel does not follow the others.

use super::line::{Cloud, Ends, Point, Scatter, anchor, axis, bounds};
use super::{Plane, Words, Writer};
use crate::simd::lanes::untyped::{Instructions, Vector, each, total};

const ALPHA: usize = 3;
/// The shares of the spread along a line that indices of two and four bits are expected to lose.
const LOSS_OF_2_BITS: f32 = 1.0 / 16.0;
const LOSS_OF_4_BITS: f32 = 1.0 / 256.0;

#[inline(always)]
pub fn encode<I: Instructions>(rgba: &[Plane<I>; 4]) -> Words<I> {
    let cloud = Cloud::new(rgba);
    let scatter = cloud.scatter();
    let spread = total!(4, |c| scatter[c][c]);
    let (direction, along) = axis(&scatter);
    let error_together = spread - along * (1.0 - LOSS_OF_4_BITS);

    // Only indices of its own are sure to keep an alpha of 0 or 255 among others, so another
    // channel gets them only for a large gain.
    let [least, most] = bounds(&rgba[ALPHA]);
    let pinned = least.below(most) & (least.equals(0.0) | most.equals(255.0));
    let (mut error_apart, mut lone) = (Vector::of(f32::MAX), Vector::of(ALPHA as f32));
    for c in (0..4).rev() {
        let mut others = [0, 1, 2, ALPHA];
        others.swap(c, ALPHA);
        let (_, along) = axis::<I, 3>(&each!(3, |a| each!(3, |b| scatter[others[a]][others[b]])));
        let error = spread - (along + scatter[c][c]) * (1.0 - LOSS_OF_2_BITS);
        let error = if c == ALPHA { error } else { pinned.select(error * 4.0, error) };
        lone = error.below(error_apart).select(c as f32, lone);
        error_apart = error_apart.min(error);
    }
    // Mode 5 holds every flat colour exactly.
    let apart = pinned | spread.equals(0.0) | error_apart.below(error_together - 8.0);

    let mut words = [Vector::bits(0); 4];
    if apart.not().any() {
        words = mode_6(&cloud, &direction);
    }
    let mut wanted = apart;
    while wanted.any() {
        let (rotated, moved) = mode_5(&cloud, &scatter, lone, pinned);
        words = each!(4, |n| wanted.select(rotated[n], words[n]));
        (wanted, lone) = (wanted & moved, Vector::of(ALPHA as f32));
    }
    words
}

#[inline(always)]
fn mode_6<I: Instructions>(cloud: &Cloud<I, 4>, direction: &Point<I, 4>) -> Words<I> {
    let ideal = cloud.estimate(direction, 15.0);
    let mut ends: Ends<I, 4> = each!(2, |end| with_best_parity(&ideal[end]));
    let mut indices = cloud.nearest_steps(&ends, 15.0);
    anchor(&mut ends, &mut indices, 15.0);

    let mut writer = Writer::new();
    writer.put(Vector::of(64.0), 7);
    for (&from, &to) in ends[0].iter().zip(&ends[1]) {
        writer.put((from * 0.5).truncate() + (to * 0.5).truncate() * 128.0, 14);
    }
    writer.put(ends[0][0], 1);
    writer.put(ends[1][0], 1);
    writer.put_indices(&indices, 3, 4);
    writer.words
}

/// The channels of an endpoint share their lowest bit. An alpha of 0 or 255 decides it.
#[inline(always)]
fn with_best_parity<I: Instructions>(ideal: &Point<I, 4>) -> Point<I, 4> {
    let [even, odd]: Ends<I, 4> = each!(2, |parity| each!(4, |c| {
        ((ideal[c] - parity as f32) * 0.5).clamp(0.0, 127.0).round() * 2.0 + parity as f32
    }));
    let gain = total!(4, |c| (even[c] - ideal[c]).square() - (odd[c] - ideal[c]).square());
    let is_odd = gain.above(0.0) & ideal[ALPHA].above(0.5) | ideal[ALPHA].above(254.5);
    each!(4, |c| is_odd.select(odd[c], even[c]))
}

/// The blocks, and those `pinned` ones in which an alpha of 0 or 255 has moved.
#[inline(always)]
fn mode_5<I: Instructions>(
    cloud: &Cloud<I, 4>,
    scatter: &Scatter<I, 4>,
    lone: Vector<I>,
    pinned: Vector<I>,
) -> (Words<I>, Vector<I>) {
    let is_lone: Point<I, 3> = each!(3, |c| lone.equals(c as f32));
    let mean = rotate(&is_lone, cloud.mean);
    let mut three = Cloud { mean: [mean[0], mean[1], mean[2]], offsets: [cloud.offsets[0]; 3] };
    let mut one = Cloud { mean: [mean[ALPHA]], offsets: [cloud.offsets[ALPHA]] };
    for i in 0..16 {
        [three.offsets[0][i], three.offsets[1][i], three.offsets[2][i], one.offsets[0][i]] =
            rotate(&is_lone, each!(4, |c| cloud.offsets[c][i]));
    }
    let columns: Scatter<I, 4> = each!(4, |a| rotate(&is_lone, scatter[a]));
    let rotated: [Point<I, 4>; 3] = each!(3, |b| rotate(&is_lone, each!(4, |a| columns[a][b])));
    let (direction, along) = axis::<I, 3>(&each!(3, |a| each!(3, |b| rotated[a][b])));

    // A flat colour that seven bits miss lies one step from the nearest that they have.
    let is_flat = along.equals(0.0);
    let mut ideal = three.estimate(&direction, 3.0);
    ideal[1] =
        each!(3, |c| is_flat.select(mean[c] * 2.0 - widened(seven_bits(mean[c])), ideal[1][c]));
    let mut colors: Ends<I, 3> = each!(2, |end| each!(3, |c| widened(seven_bits(ideal[end][c]))));
    let steps = three.nearest_steps(&colors, 3.0);
    let mut color_indices: Plane<I> = each!(16, |i| is_flat.select(1.0, steps[i]));
    let mut moved = pinned & lone.below(ALPHA as f32);
    if moved.any() {
        let [from, to]: [Vector<I>; 2] = each!(2, |end| total!(3, |c| is_lone[c] & colors[end][c]));
        moved = moved
            & total!(bitor, 16, |i| {
                let alpha = cloud.offsets[ALPHA][i] + cloud.mean[ALPHA];
                let miss = from * 3.0 + (to - from) * color_indices[i] - alpha * 3.0;
                (alpha.equals(0.0) | alpha.equals(255.0)).unless(miss.equals(0.0))
            });
    }
    anchor(&mut colors, &mut color_indices, 3.0);

    let ([[from], [to]], [low, high]) =
        (one.estimate(&[Vector::of(1.0)], 3.0), bounds(&one.offsets[0]));
    let from = (low + mean[ALPHA]).above(0.0) & from.clamp(0.0, 255.0).round();
    let to = (high + mean[ALPHA]).below(255.0).select(to.clamp(0.0, 255.0).round(), 255.0);
    let mut lones = [[from], [to]];
    let mut lone_indices = one.nearest_steps(&lones, 3.0);
    anchor(&mut lones, &mut lone_indices, 3.0);

    let mut writer = Writer::new();
    writer.put(Vector::of(32.0), 6);
    writer.put(lone + 1.0, 2);
    for (&from, &to) in colors[0].iter().zip(&colors[1]) {
        writer.put(seven_bits(from) + seven_bits(to) * 128.0, 14);
    }
    writer.put(lones[0][0] + lones[1][0] * 256.0, 16);
    writer.put_indices(&color_indices, 1, 2);
    writer.put_indices(&lone_indices, 1, 2);
    (writer.words, moved)
}

/// Swaps the lone channel with alpha.
#[inline(always)]
fn rotate<I: Instructions>(
    is_lone: &Point<I, 3>,
    [red, green, blue, alpha]: Point<I, 4>,
) -> Point<I, 4> {
    let [r, g, b] = *is_lone;
    let lone = r.select(red, g.select(green, b.select(blue, alpha)));
    [r.select(alpha, red), g.select(alpha, green), b.select(alpha, blue), lone]
}

#[inline(always)]
fn seven_bits<I: Instructions>(value: Vector<I>) -> Vector<I> {
    (value.clamp(0.0, 255.0) * (127.0 / 255.0)).round()
}

#[inline(always)]
fn widened<I: Instructions>(code: Vector<I>) -> Vector<I> {
    code * 2.0 + (code.above(63.0) & 1.0)
}
