//! How EGL and GLX hold a wanted value against a config's.

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Criterion {
    AtLeast,
    Exact,
    Mask,
    Ignored,
}

impl Criterion {
    pub fn is_met(self, value: i32, wanted: i32) -> bool {
        match self {
            Self::AtLeast => value >= wanted,
            Self::Exact => value == wanted,
            Self::Mask => value & wanted == wanted,
            Self::Ignored => true,
        }
    }
}
