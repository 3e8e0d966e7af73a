/* Volume rendering as fixed-function programs do it: blended slices through a lit 3D texture. */
#define GL_GLEXT_PROTOTYPES
#include "rendering.h"

#include <GL/gl.h>
#include <GL/glext.h>
#include <errno.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "errors.h"
#include "png.h"

enum { PICTURE_SIDE = 512, SIDE = 128, SLICES = 256, TEXELS = SIDE * SIDE * SIDE };

static const int STEPS[3] = {1, SIDE, SIDE * SIDE};

/* Values from 0 to 1 in a cube, with a margin of air, and without the nearest corner. */
static float *resample(const Scan *scan) {
    enum { MARGIN = 4, INNER = SIDE - 2 * MARGIN };
    float *values = calloc(TEXELS, sizeof *values);
    if (!values)
        die("there is not enough memory to render the volume");
    int low, high;
    scan_range(scan, &low, &high);
    for (size_t z = 0; z < INNER; z++)
        for (size_t y = 0; y < INNER; y++)
            for (size_t x = 0; x < INNER; x++) {
                bool is_cut = x > INNER * 0.36 && y > INNER * 0.22 && z > INNER * 0.42;
                size_t row = z * scan->depth / INNER * scan->height + y * scan->height / INNER;
                int value = scan_value(scan, row * scan->width + x * scan->width / INNER);
                values[((z + MARGIN) * SIDE + y + MARGIN) * SIDE + x + MARGIN] =
                    is_cut ? 0 : (float)(value - low) / (high > low ? high - low : 1);
            }
    return values;
}

/* How solid each texel is, blurred so that surfaces have smooth normals. */
static float *solidity(const float *values) {
    float *solid = malloc(TEXELS * sizeof *solid);
    if (!solid)
        die("there is not enough memory to render the volume");
    for (int i = 0; i < TEXELS; i++)
        solid[i] = values[i] > 0.08f;
    for (int pass = 0; pass < 6; pass++) {
        int step = STEPS[pass % 3];
        for (int i = step; i < TEXELS; i++)
            solid[i] += (solid[i - step] - solid[i]) * 0.4f;
        for (int i = TEXELS - 1 - step; i >= 0; i--)
            solid[i] += (solid[i + step] - solid[i]) * 0.4f;
    }
    return solid;
}

static void upload_lit_volume(const Scan *scan) {
    static const float LIGHT[3] = {0.25f, 0.80f, 0.55f};
    static GLubyte texels[TEXELS][2];
    float *values = resample(scan), *solid = solidity(values);
    for (int i = STEPS[2]; i < TEXELS - STEPS[2]; i++) {
        float facing = 0, square = 1e-9f, densest = values[i];
        for (int axis = 0; axis < 3; axis++) {
            float slope = solid[i - STEPS[axis]] - solid[i + STEPS[axis]];
            facing += slope * LIGHT[axis], square += slope * slope;
            /* Air is filtered with its solid neighbour, and must not darken it. */
            if (values[i] <= 0.08f)
                densest = fmaxf(densest, fmaxf(values[i - STEPS[axis]], values[i + STEPS[axis]]));
        }
        float light = 0.25f + 0.75f * fmaxf(facing / sqrtf(square), 0);
        texels[i][0] = (GLubyte)(255 * light * (0.15f + 0.85f * densest));
        texels[i][1] = (GLubyte)(255 * fminf(fmaxf(4 * solid[i] - 1.8f, 0), 1));
    }
    free(values);
    free(solid);

    glPixelStorei(GL_UNPACK_SWAP_BYTES, GL_FALSE);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_LUMINANCE8_ALPHA8, SIDE, SIDE, SIDE, 0, GL_LUMINANCE_ALPHA,
                 GL_UNSIGNED_BYTE, texels);
    glTexParameteri(GL_TEXTURE_3D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    static const GLenum WRAPS[3] = {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R};
    for (int axis = 0; axis < 3; axis++)
        glTexParameteri(GL_TEXTURE_3D, WRAPS[axis], GL_CLAMP_TO_EDGE);
}

/* The slices face the eye, from far to near, and the volume turns behind them. */
static void draw_slices(void) {
    glMatrixMode(GL_TEXTURE);
    glTranslatef(0.5f, 0.5f, 0.5f);
    glRotatef(35, 0, 1, 0);
    glRotatef(-28, 1, 0, 0);
    glScalef(0.52f, -0.52f, 0.6f); /* upside down, as a PNG's first row is its top */
    glEnable(GL_TEXTURE_3D);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glBegin(GL_QUADS);
    for (int slice = 0; slice < SLICES; slice++)
        for (int corner = 0; corner < 4; corner++) {
            float x = corner == 1 || corner == 2 ? 1 : -1, y = corner < 2 ? -1 : 1;
            glTexCoord3f(x, y, 2.0f * slice / (SLICES - 1) - 1);
            glVertex2f(x, y);
        }
    glEnd();
}

void write_rendering(const Scan *scan, const char *path) {
    GLuint framebuffer, colours;
    glGenRenderbuffers(1, &colours);
    glBindRenderbuffer(GL_RENDERBUFFER, colours);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, PICTURE_SIDE, PICTURE_SIDE);
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, colours);
    glViewport(0, 0, PICTURE_SIDE, PICTURE_SIDE);
    glClear(GL_COLOR_BUFFER_BIT);

    upload_lit_volume(scan);
    draw_slices();
    static uint8_t grey[PICTURE_SIDE * PICTURE_SIDE];
    glReadPixels(0, 0, PICTURE_SIDE, PICTURE_SIDE, GL_RED, GL_UNSIGNED_BYTE, grey);
    check_gl("rendering");

    char name[FILENAME_MAX];
    size_t stem = strlen(path);
    if (stem >= 4 && strcmp(path + stem - 4, ".png") == 0)
        stem -= 4;
    snprintf(name, sizeof name, "%.*s-3d.png", (int)stem, path);
    /* The slices may have gone to a device or a pipe, beside which no file can be made. */
    if (png_write_grey(name, grey, PICTURE_SIDE, PICTURE_SIDE))
        printf("rendering %s, %d blended slices\n", name, SLICES);
    else
        fprintf(stderr, "volume: cannot write %s: %s\n", name, strerror(errno));
}
