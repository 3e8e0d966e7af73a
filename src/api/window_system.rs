//! What the entry points of EGL, GLX and OSMesa share: handles and attribute lists.

use std::ffi::c_void;

use crate::platform::Id;

pub fn handle(id: Id) -> *mut c_void {
    std::ptr::without_provenance_mut(id)
}

/// The attributes and values of a list that is null or ends with `end`. They are read only as they
/// are asked for, since a list with a wrong attribute often lacks its end too.
pub unsafe fn pairs<T: Copy + TryInto<i32>>(
    list: *const T,
    end: i32,
) -> impl Iterator<Item = (i32, i32)> {
    // No attribute has this number or takes this value.
    const TOO_WIDE: i32 = i32::MIN;
    let at = move |index| list.add(index).read().try_into().unwrap_or(TOO_WIDE);
    let keys = (0..).step_by(2).take_while(move |index| !list.is_null() && at(*index) != end);
    keys.map(move |index| (at(index), at(index + 1)))
}
