/* Framebuffers whose pixels are textures, so that tests can fill and read them without drawing. */
#ifndef MODEL_FRAMEBUFFERS_H
#define MODEL_FRAMEBUFFERS_H

#include "model/images.h"

#define COLOR0 GL_COLOR_ATTACHMENT0
#define READ GL_READ_FRAMEBUFFER
#define DRAW GL_DRAW_FRAMEBUFFER

/* An internal format, a client format and type that hold it exactly, and where it attaches. */
struct buffer_kind {
    const char *name;
    GLenum internal, format, type, point;
    GLbitfield mask;
};
extern const struct buffer_kind buffer_kinds[];

/* Random pixels for a 2D texture. */
struct image flat_image(const struct buffer_kind *kind, int width, int height);
/* The same, in GL_RGBA8. */
struct image colour_image(int width, int height);
/* A row of given pixels. */
struct image row_of(GLenum internal, GLenum format, GLenum type, int width, void *data);

GLuint bind_new_framebuffer(GLenum target);
/* Uploads an image to a new texture, which stays bound, and attaches that. */
GLuint attach_image(GLenum target, GLenum point, struct image image);
/* The same, in a new framebuffer. */
GLuint bind_framebuffer_of(GLenum target, GLenum point, struct image image);

#endif
