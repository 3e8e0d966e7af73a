#include "scenes.h"

#include <math.h>

enum { SPRITES = 4000, SPRITE_SIDE = 32, SLICES = 32, VOLUME_SIDE = 128, MESH_SIDE = 200 };
static const float TAU = 6.2831853f;

/* Gives the colour at a place in a texture, whose coordinates run from 0 to 1. */
typedef void Painter(const float at[3], float color[4]);

static uint8_t *paint(int side, int depth, Painter *painter)
{
    uint8_t *texels = allocate((size_t)side * side * depth * 4), *next = texels;
    for (int z = 0; z < depth; z++)
        for (int y = 0; y < side; y++)
            for (int x = 0; x < side; x++) {
                float at[] = {(x + 0.5f) / side, (y + 0.5f) / side, (z + 0.5f) / depth}, color[4];
                painter(at, color);
                for (int c = 0; c < 4; c++)
                    *next++ = (uint8_t)(255 * fminf(fmaxf(color[c], 0), 1) + 0.5f);
            }
    return texels;
}

/* In place. The program makes its own mipmaps, so that no library's way shows in the picture. */
static void halve(uint8_t *texels, int new_side)
{
    for (int at = 0; at < 4 * new_side * new_side; at++) {
        int x = at / 4 % new_side, y = at / 4 / new_side, row = 8 * new_side;
        const uint8_t *from = texels + 2 * y * row + 8 * x + at % 4;
        texels[at] = (uint8_t)((from[0] + from[4] + from[row] + from[row + 4] + 2) / 4);
    }
}

static void enable_texture(GLenum target, int side, GLenum filter, GLenum wrap, Painter *painter)
{
    uint8_t *texels = paint(side, target == GL_TEXTURE_3D ? side : 1, painter);
    bind_new_texture(target);
    if (target == GL_TEXTURE_3D)
        glTexImage3D(target, 0, GL_RGBA8, side, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    else
        glTexImage2D(target, 0, GL_RGBA8, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    for (int level = 1; filter != GL_LINEAR && (side /= 2); level++) {
        halve(texels, side);
        glTexImage2D(target, level, GL_RGBA8, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    }
    free(texels);
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, (GLint)filter);
    glTexParameteri(target, GL_TEXTURE_WRAP_S, (GLint)wrap);
    glTexParameteri(target, GL_TEXTURE_WRAP_T, (GLint)wrap);
    glTexParameteri(target, GL_TEXTURE_WRAP_R, (GLint)wrap);
    glEnable(target);
}

static void enable_blending(void)
{
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glEnable(GL_BLEND);
}

static void look_in_perspective(void)
{
    glMatrixMode(GL_PROJECTION);
    glFrustum(-0.5, 0.5, -0.5, 0.5, 1, 200);
    glMatrixMode(GL_MODELVIEW);
    glEnable(GL_DEPTH_TEST);
}

static const float CORNERS[4][2] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};

/* A square with the whole of a texture, or one slice of it. */
static void square(float x, float y, float side, float r)
{
    for (int corner = 0; corner < 4; corner++) {
        const float *at = CORNERS[corner];
        glTexCoord3f(at[0], at[1], r);
        glVertex2f(x + side * at[0], y + side * at[1]);
    }
}

static void waves(const float at[3], float color[4])
{
    color[0] = 0.5f + 0.5f * sinf(TAU * 8 * at[0]) * sinf(TAU * 8 * at[1]);
    color[1] = 0.5f + 0.4f * sinf(TAU * 2 * (at[0] + at[1]));
    color[2] = 0.5f + 0.4f * cosf(TAU * at[0]);
    color[3] = 1;
}

static void prepare_picture(void)
{
    enable_texture(GL_TEXTURE_2D, 1000, GL_LINEAR, GL_CLAMP_TO_EDGE, waves);
}

static void draw_picture(void)
{
    glClear(GL_COLOR_BUFFER_BIT);
    glBegin(GL_QUADS);
    square(-1, -1, 2, 0);
    glEnd();
}

static void glow(const float at[3], float color[4])
{
    float distance = 2 * hypotf(at[0] - 0.5f, at[1] - 0.5f);
    color[0] = color[1] = 1 - 0.5f * distance;
    color[2] = 1;
    color[3] = 1 - distance;
}

static void prepare_sprites(void)
{
    enable_texture(GL_TEXTURE_2D, 64, GL_LINEAR, GL_CLAMP_TO_EDGE, glow);
    enable_blending();
    glOrtho(0, SIDE, 0, SIDE, -1, 1);
}

static void draw_sprites(void)
{
    uint64_t seed = 1;
    glClear(GL_COLOR_BUFFER_BIT);
    glBegin(GL_QUADS);
    for (int sprite = 0; sprite < SPRITES; sprite++) {
        uint32_t tint = next_random(&seed), room = 4 * (SIDE - SPRITE_SIDE);
        float x = (float)(next_random(&seed) % room) / 4,
              y = (float)(next_random(&seed) % room) / 4;
        glColor4ub(tint & 255, tint >> 8 & 255, tint >> 16 & 255, 200);
        square(x, y, SPRITE_SIDE, 0);
    }
    glEnd();
}

static void prepare_floor(void)
{
    enable_texture(GL_TEXTURE_2D, 512, GL_LINEAR_MIPMAP_LINEAR, GL_REPEAT, waves);
    look_in_perspective();
    glRotatef(30, 1, 0, 0);
    glRotatef(20, 0, 1, 0);
}

static void draw_floor(void)
{
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glBegin(GL_QUADS);
    for (int corner = 0; corner < 4; corner++) {
        const float *at = CORNERS[corner];
        glTexCoord2f(50 * at[0], 50 * at[1]);
        glVertex3f(200 * at[0] - 100, -4, 100 - 200 * at[1]);
    }
    glEnd();
}

static void cloud(const float at[3], float color[4])
{
    float distance = hypotf(hypotf(at[0] - 0.5f, at[1] - 0.5f), at[2] - 0.5f);
    for (int c = 0; c < 3; c++)
        color[c] = 0.6f + 0.4f * sinf(TAU * 3 * at[c]);
    color[3] = (0.5f - distance) * (1 + sinf(TAU * 6 * distance));
}

static void prepare_volume(void)
{
    enable_texture(GL_TEXTURE_3D, VOLUME_SIDE, GL_LINEAR, GL_CLAMP_TO_EDGE, cloud);
    enable_blending();
    glMatrixMode(GL_TEXTURE);
    glTranslatef(0.5f, 0.5f, 0.5f);
    glRotatef(35, 1, 0.7f, 0.2f);
    glTranslatef(-0.5f, -0.5f, -0.5f);
}

static void draw_volume(void)
{
    glClear(GL_COLOR_BUFFER_BIT);
    glBegin(GL_QUADS);
    for (int slice = 0; slice < SLICES; slice++)
        square(-1, -1, 2, (slice + 0.5f) / SLICES);
    glEnd();
}

static void fill_buffer(GLenum target, void *data, size_t bytes)
{
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(target, buffer);
    glBufferData(target, (GLsizeiptr)bytes, data, GL_STATIC_DRAW);
    free(data);
}

/* A torus of two triangles for each cell of a grid. */
static void prepare_mesh(void)
{
    enum { CELLS = MESH_SIDE * MESH_SIDE };
    float(*vertices)[6] = allocate(CELLS * sizeof *vertices);
    GLuint(*indices)[6] = allocate(CELLS * sizeof *indices);
    for (int cell = 0; cell < CELLS; cell++) {
        int ring = cell / MESH_SIDE, spoke = cell % MESH_SIDE;
        float around = TAU * ring / MESH_SIDE, within = TAU * spoke / MESH_SIDE;
        float hub[] = {cosf(around), sinf(around), 0};
        for (int axis = 0; axis < 3; axis++) {
            float normal = axis < 2 ? hub[axis] * cosf(within) : sinf(within);
            vertices[cell][axis] = normal;
            vertices[cell][3 + axis] = hub[axis] + 0.5f * normal;
        }
        for (int index = 0; index < 6; index++) {
            const float *at = CORNERS[index < 3 ? index : (index - 1) % 4];
            indices[cell][index] = (GLuint)((ring + (int)at[0]) % MESH_SIDE * MESH_SIDE +
                                            (spoke + (int)at[1]) % MESH_SIDE);
        }
    }
    fill_buffer(GL_ARRAY_BUFFER, vertices, CELLS * sizeof *vertices);
    fill_buffer(GL_ELEMENT_ARRAY_BUFFER, indices, CELLS * sizeof *indices);
    glInterleavedArrays(GL_N3F_V3F, 0, NULL);

    look_in_perspective();
    glLightfv(GL_LIGHT0, GL_POSITION, (const float[]){1, 1, 2, 0});
    glMaterialfv(GL_FRONT, GL_DIFFUSE, (const float[]){0.9f, 0.5f, 0.2f, 1});
    glMaterialfv(GL_FRONT, GL_SPECULAR, (const float[]){0.6f, 0.6f, 0.6f, 1});
    glMaterialf(GL_FRONT, GL_SHININESS, 30);
    glEnable(GL_LIGHT0);
    glEnable(GL_LIGHTING);
    glTranslatef(0, 0.1f, -3.5f);
    glRotatef(-35, 1, 0.2f, 0);
}

static void draw_mesh(void)
{
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glDrawElements(GL_TRIANGLES, 6 * MESH_SIDE * MESH_SIDE, GL_UNSIGNED_INT, NULL);
}

const Scene SCENES[] = {
    {"picture", "a full-screen bilinear picture", prepare_picture, draw_picture, 2},
    {"sprites", "4,000 blended sprites", prepare_sprites, draw_sprites, 4},
    {"floor", "a trilinear floor in perspective", prepare_floor, draw_floor, 8},
    {"volume", "32 blended slices of a volume", prepare_volume, draw_volume, 8},
    {"mesh", "a lit mesh of 80,000 triangles", prepare_mesh, draw_mesh, 2},
};
const size_t SCENE_COUNT = COUNT(SCENES);
