/* A surface for tests that draw, and checks of its pixels. Rows count from the bottom. */
#ifndef HARNESS_CANVAS_H
#define HARNESS_CANVAS_H

#include "harness/check.h"
#include "harness/library.h"

#include <stdint.h>

/*
 * Gives the current context an RGBA8 pbuffer with 24 bits of depth and 8 of stencil, all cleared.
 * The viewport and the scissor box cover it; the matrices are left alone.
 */
void open_canvas(int width, int height);
/* The same, with a projection under which x and y count pixels and z is left as it is. */
void open_pixel_canvas(int width, int height);

/* Colours are written 0xRRGGBBAA. */
uint32_t pixel_at(int x, int y);
/* Every pixel of the canvas. */
uint32_t *canvas_pixels(void);
int count_pixels(uint32_t colour);

/* The tolerance is for each component, in 255ths. */
#define EXPECT_PIXEL(x, y, colour, tolerance) EXPECT_AREA(x, y, 1, 1, colour, tolerance)
#define EXPECT_AREA(x, y, width, height, colour, tolerance)                                        \
    expect_area_at(HERE, (x), (y), (width), (height), (colour), (tolerance))

bool expect_area_at(struct place place, int x, int y, int width, int height, uint32_t colour,
                    int tolerance);

#endif
