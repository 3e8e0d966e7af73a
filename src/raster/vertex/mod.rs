//! The front end of drawing: vertices in, window-space primitives out.
