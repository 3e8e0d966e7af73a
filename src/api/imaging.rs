//! The imaging subset: colour tables, convolution filters, the histogram and minmax.

use super::prelude::*;
use crate::context::{Context, Destination, MAX_TABLE_WIDTH, Source};
use crate::pixel::transfer::MAX_FILTER_SIDE;
use crate::values::{Arguments, Given};

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glColorTable(
    target: GLenum,
    internal: GLenum,
    width: GLsizei,
    format: GLenum,
    kind: GLenum,
    pixels: *const c_void,
) {
    let image = ClientImage::pixels(format, kind, [width])
        .no_larger_than(MAX_TABLE_WIDTH)
        .for_target(target);
    image_command("glColorTable", image, pixels, move |context, source| {
        context.color_table(target, internal, width, (format, kind), source)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glColorSubTable(
    target: GLenum,
    start: GLsizei,
    count: GLsizei,
    format: GLenum,
    kind: GLenum,
    pixels: *const c_void,
) {
    let image = ClientImage::pixels(format, kind, [count]).no_larger_than(MAX_TABLE_WIDTH);
    image_command("glColorSubTable", image, pixels, move |context, source| {
        context.color_sub_table(target, start, count, (format, kind), source)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glColorTableParameterfv(
    target: GLenum,
    pname: GLenum,
    values: *const GLfloat,
) {
    command_with(
        "glColorTableParameterfv",
        parameter(pname, Given::Float, values),
        move |context, value| context.set_color_table_parameter(target, *value),
    )
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glColorTableParameteriv(
    target: GLenum,
    pname: GLenum,
    values: *const GLint,
) {
    command_with(
        "glColorTableParameteriv",
        parameter(pname, Given::Integer, values),
        move |context, value| context.set_color_table_parameter(target, *value),
    )
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetColorTable(
    target: GLenum,
    format: GLenum,
    kind: GLenum,
    pixels: *mut c_void,
) {
    enter("glGetColorTable", |context| {
        context.get_color_table(target, (format, kind), Destination::new(pixels, None))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetnColorTable(
    target: GLenum,
    format: GLenum,
    kind: GLenum,
    room: GLsizei,
    pixels: *mut c_void,
) {
    enter("glGetnColorTable", |context| {
        context.get_color_table(target, (format, kind), Destination::new(pixels, Some(room)))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetColorTableParameterfv(
    target: GLenum,
    pname: GLenum,
    values: *mut GLfloat,
) {
    enter("glGetColorTableParameterfv", |context| {
        answer(values, context.color_table_parameter(target, pname)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetColorTableParameteriv(
    target: GLenum,
    pname: GLenum,
    values: *mut GLint,
) {
    enter("glGetColorTableParameteriv", |context| {
        answer(values, context.color_table_parameter(target, pname)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glConvolutionFilter1D(
    target: GLenum,
    internal: GLenum,
    width: GLsizei,
    format: GLenum,
    kind: GLenum,
    pixels: *const c_void,
) {
    let image = ClientImage::pixels(format, kind, [width]).no_larger_than(MAX_FILTER_SIDE);
    image_command("glConvolutionFilter1D", image, pixels, move |context, source| {
        let (targets, taps) = ([target, gl::CONVOLUTION_1D], (source, None));
        context.convolution_filter(targets, internal, [width, 1], (format, kind), taps)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glConvolutionFilter2D(
    target: GLenum,
    internal: GLenum,
    width: GLsizei,
    height: GLsizei,
    format: GLenum,
    kind: GLenum,
    pixels: *const c_void,
) {
    let image = ClientImage::pixels(format, kind, [width, height]).no_larger_than(MAX_FILTER_SIDE);
    image_command("glConvolutionFilter2D", image, pixels, move |context, source| {
        let (targets, taps) = ([target, gl::CONVOLUTION_2D], (source, None));
        context.convolution_filter(targets, internal, [width, height], (format, kind), taps)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glSeparableFilter2D(
    target: GLenum,
    internal: GLenum,
    width: GLsizei,
    height: GLsizei,
    format: GLenum,
    kind: GLenum,
    row: *const c_void,
    column: *const c_void,
) {
    let define = move |context: &mut Context, row: Source, column: Source| {
        context.require_outside_begin_and_end()?;
        let (targets, taps) = ([target, gl::SEPARABLE_2D], (row, Some(column)));
        context.convolution_filter(targets, internal, [width, height], (format, kind), taps)
    };
    let (row, column) = (Source::new(row), Source::new(column));
    let capture = |context: &mut Context| {
        let line =
            |length| ClientImage::pixels(format, kind, [length]).no_larger_than(MAX_FILTER_SIDE);
        let row = context.keep_image(line(width), row)?;
        let column = context.keep_image(line(height), column)?;
        Ok(move |context: &mut Context| {
            row.lend(context, &|context, row| {
                column.lend(context, &|context, column| define(context, row, column))
            })
        })
    };
    capturing_command("glSeparableFilter2D", |context| define(context, row, column), capture)
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glConvolutionParameterf(target: GLenum, pname: GLenum, value: GLfloat) {
    command("glConvolutionParameterf", move |context| {
        context.set_convolution_parameter(target, Arguments::float(pname, value))
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glConvolutionParameteri(target: GLenum, pname: GLenum, value: GLint) {
    command("glConvolutionParameteri", move |context| {
        context.set_convolution_parameter(target, Arguments::integer(pname, value))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glConvolutionParameterfv(
    target: GLenum,
    pname: GLenum,
    values: *const GLfloat,
) {
    command_with(
        "glConvolutionParameterfv",
        parameter(pname, Given::Float, values),
        move |context, value| context.set_convolution_parameter(target, *value),
    )
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glConvolutionParameteriv(
    target: GLenum,
    pname: GLenum,
    values: *const GLint,
) {
    command_with(
        "glConvolutionParameteriv",
        parameter(pname, Given::Integer, values),
        move |context, value| context.set_convolution_parameter(target, *value),
    )
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetConvolutionFilter(
    target: GLenum,
    format: GLenum,
    kind: GLenum,
    pixels: *mut c_void,
) {
    enter("glGetConvolutionFilter", |context| {
        context.get_convolution_filter(target, (format, kind), Destination::new(pixels, None))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetnConvolutionFilter(
    target: GLenum,
    format: GLenum,
    kind: GLenum,
    room: GLsizei,
    pixels: *mut c_void,
) {
    enter("glGetnConvolutionFilter", |context| {
        context.get_convolution_filter(target, (format, kind), Destination::new(pixels, Some(room)))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetSeparableFilter(
    target: GLenum,
    format: GLenum,
    kind: GLenum,
    row: *mut c_void,
    column: *mut c_void,
    _span: *mut c_void,
) {
    enter("glGetSeparableFilter", |context| {
        let places = [Destination::new(row, None), Destination::new(column, None)];
        context.get_separable_filter(target, (format, kind), places)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetnSeparableFilter(
    target: GLenum,
    format: GLenum,
    kind: GLenum,
    row_room: GLsizei,
    row: *mut c_void,
    column_room: GLsizei,
    column: *mut c_void,
    _span: *mut c_void,
) {
    enter("glGetnSeparableFilter", |context| {
        let places =
            [Destination::new(row, Some(row_room)), Destination::new(column, Some(column_room))];
        context.get_separable_filter(target, (format, kind), places)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetConvolutionParameterfv(
    target: GLenum,
    pname: GLenum,
    values: *mut GLfloat,
) {
    enter("glGetConvolutionParameterfv", |context| {
        answer(values, context.convolution_parameter(target, pname)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetConvolutionParameteriv(
    target: GLenum,
    pname: GLenum,
    values: *mut GLint,
) {
    enter("glGetConvolutionParameteriv", |context| {
        answer(values, context.convolution_parameter(target, pname)?)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glHistogram(
    target: GLenum,
    width: GLsizei,
    internal: GLenum,
    sink: GLboolean,
) {
    let define = move |context: &mut Context| context.histogram(target, width, internal, sink != 0);
    match target {
        gl::PROXY_HISTOGRAM => enter("glHistogram", define),
        _ => command("glHistogram", define),
    }
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glResetHistogram(target: GLenum) {
    command("glResetHistogram", move |context| context.reset_histogram(target))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetHistogram(
    target: GLenum,
    reset: GLboolean,
    format: GLenum,
    kind: GLenum,
    pixels: *mut c_void,
) {
    enter("glGetHistogram", |context| {
        context.get_histogram(target, reset != 0, (format, kind), Destination::new(pixels, None))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetnHistogram(
    target: GLenum,
    reset: GLboolean,
    format: GLenum,
    kind: GLenum,
    room: GLsizei,
    pixels: *mut c_void,
) {
    enter("glGetnHistogram", |context| {
        context.get_histogram(
            target,
            reset != 0,
            (format, kind),
            Destination::new(pixels, Some(room)),
        )
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetHistogramParameterfv(
    target: GLenum,
    pname: GLenum,
    values: *mut GLfloat,
) {
    enter("glGetHistogramParameterfv", |context| {
        answer(values, context.histogram_parameter(target, pname)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetHistogramParameteriv(
    target: GLenum,
    pname: GLenum,
    values: *mut GLint,
) {
    enter("glGetHistogramParameteriv", |context| {
        answer(values, context.histogram_parameter(target, pname)?)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glMinmax(target: GLenum, internal: GLenum, sink: GLboolean) {
    command("glMinmax", move |context| context.minmax(target, internal, sink != 0))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glResetMinmax(target: GLenum) {
    command("glResetMinmax", move |context| context.reset_minmax(target))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetMinmax(
    target: GLenum,
    reset: GLboolean,
    format: GLenum,
    kind: GLenum,
    pixels: *mut c_void,
) {
    enter("glGetMinmax", |context| {
        context.get_minmax(target, reset != 0, (format, kind), Destination::new(pixels, None))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetnMinmax(
    target: GLenum,
    reset: GLboolean,
    format: GLenum,
    kind: GLenum,
    room: GLsizei,
    pixels: *mut c_void,
) {
    enter("glGetnMinmax", |context| {
        context.get_minmax(target, reset != 0, (format, kind), Destination::new(pixels, Some(room)))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetMinmaxParameterfv(
    target: GLenum,
    pname: GLenum,
    values: *mut GLfloat,
) {
    enter("glGetMinmaxParameterfv", |context| {
        answer(values, context.minmax_parameter(target, pname)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetMinmaxParameteriv(
    target: GLenum,
    pname: GLenum,
    values: *mut GLint,
) {
    enter("glGetMinmaxParameteriv", |context| {
        answer(values, context.minmax_parameter(target, pname)?)
    })
}
