//! Random scenes give the same bits at every vector level and with any number of threads.

use super::sampling::{WRAPS, noisy_texture};
use super::{Random, blank, bytes_of};
use crate::gl::{self, GLenum};
use crate::pixel::{Content, Format};
use crate::raster::job::Means;
use crate::raster::*;
use crate::simd::Level;
use crate::texture::{Kind, Sampling};

const SIZE: [usize; 3] = [150, 70, 1];

fn comparison(random: &mut Random) -> GLenum {
    random.pick(&[gl::LESS, gl::LEQUAL, gl::GREATER, gl::NOTEQUAL, gl::ALWAYS])
}

/// Half of the time it is the format that has the shortest ways.
fn format(random: &mut Random, suits: impl Fn(&Format) -> bool) -> &'static Format {
    let formats: Vec<_> = Format::all().iter().filter(|it| suits(it)).collect();
    if random.one_in(2) { Format::sized(gl::RGBA8).unwrap() } else { random.pick(&formats) }
}

fn unit(index: usize, random: &mut Random) -> Unit {
    let kind = random.pick(&[Kind::D1, Kind::D2, Kind::D2, Kind::D3, Kind::Rectangle, Kind::Cube]);
    let format = format(random, |it| {
        matches!(it.content(), Content::Color | Content::Depth)
            && it.block.is_none_or(|it| kind.can_hold(it))
    });
    let border = format.block.is_none() && kind != Kind::Rectangle && random.one_in(6);
    let texture = noisy_texture(kind, format, [random.pick(&[1, 6, 16]); 3], border.into(), random);
    let sampling = Sampling {
        min_filter: random.pick(&[
            gl::NEAREST,
            gl::LINEAR_MIPMAP_NEAREST,
            gl::NEAREST_MIPMAP_LINEAR,
            gl::LINEAR_MIPMAP_LINEAR,
        ]),
        mag_filter: random.pick(&[gl::NEAREST, gl::LINEAR]),
        wrap: [(); 3].map(|()| random.pick(&WRAPS)),
        max_anisotropy: random.pick(&[1.0, 1.0, 3.5]),
        compare_mode: random.pick(&[gl::NONE, gl::COMPARE_REF_TO_TEXTURE]),
        ..Sampling::default()
    };
    let mut environment = Environment {
        mode: random.pick(&[gl::MODULATE, gl::DECAL, gl::BLEND, gl::ADD, gl::COMBINE]),
        color: random.color(),
        coord_replace: true,
        ..Environment::default()
    };
    environment.combiners[0].function = random.pick(&[gl::INTERPOLATE, gl::SUBTRACT, gl::DOT3_RGB]);
    Unit {
        index,
        sampler: Sampler::new(&texture, &sampling, random.one_in(2)).unwrap(),
        environment,
    }
}

fn state(targets: &Targets, random: &mut Random) -> State {
    let mut state = State { targets: targets.clone(), ..State::default() };
    state.units = (0..random.bits() as usize % 3).map(|index| unit(index, random)).collect();
    state.points =
        PointState { smooth: random.one_in(2), sprite: random.one_in(2), ..state.points };
    let stipple =
        random.one_in(3).then(|| LineStipple { factor: 2, pattern: random.bits() as u16 });
    state.lines = LineState { width: random.between(0.5, 5.0), smooth: random.one_in(2), stipple };
    state.polygons.smooth = random.one_in(6);
    state.polygons.stipple = random.one_in(6).then(|| Box::new([(); 32].map(|()| random.bits())));
    state.color_sum = random.one_in(4);
    let mode = random.pick(&[gl::LINEAR, gl::EXP, gl::EXP2]);
    state.fog = random.one_in(4).then(|| Fog { mode, color: random.color(), ..Fog::default() });
    state.alpha_test =
        random.one_in(4).then(|| AlphaTest { function: comparison(random), reference: 0.3 });
    state.depth_test = random.one_in(2).then(|| comparison(random));
    let stencil = StencilTest { on_pass: gl::INCR, on_fail: gl::INVERT, ..StencilTest::default() };
    state.stencil_test =
        random.one_in(4).then(|| [StencilTest { function: comparison(random), ..stencil }; 2]);
    let factors = [gl::ONE, gl::SRC_ALPHA, gl::ONE_MINUS_SRC_ALPHA, gl::DST_COLOR];
    let [source, destination] = [(); 2].map(|()| [(); 2].map(|()| random.pick(&factors)));
    state.blend = random.one_in(2).then(|| Blend { source, destination, ..Blend::default() });
    state.logic_op = random.one_in(10).then_some(gl::XOR);
    state.encodes_srgb = true;
    state
}

fn vertices(count: usize, slots: usize, random: &mut Random) -> Vec<Slot> {
    let mut vertices: Vec<Slot> = (0..count * slots).map(|_| random.color()).collect();
    for vertex in vertices.chunks_mut(slots) {
        vertex[0][0] = random.between(-30.0, 180.0);
        vertex[0][1] = random.between(-30.0, 100.0);
        for value in vertex[2..].as_flattened_mut() {
            let odd = random.pick(&[f32::NAN, f32::INFINITY, -1e30, 0.0]);
            *value = if random.one_in(60) { odd } else { 4.0 * *value - 1.0 };
        }
    }
    vertices
}

fn picture(seed: u64, means: Means) -> [Vec<u8>; 2] {
    let random = &mut Random(seed);
    let color = format(random, |it| it.content() == Content::Color && it.is_renderable());
    let depth = random.pick(&[gl::DEPTH_COMPONENT16, gl::DEPTH24_STENCIL8, gl::DEPTH32F_STENCIL8]);
    let [color, depth] = [color.token, depth].map(|format| blank(format, SIZE));
    let targets = Targets {
        colors: vec![Some(color.clone())],
        depth: Some(depth.clone()),
        stencil: Some(depth.clone()),
        size: [SIZE[0], SIZE[1]],
    };
    let mut scene = Scene::default();
    scene.means = Some(means);
    for round in 0..4 {
        scene.set_state(state(&targets, random)).unwrap();
        if round == 0 {
            let color = Some((1, ClearColor::Float(random.color())));
            scene.clear(&Clear { color, depth: Some(0.5), stencil: Some(1) }).unwrap();
        }
        let vertices = vertices(9, scene.varyings().unwrap().slots, random);
        scene.triangles(&vertices, &[[0, 1, 2], [3, 4, 5], [6, 7, 8]]).unwrap();
        scene.lines(&vertices, &[[0, 3], [3, 6]], Facing::Back, Some(&mut 0)).unwrap();
        let point = Point { vertex: 4, size: random.between(0.0, 20.0) };
        scene.points(&vertices, &[point], Facing::Front).unwrap();
    }
    scene.flush().unwrap();
    [bytes_of(&color), bytes_of(&depth)]
}

#[test]
fn every_level_and_thread_count_gives_the_same_bits() {
    for seed in 0..200 {
        let mut pictures = Level::all()
            .zip([1, 3, 1, 2, 4])
            .map(|(level, threads)| picture(seed, Means { level, threads }));
        let first = pictures.next().unwrap();
        assert!(first[0].iter().any(|byte| *byte != first[0][0]), "scene {seed} is blank");
        assert!(pictures.all(|picture| picture == first), "scene {seed}");
    }
}
