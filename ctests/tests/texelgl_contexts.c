/* texelgl's own behaviour: implicit contexts, and the texelgl* functions. */
#include "model/images.h"

#include <string.h>

TEST(implicit, NO_CONTEXT | TEXELGL,
     "With no set-up, a thread gets a silent 1.5 context of its own")
{
    capture_stderr();
    EXPECT_BYTES(get_string(GL_VERSION), "1.5", 3);
    EXPECT_CONTAINS(get_string(GL_RENDERER), "texelgl");
    FOR_EACH(target, target, targets)
        EXPECT_IMAGE(upload(image_for(target->value)));
    EXPECT_OK(gl.PixelTransferf(GL_RED_SCALE, 2));
    EXPECT_INT(strlen(captured_stderr()), 0);
}

TEST(extensions, NO_CONTEXT | TEXELGL,
     "A 1.5 context lists the later texture features, and no shaders")
{
    static const char *const features[] = {
        "GL_ARB_texture_non_power_of_two",
        "GL_ARB_texture_rectangle",
        "GL_EXT_texture_array",
        "GL_ARB_texture_cube_map_array",
        "GL_ARB_texture_float",
        "GL_EXT_texture_integer",
        "GL_ARB_texture_rg",
        "GL_EXT_texture_sRGB",
        "GL_ARB_texture_compression_rgtc",
        "GL_ARB_texture_compression_bptc",
        "GL_ARB_pixel_buffer_object",
        "GL_ARB_texture_storage",
        "GL_ARB_texture_view",
        "GL_ARB_sampler_objects",
        "GL_ARB_direct_state_access",
        "GL_KHR_debug",
    };
    for (int i = 0; i < COUNT(features); i++)
        CHECK(strstr(get_string(GL_EXTENSIONS), features[i]), "%s is not listed", features[i]);
    EXPECT_TRUE(!strstr(get_string(GL_EXTENSIONS), "GL_ARB_shader_objects"));
}

static void expect_fresh_context(int thread)
{
    (void)thread;
    EXPECT_INT(get_integer(GL_UNPACK_ALIGNMENT), 4);
    EXPECT_INT(gl.IsTexture(7), GL_FALSE);
    EXPECT_INT(level_parameter(image_for(GL_TEXTURE_2D), GL_TEXTURE_WIDTH), 0);
    EXPECT_IMAGE(upload(image_for(GL_TEXTURE_2D)));
}

static struct image change_state(void)
{
    gl.PixelStorei(GL_UNPACK_ALIGNMENT, 1);
    gl.BindTexture(GL_TEXTURE_2D, 7);
    return upload(image_for(GL_TEXTURE_2D));
}

TEST(one_per_thread, NO_CONTEXT | TEXELGL, "Implicit contexts share nothing")
{
    struct image image = change_state();
    run_threads(4, expect_fresh_context);
    EXPECT_IMAGE(image);
}

static struct image large_image;

static void upload_large_image(int thread)
{
    (void)thread;
    upload(large_image);
}

TEST(freed_with_thread, NO_CONTEXT | TEXELGL, "An implicit context is freed when its thread ends")
{
    large_image = image_sized(GL_TEXTURE_2D, XYZ(2048, 1024, 1));
    size_t before = peak_memory();
    for (int i = 0; i < 24; i++)
        run_threads(1, upload_large_image);
    EXPECT_TRUE(peak_memory() - before < 12 * image_bytes(large_image));
}

static void call_without_context(int thread)
{
    (void)thread;
    EXPECT_INT(get_integer(GL_UNPACK_ALIGNMENT), -12345);
    EXPECT_TRUE(!gl.GetString(GL_VERSION));
    gl.PixelStorei(GL_UNPACK_ALIGNMENT, 1);
}

TEST(no_context, COMPAT | TEXELGL,
     "Once a context was made explicitly, a call without one does nothing, and warns once")
{
    EGLContext context = egl.GetCurrentContext();
    capture_stderr();
    run_threads(2, call_without_context);
    make_current(EGL_NO_CONTEXT);
    call_without_context(0);
    EXPECT_INT(occurrences(captured_stderr(), "\n"), 1);
    EXPECT_CONTAINS(captured_stderr(), "context");
    make_current(context);
    EXPECT_INT(get_integer(GL_UNPACK_ALIGNMENT), 4);
}

TEST(versions, NO_CONTEXT | TEXELGL, "A context has the version asked for up to 4.6, and else 1.5")
{
    static const EGLint versions[][2] = {{2, 1}, {3, 3}, {4, 6}};
    make_current(egl.CreateContext(open_display(), EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, NULL));
    EXPECT_BYTES(get_string(GL_VERSION), "1.5", 3);
    for (int i = 0; i < COUNT(versions); i++) {
        const EGLint attributes[] = {EGL_CONTEXT_MAJOR_VERSION, versions[i][0],
                                     EGL_CONTEXT_MINOR_VERSION, versions[i][1], EGL_NONE};
        make_current(
            egl.CreateContext(open_display(), EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, attributes));
        const char expected[] = {(char)('0' + versions[i][0]), '.', (char)('0' + versions[i][1])};
        EXPECT_BYTES(get_string(GL_VERSION), expected, 3);
    }
}

TEST(unimplemented, BOTH | TEXELGL, "A function that is not implemented fails, and is named once")
{
    capture_stderr();
    for (int i = 0; i < 3; i++)
        EXPECT_ERROR(GL_INVALID_OPERATION, EXPECT_INT(gl.CreateShader(GL_VERTEX_SHADER), 0));
    EXPECT_INT(occurrences(captured_stderr(), "glCreateShader"), 1);
    EXPECT_INT(occurrences(captured_stderr(), "needs shaders"), 1);
}

TEST(glx_proc_address, NO_CONTEXT | TEXELGL, "glXGetProcAddress and its ARB twin need no set-up")
{
    static const char *const names[] = {"glXGetProcAddress", "glXGetProcAddressARB"};
    for (int i = 0; i < COUNT(names); i++) {
        any_function (*find)(const char *) =
            (any_function(*)(const char *))exported_function(names[i]);
        REQUIRE(find && find("glTexImage3D"), "%s finds nothing", names[i]);
        gl.TexImage3D = (PFNGLTEXIMAGE3DPROC)find("glTexImage3D");
        EXPECT_IMAGE(upload(image_for(GL_TEXTURE_3D)));
    }
}

TEST(reset, NO_CONTEXT | TEXELGL, "texelglResetContext gives back the state of a new context")
{
    change_state();
    gl.PixelStorei(GL_UNPACK_ALIGNMENT, 3);
    texelgl.ResetContext();
    EXPECT_INT(gl.GetError(), GL_NO_ERROR);
    EXPECT_INT(strlen(texelgl.GetLastErrorMessage()), 0);
    EXPECT_INT(texelgl.GetTextureBytes(), 0);
    expect_fresh_context(0);
}

TEST(reset_of_egl_context, CORE | TEXELGL, "texelglResetContext frees an EGL context's textures")
{
    GLuint texture;
    gl.CreateTextures(GL_TEXTURE_2D, 1, &texture);
    gl.TextureStorage2D(texture, 1, GL_RGBA8, 4, 4);
    EXPECT_INT(texelgl.GetTextureBytes(), 64);
    texelgl.ResetContext();
    EXPECT_INT(texelgl.GetTextureBytes(), 0);
    EXPECT_INT(get_integer(GL_CONTEXT_PROFILE_MASK), GL_CONTEXT_CORE_PROFILE_BIT);
}

TEST(last_error, COMPAT | TEXELGL,
     "texelglGetLastErrorMessage explains the latest error, or is empty")
{
    EXPECT_INT(strlen(texelgl.GetLastErrorMessage()), 0);
    gl.PixelStorei(GL_UNPACK_ALIGNMENT, 3);
    EXPECT_CONTAINS(texelgl.GetLastErrorMessage(), "glPixelStorei");
    gl.TexImage1D(GL_TEXTURE_1D, 0, GL_R8, -77, 0, GL_RED, GL_FLOAT, NULL);
    EXPECT_INT(gl.GetError(), GL_INVALID_VALUE);
    EXPECT_CONTAINS(texelgl.GetLastErrorMessage(), "glTexImage1D");
    EXPECT_CONTAINS(texelgl.GetLastErrorMessage(), "-77");
}

TEST(texture_bytes, COMPAT | TEXELGL, "texelglGetTextureBytes follows levels as they come and go")
{
    EXPECT_INT(texelgl.GetTextureBytes(), 0);
    GLuint name = bind_new_texture(GL_TEXTURE_3D);
    upload(image_sized(GL_TEXTURE_3D, XYZ(16, 16, 16)));
    EXPECT_INT(texelgl.GetTextureBytes(), 16 * 16 * 16 * 4);
    upload(image_sized(GL_TEXTURE_3D, XYZ(16, 16, 4)));
    gl.TexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RED_RGTC1, 64, 64, 0, GL_RED, GL_FLOAT, NULL);
    EXPECT_INT(texelgl.GetTextureBytes(), 16 * 16 * 4 * 4 + 64 * 64 / 2);
    gl.DeleteTextures(1, &name);
    EXPECT_INT(texelgl.GetTextureBytes(), 64 * 64 / 2);
}
