#include "pictures.h"

#include <math.h>

#include "../conformance/support/gl.h"

static float lattice(int x, int y, int layer)
{
    uint64_t state = (uint64_t)layer << 40 | (uint64_t)y << 20 | (uint64_t)x;
    return next_random(&state) * 0x1p-32f;
}

static float mix(float from, float to, float share)
{
    return from + (to - from) * share;
}

static float saturate(float value)
{
    return value < 0 ? 0 : value > 1 ? 1 : value;
}

/* From -0.5 to 0.5, with features of about `size` texels. */
static float noise(int x, int y, int size, int layer)
{
    float rows[2], across = (float)(x % size) / size;
    for (int i = 0; i < 2; i++)
        rows[i] = mix(lattice(x / size, y / size + i, layer),
                      lattice(x / size + 1, y / size + i, layer), across);
    return mix(rows[0], rows[1], (float)(y % size) / size) - 0.5f;
}

void photograph(int x, int y, float rgba[4])
{
    float shade = 0, roughness = saturate(0.6f + 2 * noise(x, y, 150, 0));
    for (int size = 2; size <= 54; size *= 3)
        shade += noise(x, y, size, size) * (size < 10 ? 0.3f * roughness : 0.4f);
    float object = saturate(0.5f + 40 * (noise(x, y, 70, 1) + 0.2f * shade));
    for (int c = 0; c < 3; c++) {
        float tint = mix(noise(x, y, 200, 60 + c), noise(x, y, 23, 70 + c), object);
        rgba[c] = saturate((0.5f + 0.6f * tint) * (1 + shade) + 0.015f * lattice(x, y, 80 + c));
    }
    rgba[3] = saturate(0.9f + 1.5f * noise(x, y, 90, 90));
}

void edges(int x, int y, float rgba[4])
{
    enum { CELL = 37 };
    int column = x / CELL, row = y / CELL;
    float across = x % CELL - CELL / 2, up = y % CELL - CELL / 2;
    float radius = 4 + 14 * lattice(column, row, 0), slope = 4 * lattice(column, row, 1) - 2;
    float disc = saturate(radius - sqrtf(across * across + up * up));
    float stroke = saturate(1.3f - fabsf(up - slope * across) / sqrtf(1 + slope * slope));
    for (int c = 0; c < 3; c++) {
        float ground = mix(lattice(column, row, 10 + c), lattice(column, row, 20 + c), disc);
        rgba[c] = mix(ground, lattice(column, row, 30 + c) > 0.7f, stroke);
    }
    rgba[3] = (column + row) % 4 ? 1 : fmaxf(disc, stroke);
}
