#include "model/images.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define TARGET(name, image)                                                                        \
#name, GL_TEXTURE_##name, GL_TEXTURE_##image, GL_PROXY_TEXTURE_##name, GL_TEXTURE_BINDING_##name

const struct target targets[] = {
    {TARGET(1D, 1D), GL_MAX_TEXTURE_SIZE, 1, 1, {{13, 1, 1}}},
    {TARGET(2D, 2D), GL_MAX_TEXTURE_SIZE, 2, 2, {{7, 5, 1}}},
    {TARGET(3D, 3D), GL_MAX_3D_TEXTURE_SIZE, 3, 3, {{7, 5, 3}}},
    {TARGET(RECTANGLE, RECTANGLE), GL_MAX_RECTANGLE_TEXTURE_SIZE, 2, 2, {{7, 5, 1}}},
    {TARGET(CUBE_MAP, CUBE_MAP_NEGATIVE_Y), GL_MAX_CUBE_MAP_TEXTURE_SIZE, 2, 2, {{5, 5, 1}}},
    {TARGET(1D_ARRAY, 1D_ARRAY), GL_MAX_TEXTURE_SIZE, 2, 1, {{7, 5, 1}}},
    {TARGET(2D_ARRAY, 2D_ARRAY), GL_MAX_TEXTURE_SIZE, 3, 2, {{7, 5, 3}}},
    {TARGET(CUBE_MAP_ARRAY, CUBE_MAP_ARRAY), GL_MAX_CUBE_MAP_TEXTURE_SIZE, 3, 2, {{5, 5, 12}}},
    {0},
};

const struct target *target_of(GLenum value)
{
    FOR_EACH(target, target, targets)
        if (target->value == value)
            return target;
    CHECK(false, "the harness has no model of target 0x%X", value);
    finish_test();
}

bool is_cube(const struct target *target)
{
    return target->size_limit == GL_MAX_CUBE_MAP_TEXTURE_SIZE;
}

int face_count(const struct target *target)
{
    return target->value == GL_TEXTURE_CUBE_MAP ? 6 : 1;
}

int level_count(const struct target *target)
{
    return target->value == GL_TEXTURE_RECTANGLE ? 1 : 1 + ilogb(size_limit(target, 0));
}

int size_limit(const struct target *target, int axis)
{
    return get_integer(axis < target->texel_axes ? target->size_limit
                                                 : GL_MAX_ARRAY_TEXTURE_LAYERS);
}

struct vector level_size(const struct target *target, struct vector base, int level)
{
    for (int axis = 0; axis < target->texel_axes; axis++)
        base.axis[axis] = base.axis[axis] >> level ? base.axis[axis] >> level : 1;
    return base;
}

size_t texel_count(struct vector size)
{
    return (size_t)size.axis[0] * (size_t)size.axis[1] * (size_t)size.axis[2];
}

struct vector position_of(size_t index, struct vector size)
{
    size_t width = (size_t)size.axis[0], height = (size_t)size.axis[1];
    return XYZ((int)(index % width), (int)(index / width % height), (int)(index / width / height));
}

size_t index_of(struct vector position, struct vector size)
{
    size_t row = (size_t)position.axis[2] * (size_t)size.axis[1] + (size_t)position.axis[1];
    return row * (size_t)size.axis[0] + (size_t)position.axis[0];
}

struct image image_for(GLenum target)
{
    return image_sized(target, target_of(target)->size);
}

struct image image_sized(GLenum value, struct vector size)
{
    const struct target *target = target_of(value);
    struct image image = {.target = target->image, .dimensions = target->dimensions, .size = size};
    return image_as(image, GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE);
}

struct image image_as(struct image image, GLenum internal, GLenum format, GLenum type)
{
    image.internal = internal;
    image.format = format;
    image.type = type;
    image.data = random_pixels(client_of(format, type), texel_count(image.size));
    return image;
}

struct image part_of(struct image image, struct vector offset, struct vector size)
{
    image.offset = offset;
    image.size = size;
    return image_as(image, image.internal, image.format, image.type);
}

struct image middle_of(struct image image)
{
    struct vector offset = {{0}}, size = image.size;
    for (int axis = 0; axis < image.dimensions; axis++) {
        offset.axis[axis] = size.axis[axis] > 5 ? 2 : 1;
        size.axis[axis] -= offset.axis[axis] + 1;
    }
    return part_of(image, offset, size);
}

struct image without_data(struct image image)
{
    image.data = NULL;
    return image;
}

struct image on_face(struct image image, const struct target *target, int face)
{
    if (face_count(target) > 1)
        image.target = GL_TEXTURE_CUBE_MAP_POSITIVE_X + (GLenum)face;
    return image;
}

static size_t bytes_per_pixel(struct image image)
{
    return pixel_bytes(client_of(image.format, image.type));
}

size_t image_bytes(struct image image)
{
    return texel_count(image.size) * bytes_per_pixel(image);
}

void *pixel_in(struct image image, struct vector position)
{
    return (uint8_t *)image.data + index_of(position, image.size) * bytes_per_pixel(image);
}

static void copy_part(struct image whole, struct image part, bool into_whole)
{
    for (size_t i = 0; i < texel_count(part.size); i++) {
        struct vector inner = position_of(i, part.size), outer = inner;
        for (int axis = 0; axis < 3; axis++)
            outer.axis[axis] += part.offset.axis[axis] - whole.offset.axis[axis];
        void *in_part = pixel_in(part, inner), *in_whole = pixel_in(whole, outer);
        memcpy(into_whole ? in_whole : in_part, into_whole ? in_part : in_whole,
               bytes_per_pixel(whole));
    }
}

void paste(struct image whole, struct image part)
{
    copy_part(whole, part, true);
}

struct image cut(struct image whole, struct vector offset, struct vector size)
{
    struct image part = part_of(whole, offset, size);
    copy_part(whole, part, false);
    return part;
}

GLuint bind_new_texture(GLenum target)
{
    GLuint name = 0;
    gl.GenTextures(1, &name);
    gl.BindTexture(target, name);
    return name;
}

GLuint bind_new_buffer(GLenum target, size_t size, const void *data)
{
    GLuint name = 0;
    gl.GenBuffers(1, &name);
    gl.BindBuffer(target, name);
    gl.BufferData(target, (GLsizeiptr)size, data, GL_STATIC_DRAW);
    return name;
}

void tex_image(struct image i)
{
    const int *size = i.size.axis;
    GLint internal = (GLint)i.internal;
    if (i.dimensions == 1)
        gl.TexImage1D(i.target, i.level, internal, size[0], i.border, i.format, i.type, i.data);
    else if (i.dimensions == 2)
        gl.TexImage2D(i.target, i.level, internal, size[0], size[1], i.border, i.format, i.type,
                      i.data);
    else
        gl.TexImage3D(i.target, i.level, internal, size[0], size[1], size[2], i.border, i.format,
                      i.type, i.data);
}

void tex_sub_image(struct image i)
{
    const int *at = i.offset.axis, *size = i.size.axis;
    if (i.dimensions == 1)
        gl.TexSubImage1D(i.target, i.level, at[0], size[0], i.format, i.type, i.data);
    else if (i.dimensions == 2)
        gl.TexSubImage2D(i.target, i.level, at[0], at[1], size[0], size[1], i.format, i.type,
                         i.data);
    else
        gl.TexSubImage3D(i.target, i.level, at[0], at[1], at[2], size[0], size[1], size[2],
                         i.format, i.type, i.data);
}

void tex_storage(const struct target *target, int levels, GLenum internal, struct vector size)
{
    if (target->dimensions == 1)
        gl.TexStorage1D(target->value, levels, internal, size.axis[0]);
    else if (target->dimensions == 2)
        gl.TexStorage2D(target->value, levels, internal, size.axis[0], size.axis[1]);
    else
        gl.TexStorage3D(target->value, levels, internal, size.axis[0], size.axis[1], size.axis[2]);
}

GLuint bind_new_storage(const struct target *target, int levels, struct image image)
{
    GLuint name = bind_new_texture(target->value);
    EXPECT_OK(tex_storage(target, levels, image.internal, image.size));
    EXPECT_OK(tex_sub_image(image));
    return name;
}

struct image upload_at(struct place place, struct image image)
{
    expect_error_at(place, "an earlier call", GL_NO_ERROR);
    tex_image(image);
    if (!expect_error_at(place, "the upload", GL_NO_ERROR))
        finish_test();
    return image;
}

struct image upload_row(GLenum internal, GLenum format, GLenum type, int width, void *data)
{
    struct image image = {.target = GL_TEXTURE_1D, .dimensions = 1, .size = XYZ(width, 1, 1)};
    image.internal = internal, image.format = format, image.type = type, image.data = data;
    return upload(image);
}

void *read_back(struct image image)
{
    void *pixels = scratch(image_bytes(image));
    /* A level of another size would overrun the pixels. */
    if (EXPECT_SIZE(image))
        EXPECT_OK(gl.GetTexImage(image.target, image.level, image.format, image.type, pixels));
    return pixels;
}

GLint level_parameter(struct image image, GLenum name)
{
    GLint value = -12345;
    gl.GetTexLevelParameteriv(image.target, image.level, name, &value);
    return value;
}

GLint texture_parameter(GLenum target, GLenum name)
{
    GLint value = -12345;
    gl.GetTexParameteriv(target, name, &value);
    return value;
}

struct encoding stored_encoding(struct image image)
{
    struct encoding encoding = internal_format_of(image.internal)->stated;
    for (int i = 0; encoding.components[i]; i++) {
        encoding.bits[i] = level_parameter(image, size_query(encoding.components[i]));
        REQUIRE(encoding.bits[i] >= 1 && encoding.bits[i] <= 32, "component %c has %d bits",
                encoding.components[i], encoding.bits[i]);
    }
    return encoding;
}

bool expect_size_at(struct place place, struct image image)
{
    static const GLenum queries[] = {GL_TEXTURE_WIDTH, GL_TEXTURE_HEIGHT, GL_TEXTURE_DEPTH};
    bool right = true;
    for (int axis = 0; axis < 3; axis++) {
        GLint size = level_parameter(image, queries[axis]);
        right &= check_at(place, size == image.size.axis[axis], "level %d has %c size %d, not %d",
                          image.level, "xyz"[axis], size, image.size.axis[axis]);
    }
    return right;
}

bool expect_image_at(struct place place, struct image image)
{
    if (!expect_size_at(place, image) ||
        !expect_int_at(place, "GL_TEXTURE_INTERNAL_FORMAT",
                       level_parameter(image, GL_TEXTURE_INTERNAL_FORMAT), "the image's",
                       image.internal))
        return false;
    void *pixels = read_back(image);
    bool same =
        expect_bytes_at(place, "the level's pixels", pixels, image.data, image_bytes(image));
    free(pixels);
    return same;
}

bool expect_pixel_at(struct place place, struct client client, const void *pixel,
                     struct texel texel, double steps)
{
    struct texel actual = decode_pixel(client, pixel);
    struct texel expected = narrow(texel, client_encoding(client), steps);
    for (const char *component = client.format->components; *component; component++) {
        enum channel channel = channel_of(*component);
        if (!expect_near_at(place, (char[]){*component, '\0'}, actual.value[channel],
                            expected.value[channel], expected.slack[channel]))
            return false;
    }
    return true;
}

bool expect_converted_at(struct place place, struct image image, struct client client, double steps)
{
    struct client source = client_of(image.format, image.type);
    struct encoding stored = stored_encoding(image);
    struct image result = image;
    result.format = client.format->value;
    result.type = client.type->value;
    result.data = read_back(result);
    bool right = true;
    for (size_t i = 0; right && i < texel_count(image.size); i++) {
        struct texel given = unpack_pixel(source, (uint8_t *)image.data + i * pixel_bytes(source));
        right = expect_pixel_at(place, client, (uint8_t *)result.data + i * pixel_bytes(client),
                                narrow(given, stored, steps), steps);
    }
    free(result.data);
    return right;
}
