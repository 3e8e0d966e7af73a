//! Turning the pointer arguments of calls into slices, and writing answers back through them.

use std::ffi::CStr;

use crate::error::{Result, ensure, non_negative};
use crate::gl::{self, GLchar, GLenum, GLsizei};
use crate::memory::copy_of;
use crate::values::{Arguments, Given, Scalar, Values};

fn length(count: GLsizei, is_null: bool) -> Result<usize> {
    let count = non_negative("the count", count)?;
    ensure!(count == 0 || !is_null, INVALID_VALUE, "the pointer to {count} values is null");
    Ok(count)
}

pub unsafe fn array<'a, T>(pointer: *const T, count: GLsizei) -> Result<&'a [T]> {
    Ok(match length(count, pointer.is_null())? {
        0 => &[],
        count => std::slice::from_raw_parts(pointer, count),
    })
}

/// An array that a display list can keep.
pub unsafe fn copied<T: Copy>(pointer: *const T, count: GLsizei) -> Result<Vec<T>> {
    Ok(copy_of(array(pointer, count)?)?)
}

pub unsafe fn array_mut<'a, T>(pointer: *mut T, count: GLsizei) -> Result<&'a mut [T]> {
    Ok(match length(count, pointer.is_null())? {
        0 => &mut [],
        count => std::slice::from_raw_parts_mut(pointer, count),
    })
}

/// An element of an array that may be null, which stands for zeros.
pub unsafe fn element<T: Default>(array: *const T, index: usize) -> T {
    if array.is_null() { T::default() } else { array.add(index).read() }
}

/// Writes an element of an array that the program may have left out.
pub unsafe fn put<T>(array: *mut T, index: usize, value: T) {
    if !array.is_null() {
        array.add(index).write_unaligned(value);
    }
}

/// Writes the answer to a query.
pub unsafe fn answer<T: Scalar>(pointer: *mut T, values: Values) -> Result {
    answer_within(pointer, usize::MAX, values).map(drop)
}

/// Writes as much of an answer as there is room for, and returns how much that was.
pub unsafe fn answer_within<T: Scalar>(
    pointer: *mut T,
    room: usize,
    values: Values,
) -> Result<usize> {
    ensure!(room == 0 || !pointer.is_null(), INVALID_VALUE, "the pointer for the answer is null");
    Ok(values.get().take(room).enumerate().map(|(index, value)| put(pointer, index, value)).count())
}

/// The value of a vector form of a `gl*Parameter*` call.
pub unsafe fn parameter<T: Into<f64> + Copy>(
    pname: GLenum,
    given: Given,
    pointer: *const T,
) -> Result<Arguments> {
    let count = match pname {
        gl::TEXTURE_BORDER_COLOR | gl::TEXTURE_SWIZZLE_RGBA | gl::CONVOLUTION_BORDER_COLOR => 4,
        gl::COLOR_TABLE_SCALE | gl::COLOR_TABLE_BIAS => 4,
        gl::CONVOLUTION_FILTER_SCALE | gl::CONVOLUTION_FILTER_BIAS => 4,
        _ => 1,
    };
    Ok(Arguments::new(pname, given, array(pointer, count)?))
}

/// A string of `length` bytes, or one that ends with a NUL if that is negative.
pub unsafe fn text<'a>(pointer: *const GLchar, length: GLsizei) -> Result<&'a [u8]> {
    if length >= 0 {
        return array(pointer.cast(), length);
    }
    ensure!(!pointer.is_null(), INVALID_VALUE, "the string is null");
    Ok(CStr::from_ptr(pointer).to_bytes())
}
