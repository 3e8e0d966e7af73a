/* Mipmap generation (section 8.14.4). It recommends a box filter, and these tests ask for one. */
#include "model/images.h"

#include <string.h>

static struct image level_of(const struct target *target, struct image base, int level)
{
    struct image image = part_of(base, base.offset, level_size(target, base.size, level));
    image.level = base.level + level;
    return image;
}

/* The mean of the texels that fall into one texel of the next level. All sizes are even, or 1. */
static struct texel box_mean(struct image image, struct vector next_size, struct vector at)
{
    struct vector box;
    for (int axis = 0; axis < 3; axis++)
        box.axis[axis] = image.size.axis[axis] / next_size.axis[axis];
    struct texel mean = {0};
    for (size_t i = 0; i < texel_count(box); i++) {
        struct vector source = position_of(i, box);
        for (int axis = 0; axis < 3; axis++)
            source.axis[axis] += at.axis[axis] * box.axis[axis];
        struct texel texel =
            decode_pixel(client_of(image.format, image.type), pixel_in(image, source));
        for (int c = 0; c < CHANNELS; c++)
            mean.value[c] += texel.value[c] / (double)texel_count(box);
    }
    return mean;
}

/* Each level is compared with the mean of the base level's texels; rounding adds up level by level.
 */
static void expect_box_filtered(const struct target *target, struct image base, int levels)
{
    struct client floats = client_of(GL_RGBA, GL_FLOAT);
    base.type = GL_FLOAT;
    base.data = read_back(base);
    for (int level = 1; level < levels; level++) {
        struct image image = level_of(target, base, level);
        image.data = read_back(image);
        EXPECT_INT(level_parameter(image, GL_TEXTURE_INTERNAL_FORMAT), base.internal);
        struct encoding stored = stored_encoding(image);
        for (size_t i = 0; i < texel_count(image.size); i++) {
            struct vector at = position_of(i, image.size);
            struct texel mean = box_mean(base, image.size, at);
            for (int c = RED; c <= ALPHA; c++)
                mean.slack[c] = 1e-3 * level;
            if (!EXPECT_VALUE(floats, pixel_in(image, at), narrow(mean, stored, 2 * level), 0))
                return;
        }
    }
}

static struct vector even_size(const struct target *target)
{
    struct vector size = target->size;
    for (int axis = 0; axis < target->texel_axes; axis++)
        size.axis[axis] = is_cube(target) ? 8 : 8 >> axis;
    return size;
}

static void upload_faces(const struct target *target, struct vector size, struct image faces[6])
{
    for (int face = 0; face < face_count(target); face++)
        faces[face] = upload(on_face(image_sized(target->value, size), target, face));
}

/* A rectangle has no mipmap, and must say so. */
static bool generate(const struct target *target)
{
    bool has_levels = level_count(target) > 1;
    EXPECT_ERROR(has_levels ? GL_NO_ERROR : GL_INVALID_ENUM, gl.GenerateMipmap(target->value));
    return has_levels;
}

TEST_EACH(box_filter, CORE, target, target, targets,
          "Each level down to 1x1x1 is the mean of the one before; layers and faces do not mix")
{
    struct image faces[6];
    bind_new_texture(target->value);
    upload_faces(target, even_size(target), faces);
    if (!generate(target))
        return;
    for (int face = 0; face < face_count(target); face++) {
        describe("face %d", face);
        EXPECT_IMAGE(faces[face]);
        expect_box_filtered(target, faces[face], 4);
        EXPECT_INT(level_parameter(level_of(target, faces[face], 4), GL_TEXTURE_WIDTH), 0);
    }
}

static void check_family(const struct family *family)
{
    const struct target *target = target_of(GL_TEXTURE_2D);
    FOR_EACH(internal_format, format, family->formats) {
        if (!format->stated.bits[0] || strstr(family->name, "srgb") ||
            widest_client(format).format->value != GL_RGBA)
            continue;
        describe("%s", format->name);
        bind_new_texture(target->value);
        struct image base = image_sized(target->value, even_size(target));
        base = upload(image_as(base, format->value, GL_RGBA, GL_SHORT));
        EXPECT_OK(gl.GenerateMipmap(target->value));
        expect_box_filtered(target, base, 3);
    }
}

TEST(formats, CORE, "Every filterable format gets its mipmap")
{
    FOR_EACH(family, family, core_families)
        check_family(family);
}

TEST(legacy_formats, COMPAT, "Every legacy format gets its mipmap")
{
    FOR_EACH(family, family, legacy_families)
        check_family(family);
}

TEST_EACH(odd_sizes, CORE, target, target, targets,
          "Odd sizes halve downwards; a constant stays, and a ramp keeps its direction")
{
    bind_new_texture(target->value);
    struct image base = image_for(target->value);
    for (size_t i = 0; i < texel_count(base.size); i++) {
        struct vector at = position_of(i, base.size);
        memcpy(pixel_in(base, at), (GLubyte[]){(GLubyte)(10 + 16 * at.axis[0]), 77, 0, 255}, 4);
    }
    for (int face = 0; face < face_count(target); face++)
        upload(on_face(base, target, face));
    if (!generate(target))
        return;
    EXPECT_SIZE(level_of(target, base, 2));
    struct image half = level_of(target, base, 1);
    GLubyte(*texels)[4] = read_back(half);
    for (size_t i = 0; i < texel_count(half.size); i++) {
        describe("texel %zu", i);
        /* Texel x lies over texels 2x to 2x + 2 of the base. */
        EXPECT_NEAR(texels[i][RED], 10 + 16 * (2 * position_of(i, half.size).axis[0] + 1), 16);
        EXPECT_NEAR(texels[i][GREEN], 77, 1);
        EXPECT_INT(texels[i][ALPHA], 255);
    }
}

TEST(srgb, CORE, "sRGB colours are averaged in linear light, and alpha as it is")
{
    GLubyte texels[2][4] = {{0, 50, 255, 0}, {255, 200, 255, 200}}, mean[4] = {0};
    gl.TexImage2D(GL_TEXTURE_2D, 0, GL_SRGB8_ALPHA8, 2, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    EXPECT_OK(gl.GenerateMipmap(GL_TEXTURE_2D));
    gl.GetTexImage(GL_TEXTURE_2D, 1, GL_RGBA, GL_UNSIGNED_BYTE, mean);
    for (int c = RED; c <= BLUE; c++) {
        double light =
            (srgb_to_linear(texels[0][c] / 255.0) + srgb_to_linear(texels[1][c] / 255.0)) / 2;
        EXPECT_NEAR(mean[c], 255 * linear_to_srgb(light), 1);
    }
    EXPECT_NEAR(mean[ALPHA], 100, 1);
}

TEST(level_range, CORE, "Only the levels after the base level, up to the maximum level, are made")
{
    const struct target *target = target_of(GL_TEXTURE_2D);
    GLuint name = bind_new_texture(target->value);
    struct image top = upload(image_sized(target->value, XYZ(16, 16, 1)));
    struct image base = upload(level_of(target, top, 1)), last = upload(level_of(target, top, 4));
    gl.TexParameteri(target->value, GL_TEXTURE_BASE_LEVEL, 1);
    gl.TexParameteri(target->value, GL_TEXTURE_MAX_LEVEL, 3);
    EXPECT_OK(gl.GenerateTextureMipmap(name));
    expect_box_filtered(target, base, 3);
    EXPECT_IMAGE(top);
    EXPECT_IMAGE(last);
}

TEST(immutable, CORE, "An immutable texture gets only the levels that it has")
{
    const struct target *target = target_of(GL_TEXTURE_3D);
    struct image base = image_sized(target->value, even_size(target));
    bind_new_storage(target, 2, base);
    EXPECT_OK(gl.GenerateMipmap(target->value));
    expect_box_filtered(target, base, 2);
    EXPECT_INT(level_parameter(level_of(target, base, 2), GL_TEXTURE_WIDTH), 0);
}

TEST(automatic, COMPAT, "With GL_GENERATE_MIPMAP, each change to the base level remakes the others")
{
    for (const struct target *target = targets; target < targets + 3; target++) {
        describe("%s", target->name);
        gl.TexParameteri(target->value, GL_GENERATE_MIPMAP, GL_TRUE);
        struct image base = upload(image_sized(target->value, even_size(target)));
        expect_box_filtered(target, base, 4);
        EXPECT_OK(tex_sub_image(part_of(base, XYZ(1, 0, 0), XYZ(5, 1, 1))));
        expect_box_filtered(target, base, 4);
        EXPECT_IMAGE(upload(level_of(target, base, 1)));
    }
}

TEST(compressed, COMPAT, "A compressed texture gets compressed levels")
{
    GLubyte grey[8 * 8], half[4 * 4] = {0};
    memset(grey, 90, sizeof grey);
    gl.TexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RED_RGTC1, 8, 8, 0, GL_RED, GL_UNSIGNED_BYTE,
                  grey);
    EXPECT_OK(gl.GenerateMipmap(GL_TEXTURE_2D));
    struct image level = {.target = GL_TEXTURE_2D, .level = 1};
    EXPECT_INT(level_parameter(level, GL_TEXTURE_INTERNAL_FORMAT), GL_COMPRESSED_RED_RGTC1);
    gl.GetTexImage(GL_TEXTURE_2D, 1, GL_RED, GL_UNSIGNED_BYTE, half);
    for (int i = 0; i < COUNT(half); i++)
        EXPECT_NEAR(half[i], 90, 2);
}

TEST(errors, BOTH, "A mipmap needs a mipmapped target, a whole cube, and a filterable format")
{
    EXPECT_ERROR(GL_INVALID_ENUM, gl.GenerateMipmap(GL_TEXTURE_CUBE_MAP_POSITIVE_X));
    EXPECT_ERROR(GL_INVALID_ENUM, gl.GenerateMipmap(GL_PROXY_TEXTURE_2D));
    upload(image_for(GL_TEXTURE_CUBE_MAP));
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.GenerateMipmap(GL_TEXTURE_CUBE_MAP));
    upload(image_as(image_for(GL_TEXTURE_2D), GL_RGBA8UI, GL_RGBA_INTEGER, GL_UNSIGNED_BYTE));
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.GenerateMipmap(GL_TEXTURE_2D));
}
