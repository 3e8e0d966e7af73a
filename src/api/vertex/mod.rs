//! Entry points for vertices, their arrays, and what happens to them before rasterisation.
