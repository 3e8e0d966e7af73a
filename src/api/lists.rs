//! Display lists and the attribute stacks.

use super::prelude::*;
use crate::context::lists::NameType;
use crate::context::{Changes, Context};
use crate::error::{Result, ensure, non_negative};
use crate::memory::copy_of;

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glGenLists(range: GLsizei) -> GLuint {
    enter_while_drawing("glGenLists", |context| context.generate_lists(range))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glDeleteLists(list: GLuint, range: GLsizei) {
    enter_while_drawing("glDeleteLists", |context| context.delete_lists(list, range))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glIsList(list: GLuint) -> GLboolean {
    enter_while_drawing("glIsList", |context| {
        context.require_legacy()?;
        Ok(context.shared.lists.contains(list).into())
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glNewList(list: GLuint, mode: GLenum) {
    enter_while_drawing("glNewList", |context| context.new_list(list, mode))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glEndList() {
    enter_while_drawing("glEndList", Context::end_list)
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glListBase(base: GLuint) {
    vertex_command("glListBase", move |context| {
        context.require_outside_begin_and_end()?;
        context.set_list_base(base)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glCallList(list: GLuint) {
    vertex_command("glCallList", move |context| context.call_list(list))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glCallLists(count: GLsizei, kind: GLenum, lists: *const c_void) {
    let call = |context: &mut Context| {
        let (kind, names) = list_names(count, kind, lists)?;
        context.call_lists(kind, names)
    };
    capturing_command("glCallLists", call, |_| {
        let (kind, names) = list_names(count, kind, lists)?;
        let names = copy_of(names)?;
        Ok(move |context: &mut Context| context.call_lists(kind, &names))
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glPushAttrib(mask: GLbitfield) {
    vertex_command("glPushAttrib", move |context| {
        context.require_outside_begin_and_end()?;
        context.push_attributes(mask)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glPopAttrib() {
    command("glPopAttrib", Context::pop_attributes)
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glPushClientAttrib(mask: GLbitfield) {
    enter_while_drawing("glPushClientAttrib", |context| context.push_client_attributes(mask))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glPopClientAttrib() {
    enter_while_drawing("glPopClientAttrib", |context| {
        context.changes = Changes::ALL;
        context.pop_client_attributes()
    })
}

unsafe fn list_names<'a>(
    count: GLsizei,
    kind: GLenum,
    lists: *const c_void,
) -> Result<(NameType, &'a [u8])> {
    let (kind, count) = (NameType::new(kind)?, non_negative("n", count)?);
    if count == 0 {
        return Ok((kind, &[]));
    }
    ensure!(!lists.is_null(), INVALID_VALUE, "the pointer to {count} names is null");
    Ok((kind, std::slice::from_raw_parts(lists.cast(), count * kind.bytes)))
}
