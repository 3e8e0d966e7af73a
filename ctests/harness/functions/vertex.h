/* More of gl_functions.h, for the tests of vertices. */
