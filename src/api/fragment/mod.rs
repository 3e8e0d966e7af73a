//! Entry points for the state of fragments, and for the pixels of framebuffers.
