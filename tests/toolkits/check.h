/* What every toolkit's test does. The includer has declared GL's functions in its own way. */
#ifndef TOOLKITS_CHECK_H
#define TOOLKITS_CHECK_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { SIDE = 64 };

#define REQUIRE(condition) require(condition, #condition, __FILE__, __LINE__)

static inline void require(int holds, const char *text, const char *file, int line)
{
    if (!holds) {
        fprintf(stderr, "%s:%d: false: %s\n", file, line, text);
        exit(EXIT_FAILURE);
    }
}

/* Red and green in the bottom row; blue and white above. */
static const GLubyte TEXELS[4][4] = {
    {255, 0, 0, 255}, {0, 255, 0, 255}, {0, 0, 255, 255}, {255, 255, 255, 255}};

static inline void require_renderer(void)
{
    const char *renderer = (const char *)glGetString(GL_RENDERER), *wanted = getenv("RENDERER");
    REQUIRE(renderer && strstr(renderer, wanted ? wanted : "texelgl"));
}

/* Covers a viewport with the bound texture. */
static inline void draw_texture(int width, int height)
{
    glViewport(0, 0, width, height);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glEnable(GL_TEXTURE_2D);
    glBegin(GL_TRIANGLE_STRIP);
    for (int corner = 0; corner < 4; corner++) {
        glTexCoord2i(corner % 2, corner / 2);
        glVertex2i(corner % 2 * 2 - 1, corner / 2 * 2 - 1);
    }
    glEnd();
}

static inline void require_quarters(int width, int height)
{
    for (int quarter = 0; quarter < 4; quarter++) {
        GLubyte pixel[4] = {1, 1, 1, 1};
        glReadPixels(quarter % 2 * (width - 1), quarter / 2 * (height - 1), 1, 1, GL_RGBA,
                     GL_UNSIGNED_BYTE, pixel);
        REQUIRE(memcmp(pixel, TEXELS[quarter], 3) == 0);
    }
    REQUIRE(glGetError() == GL_NO_ERROR);
}

static inline void upload_draw_and_read(int width, int height)
{
    require_renderer();
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, TEXELS);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    draw_texture(width, height);
    require_quarters(width, height);
}

#endif
