//! `glGetString`, and the list of extensions.

use std::collections::BTreeSet;
use std::ffi::{CStr, CString};

use parking_lot::Mutex;

use super::Context;
use crate::error::{Result, ensure, error, fail};
use crate::gl::{self, GLenum, GLuint, Named};
use crate::settings::Version;

pub const EXTENSIONS: &[&CStr] = &[
    c"GL_3DFX_texture_compression_FXT1",
    c"GL_AMD_seamless_cubemap_per_texture",
    c"GL_ARB_buffer_storage",
    c"GL_ARB_clear_buffer_object",
    c"GL_ARB_clear_texture",
    c"GL_ARB_compressed_texture_pixel_storage",
    c"GL_ARB_conditional_render_inverted",
    c"GL_ARB_copy_buffer",
    c"GL_ARB_copy_image",
    c"GL_ARB_debug_output",
    c"GL_ARB_depth_buffer_float",
    c"GL_ARB_depth_clamp",
    c"GL_ARB_depth_texture",
    c"GL_ARB_direct_state_access",
    c"GL_ARB_draw_buffers",
    c"GL_ARB_framebuffer_object",
    c"GL_ARB_framebuffer_sRGB",
    c"GL_ARB_get_texture_sub_image",
    c"GL_ARB_half_float_pixel",
    c"GL_ARB_internalformat_query",
    c"GL_ARB_internalformat_query2",
    c"GL_ARB_invalidate_subdata",
    c"GL_ARB_map_buffer_alignment",
    c"GL_ARB_map_buffer_range",
    c"GL_ARB_multi_bind",
    c"GL_ARB_occlusion_query2",
    c"GL_ARB_pixel_buffer_object",
    c"GL_ARB_polygon_offset_clamp",
    c"GL_ARB_provoking_vertex",
    c"GL_ARB_sampler_objects",
    c"GL_ARB_seamless_cube_map",
    c"GL_ARB_seamless_cubemap_per_texture",
    c"GL_ARB_shadow",
    c"GL_ARB_stencil_texturing",
    c"GL_ARB_sync",
    c"GL_ARB_texture_barrier",
    c"GL_ARB_texture_border_clamp",
    c"GL_ARB_texture_buffer_object",
    c"GL_ARB_texture_buffer_object_rgb32",
    c"GL_ARB_texture_buffer_range",
    c"GL_ARB_texture_compression",
    c"GL_ARB_texture_compression_bptc",
    c"GL_ARB_texture_compression_rgtc",
    c"GL_ARB_texture_cube_map",
    c"GL_ARB_texture_cube_map_array",
    c"GL_ARB_texture_filter_anisotropic",
    c"GL_ARB_texture_float",
    c"GL_ARB_texture_mirror_clamp_to_edge",
    c"GL_ARB_texture_mirrored_repeat",
    c"GL_ARB_texture_non_power_of_two",
    c"GL_ARB_texture_rectangle",
    c"GL_ARB_texture_rg",
    c"GL_ARB_texture_rgb10_a2ui",
    c"GL_ARB_texture_stencil8",
    c"GL_ARB_texture_storage",
    c"GL_ARB_texture_swizzle",
    c"GL_ARB_texture_view",
    c"GL_ARB_timer_query",
    c"GL_ARB_vertex_array_object",
    c"GL_ARB_vertex_buffer_object",
    c"GL_EXT_abgr",
    c"GL_EXT_bgra",
    c"GL_EXT_blend_equation_separate",
    c"GL_EXT_draw_buffers2",
    c"GL_EXT_framebuffer_sRGB",
    c"GL_EXT_packed_depth_stencil",
    c"GL_EXT_packed_float",
    c"GL_EXT_packed_pixels",
    c"GL_EXT_pixel_buffer_object",
    c"GL_EXT_polygon_offset_clamp",
    c"GL_EXT_provoking_vertex",
    c"GL_EXT_shadow_funcs",
    c"GL_EXT_subtexture",
    c"GL_EXT_texture",
    c"GL_EXT_texture3D",
    c"GL_EXT_texture_array",
    c"GL_EXT_texture_compression_rgtc",
    c"GL_EXT_texture_compression_s3tc",
    c"GL_EXT_texture_filter_anisotropic",
    c"GL_EXT_texture_integer",
    c"GL_EXT_texture_sRGB",
    c"GL_EXT_texture_sRGB_decode",
    c"GL_EXT_texture_shared_exponent",
    c"GL_EXT_texture_snorm",
    c"GL_EXT_texture_swizzle",
    c"GL_EXT_timer_query",
    c"GL_KHR_debug",
    c"GL_MESA_pack_invert",
    c"GL_NV_conditional_render",
    c"GL_NV_depth_clamp",
    c"GL_NV_packed_depth_stencil",
    c"GL_OES_read_format",
    c"GL_SGIS_texture_border_clamp",
    c"GL_SGIS_texture_edge_clamp",
    c"GL_SGIS_texture_lod",
];

/// Those of compatibility contexts alone.
pub const LEGACY_EXTENSIONS: &[&CStr] = &[
    c"GL_APPLE_vertex_array_object",
    c"GL_ARB_color_buffer_float",
    c"GL_ARB_draw_elements_base_vertex",
    c"GL_ARB_half_float_vertex",
    c"GL_ARB_imaging",
    c"GL_ARB_multisample",
    c"GL_ARB_multitexture",
    c"GL_ARB_occlusion_query",
    c"GL_ARB_point_parameters",
    c"GL_ARB_point_sprite",
    c"GL_ARB_texture_env_add",
    c"GL_ARB_texture_env_combine",
    c"GL_ARB_texture_env_crossbar",
    c"GL_ARB_texture_env_dot3",
    c"GL_ARB_transpose_matrix",
    c"GL_ARB_vertex_array_bgra",
    c"GL_ARB_window_pos",
    c"GL_EXT_blend_color",
    c"GL_EXT_blend_func_separate",
    c"GL_EXT_blend_minmax",
    c"GL_EXT_blend_subtract",
    c"GL_EXT_color_subtable",
    c"GL_EXT_compiled_vertex_array",
    c"GL_EXT_convolution",
    c"GL_EXT_copy_texture",
    c"GL_EXT_draw_range_elements",
    c"GL_EXT_fog_coord",
    c"GL_EXT_framebuffer_blit",
    c"GL_EXT_framebuffer_object",
    c"GL_EXT_histogram",
    c"GL_EXT_multi_draw_arrays",
    c"GL_EXT_point_parameters",
    c"GL_EXT_rescale_normal",
    c"GL_EXT_secondary_color",
    c"GL_EXT_separate_specular_color",
    c"GL_EXT_stencil_two_side",
    c"GL_EXT_stencil_wrap",
    c"GL_EXT_texture_compression_latc",
    c"GL_EXT_texture_cube_map",
    c"GL_EXT_texture_edge_clamp",
    c"GL_EXT_texture_env_add",
    c"GL_EXT_texture_env_combine",
    c"GL_EXT_texture_env_dot3",
    c"GL_EXT_texture_lod_bias",
    c"GL_EXT_texture_object",
    c"GL_EXT_texture_rectangle",
    c"GL_EXT_vertex_array",
    c"GL_EXT_vertex_array_bgra",
    c"GL_IBM_texture_mirrored_repeat",
    c"GL_NV_blend_square",
    c"GL_NV_texgen_reflection",
    c"GL_NV_texture_rectangle",
    c"GL_SGIS_generate_mipmap",
    c"GL_SGI_color_matrix",
    c"GL_SGI_color_table",
];

/// These come first, because the games keep only the start of the string.
const SOUGHT_BY_OLD_GAMES: [&CStr; 7] = [
    c"GL_ARB_multitexture",
    c"GL_ARB_texture_compression",
    c"GL_EXT_compiled_vertex_array",
    c"GL_EXT_texture_compression_s3tc",
    c"GL_EXT_texture_edge_clamp",
    c"GL_EXT_texture_env_add",
    c"GL_EXT_texture_filter_anisotropic",
];

impl Context {
    pub fn extensions(&self) -> impl Iterator<Item = &'static CStr> + use<> {
        let legacy = if self.flavor.legacy { LEGACY_EXTENSIONS } else { &[] };
        // In GL 3.1, which has no profiles, this is how a context says that it has everything.
        let compatibility = self.flavor.legacy && self.flavor.version >= Version(3, 1);
        let all = EXTENSIONS.iter().chain(legacy).copied();
        let sought = all.clone().filter(|name| SOUGHT_BY_OLD_GAMES.contains(name));
        sought
            .chain(all.filter(|name| !SOUGHT_BY_OLD_GAMES.contains(name)))
            .chain(compatibility.then_some(c"GL_ARB_compatibility"))
    }

    pub fn string(&self, name: GLenum) -> Result<&'static CStr> {
        let version = self.flavor.version;
        Ok(match name {
            gl::VENDOR | gl::RENDERER => c"texelgl",
            gl::VERSION => {
                let profile = match (version >= Version(3, 2), self.flavor.legacy) {
                    (false, _) => "",
                    (true, true) => " (Compatibility Profile)",
                    (true, false) => " (Core Profile)",
                };
                intern(format!("{version}{profile} texelgl {}", env!("CARGO_PKG_VERSION")))
            }
            // No shader compiles, but programs that asked for such a version parse this.
            gl::SHADING_LANGUAGE_VERSION => intern(match version {
                Version(1, _) => fail!(INVALID_ENUM, "GL {version} has no shading language"),
                Version(2, minor) => format!("1.{}0", minor + 1),
                Version(3, minor @ 0..=2) => format!("1.{}0", minor + 3),
                _ => format!("{version}0"),
            }),
            gl::EXTENSIONS => {
                ensure!(
                    self.flavor.legacy,
                    INVALID_ENUM,
                    "a core context lists GL_EXTENSIONS through glGetStringi"
                );
                // The last space is for programs that search for a name and a space.
                intern(self.extensions().map(|name| name.to_string_lossy() + " ").collect())
            }
            _ => fail!(INVALID_ENUM, "name {} is not a string", Named(name)),
        })
    }

    pub fn indexed_string(&self, name: GLenum, index: GLuint) -> Result<&'static CStr> {
        ensure!(
            name == gl::EXTENSIONS,
            INVALID_ENUM,
            "name {} is not a list of strings",
            Named(name)
        );
        let past_last = || {
            error!(
                INVALID_VALUE,
                "index {index} is past the {} extensions",
                self.extensions().count()
            )
        };
        self.extensions().nth(index as usize).ok_or_else(past_last)
    }
}

/// Programs keep these strings beyond the life of the context, and there are few.
fn intern(text: String) -> &'static CStr {
    static STRINGS: Mutex<BTreeSet<&CStr>> = Mutex::new(BTreeSet::new());
    let text = CString::new(text).expect("our strings have no NUL");
    let mut strings = STRINGS.lock();
    strings.get(&*text).copied().unwrap_or_else(|| {
        let kept = &*Box::leak(text.into_boxed_c_str());
        strings.insert(kept);
        kept
    })
}
