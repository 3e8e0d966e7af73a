#include "harness/canvas.h"

#include "harness/fixtures.h"

#include <stdlib.h>

static _Thread_local int canvas_width, canvas_height;

void open_canvas(int width, int height)
{
    attach_pbuffer_of(width, height);
    canvas_width = width, canvas_height = height;
    gl.Viewport(0, 0, width, height);
    gl.Scissor(0, 0, width, height);
    gl.Clear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
}

void open_pixel_canvas(int width, int height)
{
    open_canvas(width, height);
    gl.MatrixMode(GL_PROJECTION);
    gl.LoadIdentity();
    gl.Ortho(0, width, 0, height, 1, -1);
    gl.MatrixMode(GL_MODELVIEW);
}

static uint32_t *read_area(int x, int y, int width, int height)
{
    uint32_t *pixels = scratch((size_t)width * (size_t)height * sizeof *pixels);
    gl.ReadPixels(x, y, width, height, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, pixels);
    return pixels;
}

uint32_t pixel_at(int x, int y)
{
    return *read_area(x, y, 1, 1);
}

uint32_t *canvas_pixels(void)
{
    return read_area(0, 0, canvas_width, canvas_height);
}

int count_pixels(uint32_t colour)
{
    const uint32_t *pixels = canvas_pixels();
    int count = 0;
    for (int i = 0; i < canvas_width * canvas_height; i++)
        count += pixels[i] == colour;
    return count;
}

static bool is_near(uint32_t one, uint32_t other, int tolerance)
{
    for (int shift = 0; shift < 32; shift += 8)
        if (abs((int)(one >> shift & 0xFF) - (int)(other >> shift & 0xFF)) > tolerance)
            return false;
    return true;
}

bool expect_area_at(struct place place, int x, int y, int width, int height, uint32_t colour,
                    int tolerance)
{
    const uint32_t *pixels = read_area(x, y, width, height);
    int i = 0;
    while (i < width * height - 1 && is_near(pixels[i], colour, tolerance))
        i++;
    return check_at(place, is_near(pixels[i], colour, tolerance),
                    "pixel (%d, %d) is %08X, not %08X within %d", x + i % width, y + i / width,
                    pixels[i], colour, tolerance);
}
