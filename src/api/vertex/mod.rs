//! Entry points for vertices, their arrays, and what happens to them before rasterisation.

mod arrays;
mod draws;
mod evaluators;
mod families;
mod lighting;
mod primitives;
mod render_mode;

pub use families::generated::*;
pub use {arrays::*, draws::*, evaluators::*, lighting::*, primitives::*, render_mode::*};

use super::prelude::*;
use crate::error::Result;
use crate::values::{Arguments, Given};

/// The value of a vector form of a call here. Three numbers are padded to a vector's four.
unsafe fn arguments<T: Into<f64> + Copy>(
    pname: GLenum,
    given: Given,
    pointer: *const T,
) -> Result<Arguments> {
    use gl::*;
    let count = match pname {
        AMBIENT | DIFFUSE | SPECULAR | EMISSION | AMBIENT_AND_DIFFUSE | POSITION => 4,
        LIGHT_MODEL_AMBIENT | OBJECT_PLANE | EYE_PLANE => 4,
        SPOT_DIRECTION | COLOR_INDEXES | POINT_DISTANCE_ATTENUATION => 3,
        _ => 1,
    };
    Ok(match *array(pointer, count)? {
        [x, y, z] => Arguments::new(pname, given, &[x, y, z, z]),
        ref numbers => Arguments::new(pname, given, numbers),
    })
}
