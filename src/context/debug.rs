//! Debug output (chapter 20): which messages are wanted, and where they go.

use std::collections::VecDeque;
use std::ffi::c_void;

use crate::error::{Result, ensure, fail, one_of};
use crate::gl::{self, GLDEBUGPROC, GLenum, GLuint};
use crate::memory::{copy_of, require_spare, reserve};
use crate::values::Values;

/// With the terminator.
const MAX_MESSAGE_LENGTH: usize = 4096;
const MAX_LOGGED_MESSAGES: usize = 256;
const MAX_GROUP_DEPTH: usize = 64;

/// Programs may use the first two.
const SOURCES: [GLenum; 6] = [
    gl::DEBUG_SOURCE_APPLICATION,
    gl::DEBUG_SOURCE_THIRD_PARTY,
    gl::DEBUG_SOURCE_API,
    gl::DEBUG_SOURCE_WINDOW_SYSTEM,
    gl::DEBUG_SOURCE_SHADER_COMPILER,
    gl::DEBUG_SOURCE_OTHER,
];
const TYPES: [GLenum; 9] = [
    gl::DEBUG_TYPE_ERROR,
    gl::DEBUG_TYPE_DEPRECATED_BEHAVIOR,
    gl::DEBUG_TYPE_UNDEFINED_BEHAVIOR,
    gl::DEBUG_TYPE_PORTABILITY,
    gl::DEBUG_TYPE_PERFORMANCE,
    gl::DEBUG_TYPE_OTHER,
    gl::DEBUG_TYPE_MARKER,
    gl::DEBUG_TYPE_PUSH_GROUP,
    gl::DEBUG_TYPE_POP_GROUP,
];
const SEVERITIES: [GLenum; 4] = [
    gl::DEBUG_SEVERITY_HIGH,
    gl::DEBUG_SEVERITY_MEDIUM,
    gl::DEBUG_SEVERITY_LOW,
    gl::DEBUG_SEVERITY_NOTIFICATION,
];

/// In a filter, any of the three may be `GL_DONT_CARE`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MessageKind {
    pub source: GLenum,
    pub kind: GLenum,
    pub severity: GLenum,
}

impl MessageKind {
    fn covers(&self, other: &Self) -> bool {
        let covers = |own, other| own == gl::DONT_CARE || own == other;
        covers(self.source, other.source)
            && covers(self.kind, other.kind)
            && covers(self.severity, other.severity)
    }

    fn check(&self, sources: &[GLenum], is_filter: bool) -> Result {
        let fields = [
            ("source", self.source, sources),
            ("type", self.kind, &TYPES),
            ("severity", self.severity, &SEVERITIES),
        ];
        let mut given = fields.into_iter().filter(|field| !(is_filter && field.1 == gl::DONT_CARE));
        given.try_for_each(|(name, value, accepted)| one_of(name, value, accepted).map(drop))
    }
}

#[derive(Clone, Debug)]
pub struct Message {
    pub kind: MessageKind,
    pub id: GLuint,
    /// Ends with a NUL.
    pub text: Vec<u8>,
}

impl Message {
    pub fn new(kind: MessageKind, id: GLuint, text: &[u8]) -> Result<Self> {
        let length = text.len();
        ensure!(
            length < MAX_MESSAGE_LENGTH,
            INVALID_VALUE,
            "the message has {length} bytes; it must have fewer than {MAX_MESSAGE_LENGTH}"
        );
        Ok(Self { kind, id, text: [text, b"\0"].concat() })
    }
}

#[derive(Clone, Copy, Default)]
pub struct Callback {
    pub function: GLDEBUGPROC,
    /// The program's pointer, which we only hand back.
    pub user_data: usize,
}

/// A message to be given to a callback once the context is free again, so that it may call GL.
pub type Delivery = (Callback, Message);

#[derive(Clone, Copy)]
struct Rule {
    pattern: MessageKind,
    id: Option<GLuint>,
    enabled: bool,
}

struct Group {
    /// The last that matches decides.
    rules: Vec<Rule>,
    /// None for the default group.
    opening: Option<Message>,
}

pub struct Debug {
    pub is_enabled: bool,
    pub callback: Callback,
    pub pending: Vec<Delivery>,
    log: VecDeque<Message>,
    /// Never empty.
    groups: Vec<Group>,
}

impl Debug {
    pub fn new(is_enabled: bool) -> Self {
        let groups = vec![Group { rules: Vec::new(), opening: None }];
        Self {
            is_enabled,
            callback: Callback::default(),
            pending: Vec::new(),
            log: VecDeque::new(),
            groups,
        }
    }

    pub fn report_error(&mut self, code: GLenum, text: &str) {
        self.tell(gl::DEBUG_TYPE_ERROR, gl::DEBUG_SEVERITY_HIGH, code, text);
    }

    /// For what is legal, and probably not meant.
    pub fn warn(&mut self, id: GLuint, text: &str) {
        self.tell(gl::DEBUG_TYPE_OTHER, gl::DEBUG_SEVERITY_MEDIUM, id, text);
    }

    fn tell(&mut self, kind: GLenum, severity: GLenum, id: GLuint, text: &str) {
        let kind = MessageKind { source: gl::DEBUG_SOURCE_API, kind, severity };
        if let Ok(message) = Message::new(kind, id, text.as_bytes()) {
            self.emit(message);
        }
    }

    pub fn insert(&mut self, message: Message) -> Result {
        message.kind.check(&SOURCES[..2], false)?;
        require_spare()?;
        self.emit(message);
        Ok(())
    }

    pub fn control(&mut self, pattern: MessageKind, ids: &[GLuint], enabled: bool) -> Result {
        pattern.check(&SOURCES, true)?;
        let names_ids = pattern.source != gl::DONT_CARE
            && pattern.kind != gl::DONT_CARE
            && pattern.severity == gl::DONT_CARE;
        ensure!(
            ids.is_empty() || names_ids,
            INVALID_OPERATION,
            "ids need a source and a type, and GL_DONT_CARE for the severity"
        );
        let mut sorted = copy_of(ids)?;
        sorted.sort_unstable();
        let rules = self.rules();
        reserve(rules, ids.len() + 1)?;
        // Dropping what the new rules hide keeps the list from growing with each call.
        rules.retain(|old| {
            !(pattern.covers(&old.pattern)
                && (ids.is_empty() || old.id.is_some_and(|id| sorted.binary_search(&id).is_ok())))
        });
        let ids = ids.iter().copied().map(Some).chain(ids.is_empty().then_some(None));
        rules.extend(ids.map(|id| Rule { pattern, id, enabled }));
        Ok(())
    }

    pub fn push_group(&mut self, source: GLenum, id: GLuint, text: &[u8]) -> Result {
        let kind = MessageKind {
            source,
            kind: gl::DEBUG_TYPE_PUSH_GROUP,
            severity: gl::DEBUG_SEVERITY_NOTIFICATION,
        };
        let message = Message::new(kind, id, text)?;
        ensure!(
            self.groups.len() < MAX_GROUP_DEPTH,
            STACK_OVERFLOW,
            "{MAX_GROUP_DEPTH} debug groups are open already"
        );
        let rules = copy_of(self.rules())?;
        self.insert(message.clone())?;
        self.groups.push(Group { rules, opening: Some(message) });
        Ok(())
    }

    pub fn pop_group(&mut self) -> Result {
        let Some(mut message) =
            self.groups.pop_if(|group| group.opening.is_some()).and_then(|it| it.opening)
        else {
            fail!(STACK_UNDERFLOW, "no debug group is open");
        };
        message.kind.kind = gl::DEBUG_TYPE_POP_GROUP;
        self.emit(message);
        Ok(())
    }

    /// Removes the oldest message of the log, if it `fits`.
    pub fn take_logged(&mut self, fits: impl FnOnce(&Message) -> bool) -> Option<Message> {
        self.log.front().filter(|message| fits(message))?;
        self.log.pop_front()
    }

    pub fn state(&self, pname: GLenum) -> Option<Values> {
        Some(Values::from(match pname {
            gl::MAX_DEBUG_MESSAGE_LENGTH => MAX_MESSAGE_LENGTH,
            gl::MAX_DEBUG_LOGGED_MESSAGES => MAX_LOGGED_MESSAGES,
            gl::MAX_DEBUG_GROUP_STACK_DEPTH => MAX_GROUP_DEPTH,
            gl::DEBUG_GROUP_STACK_DEPTH => self.groups.len(),
            gl::DEBUG_LOGGED_MESSAGES => self.log.len(),
            gl::DEBUG_NEXT_LOGGED_MESSAGE_LENGTH => self.log.front().map_or(0, |it| it.text.len()),
            _ => return None,
        }))
    }

    pub fn pointer(&self, pname: GLenum) -> Result<*mut c_void> {
        let address = match one_of(
            "pname",
            pname,
            &[gl::DEBUG_CALLBACK_FUNCTION, gl::DEBUG_CALLBACK_USER_PARAM],
        )? {
            gl::DEBUG_CALLBACK_FUNCTION => {
                self.callback.function.map_or(0, |function| function as usize)
            }
            _ => self.callback.user_data,
        };
        Ok(address as *mut c_void)
    }

    fn rules(&mut self) -> &mut Vec<Rule> {
        &mut self.groups.last_mut().expect("the default group stays").rules
    }

    fn emit(&mut self, message: Message) {
        let applies = |rule: &&Rule| {
            rule.pattern.covers(&message.kind) && rule.id.is_none_or(|id| id == message.id)
        };
        let by_default = message.kind.severity != gl::DEBUG_SEVERITY_LOW;
        if !self.is_enabled
            || !self.rules().iter().rfind(applies).map_or(by_default, |rule| rule.enabled)
        {
            return;
        }
        // One call of a display list can have millions of errors. Without memory, one is kept.
        let has_room = |len| len == 0 || len < MAX_LOGGED_MESSAGES && require_spare().is_ok();
        match self.callback.function {
            Some(_) if has_room(self.pending.len()) => self.pending.push((self.callback, message)),
            None if has_room(self.log.len()) => self.log.push_back(message),
            _ => {}
        }
    }
}
