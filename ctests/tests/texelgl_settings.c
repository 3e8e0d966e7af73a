/* texelgl's own behaviour: the TEXELGL_ variables. */
#include "model/images.h"

#include <stdlib.h>
#include <string.h>

static void load_with(const char *variable, const char *value)
{
    setenv(variable, value, 1);
    capture_stderr();
    load_library();
}

TEST(version, UNLOADED | TEXELGL, "TEXELGL_VERSION sets the version of an implicit context")
{
    load_with("TEXELGL_VERSION", "4.5");
    EXPECT_BYTES(get_string(GL_VERSION), "4.5", 3);
    EXPECT_INT(get_integer(GL_MINOR_VERSION), 5);
    EXPECT_INT(strlen(captured_stderr()), 0);
}

static void overrun_a_level(void)
{
    struct image image = upload(image_sized(GL_TEXTURE_3D, XYZ(4, 4, 4)));
    EXPECT_ERROR(GL_INVALID_VALUE, tex_sub_image(part_of(image, XYZ(0, 0, 3), XYZ(4, 4, 2))));
}

TEST(debug, UNLOADED | TEXELGL, "TEXELGL_DEBUG=1 prints each error with its call, values and rule")
{
    load_with("TEXELGL_DEBUG", "1");
    overrun_a_level();
    overrun_a_level();
    EXPECT_CONTAINS(captured_stderr(), "glTexSubImage3D: GL_INVALID_VALUE: zoffset 3 + depth 2 "
                                       "reaches past the level's depth 4\n");
    EXPECT_INT(occurrences(captured_stderr(), "\n"), 2);
}

TEST(quiet, NO_CONTEXT | TEXELGL, "Without TEXELGL_DEBUG, an error prints nothing")
{
    capture_stderr();
    overrun_a_level();
    EXPECT_INT(strlen(captured_stderr()), 0);
}

static const struct bad_setting {
    const char *name, *variable, *value;
    const char *accepted; /* part of the list of accepted values */
} bad_settings[] = {
    {"version word", "TEXELGL_VERSION", "new", "4.6"},
    {"version too high", "TEXELGL_VERSION", "9.9", "4.6"},
    {"debug", "TEXELGL_DEBUG", "loud", "1"},
    {"simd", "TEXELGL_SIMD", "mmx", "avx2"},
    {"threads", "TEXELGL_THREADS", "0", "from 1"},
    {"size", "TEXELGL_MAX_TEXTURE_SIZE", "100000", "16384"},
    {"memory word", "TEXELGL_MEMORY_LIMIT", "plenty", "K"},
    {"memory overflow", "TEXELGL_MEMORY_LIMIT", "99999999999999999G", "K"},
    {0},
};

TEST_EACH(bad_value, UNLOADED | TEXELGL, bad_setting, setting, bad_settings,
          "A bad value gets one line that names the variable and what it accepts, and is ignored")
{
    load_with(setting->variable, setting->value);
    EXPECT_BYTES(get_string(GL_VERSION), "1.5", 3);
    EXPECT_IMAGE(upload(image_as(image_sized(GL_TEXTURE_2D, XYZ(2048, 2, 1)), GL_RGBA8, GL_BGRA,
                                 GL_UNSIGNED_BYTE)));
    enter_new_context(CORE);
    EXPECT_INT(occurrences(captured_stderr(), "\n"), 1);
    EXPECT_CONTAINS(captured_stderr(), setting->variable);
    EXPECT_CONTAINS(captured_stderr(), setting->accepted);
}

/* The proxy and the real target agree; `error` is the real one's. */
static void expect_verdict(const struct target *target, struct vector size, GLenum error)
{
    struct image image = without_data(image_for(target->value)), proxy;
    image.size = size;
    proxy = image;
    proxy.target = target->proxy;
    EXPECT_INT(level_parameter(upload(proxy), GL_TEXTURE_WIDTH), error ? 0 : size.axis[0]);
    EXPECT_ERROR(error, tex_image(image));
}

TEST(max_texture_size, UNLOADED | TEXELGL, "TEXELGL_MAX_TEXTURE_SIZE bounds every target and proxy")
{
    load_with("TEXELGL_MAX_TEXTURE_SIZE", "256");
    FOR_EACH(target, target, targets) {
        describe("%s", target->name);
        EXPECT_INT(size_limit(target, 0), 256);
        for (int width = 256; width <= 257; width++) {
            struct vector size = target->size;
            size.axis[0] = width;
            if (is_cube(target))
                size.axis[1] = width;
            expect_verdict(target, size, width > 256 ? GL_INVALID_VALUE : GL_NO_ERROR);
        }
    }
}

static const struct memory_limit {
    const char *name;
    int mebibytes;
} memory_limits[] = {{"4194304", 4}, {"2048K", 2}, {"3M", 3}, {"1G", 1024}, {0}};

TEST_EACH(memory_limit, UNLOADED | TEXELGL, memory_limit, limit, memory_limits,
          "Past TEXELGL_MEMORY_LIMIT a proxy says no, and a real target is GL_OUT_OF_MEMORY")
{
    const struct target *target = target_of(GL_TEXTURE_3D);
    load_with("TEXELGL_MEMORY_LIMIT", limit->name);
    expect_verdict(target, XYZ(512, 512, limit->mebibytes + 1), GL_OUT_OF_MEMORY);
    expect_verdict(target, XYZ(512, 512, limit->mebibytes), GL_NO_ERROR);
}

TEST(
    memory_is_counted, UNLOADED | TEXELGL,
    "The memory limit counts all textures; a refused call changes nothing, and deleting makes room")
{
    load_with("TEXELGL_MEMORY_LIMIT", "1M");
    GLuint first = bind_new_texture(GL_TEXTURE_2D);
    struct image large = upload(image_sized(GL_TEXTURE_2D, XYZ(512, 384, 1)));
    describe("a level that is replaced frees its own bytes");
    upload(large);
    describe("a second texture");
    bind_new_texture(GL_TEXTURE_2D);
    struct image small = upload(image_for(GL_TEXTURE_2D));
    EXPECT_ERROR(GL_OUT_OF_MEMORY, tex_image(large));
    EXPECT_ERROR(GL_OUT_OF_MEMORY, gl.TexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA8, 512, 384));
    EXPECT_IMAGE(small);
    gl.DeleteTextures(1, &first);
    EXPECT_IMAGE(upload(large));
}
