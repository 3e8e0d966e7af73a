/* What is new holds zeros, and never what the heap or a deleted object held. */
#include "harness/canvas.h"
#include "model/images.h"

#include <stdlib.h>
#include <string.h>

/* Leaves freed blocks of about this size full of ones, in the heap and in the library. */
static void soil(int side)
{
    size_t size = (size_t)side * side * 4;
    void *volatile blocks[8];
    for (int i = 0; i < COUNT(blocks); i++)
        blocks[i] = memset(malloc(size + 16 * i), 0xff, size + 16 * i);
    for (int i = 0; i < 4; i++) {
        GLuint name = bind_new_buffer(GL_ARRAY_BUFFER, size, blocks[0]);
        gl.DeleteBuffers(1, &name);
    }
    for (int i = 0; i < COUNT(blocks); i++)
        free(blocks[i]);
}

static void read_texture(void *pixels)
{
    gl.GetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
}

static void new_level(int side, void *pixels)
{
    gl.TexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    read_texture(pixels);
}

static void new_storage(int side, void *pixels)
{
    gl.TexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA8, side, side);
    read_texture(pixels);
}

static void level_past_sink(int side, void *pixels)
{
    gl.Minmax(GL_MINMAX, GL_RGBA, GL_TRUE);
    gl.Enable(GL_MINMAX);
    gl.TexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    read_texture(pixels);
}

static void stencil_beside_depth(int side, void *pixels)
{
    gl.TexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH24_STENCIL8, side, side, 0, GL_DEPTH_COMPONENT,
                  GL_UNSIGNED_INT, pixels);
    gl.GetTexImage(GL_TEXTURE_2D, 0, GL_STENCIL_INDEX, GL_UNSIGNED_INT, pixels);
}

static void copy_from_outside(int side, void *pixels)
{
    gl.CopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 100, 100, side, side, 0);
    read_texture(pixels);
}

static void new_buffer(int side, void *pixels)
{
    bind_new_buffer(GL_ARRAY_BUFFER, (size_t)side * side * 4, NULL);
    memcpy(pixels, gl.MapBuffer(GL_ARRAY_BUFFER, GL_READ_ONLY), (size_t)side * side * 4);
}

static void new_renderbuffer(int side, void *pixels)
{
    gl.BindRenderbuffer(GL_RENDERBUFFER, (GLuint)side);
    gl.RenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, side, side);
    gl.BindFramebuffer(GL_FRAMEBUFFER, 1);
    gl.FramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, (GLuint)side);
    gl.ReadPixels(0, 0, side, side, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
}

static void new_surface(int side, void *pixels)
{
    attach_pbuffer_of(side, side);
    gl.ReadPixels(0, 0, side, side, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
}

static const struct newcomer {
    const char *name;
    void (*make_and_read)(int side, void *pixels);
} newcomers[] = {{"level", new_level},
                 {"storage", new_storage},
                 {"sink", level_past_sink},
                 {"stencil", stencil_beside_depth},
                 {"copy", copy_from_outside},
                 {"buffer", new_buffer},
                 {"renderbuffer", new_renderbuffer},
                 {"surface", new_surface},
                 {0}};

TEST_EACH(zeros, COMPAT | TEXELGL, newcomer, row, newcomers,
          "What no call has written is zeros, in blocks from malloc and in mapped ones")
{
    attach_pbuffer_of(8, 8);
    for (int side = 4; side <= 256; side *= 4) {
        size_t size = (size_t)side * side * 4;
        void *pixels = scratch(size), *zeros = memset(scratch(size), 0, size);
        describe("%d pixels a side", side);
        bind_new_texture(GL_TEXTURE_2D);
        soil(side);
        EXPECT_OK(row->make_and_read(side, pixels));
        EXPECT_BYTES(pixels, zeros, size);
    }
}
