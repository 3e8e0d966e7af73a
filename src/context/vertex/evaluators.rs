//! Evaluators: vertices from Bézier curves and surfaces (section 21.1).

use std::array::from_fn;

use super::{GridAxis, quantities};
use crate::context::{Context, check_work};
use crate::error::{Result, ensure, fail, one_of};
use crate::gl::{self, GLenum, GLint, Named};
use crate::matrix::cross;
use crate::memory::reserve;
use crate::raster::vertex::{Attribute, ORIGIN, Vector};
use crate::values::Values;

const MAX_ORDER: usize = 30;
/// In the order of the targets: what each map gives, and how many numbers.
const KINDS: [(Attribute, usize); 9] = [
    (Attribute::COLOR, 4),
    (Attribute::INDEX, 1),
    (Attribute::NORMAL, 3),
    (Attribute::texture(0), 1),
    (Attribute::texture(0), 2),
    (Attribute::texture(0), 3),
    (Attribute::texture(0), 4),
    (Attribute::POSITION, 3),
    (Attribute::POSITION, 4),
];
/// For curves and for surfaces.
const FIRST_TARGETS: [GLenum; 2] = [gl::MAP1_COLOR_4, gl::MAP2_COLOR_4];

/// One axis of a `glMap` call.
#[derive(Clone, Copy)]
pub struct MapAxis {
    pub domain: [f64; 2],
    pub stride: GLint,
    pub order: GLint,
}

#[derive(Clone)]
pub struct Map {
    place: [usize; 2],
    domains: [[f32; 2]; 2],
    /// A curve is a surface of order 1 along v.
    orders: [usize; 2],
    /// v changes fastest. None are kept for the initial map.
    points: Vec<Vector>,
}

#[derive(Default)]
pub(super) struct Maps([[Option<Box<Map>>; KINDS.len()]; 2]);

/// Whether a target is a surface's, and its kind.
fn place(target: GLenum) -> Result<[usize; 2]> {
    let places = FIRST_TARGETS.map(|first| target.wrapping_sub(first) as usize);
    match places.iter().position(|kind| *kind < KINDS.len()) {
        Some(surface) => Ok([surface, places[surface]]),
        None => fail!(INVALID_ENUM, "target {} is not a map", Named(target)),
    }
}

impl MapAxis {
    /// Checks a `glMap` call, and only then asks `read` for the numbers at the offsets it describes.
    pub fn map(target: GLenum, axes: &[Self], read: impl Fn(usize) -> Result<f64>) -> Result<Map> {
        let place @ [surface, kind] = place(target)?;
        ensure!(
            surface + 1 == axes.len(),
            INVALID_ENUM,
            "{} is for the other glMap",
            Named(target)
        );
        let (components, mut map, mut strides) = (KINDS[kind].1, Map::initial(place), [0; 2]);
        for (axis, &Self { domain, stride, order }) in axes.iter().enumerate() {
            let domain @ [from, to] = domain.map(|end| end as f32);
            ensure!(from != to, INVALID_VALUE, "both ends of the domain are {from}");
            let is_in_range = (1..=MAX_ORDER as GLint).contains(&order);
            ensure!(is_in_range, INVALID_VALUE, "order {order} is not from 1 to {MAX_ORDER}");
            let is_apart = stride >= components as GLint;
            ensure!(is_apart, INVALID_VALUE, "stride {stride} is less than a point's {components}");
            (map.domains[axis], map.orders[axis]) = (domain, order as usize);
            strides[axis] = stride as usize;
        }
        let [columns, rows] = map.orders;
        reserve(&mut map.points, columns * rows)?;
        for index in 0..columns * rows {
            let (start, mut point) =
                (index / rows * strides[0] + index % rows * strides[1], ORIGIN);
            for (offset, number) in point[..components].iter_mut().enumerate() {
                *number = read(start + offset)? as f32;
            }
            map.points.push(point);
        }
        Ok(map)
    }
}

impl Map {
    fn initial(place: [usize; 2]) -> Self {
        Self { place, domains: [[0.0, 1.0]; 2], orders: [1; 2], points: Vec::new() }
    }

    fn points(&self) -> &[Vector] {
        match KINDS[self.place[1]].0 {
            _ if !self.points.is_empty() => &self.points,
            Attribute::COLOR => &[[1.0; 4]],
            Attribute::INDEX => &[[1.0, 0.0, 0.0, 1.0]],
            Attribute::NORMAL => &[[0.0, 0.0, 1.0, 1.0]],
            _ => &[ORIGIN],
        }
    }

    /// The value, or with an axis its derivative along that.
    fn at(&self, coordinates: [f32; 2], derivative: Option<usize>) -> [f64; 4] {
        let [along_u, along_v] = from_fn(|axis| {
            let [from, to] = self.domains[axis].map(f64::from);
            let share = (f64::from(coordinates[axis]) - from) / (to - from);
            bernstein(self.orders[axis], share, (derivative == Some(axis)).then_some(to - from))
        });
        let mut sum = [0.0; 4];
        for (points, u) in self.points().chunks(self.orders[1]).zip(along_u) {
            for (point, v) in points.iter().zip(along_v) {
                sum = from_fn(|at| sum[at] + f64::from(point[at]) * u * v);
            }
        }
        sum
    }

    fn normal_at(&self, coordinates: [f32; 2]) -> Vector {
        let point = self.at(coordinates, None);
        let [u, v] = [0, 1].map(|axis| {
            // The derivative of the point divided by its w, but for a positive factor.
            let slope = self.at(coordinates, Some(axis));
            from_fn::<_, 3, _>(|at| slope[at] * point[3] - slope[3] * point[at])
        });
        let [x, y, z] = cross(u, v);
        let length = (x * x + y * y + z * z).sqrt().max(f64::MIN_POSITIVE);
        [x / length, y / length, z / length, 1.0].map(|it| it as f32)
    }
}

/// The weights of a curve's points; given the domain's length, those for its derivative.
fn bernstein(order: usize, share: f64, length: Option<f64>) -> [f64; MAX_ORDER] {
    let mut weights = [0.0; MAX_ORDER];
    weights[0] = f64::from(order > 1 || length.is_none());
    for degree in 1..order {
        let [own, next] = match length.filter(|_| degree + 1 == order) {
            Some(length) => [-(degree as f64) / length, degree as f64 / length],
            None => [1.0 - share, share],
        };
        for index in (0..degree).rev() {
            weights[index + 1] += weights[index] * next;
            weights[index] *= own;
        }
    }
    weights
}

impl GridAxis {
    pub fn new(segments: GLint, domain: [f64; 2]) -> Result<Self> {
        ensure!(
            segments > 0,
            INVALID_VALUE,
            "the grid has {segments} segments; it needs 1 or more"
        );
        Ok(Self { segments, domain: domain.map(|end| end as f32) })
    }

    fn at(self, index: GLint) -> f32 {
        let share = f64::from(index) / f64::from(self.segments);
        (f64::from(self.domain[0]) * (1.0 - share) + f64::from(self.domain[1]) * share) as f32
    }
}

impl Context {
    pub fn set_map(&mut self, map: &Map) -> Result {
        self.require_legacy()?;
        let unit = self.units.active;
        ensure!(unit == 0, INVALID_OPERATION, "unit {unit} is active, but maps belong to unit 0");
        self.vertex.maps.0[map.place[0]][map.place[1]] = Some(Box::new(map.clone()));
        Ok(())
    }

    fn with_map<R>(&self, place: [usize; 2], read: impl FnOnce(&Map) -> R) -> R {
        read(self.vertex.maps.0[place[0]][place[1]].as_deref().unwrap_or(&Map::initial(place)))
    }

    /// The answer to `glGetMap`.
    pub fn map_state(&self, target: GLenum, query: GLenum) -> Result<Vec<f32>> {
        self.require_legacy()?;
        let place @ [surface, kind] = place(target)?;
        one_of("query", query, &[gl::COEFF, gl::ORDER, gl::DOMAIN])?;
        Ok(self.with_map(place, |map| match query {
            gl::ORDER => map.orders[..=surface].iter().map(|order| *order as f32).collect(),
            gl::DOMAIN => map.domains[..=surface].concat(),
            _ => map.points().iter().flat_map(|point| &point[..KINDS[kind].1]).copied().collect(),
        }))
    }

    pub fn set_grid(&mut self, axes: &[GridAxis]) -> Result {
        self.require_legacy()?;
        match *axes {
            [u, v] => self.vertex.grids.surface = [u, v],
            _ => self.vertex.grids.curve = axes[0],
        }
        Ok(())
    }

    /// Makes a vertex from the curves or the surfaces, and leaves the current values as they are.
    pub fn evaluate(&mut self, is_surface: bool, coordinates: [f32; 2]) -> Result {
        self.require_legacy()?;
        let (surface, mut values) = (usize::from(is_surface), [None; Attribute::FIRST_MATERIAL]);
        // Of two maps for one attribute, the later has more numbers and wins.
        for (kind, (attribute, _)) in KINDS.into_iter().enumerate() {
            if self.enables.has(FIRST_TARGETS[surface] + kind as GLenum) {
                self.with_map([surface, kind], |map| {
                    let value = map.at(coordinates, None).map(|it| it as f32);
                    values[attribute.index()] = Some((attribute, value));
                    let has_normal = is_surface && self.enables.has(gl::AUTO_NORMAL);
                    if attribute == Attribute::POSITION && has_normal {
                        let normal = (Attribute::NORMAL, map.normal_at(coordinates));
                        values[Attribute::NORMAL.index()] = Some(normal);
                    }
                });
            }
        }
        if !self.is_between_begin_and_end || values[Attribute::POSITION.index()].is_none() {
            return Ok(());
        }
        let current = self.vertex.current.values;
        let mut position_last = values.into_iter().flatten().rev();
        let outcome = position_last.try_for_each(|(it, value)| self.set_attribute(it, value));
        self.vertex.current.values = current;
        outcome
    }

    pub fn evaluate_point(&mut self, is_surface: bool, [i, j]: [GLint; 2]) -> Result {
        let grids = &self.vertex.grids;
        let [u, v] = if is_surface { grids.surface } else { [grids.curve; 2] };
        self.evaluate(is_surface, [u.at(i), v.at(j)])
    }

    /// A curve has no range of `j`.
    pub fn evaluate_mesh(&mut self, mode: GLenum, i: [GLint; 2], j: Option<[GLint; 2]>) -> Result {
        self.require_legacy_outside_primitive()?;
        let (is_surface, j) = (j.is_some(), j.unwrap_or_default());
        one_of("mode", mode, &[gl::POINT, gl::LINE, gl::FILL][..2 + usize::from(is_surface)])?;
        let [across, up] =
            [i, j].map(|[first, last]| (i64::from(last) - i64::from(first) + 1).max(0) as usize);
        check_work(across.saturating_mul(up), "mesh points")?;
        if across == 0 || up == 0 {
            return Ok(());
        }
        let mut draw = |primitive, mut points: &mut dyn Iterator<Item = [GLint; 2]>| {
            self.begin(primitive)?;
            let given =
                Iterator::try_for_each(&mut points, |point| self.evaluate_point(is_surface, point));
            self.end().and(given)
        };
        let row = |v| (i[0]..=i[1]).map(move |u| [u, v]);
        match mode {
            gl::POINT => draw(gl::POINTS, &mut (j[0]..=j[1]).flat_map(row)),
            gl::FILL => (j[0]..j[1]).try_for_each(|v| {
                draw(gl::QUAD_STRIP, &mut row(v).flat_map(|[u, v]| [[u, v], [u, v + 1]]))
            }),
            _ => {
                (j[0]..=j[1]).try_for_each(|v| draw(gl::LINE_STRIP, &mut row(v)))?;
                let mut columns = (i[0]..=i[1]).take_while(|_| is_surface);
                columns.try_for_each(|u| draw(gl::LINE_STRIP, &mut (j[0]..=j[1]).map(|v| [u, v])))
            }
        }
    }

    pub(super) fn evaluator_state(&self, pname: GLenum) -> Option<Values> {
        let (curve, [u, v]) = (self.vertex.grids.curve, self.vertex.grids.surface);
        Some(match pname {
            gl::MAP1_GRID_DOMAIN => quantities(&curve.domain),
            gl::MAP1_GRID_SEGMENTS => curve.segments.into(),
            gl::MAP2_GRID_DOMAIN => quantities([u.domain, v.domain].as_flattened()),
            gl::MAP2_GRID_SEGMENTS => quantities(&[u.segments, v.segments]),
            gl::MAX_EVAL_ORDER => MAX_ORDER.into(),
            _ => return None,
        })
    }
}
