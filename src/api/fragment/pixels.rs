//! Rectangles of pixels, to and from the framebuffer.

use super::store_legacy;
use crate::api::prelude::*;
use crate::context::Destination;

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glReadPixels(
    x: GLint,
    y: GLint,
    width: GLsizei,
    height: GLsizei,
    format: GLenum,
    kind: GLenum,
    pixels: *mut c_void,
) {
    enter("glReadPixels", |context| {
        context.read_pixels([x, y], [width, height], (format, kind), Destination::new(pixels, None))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glReadnPixels(
    x: GLint,
    y: GLint,
    width: GLsizei,
    height: GLsizei,
    format: GLenum,
    kind: GLenum,
    room: GLsizei,
    pixels: *mut c_void,
) {
    enter("glReadnPixels", |context| {
        let destination = Destination::new(pixels, Some(room));
        context.read_pixels([x, y], [width, height], (format, kind), destination)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glDrawPixels(
    width: GLsizei,
    height: GLsizei,
    format: GLenum,
    kind: GLenum,
    pixels: *const c_void,
) {
    let image = ClientImage::pixels(format, kind, [width, height]);
    image_command("glDrawPixels", image, pixels, move |context, source| {
        context.draw_pixels([width, height], (format, kind), source)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glCopyPixels(
    x: GLint,
    y: GLint,
    width: GLsizei,
    height: GLsizei,
    kind: GLenum,
) {
    texel_command("glCopyPixels", move |context| context.copy_pixels([x, y], [width, height], kind))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glPixelZoom(x: GLfloat, y: GLfloat) {
    store_legacy("glPixelZoom", move |state| state.zoom = [x, y])
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glBitmap(
    width: GLsizei,
    height: GLsizei,
    x_origin: GLfloat,
    y_origin: GLfloat,
    x_move: GLfloat,
    y_move: GLfloat,
    bitmap: *const GLubyte,
) {
    let size = [width, height];
    image_command("glBitmap", ClientImage::bitmap(size), bitmap.cast(), move |context, source| {
        context.bitmap(size, [x_origin, y_origin], [x_move, y_move], source)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glPolygonStipple(pattern: *const GLubyte) {
    let image = ClientImage::bitmap([32, 32]);
    image_command("glPolygonStipple", image, pattern.cast(), |context, source| {
        context.set_polygon_stipple(source)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetPolygonStipple(pattern: *mut GLubyte) {
    enter("glGetPolygonStipple", |context| {
        context.get_polygon_stipple(Destination::new(pattern.cast(), None))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetnPolygonStipple(room: GLsizei, pattern: *mut GLubyte) {
    enter("glGetnPolygonStipple", |context| {
        context.get_polygon_stipple(Destination::new(pattern.cast(), Some(room)))
    })
}
