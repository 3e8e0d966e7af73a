//! Debug output and object labels.

use super::prelude::*;
use crate::context::Labelled::{self, Object, Sync};
use crate::context::{Callback, Context, Message, MessageKind};
use crate::error::{Result, non_negative};

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glDebugMessageCallback(function: GLDEBUGPROC, user_data: *const c_void) {
    enter("glDebugMessageCallback", |context| {
        context.debug.callback = Callback { function, user_data: user_data.expose_provenance() };
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glDebugMessageControl(
    source: GLenum,
    kind: GLenum,
    severity: GLenum,
    count: GLsizei,
    ids: *const GLuint,
    enabled: GLboolean,
) {
    enter("glDebugMessageControl", |context| {
        context.debug.control(
            MessageKind { source, kind, severity },
            array(ids, count)?,
            enabled != 0,
        )
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glDebugMessageInsert(
    source: GLenum,
    kind: GLenum,
    id: GLuint,
    severity: GLenum,
    length: GLsizei,
    message: *const GLchar,
) {
    enter("glDebugMessageInsert", |context| {
        context.debug.insert(Message::new(
            MessageKind { source, kind, severity },
            id,
            text(message, length)?,
        )?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetDebugMessageLog(
    count: GLuint,
    room: GLsizei,
    sources: *mut GLenum,
    kinds: *mut GLenum,
    ids: *mut GLuint,
    severities: *mut GLenum,
    lengths: *mut GLsizei,
    texts: *mut GLchar,
) -> GLuint {
    enter("glGetDebugMessageLog", |context| {
        let mut room =
            if texts.is_null() { None } else { Some(array_mut(texts.cast::<u8>(), room)?) };
        for index in 0..count as usize {
            let fits = |message: &Message| {
                room.as_ref().is_none_or(|room| message.text.len() <= room.len())
            };
            let Some(message) = context.debug.take_logged(fits) else { return Ok(index as GLuint) };
            put(sources, index, message.kind.source);
            put(kinds, index, message.kind.kind);
            put(ids, index, message.id);
            put(severities, index, message.kind.severity);
            put(lengths, index, message.text.len() as GLsizei);
            if let Some(place) =
                room.as_mut().and_then(|room| room.split_off_mut(..message.text.len()))
            {
                place.copy_from_slice(&message.text);
            }
        }
        Ok(count)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glPushDebugGroup(
    source: GLenum,
    id: GLuint,
    length: GLsizei,
    message: *const GLchar,
) {
    enter("glPushDebugGroup", |context| {
        context.debug.push_group(source, id, text(message, length)?)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glPopDebugGroup() {
    enter("glPopDebugGroup", |context| context.debug.pop_group())
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetPointerv(pname: GLenum, pointer: *mut *mut c_void) {
    enter("glGetPointerv", |context| {
        let found = context.vertex_pointer(pname).map_or_else(|| context.debug.pointer(pname), Ok);
        found.map(|address| put(pointer, 0, address))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glObjectLabel(
    identifier: GLenum,
    name: GLuint,
    length: GLsizei,
    label: *const GLchar,
) {
    enter("glObjectLabel", |context| set_label(context, Object { identifier, name }, length, label))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glObjectPtrLabel(
    sync: *const c_void,
    length: GLsizei,
    label: *const GLchar,
) {
    enter("glObjectPtrLabel", |context| set_label(context, Sync(sync.addr()), length, label))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetObjectLabel(
    identifier: GLenum,
    name: GLuint,
    room: GLsizei,
    length: *mut GLsizei,
    label: *mut GLchar,
) {
    enter("glGetObjectLabel", |context| {
        get_label(context, Object { identifier, name }, room, length, label)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glGetObjectPtrLabel(
    sync: *const c_void,
    room: GLsizei,
    length: *mut GLsizei,
    label: *mut GLchar,
) {
    enter("glGetObjectPtrLabel", |context| {
        get_label(context, Sync(sync.addr()), room, length, label)
    })
}

unsafe fn set_label(
    context: &Context,
    object: Labelled,
    length: GLsizei,
    label: *const GLchar,
) -> Result {
    context.set_label(object, if label.is_null() { &[] } else { text(label, length)? })
}

unsafe fn get_label(
    context: &Context,
    object: Labelled,
    room: GLsizei,
    length: *mut GLsizei,
    out: *mut GLchar,
) -> Result {
    let room = non_negative("bufSize", room)?;
    let mut label = context.label(object)?;
    // Without a place for the text, the call asks for its whole length.
    if !out.is_null() && room > 0 {
        label.truncate(room - 1);
        for (index, byte) in label.iter().chain(b"\0").enumerate() {
            put(out.cast(), index, *byte);
        }
    }
    put(length, 0, label.len() as GLsizei);
    Ok(())
}
