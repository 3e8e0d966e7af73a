//! Which texture units the current shaders sample.

use std::collections::HashMap;
use std::ffi::CString;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use texelgl_common::driver::Driver;
use texelgl_common::gl::{self, GLenum};
use texelgl_common::images::Kind;

static LINKS: AtomicU64 = AtomicU64::new(0);

/// Each target with the types of uniform that sample it.
#[rustfmt::skip]
const SAMPLER_TYPES: [(GLenum, &[GLenum]); 8] = [
    (gl::TEXTURE_1D, &[gl::SAMPLER_1D, gl::SAMPLER_1D_SHADOW, gl::INT_SAMPLER_1D, gl::UNSIGNED_INT_SAMPLER_1D]),
    (gl::TEXTURE_2D, &[gl::SAMPLER_2D, gl::SAMPLER_2D_SHADOW, gl::INT_SAMPLER_2D, gl::UNSIGNED_INT_SAMPLER_2D]),
    (gl::TEXTURE_3D, &[gl::SAMPLER_3D, gl::INT_SAMPLER_3D, gl::UNSIGNED_INT_SAMPLER_3D]),
    (gl::TEXTURE_CUBE_MAP, &[gl::SAMPLER_CUBE, gl::SAMPLER_CUBE_SHADOW, gl::INT_SAMPLER_CUBE, gl::UNSIGNED_INT_SAMPLER_CUBE]),
    (gl::TEXTURE_RECTANGLE, &[gl::SAMPLER_2D_RECT, gl::SAMPLER_2D_RECT_SHADOW, gl::INT_SAMPLER_2D_RECT, gl::UNSIGNED_INT_SAMPLER_2D_RECT]),
    (gl::TEXTURE_1D_ARRAY, &[gl::SAMPLER_1D_ARRAY, gl::SAMPLER_1D_ARRAY_SHADOW, gl::INT_SAMPLER_1D_ARRAY, gl::UNSIGNED_INT_SAMPLER_1D_ARRAY]),
    (gl::TEXTURE_2D_ARRAY, &[gl::SAMPLER_2D_ARRAY, gl::SAMPLER_2D_ARRAY_SHADOW, gl::INT_SAMPLER_2D_ARRAY, gl::UNSIGNED_INT_SAMPLER_2D_ARRAY]),
    (gl::TEXTURE_CUBE_MAP_ARRAY, &[gl::SAMPLER_CUBE_MAP_ARRAY, gl::SAMPLER_CUBE_MAP_ARRAY_SHADOW, gl::INT_SAMPLER_CUBE_MAP_ARRAY, gl::UNSIGNED_INT_SAMPLER_CUBE_MAP_ARRAY]),
];

pub fn note_link() {
    LINKS.fetch_add(1, Relaxed);
}

/// The active sampler uniforms of each program, as of the latest link of any.
#[derive(Default)]
pub struct Samplers {
    links: u64,
    by_program: HashMap<u32, Vec<(i32, &'static Kind)>>,
}

impl Samplers {
    /// Each unit that a program samples, with the kind of texture that it reads there.
    pub fn units(&mut self, gl: &Driver, program: u32) -> Vec<(u32, &'static Kind)> {
        let links = LINKS.load(Relaxed);
        if std::mem::replace(&mut self.links, links) != links {
            self.by_program.clear();
        }
        let uniforms = self.by_program.entry(program).or_insert_with(|| uniforms(gl, program));
        uniforms
            .iter()
            .map(|(location, kind)| (gl.uniform(program, *location) as u32, *kind))
            .collect()
    }
}

fn uniforms(gl: &Driver, program: u32) -> Vec<(i32, &'static Kind)> {
    let mut found = Vec::new();
    if gl.program_parameter(program, gl::LINK_STATUS) == 0 {
        return found;
    }
    for index in 0..gl.program_parameter(program, gl::ACTIVE_UNIFORMS) as u32 {
        let (mut name, mut length, mut count, mut token) = ([0; 512], 0, 0, 0);
        let (room, text) = (name.len() as i32, name.as_mut_ptr());
        // SAFETY: the name has that room, and the others one value each.
        unsafe {
            gl.glGetActiveUniform(program, index, room, &mut length, &mut count, &mut token, text)
        };
        let target = SAMPLER_TYPES.iter().find(|(_, types)| types.contains(&token));
        let Some(kind) = target.and_then(|(target, _)| Kind::of(*target)) else { continue };
        let name = String::from_utf8_lossy(&name[..length as usize]);
        for element in 0..count {
            let name = match name.strip_suffix("[0]") {
                Some(array) => format!("{array}[{element}]"),
                None => name.to_string(),
            };
            let name = CString::new(name).unwrap_or_default();
            // SAFETY: it is a C string.
            let location = unsafe { gl.glGetUniformLocation(program, name.as_ptr()) };
            found.extend((location >= 0).then_some((location, kind)));
        }
    }
    found
}
