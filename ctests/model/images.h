/* Texture targets, and one description of an image for calls of every dimension. */
#ifndef MODEL_IMAGES_H
#define MODEL_IMAGES_H

#include "harness/check.h"
#include "harness/fixtures.h"
#include "model/formats.h"

/* Sizes and offsets, by axis. */
struct vector {
    int axis[3];
};
#define XYZ(x, y, z) ((struct vector){{x, y, z}})

struct target {
    const char *name;
    GLenum value;
    GLenum image; /* what glTexImage takes: for a cube map, one of its faces */
    GLenum proxy, binding, size_limit;
    int dimensions;     /* of its glTexImage call */
    int texel_axes;     /* axes after these count layers */
    struct vector size; /* small and odd */
};
extern const struct target targets[];

const struct target *target_of(GLenum value);
bool is_cube(const struct target *target);
int face_count(const struct target *target);
int level_count(const struct target *target);
/* The largest size along an axis. */
int size_limit(const struct target *target, int axis);
struct vector level_size(const struct target *target, struct vector base, int level);
size_t texel_count(struct vector size);
struct vector position_of(size_t index, struct vector size);
size_t index_of(struct vector position, struct vector size);

/* The arguments of an upload. Its pixels have no padding. */
struct image {
    GLenum target;
    int dimensions, level;
    GLenum internal;
    struct vector offset, size;
    int border;
    GLenum format, type;
    void *data;
};

/* Level 0 of a target, as random GL_RGBA8 texels. */
struct image image_for(GLenum target);
struct image image_sized(GLenum target, struct vector size);
/* The same image with new random pixels: of another format, or in a box inside it. */
struct image image_as(struct image image, GLenum internal, GLenum format, GLenum type);
struct image part_of(struct image image, struct vector offset, struct vector size);
/* A box that leaves out texels on both sides of each axis. */
struct image middle_of(struct image image);
struct image without_data(struct image image);
/* The image of one face of a cube map; other targets have only face 0. */
struct image on_face(struct image image, const struct target *target, int face);

size_t image_bytes(struct image image);
void *pixel_in(struct image image, struct vector position);
/* Copies a part's pixels into the whole's, or from them. */
void paste(struct image whole, struct image part);
struct image cut(struct image whole, struct vector offset, struct vector size);

GLuint bind_new_texture(GLenum target);
/* Makes a buffer with these bytes, and leaves it bound. */
GLuint bind_new_buffer(GLenum target, size_t size, const void *data);
void tex_image(struct image image);
void tex_sub_image(struct image image);
void tex_storage(const struct target *target, int levels, GLenum internal, struct vector size);
/* Makes an immutable texture for the image, and puts the image into it. */
GLuint bind_new_storage(const struct target *target, int levels, struct image image);
/* Uploads an image, which must succeed. */
#define upload(...) upload_at(HERE, __VA_ARGS__)
struct image upload_at(struct place place, struct image image);
/* Uploads these pixels to the bound 1D texture. */
struct image upload_row(GLenum internal, GLenum format, GLenum type, int width, void *data);
/* Reads the level that `image` names, in its format and type. */
void *read_back(struct image image);

GLint level_parameter(struct image image, GLenum name);
GLint texture_parameter(GLenum target, GLenum name);
/* The precision that the library says it gave to an image. */
struct encoding stored_encoding(struct image image);

#define EXPECT_SIZE(image) expect_size_at(HERE, image)
/* The level has the image's size and internal format, and gives back exactly its pixels. */
#define EXPECT_IMAGE(image) expect_image_at(HERE, image)
/* `pixel`, of a client format and type, holds what the specification packs for `texel`. */
#define EXPECT_VALUE(client, pixel, texel, steps) expect_pixel_at(HERE, client, pixel, texel, steps)
/* The level holds the image's pixels, converted as the specification says, and packs them so. */
#define EXPECT_CONVERTED(image, client, steps) expect_converted_at(HERE, image, client, steps)

bool expect_size_at(struct place place, struct image image);
bool expect_image_at(struct place place, struct image image);
bool expect_pixel_at(struct place place, struct client client, const void *pixel,
                     struct texel texel, double steps);
bool expect_converted_at(struct place place, struct image image, struct client client,
                         double steps);

#endif
