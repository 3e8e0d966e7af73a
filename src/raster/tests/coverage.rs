//! Which pixels primitives cover.

use super::{Random, blank, bytes_of, draw, state_for};
use crate::gl;
use crate::raster::{Blend, Facing, GUARD_BAND, Point, Scene, Slot};

const SIZE: [usize; 3] = [301, 99, 1];

/// How many fragments each pixel gets.
fn counts(queue: impl FnOnce(&mut Scene) -> crate::error::Result) -> Vec<u8> {
    let target = blank(gl::R8, SIZE);
    let mut state = state_for(&target);
    state.blend = Some(Blend { destination: [gl::ONE; 2], ..Blend::default() });
    draw(state, queue);
    bytes_of(&target)
}

fn vertices(positions: impl IntoIterator<Item = [f32; 2]>) -> Vec<Slot> {
    positions.into_iter().flat_map(|[x, y]| [[x, y, 0.0, 1.0], [1.0 / 255.0; 4]]).collect()
}

#[test]
fn a_mesh_covers_every_pixel_once() {
    for seed in 0..40 {
        let random = &mut Random(seed);
        let cell = random.pick(&[2.0, 7.0, 60.0, 400.0]);
        let [columns, rows] = [0, 1].map(|axis| (SIZE[axis] as f32 / cell) as u32 + 4);
        // Half of the meshes have vertices and edges right on the centres of pixels.
        let grain = random.pick(&[2.0, 1000.0]);
        let mut place = |index: u32| {
            ((index as f32 - 1.0 + random.between(-0.12, 0.12)) * cell * grain).round() / grain
        };
        let mesh =
            vertices((0..columns * rows).map(|at| [place(at % columns), place(at / columns)]));
        let corners = (0..columns * (rows - 1)).filter(|at| at % columns != columns - 1);
        let halves = |at| [[at, at + 1, at + columns], [at + 1, at + columns, at + columns + 1]];
        let triangles: Vec<_> = corners.flat_map(halves).collect();
        assert!(
            counts(|scene| scene.triangles(&mesh, &triangles)).iter().all(|it| *it == 1),
            "{seed}"
        );
    }
}

#[test]
fn a_fan_that_reaches_the_guard_band_covers_every_pixel_once() {
    for seed in 0..40 {
        let random = &mut Random(seed);
        let hub = [random.between(0.0, 301.0), random.between(0.0, 99.0)];
        let mut along = || random.between(-GUARD_BAND, GUARD_BAND);
        let far = GUARD_BAND;
        let rim = [
            [-far, -far],
            [along(), -far],
            [far, -far],
            [far, along()],
            [far, far],
            [along(), far],
            [-far, far],
            [-far, along()],
        ];
        let fan = vertices(rim.into_iter().chain([hub]));
        let triangles: Vec<_> = (0..8).map(|at| [8, at, (at + 1) % 8]).collect();
        assert!(
            counts(|scene| scene.triangles(&fan, &triangles)).iter().all(|it| *it == 1),
            "{seed}"
        );
    }
}

#[test]
fn a_vertex_that_is_not_finite_or_too_far_draws_nothing() {
    for bad in [f32::NAN, f32::INFINITY, f32::NEG_INFINITY, 1e30, -2.0 * GUARD_BAND] {
        for position in [[bad, 5.0], [5.0, bad]] {
            let corners = vertices([position, [90.0, 10.0], [40.0, 80.0]]);
            let drawn = counts(|scene| {
                scene.triangles(&corners, &[[0, 1, 2], [2, 1, 0]])?;
                scene.lines(&corners, &[[0, 1], [2, 0]], Facing::Front, None)?;
                scene.points(&corners, &[Point { vertex: 0, size: 200.0 }], Facing::Front)
            });
            assert!(drawn.iter().all(|it| *it == 0), "{position:?}");
        }
    }
}

/// Section 14.5.1, word for word: the line, moved a little, leaves the pixel's diamond.
fn exits_diamond(ends: [[f32; 2]; 2], pixel: [usize; 2]) -> bool {
    let [from, to] = ends.map(|[x, y]| {
        let (x, y) =
            (f64::from(x) - 1e-5 - pixel[0] as f64, f64::from(y) - 1e-10 - pixel[1] as f64);
        [x + y - 1.0, x - y]
    });
    let (mut enters, mut leaves) = (0.0, f64::INFINITY);
    for axis in 0..2 {
        let [one, other] = [-0.5, 0.5].map(|side| (side - from[axis]) / (to[axis] - from[axis]));
        (enters, leaves) = (one.min(other).max(enters), one.max(other).min(leaves));
    }
    enters < leaves && leaves < 1.0
}

#[test]
fn lines_follow_the_diamond_exit_rule() {
    for seed in 0..300 {
        let random = &mut Random(seed);
        let (reach, grain) =
            (random.pick(&[2.0, 9.0, 200.0]), random.pick(&[1.0, 2.0, 4.0, 256.0]));
        let mut near =
            |centre: f32| (random.between(centre - reach, centre + reach) * grain).round() / grain;
        let ends = [(); 2].map(|()| [near(128.0), near(32.0)]);
        let drawn = counts(|scene| scene.lines(&vertices(ends), &[[0, 1]], Facing::Front, None));
        for (index, count) in drawn.into_iter().enumerate() {
            let pixel = [index % SIZE[0], index / SIZE[0]];
            assert_eq!(count, exits_diamond(ends, pixel).into(), "{ends:?} at {pixel:?}");
        }
    }
}

#[test]
fn a_scene_that_outgrows_its_bounds_loses_nothing() {
    let corners = vertices([[0.0, 0.0], [1.6, 0.0], [0.0, 1.6]]);
    let counter = std::sync::Arc::new(std::sync::atomic::AtomicU64::new(0));
    let mut state = state_for(&blank(gl::R8, SIZE));
    state.samples_passed = Some(counter.clone());
    draw(state.clone(), |scene| {
        scene.triangles(&corners, &vec![[0, 1, 2]; 600_000])?;
        (0..5000).try_for_each(|_| {
            scene.set_state(state.clone())?;
            scene.triangles(&corners, &[[0, 1, 2]])
        })
    });
    assert_eq!(counter.load(std::sync::atomic::Ordering::Relaxed), 605_000);
}
