//! What the entry points that `codegen/families.rs` writes call.

use std::array::from_fn;

use crate::api::enter::enter_anywhere;
use crate::api::prelude::*;
use crate::context::Context;
use crate::context::lists::failing;
use crate::error::{Result, ensure};
use crate::raster::vertex::{Attribute, Component, Vector};

pub mod generated {
    use super::*;

    include!(concat!(env!("OUT_DIR"), "/families.rs"));
}

type Name = &'static str;

/// It must run inside the guard, as rounding depends on the floating-point mode.
#[inline(always)]
unsafe fn read<T: Component, const N: usize>(
    numbers: *const [T; N],
    fractions: bool,
) -> Result<Vector> {
    ensure!(!numbers.is_null(), INVALID_VALUE, "the pointer to the values is null");
    Ok(T::vector(numbers.read_unaligned(), fractions))
}

#[inline(never)]
unsafe fn vertex<T: Component, const N: usize>(function: Name, numbers: *const [T; N]) {
    enter_anywhere(function, |context| context.give(Attribute::POSITION, read(numbers, false)?))
}

#[inline(never)]
unsafe fn give<T: Component, const N: usize>(
    function: Name,
    attribute: Attribute,
    numbers: *const [T; N],
) {
    enter_anywhere(function, |context| {
        context.give_value(attribute, read(numbers, attribute.is_normalised())?)
    })
}

macro_rules! current_values {
    ($($family:ident: $attribute:expr),*) => {$(
        #[inline(always)]
        unsafe fn $family<T: Component, const N: usize>(function: Name, numbers: *const [T; N]) {
            give(function, $attribute, numbers)
        }
    )*};
}

current_values!(
    normal: Attribute::NORMAL,
    color: Attribute::COLOR,
    secondary_color: Attribute::SECONDARY_COLOR,
    tex_coord: Attribute::texture(0),
    fog_coord: Attribute::FOG_COORDINATE,
    color_index: Attribute::INDEX,
    edge_flag: Attribute::EDGE_FLAG
);

#[inline(never)]
unsafe fn multi_tex_coord<T: Component, const N: usize>(
    function: Name,
    target: GLenum,
    numbers: *const [T; N],
) {
    match Context::coordinate_set(target) {
        Ok(unit) => give(function, Attribute::texture(unit), numbers),
        Err(error) => vertex_command(function, failing(error)),
    }
}

/// A command that takes up to two vectors. It is not generic, so that the library has one copy.
#[inline(never)]
fn with_vectors(
    function: Name,
    read: &dyn Fn() -> Result<[Vector; 2]>,
    call: fn(&mut Context, [Vector; 2]) -> Result,
) {
    capturing_command(
        function,
        |context| call(context, read()?),
        |_| read().map(|vectors| move |context: &mut Context| call(context, vectors)),
    )
}

unsafe fn raster_pos<T: Component, const N: usize>(function: Name, numbers: *const [T; N]) {
    let read = || Ok([read(numbers, false)?; 2]);
    with_vectors(function, &read, |context, [it, _]| context.set_raster_position(it))
}

unsafe fn window_pos<T: Component, const N: usize>(function: Name, numbers: *const [T; N]) {
    let read = || Ok([read(numbers, false)?; 2]);
    with_vectors(function, &read, |context, [it, _]| context.set_window_position(it))
}

unsafe fn eval_coord<T: Component, const N: usize>(function: Name, numbers: *const [T; N]) {
    let read = || Ok([read(numbers, false)?; 2]);
    with_vectors(function, &read, |context, [[u, v, ..], _]| context.evaluate(N == 2, [u, v]))
}

unsafe fn rect<T: Component>(function: Name, one: *const [T; 2], other: *const [T; 2]) {
    with_vectors(function, &|| Ok([read(one, false)?, read(other, false)?]), |context, corners| {
        let [one, other] = corners.map(|corner| from_fn(|axis| corner[axis]));
        context.draw_rectangle(one, other)
    })
}
