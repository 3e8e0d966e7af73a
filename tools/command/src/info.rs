//! `texelgl info`.

use texelgl_common::gl::{self, Named};

use crate::libgl::{self, LibGl};

const LIMITS: [u32; 11] = [
    gl::MAX_TEXTURE_SIZE,
    gl::MAX_3D_TEXTURE_SIZE,
    gl::MAX_CUBE_MAP_TEXTURE_SIZE,
    gl::MAX_RECTANGLE_TEXTURE_SIZE,
    gl::MAX_ARRAY_TEXTURE_LAYERS,
    gl::MAX_TEXTURE_BUFFER_SIZE,
    gl::MAX_TEXTURE_UNITS,
    gl::MAX_COMBINED_TEXTURE_IMAGE_UNITS,
    gl::MAX_RENDERBUFFER_SIZE,
    gl::MAX_COLOR_ATTACHMENTS,
    gl::MAX_VIEWPORT_DIMS,
];

/// It describes the context that a program gets without asking, under the present environment.
pub fn text() -> Result<String, String> {
    let library = LibGl::load()?;
    let gl = &library.gl;
    let mut lines = vec![
        format!("texelgl {}", env!("CARGO_PKG_VERSION")),
        format!("OpenGL version: {}", gl.string(gl::VERSION).unwrap_or_default()),
        format!("Vector level:   {}", library.vector_level()),
        format!("Libraries:      {}", libgl::folder()?.display()),
        "\nLimits:".into(),
    ];
    lines.extend(LIMITS.map(|it| format!("  {:<36} {}", Named(it).to_string(), gl.integer(it))));
    let extensions = gl.extensions(false);
    lines.push(format!("\nExtensions ({}):", extensions.len()));
    lines.extend(extensions.iter().map(|name| format!("  {name}")));
    Ok(lines.join("\n") + "\n")
}
