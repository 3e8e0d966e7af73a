/* Textures addressed by name, partial readback, and size-checked readback (8.6, 8.11.4, 8.19). */
#include "model/images.h"

#include <limits.h>

/* By name, a cube map is an image of six layers. */
static struct image whole_texture(const struct target *target)
{
    struct image image = image_for(target->value);
    if (face_count(target) == 1)
        return image;
    image.dimensions = 3;
    return part_of(image, image.offset, XYZ(image.size.axis[0], image.size.axis[1], 6));
}

static void texture_sub_image(GLuint name, struct image i)
{
    const int *at = i.offset.axis, *size = i.size.axis;
    if (i.dimensions == 1)
        gl.TextureSubImage1D(name, i.level, at[0], size[0], i.format, i.type, i.data);
    else if (i.dimensions == 2)
        gl.TextureSubImage2D(name, i.level, at[0], at[1], size[0], size[1], i.format, i.type,
                             i.data);
    else
        gl.TextureSubImage3D(name, i.level, at[0], at[1], at[2], size[0], size[1], size[2],
                             i.format, i.type, i.data);
}

static void get_part(GLuint name, struct image i, size_t capacity, void *pixels)
{
    const int *at = i.offset.axis, *size = i.size.axis;
    gl.GetTextureSubImage(name, i.level, at[0], at[1], at[2], size[0], size[1], size[2], i.format,
                          i.type, (GLsizei)capacity, pixels);
}

static GLuint create_filled(const struct target *target, struct image image)
{
    GLuint name = 0;
    const int *size = target->size.axis;
    gl.CreateTextures(target->value, 1, &name);
    if (target->dimensions == 1)
        gl.TextureStorage1D(name, 1, GL_RGBA8, size[0]);
    else if (target->dimensions == 2)
        gl.TextureStorage2D(name, 1, GL_RGBA8, size[0], size[1]);
    else
        gl.TextureStorage3D(name, 1, GL_RGBA8, size[0], size[1], size[2]);
    EXPECT_OK(texture_sub_image(name, image));
    return name;
}

TEST_EACH(round_trip, CORE, target, target, targets,
          "A texture is made, filled, queried and read by name, and no binding changes")
{
    struct image image = whole_texture(target), part = middle_of(image);
    GLuint name = create_filled(target, image);
    EXPECT_OK(texture_sub_image(name, part));
    paste(image, part);
    void *pixels = before_guard_page(image_bytes(image));
    EXPECT_OK(
        gl.GetTextureImage(name, 0, image.format, image.type, (GLsizei)image_bytes(image), pixels));
    EXPECT_BYTES(pixels, image.data, image_bytes(image));

    GLint value = 0;
    GLfloat real = 0;
    gl.GetTextureParameteriv(name, GL_TEXTURE_TARGET, &value);
    EXPECT_INT(value, target->value);
    gl.GetTextureLevelParameteriv(name, 0, GL_TEXTURE_WIDTH, &value);
    EXPECT_INT(value, target->size.axis[0]);
    gl.GetTextureLevelParameterfv(name, 0, GL_TEXTURE_HEIGHT, &real);
    EXPECT_NEAR(real, target->size.axis[1], 0);
    EXPECT_INT(get_integer(target->binding), 0);

    gl.BindTexture(target->value, name);
    for (int face = 0; face < face_count(target); face++)
        EXPECT_IMAGE(on_face(cut(image, XYZ(0, 0, face), target->size), target, face));
}

TEST(get_sub_image, BOTH, "glGetTextureSubImage reads a box, if it lies inside the level and fits")
{
    FOR_EACH(target, target, targets) {
        describe("%s", target->name);
        struct image image = whole_texture(target), box = middle_of(image);
        GLuint name = create_filled(target, image);
        size_t size = image_bytes(box);
        void *pixels = before_guard_page(size);
        EXPECT_OK(get_part(name, box, size, pixels));
        EXPECT_BYTES(pixels, cut(image, box.offset, box.size).data, size);
        EXPECT_ERROR(GL_INVALID_OPERATION, get_part(name, box, size - 1, before_guard_page(0)));
        for (int axis = 0; axis < 3; axis++) {
            describe("%s, axis %d", target->name, axis);
            struct image bad = box;
            bad.offset.axis[axis] = -1;
            EXPECT_ERROR(GL_INVALID_VALUE, get_part(name, bad, INT_MAX, pixels));
            bad.offset.axis[axis] = image.size.axis[axis] - box.size.axis[axis] + 1;
            EXPECT_ERROR(GL_INVALID_VALUE, get_part(name, bad, INT_MAX, pixels));
            bad = box;
            bad.size.axis[axis] = -1;
            EXPECT_ERROR(GL_INVALID_VALUE, get_part(name, bad, INT_MAX, pixels));
        }
    }
}

TEST(size_checked, COMPAT, "GL_INVALID_OPERATION: a glGetn call's result is larger than its buffer")
{
    struct image image = upload(image_sized(GL_TEXTURE_2D, XYZ(3, 2, 1)));
    GLubyte *pixels = before_guard_page(24);
    EXPECT_OK(gl.GetnTexImage(image.target, 0, GL_RGBA, GL_UNSIGNED_BYTE, 24, pixels));
    EXPECT_BYTES(pixels, image.data, 24);
    /* Rows of 9 bytes are 12 apart, and the last is not padded. */
    EXPECT_OK(gl.GetnTexImage(image.target, 0, GL_RGB, GL_UNSIGNED_BYTE, 21, pixels + 3));
    pixels = before_guard_page(20);
    EXPECT_ERROR(GL_INVALID_OPERATION,
                 gl.GetnTexImage(image.target, 0, GL_RGB, GL_UNSIGNED_BYTE, 20, pixels));
    EXPECT_BYTES(pixels, scratch(20), 20);
}

TEST(size_checked_map, COMPAT, "glGetnPixelMap counts its buffer in bytes")
{
    GLfloat entries[2] = {0.25f, 0.5f}, result[2] = {0};
    gl.PixelMapfv(GL_PIXEL_MAP_R_TO_R, 2, entries);
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.GetnPixelMapfv(GL_PIXEL_MAP_R_TO_R, 7, result));
    EXPECT_OK(gl.GetnPixelMapfv(GL_PIXEL_MAP_R_TO_R, 8, result));
    EXPECT_BYTES(result, entries, sizeof entries);
}

TEST(errors, CORE, "A name must be a texture's, and the call must suit its target")
{
    GLuint unbound = 0, name = 0;
    gl.GenTextures(1, &unbound);
    struct image image = image_for(GL_TEXTURE_2D);
    const GLuint strangers[] = {0, 999};
    for (int i = 0; i < COUNT(strangers); i++) {
        EXPECT_ERROR(GL_INVALID_OPERATION, texture_sub_image(strangers[i], image));
        EXPECT_ERROR(GL_INVALID_OPERATION, gl.TextureStorage2D(strangers[i], 1, GL_R8, 1, 1));
        EXPECT_ERROR(GL_INVALID_OPERATION,
                     gl.TextureParameteri(strangers[i], GL_TEXTURE_MAX_LEVEL, 1));
        EXPECT_ERROR(GL_INVALID_OPERATION, gl.GenerateTextureMipmap(strangers[i]));
    }
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.BindTextureUnit(0, unbound));
    EXPECT_ERROR(GL_INVALID_ENUM, gl.CreateTextures(GL_PROXY_TEXTURE_2D, 1, &name));
    EXPECT_ERROR(GL_INVALID_VALUE, gl.CreateTextures(GL_TEXTURE_2D, -1, &name));
    name = create_filled(target_of(GL_TEXTURE_3D), image_for(GL_TEXTURE_3D));
    EXPECT_EITHER_ERROR(GL_INVALID_OPERATION, GL_INVALID_ENUM, texture_sub_image(name, image));
}

TEST(incomplete_cube, CORE, "GL_INVALID_OPERATION: a cube map is read whole while it lacks a face")
{
    GLuint name = bind_new_texture(GL_TEXTURE_CUBE_MAP);
    struct image face =
        upload(on_face(image_for(GL_TEXTURE_CUBE_MAP), target_of(GL_TEXTURE_CUBE_MAP), 0));
    EXPECT_ERROR(GL_INVALID_OPERATION,
                 gl.GetTextureImage(name, 0, face.format, face.type, 600, scratch(600)));
}
