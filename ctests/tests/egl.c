/* Headless EGL 1.5: displays, configs, contexts, share groups and pbuffers. */
#include "model/images.h"
#include "tests/platforms.h"

#include <string.h>

static void expect_working_display(EGLDisplay display)
{
    EGLint major = 0, minor = 0;
    REQUIRE(egl.Initialize(display, &major, &minor), "eglInitialize: error 0x%X", egl.GetError());
    EXPECT_TRUE(10 * major + minor >= 15);
    EXPECT_CONTAINS(egl.QueryString(display, EGL_CLIENT_APIS), "OpenGL");
    EXPECT_CONTAINS(egl.QueryString(display, EGL_EXTENSIONS), "EGL_KHR_surfaceless_context");
    EXPECT_CONTAINS(egl.QueryString(display, EGL_EXTENSIONS), "EGL_KHR_no_config_context");
    EXPECT_TRUE(egl.BindAPI(EGL_OPENGL_API));
    EXPECT_INT(egl.QueryAPI(), EGL_OPENGL_API);
    EGLContext context = egl.CreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, NULL);
    REQUIRE(context && egl.MakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context),
            "no current context: error 0x%X", egl.GetError());
    EXPECT_TRUE(egl.GetCurrentDisplay() == display);
    EXPECT_IMAGE(upload(image_for(GL_TEXTURE_3D)));
    EXPECT_TRUE(egl.MakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT));
    EXPECT_TRUE(egl.DestroyContext(display, context));
    EXPECT_TRUE(egl.Terminate(display));
}

TEST(surfaceless_display, NO_CONTEXT, "The surfaceless display works, again after eglTerminate")
{
    EXPECT_CONTAINS(egl.QueryString(EGL_NO_DISPLAY, EGL_EXTENSIONS),
                    "EGL_MESA_platform_surfaceless");
    EGLDisplay display = egl.GetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    EXPECT_TRUE(egl.GetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL) == display);
    EXPECT_EGL_ERROR(EGL_NOT_INITIALIZED, egl.QueryString(display, EGL_VENDOR));
    expect_working_display(display);
    EXPECT_EGL_ERROR(EGL_NOT_INITIALIZED, egl.QueryString(display, EGL_VENDOR));
    expect_working_display(display);
}

TEST(default_display, NO_CONTEXT | TEXELGL, "The default display needs no window system")
{
    expect_working_display(egl.GetDisplay(EGL_DEFAULT_DISPLAY));
}

TEST(device_display, NO_CONTEXT, "An enumerated device gives a working display")
{
    const char *extensions = egl.QueryString(EGL_NO_DISPLAY, EGL_EXTENSIONS);
    if (!extensions || !strstr(extensions, "EGL_EXT_platform_device"))
        lacks("EGL_EXT_platform_device");
    void *devices[16];
    EGLint count = 0;
    REQUIRE(egl.QueryDevicesEXT(COUNT(devices), devices, &count) && count > 0, "no device");
    expect_working_display(
        egl.GetPlatformDisplay(EGL_PLATFORM_DEVICE_EXT, devices[count - 1], NULL));
}

TEST(configs, NO_CONTEXT, "eglChooseConfig gives only configs that meet the request")
{
    EGLDisplay display = open_display();
    EGLConfig config = pbuffer_config();
    EGLint value = 0;
    EXPECT_TRUE(egl.GetConfigAttrib(display, config, EGL_ALPHA_SIZE, &value) && value >= 8);
    EXPECT_TRUE(egl.GetConfigAttrib(display, config, EGL_DEPTH_SIZE, &value) && value >= 16);
    EXPECT_TRUE(egl.GetConfigs(display, NULL, 0, &value) && value > 0);
    const EGLint impossible[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RED_SIZE, 999, EGL_NONE};
    EXPECT_TRUE(egl.ChooseConfig(display, impossible, &config, 1, &value) && value == 0);
    EXPECT_EGL_ERROR(EGL_BAD_ATTRIBUTE,
                     egl.ChooseConfig(display, (EGLint[]){GL_RGBA8, 1, EGL_NONE}, NULL, 0, &value));
}

TEST(pbuffer, NO_CONTEXT, "A pbuffer has the size asked for, and can be made current")
{
    EGLDisplay display = open_display();
    EGLConfig config = pbuffer_config();
    EGLSurface surface = egl.CreatePbufferSurface(
        display, config, (EGLint[]){EGL_WIDTH, 33, EGL_HEIGHT, 17, EGL_NONE});
    EGLContext context = egl.CreateContext(display, config, EGL_NO_CONTEXT, NULL);
    REQUIRE(egl.MakeCurrent(display, surface, surface, context), "error 0x%X", egl.GetError());
    EGLint value = 0;
    EXPECT_TRUE(egl.QuerySurface(display, surface, EGL_WIDTH, &value) && value == 33);
    EXPECT_TRUE(egl.QuerySurface(display, surface, EGL_HEIGHT, &value) && value == 17);
    EXPECT_TRUE(egl.QueryContext(display, context, EGL_CONTEXT_CLIENT_TYPE, &value));
    EXPECT_INT(value, EGL_OPENGL_API);
    EXPECT_TRUE(egl.GetCurrentSurface(EGL_DRAW) == surface);
    EXPECT_IMAGE(upload(image_for(GL_TEXTURE_2D)));
    EXPECT_TRUE(egl.SwapBuffers(display, surface));
    make_current(EGL_NO_CONTEXT);
    EXPECT_TRUE(egl.DestroySurface(display, surface));
    EXPECT_EGL_ERROR(EGL_BAD_SURFACE, egl.QuerySurface(display, surface, EGL_WIDTH, &value));
    EXPECT_EGL_ERROR(EGL_BAD_PARAMETER, egl.CreatePbufferSurface(
                                            display, config, (EGLint[]){EGL_WIDTH, -1, EGL_NONE}));
}

TEST(profiles, NO_CONTEXT, "A context has the profile asked for, beside one of the other profile")
{
    EGLContext core = enter_new_context(CORE);
    enter_new_context(COMPAT);
    EXPECT_INT(get_integer(GL_CONTEXT_PROFILE_MASK), GL_CONTEXT_COMPATIBILITY_PROFILE_BIT);
    make_current(core);
    EXPECT_INT(get_integer(GL_CONTEXT_PROFILE_MASK), GL_CONTEXT_CORE_PROFILE_BIT);
    EXPECT_TRUE(egl.GetCurrentContext() == core);
    EXPECT_TRUE(egl.ReleaseThread());
    EXPECT_TRUE(egl.GetCurrentContext() == EGL_NO_CONTEXT);
}

TEST(bad_requests, NO_CONTEXT, "EGL names what is wrong with a request, and then clears the error")
{
    EGLDisplay display = open_display();
    const EGLint future[] = {EGL_CONTEXT_MAJOR_VERSION, 9, EGL_NONE};
    const EGLint unknown[] = {GL_RGBA8, 1, EGL_NONE};
    EXPECT_EGL_ERROR(EGL_BAD_MATCH, egl.CreateContext(display, NULL, EGL_NO_CONTEXT, future));
    EXPECT_EGL_ERROR(EGL_BAD_ATTRIBUTE, egl.CreateContext(display, NULL, EGL_NO_CONTEXT, unknown));
    EXPECT_EGL_ERROR(EGL_BAD_DISPLAY, egl.Initialize(EGL_NO_DISPLAY, NULL, NULL));
    EXPECT_EGL_ERROR(EGL_BAD_PARAMETER, egl.BindAPI(GL_RGBA8));
    EXPECT_EGL_ERROR(EGL_BAD_CONTEXT, egl.DestroyContext(display, EGL_NO_CONTEXT));
    EXPECT_INT(egl.GetError(), EGL_SUCCESS);
}

TEST(contexts_are_separate, NO_CONTEXT,
     "Contexts that do not share have their own objects and state")
{
    EGLContext first = enter_new_context(COMPAT);
    GLuint name = bind_new_texture(GL_TEXTURE_2D);
    struct image image = upload(image_for(GL_TEXTURE_2D));
    gl.PixelStorei(GL_UNPACK_ALIGNMENT, 1);
    gl.PixelStorei(GL_UNPACK_ALIGNMENT, 3);
    enter_new_context(COMPAT);
    EXPECT_INT(gl.GetError(), GL_NO_ERROR);
    EXPECT_INT(gl.IsTexture(name), GL_FALSE);
    EXPECT_INT(get_integer(GL_UNPACK_ALIGNMENT), 4);
    make_current(first);
    EXPECT_INT(gl.GetError(), GL_INVALID_VALUE);
    EXPECT_IMAGE(image);
}

TEST(share_group, NO_CONTEXT, "Objects are shared and outlive their maker; bindings are not")
{
    EGLContext first = enter_new_context(COMPAT), second = create_context(COMPAT, first);
    GLuint texture = bind_new_texture(GL_TEXTURE_2D);
    GLuint buffer = bind_new_buffer(GL_PIXEL_PACK_BUFFER, 4, NULL);
    struct image image = upload(image_for(GL_TEXTURE_2D));
    gl.Finish();
    make_current(second);
    EXPECT_TRUE(egl.DestroyContext(open_display(), first));
    EXPECT_INT(get_integer(GL_TEXTURE_BINDING_2D), 0);
    EXPECT_TRUE(gl.IsBuffer(buffer));
    gl.BindTexture(GL_TEXTURE_2D, texture);
    EXPECT_IMAGE(image);
}

TEST(deleted_while_shared, NO_CONTEXT, "A deleted texture lives while another context has it bound")
{
    EGLContext first = enter_new_context(CORE);
    GLuint name = bind_new_texture(GL_TEXTURE_2D);
    struct image image = upload(image_for(GL_TEXTURE_2D));
    make_current(create_context(CORE, first));
    EXPECT_OK(gl.DeleteTextures(1, &name));
    make_current(first);
    EXPECT_INT(gl.IsTexture(name), GL_FALSE);
    EXPECT_IMAGE(image);
}

TEST(destroyed_while_current, COMPAT, "A destroyed context works until it is released")
{
    EXPECT_TRUE(egl.DestroyContext(open_display(), egl.GetCurrentContext()));
    EXPECT_IMAGE(upload(image_for(GL_TEXTURE_2D)));
    make_current(EGL_NO_CONTEXT);
}

TEST(get_proc_address, COMPAT, "eglGetProcAddress gives core functions of GL and of EGL")
{
    void (*pixel_store)(GLenum, GLint) =
        (void (*)(GLenum, GLint))egl.GetProcAddress("glPixelStorei");
    REQUIRE(pixel_store, "no glPixelStorei");
    pixel_store(GL_PACK_ALIGNMENT, 8);
    EXPECT_INT(get_integer(GL_PACK_ALIGNMENT), 8);
    EXPECT_TRUE(egl.GetProcAddress("eglMakeCurrent"));
}
