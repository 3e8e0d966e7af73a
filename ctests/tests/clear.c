/* Clearing and invalidating images (sections 8.20 and 8.21). */
#include "model/images.h"

#include <string.h>

static void fill(struct image image, const void *pixel)
{
    size_t size = pixel_bytes(client_of(image.format, image.type));
    for (size_t i = 0; i < texel_count(image.size); i++)
        memcpy((uint8_t *)image.data + i * size, pixel, size);
}

/* A cube map's face is its layer. */
static struct image as_layer(struct image part)
{
    GLenum face = part.target - GL_TEXTURE_CUBE_MAP_POSITIVE_X;
    if (face < 6)
        part.offset.axis[2] = (int)face;
    return part;
}

static void clear_part(GLuint name, struct image i)
{
    const int *at = i.offset.axis, *size = i.size.axis;
    gl.ClearTexSubImage(name, i.level, at[0], at[1], at[2], size[0], size[1], size[2], i.format,
                        i.type, i.data);
}

static void invalidate_part(GLuint name, struct image i)
{
    const int *at = i.offset.axis, *size = i.size.axis;
    gl.InvalidateTexSubImage(name, i.level, at[0], at[1], at[2], size[0], size[1], size[2]);
}

TEST_EACH(
    boxes, CORE, target, target, targets,
    "A clear fills a box or a whole level with one texel, or zeros, ignoring the unpack state")
{
    struct image image = image_for(target->value), part = middle_of(image);
    GLuint name = bind_new_storage(target, 1, image);
    set_pixel_store(UNPACK, (struct pixel_store){.alignment = 8, .skip_pixels = 2, .skip_rows = 1});
    fill(part, (GLubyte[]){1, 2, 3, 4});
    EXPECT_OK(clear_part(name, as_layer(part)));
    paste(image, part);
    EXPECT_IMAGE(image);

    EXPECT_OK(gl.ClearTexImage(name, 0, GL_BGR, GL_UNSIGNED_BYTE, (GLubyte[]){7, 8, 9}));
    fill(image, (GLubyte[]){9, 8, 7, 255});
    for (int face = 0; face < face_count(target); face++)
        EXPECT_IMAGE(on_face(image, target, face));

    EXPECT_OK(gl.ClearTexImage(name, 0, GL_RGB, GL_FLOAT, NULL));
    fill(image, (GLubyte[4]){0});
    EXPECT_IMAGE(image);
}

TEST(formats, CORE, "The clear value is converted as an upload's pixel is")
{
    pack_tightly();
    FOR_EACH(family, family, core_families) {
        FOR_EACH(internal_format, format, family->formats) {
            describe("%s", format->name);
            struct client client = widest_client(format);
            struct image image = image_as(image_for(GL_TEXTURE_2D), format->value,
                                          client.format->value, client.type->value);
            GLuint name = bind_new_texture(GL_TEXTURE_2D);
            upload(image);
            void *value = random_pixels(client, 1);
            if (format->stated.components[0] == 'D' && client.type->number == FLOAT)
                *(GLfloat *)value = 0.3f;
            fill(image, value);
            EXPECT_OK(gl.ClearTexImage(name, 0, image.format, image.type, value));
            EXPECT_CONVERTED(image, client, EITHER_NEIGHBOUR);
        }
    }
}

TEST(errors, CORE, "GL_INVALID_OPERATION: a clear of no level, of the wrong kind, or outside")
{
    struct image image = image_for(GL_TEXTURE_3D);
    GLuint name = bind_new_storage(target_of(GL_TEXTURE_3D), 1, image);
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.ClearTexImage(0, 0, GL_RGBA, GL_FLOAT, NULL));
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.ClearTexImage(999, 0, GL_RGBA, GL_FLOAT, NULL));
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.ClearTexImage(name, 1, GL_RGBA, GL_FLOAT, NULL));
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.ClearTexImage(name, 0, GL_RGBA_INTEGER, GL_INT, NULL));
    EXPECT_ERROR(GL_INVALID_OPERATION,
                 gl.ClearTexImage(name, 0, GL_DEPTH_COMPONENT, GL_FLOAT, NULL));
    for (int axis = 0; axis < 3; axis++) {
        struct image outside = image;
        outside.offset.axis[axis] = 1;
        EXPECT_ERROR(GL_INVALID_OPERATION, clear_part(name, outside));
        outside.offset.axis[axis] = -1;
        EXPECT_ERROR(GL_INVALID_OPERATION, clear_part(name, outside));
    }
    EXPECT_IMAGE(image);
    name = bind_new_texture(GL_TEXTURE_2D);
    gl.TexStorage2D(GL_TEXTURE_2D, 1, GL_COMPRESSED_RED_RGTC1, 4, 4);
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.ClearTexImage(name, 0, GL_RED, GL_FLOAT, NULL));
}

static void check_invalidation(const struct target *target)
{
    describe("%s", target->name);
    struct image image = image_for(target->value), part = middle_of(image);
    GLuint name = bind_new_storage(target, 1, image);
    EXPECT_OK(invalidate_part(name, as_layer(part)));
    tex_sub_image(part);
    paste(image, part);
    EXPECT_IMAGE(image);
    EXPECT_OK(gl.InvalidateTexImage(name, 0));
    EXPECT_SIZE(image);
    EXPECT_ERROR(GL_INVALID_VALUE, gl.InvalidateTexImage(name, -1));
    image.offset.axis[0] = 1;
    EXPECT_ERROR(GL_INVALID_VALUE, invalidate_part(name, as_layer(image)));
}

TEST(invalidate, CORE,
     "Invalidating a box keeps the texels around it; a bad box is GL_INVALID_VALUE")
{
    FOR_EACH(target, target, targets)
        if (face_count(target) == 1)
            check_invalidation(target);
    EXPECT_ERROR(GL_INVALID_VALUE, gl.InvalidateTexImage(0, 0));
    EXPECT_ERROR(GL_INVALID_VALUE, gl.InvalidateTexImage(999, 0));
}

TEST(invalidate_face, CORE, "For invalidation, a cube map's faces are six layers")
{
    check_invalidation(target_of(GL_TEXTURE_CUBE_MAP));
}

TEST(invalidate_level, CORE, "GL_INVALID_VALUE: the level is above log2 of the largest size")
{
    GLuint name = bind_new_texture(GL_TEXTURE_2D);
    EXPECT_ERROR(GL_INVALID_VALUE,
                 gl.InvalidateTexImage(name, level_count(target_of(GL_TEXTURE_2D))));
}

TEST(unequal_faces, BOTH, "The faces of a cube map are cleared even if their sizes differ")
{
    const struct target *cube = target_of(GL_TEXTURE_CUBE_MAP);
    GLuint name = bind_new_texture(cube->value);
    struct image faces[6];
    for (int face = 0; face < 6; face++)
        faces[face] =
            upload(on_face(image_sized(cube->value, XYZ(2 + face, 2 + face, 1)), cube, face));
    EXPECT_OK(gl.ClearTexImage(name, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL));
    for (int face = 0; face < 6; face++) {
        memset(faces[face].data, 0, image_bytes(faces[face]));
        EXPECT_IMAGE(faces[face]);
    }
}
