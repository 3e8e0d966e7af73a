/* EGL's rules for attribute lists, errors and lifetimes. */
#include "harness/canvas.h"
#include "harness/fixtures.h"
#include "tests/platforms.h"

#include <limits.h>
#include <stdlib.h>

#define LIST(...) ((EGLint[]){__VA_ARGS__, EGL_NONE})
#define GL_PBUFFERS EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT

enum { UNSET = -12345, MOST_CONFIGS = 512 };

static EGLint config_value(EGLConfig config, EGLint attribute)
{
    EGLint value = UNSET;
    egl.GetConfigAttrib(open_display(), config, attribute, &value);
    return value;
}

static EGLint surface_value(EGLSurface surface, EGLint attribute)
{
    EGLint value = UNSET;
    egl.QuerySurface(open_display(), surface, attribute, &value);
    return value;
}

static EGLSurface pbuffer(const EGLint *list)
{
    return egl.CreatePbufferSurface(open_display(), pbuffer_config(), list);
}

static const struct wish {
    const char *name;
    EGLint attribute, value;
} bad_wishes[] = {
    {NAMED(EGL_RED_SIZE), -2},
    {NAMED(EGL_MIN_SWAP_INTERVAL), -2},
    {NAMED(EGL_LEVEL), EGL_DONT_CARE},
    {NAMED(EGL_MATCH_NATIVE_PIXMAP), EGL_DONT_CARE},
    {NAMED(EGL_BIND_TO_TEXTURE_RGB), 2},
    {NAMED(EGL_NATIVE_RENDERABLE), 2},
    {NAMED(EGL_COLOR_BUFFER_TYPE), EGL_NONE},
    {NAMED(EGL_CONFIG_CAVEAT), 0},
    {NAMED(EGL_TRANSPARENT_TYPE), 0},
    {NAMED(EGL_SURFACE_TYPE), 1 << 30},
    {NAMED(EGL_RENDERABLE_TYPE), 1 << 30},
    {NAMED(EGL_CONFORMANT), 1 << 30},
    {0},
};

TEST_EACH(bad_wish, NO_CONTEXT, wish, row, bad_wishes,
          "EGL_BAD_ATTRIBUTE: eglChooseConfig is given a value out of range, and writes nothing")
{
    EGLDisplay display = open_display();
    EGLConfig config = NULL;
    EGLint count = UNSET;
    EXPECT_EGL_ERROR(EGL_BAD_ATTRIBUTE, egl.ChooseConfig(display, LIST(row->attribute, row->value),
                                                         &config, 1, &count));
    EXPECT_TRUE(count == UNSET && !config);
}

TEST(config_order, NO_CONTEXT, "Configs come by the colour bits asked for, then smallest first")
{
    static const EGLint keys[] = {EGL_BUFFER_SIZE, EGL_SAMPLE_BUFFERS, EGL_SAMPLES,
                                  EGL_DEPTH_SIZE,  EGL_STENCIL_SIZE,   EGL_CONFIG_ID};
    for (EGLint red = 0; red < 2; red++) {
        EGLConfig configs[MOST_CONFIGS];
        EGLint count = 0;
        egl.ChooseConfig(open_display(), LIST(GL_PBUFFERS, EGL_RED_SIZE, red), configs,
                         MOST_CONFIGS, &count);
        EXPECT_TRUE(count > 1);
        for (EGLConfig *it = configs; it + 1 < configs + count; it++) {
            int step =
                red * (config_value(it[0], EGL_RED_SIZE) - config_value(it[1], EGL_RED_SIZE));
            for (int key = 0; step == 0 && key < COUNT(keys); key++)
                step = config_value(it[1], keys[key]) - config_value(it[0], keys[key]);
            EXPECT_TRUE(step > 0);
        }
    }
}

TEST(config_by_id, NO_CONTEXT, "EGL_CONFIG_ID overrides the other attributes")
{
    EGLConfig wanted = pbuffer_config(), found = NULL;
    EGLint count = 0, id = config_value(wanted, EGL_CONFIG_ID);
    egl.ChooseConfig(open_display(), LIST(EGL_RED_SIZE, 999, EGL_CONFIG_ID, id), &found, 1, &count);
    EXPECT_TRUE(count == 1 && found == wanted);
    EXPECT_INT(config_value(wanted, EGL_MATCH_NATIVE_PIXMAP), UNSET);
}

TEST(list_without_end, NO_CONTEXT, "A list is not read past an attribute that is wrong")
{
    EGLDisplay display = open_display();
    EGLint *list = before_guard_page(2 * sizeof *list), count;
    list[0] = GL_RGBA8, list[1] = EGL_NONE;
    EXPECT_EGL_ERROR(EGL_BAD_ATTRIBUTE, egl.CreateContext(display, NULL, EGL_NO_CONTEXT, list));
    EXPECT_EGL_ERROR(EGL_BAD_ATTRIBUTE, egl.ChooseConfig(display, list, NULL, 0, &count));
    EXPECT_EGL_ERROR(EGL_BAD_ATTRIBUTE, pbuffer(list));
}

TEST(surface_attributes, NO_CONTEXT, "A surface's attributes are checked, and start as specified")
{
    EXPECT_EGL_ERROR(EGL_BAD_ATTRIBUTE, pbuffer(LIST(EGL_VG_COLORSPACE, 7)));
    EXPECT_EGL_ERROR(EGL_BAD_ATTRIBUTE, pbuffer(LIST(EGL_VG_ALPHA_FORMAT, 7)));
    EXPECT_EGL_ERROR(EGL_BAD_ATTRIBUTE, pbuffer(LIST(EGL_GL_COLORSPACE, 7)));
    EXPECT_EGL_ERROR(EGL_BAD_ATTRIBUTE, pbuffer(LIST(EGL_RENDER_BUFFER, EGL_BACK_BUFFER)));
    EGLSurface surface = pbuffer(LIST(EGL_WIDTH, 1, EGL_HEIGHT, 1));
    EXPECT_INT(surface_value(surface, EGL_RENDER_BUFFER), EGL_BACK_BUFFER);
    EXPECT_INT(surface_value(surface, EGL_TEXTURE_FORMAT), EGL_NO_TEXTURE);
    EXPECT_INT(surface_value(surface, EGL_LARGEST_PBUFFER), EGL_FALSE);
    EXPECT_INT(surface_value(surface, EGL_PIXEL_ASPECT_RATIO), EGL_UNKNOWN);
    EXPECT_INT(surface_value(surface, EGL_RED_SIZE), UNSET);
}

TEST(no_srgb_in_565, NO_CONTEXT, "EGL_BAD_MATCH: the config does not have the colour space")
{
    EGLDisplay display = open_display();
    EGLConfig smallest = NULL;
    EGLint count = 0;
    egl.ChooseConfig(display, LIST(GL_PBUFFERS), &smallest, 1, &count);
    if (config_value(smallest, EGL_RED_SIZE) != 5)
        lacks("a config of RGB565");
    const EGLint *list = LIST(EGL_GL_COLORSPACE, EGL_GL_COLORSPACE_SRGB);
    EXPECT_EGL_ERROR(EGL_BAD_MATCH, egl.CreatePbufferSurface(display, smallest, list));
}

TEST(two_configs, COMPAT, "EGL_BAD_MATCH: a surface lacks the config that the context has")
{
    EGLDisplay display = open_display();
    EGLContext context = egl.CreateContext(display, pbuffer_config(), EGL_NO_CONTEXT, NULL);
    EGLSurface suited = pbuffer(LIST(EGL_WIDTH, 1, EGL_HEIGHT, 1));
    attach_pbuffer_of(1, 1);
    EGLSurface other = egl.GetCurrentSurface(EGL_READ);
    EXPECT_EGL_ERROR(EGL_BAD_MATCH, egl.MakeCurrent(display, suited, other, context));
    EXPECT_TRUE(egl.GetCurrentSurface(EGL_DRAW) == other);
    EXPECT_TRUE(egl.MakeCurrent(display, suited, other, egl.GetCurrentContext()));
}

TEST(other_apis, COMPAT | TEXELGL, "What only OpenGL ES or OpenVG can do has its own error")
{
    EGLDisplay display = open_display();
    EGLConfig config = pbuffer_config();
    EGLSurface surface = pbuffer(NULL);
    EXPECT_EGL_ERROR(EGL_BAD_SURFACE, egl.BindTexImage(display, surface, EGL_BACK_BUFFER));
    EXPECT_EGL_ERROR(EGL_BAD_SURFACE, egl.ReleaseTexImage(display, surface, EGL_BACK_BUFFER));
    EXPECT_EGL_ERROR(EGL_BAD_PARAMETER, egl.SurfaceAttrib(display, surface, EGL_MIPMAP_LEVEL, 1));
    EXPECT_EGL_ERROR(EGL_BAD_MATCH, pbuffer(LIST(EGL_VG_COLORSPACE, EGL_VG_COLORSPACE_LINEAR)));
    EXPECT_EGL_ERROR(EGL_BAD_MATCH, pbuffer(LIST(EGL_VG_ALPHA_FORMAT, EGL_VG_ALPHA_FORMAT_PRE)));
    EXPECT_EGL_ERROR(EGL_BAD_ACCESS, egl.CreatePbufferFromClientBuffer(display, EGL_OPENVG_IMAGE,
                                                                       NULL, config, NULL));
    EXPECT_EGL_ERROR(EGL_BAD_PARAMETER,
                     egl.CreatePbufferFromClientBuffer(display, 0, NULL, config, NULL));
}

TEST(no_room, UNLOADED | TEXELGL, "EGL_BAD_ALLOC: a pbuffer does not fit, unless it may be smaller")
{
    setenv("TEXELGL_MEMORY_LIMIT", "1M", 1);
    load_library();
    EGLContext context = enter_new_context(COMPAT);
    EXPECT_EGL_ERROR(EGL_BAD_ALLOC, pbuffer(LIST(EGL_WIDTH, 1024, EGL_HEIGHT, 1024)));
    EXPECT_EGL_ERROR(EGL_BAD_ALLOC, pbuffer(LIST(EGL_WIDTH, INT_MAX, EGL_HEIGHT, 1)));
    EGLSurface largest =
        pbuffer(LIST(EGL_WIDTH, INT_MAX, EGL_HEIGHT, INT_MAX, EGL_LARGEST_PBUFFER, EGL_TRUE));
    EXPECT_TRUE(surface_value(largest, EGL_WIDTH) >= 256);
    EXPECT_TRUE(egl.MakeCurrent(open_display(), largest, largest, context));
    EXPECT_OK(gl.Clear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT));
}

TEST(no_memory, COMPAT | TEXELGL, "EGL_BAD_ALLOC, and no abort, when malloc has nothing left")
{
    EGLDisplay display = open_display();
    EGLConfig config = pbuffer_config();
    EGLint errors[3];
    take_all_memory();
    while (egl.CreateContext(display, config, EGL_NO_CONTEXT, NULL))
        continue;
    errors[0] = egl.GetError();
    while (egl.CreatePbufferSurface(display, config, NULL))
        continue;
    errors[1] = egl.GetError();
    while (egl.CreateSync(display, EGL_SYNC_FENCE, NULL))
        continue;
    errors[2] = egl.GetError();
    give_memory_back();
    for (int i = 0; i < COUNT(errors); i++)
        EXPECT_INT(errors[i], EGL_BAD_ALLOC);
    enter_new_context(COMPAT);
}

TEST(posting_needs_binding, COMPAT, "EGL_BAD_SURFACE: a surface that is not current is posted")
{
    EGLDisplay display = open_display();
    EGLSurface surface = pbuffer(LIST(EGL_WIDTH, 1, EGL_HEIGHT, 1));
    attach_pbuffer();
    EXPECT_EGL_ERROR(EGL_BAD_SURFACE, egl.SwapBuffers(display, surface));
    if (is_texelgl) /* Others may find first that there is no pixmap. */
        EXPECT_EGL_ERROR(EGL_BAD_SURFACE, egl.CopyBuffers(display, surface, 1));
}

TEST(waits, COMPAT, "EGL_BAD_CURRENT_SURFACE: a wait finds the current surface destroyed")
{
    EGLDisplay display = open_display();
    attach_pbuffer();
    EXPECT_TRUE(egl.WaitClient() && egl.WaitNative(EGL_CORE_NATIVE_ENGINE));
    EXPECT_TRUE(egl.DestroySurface(display, egl.GetCurrentSurface(EGL_DRAW)));
    EXPECT_EGL_ERROR(EGL_BAD_CURRENT_SURFACE, egl.WaitClient());
    EXPECT_EGL_ERROR(EGL_BAD_CURRENT_SURFACE, egl.WaitNative(EGL_CORE_NATIVE_ENGINE));
    EXPECT_EGL_ERROR(EGL_BAD_SURFACE, egl.SwapInterval(display, 0));
    EXPECT_TRUE(egl.ReleaseThread() && egl.WaitClient());
}

TEST(fences, COMPAT, "A fence is signalled after a wait, and needs a context to be made")
{
    EGLDisplay display = open_display();
    EGLSync fence = egl.CreateSync(display, EGL_SYNC_FENCE, NULL);
    EXPECT_TRUE(egl.WaitSync(display, fence, 0));
    EXPECT_INT(egl.ClientWaitSync(display, fence, EGL_SYNC_FLUSH_COMMANDS_BIT, EGL_FOREVER),
               EGL_CONDITION_SATISFIED);
    EGLAttrib status = 0;
    EXPECT_TRUE(egl.GetSyncAttrib(display, fence, EGL_SYNC_STATUS, &status));
    EXPECT_EGL_ERROR(EGL_BAD_ATTRIBUTE, egl.GetSyncAttrib(display, fence, EGL_WIDTH, &status));
    EXPECT_INT(status, EGL_SIGNALED);
    EXPECT_EGL_ERROR(EGL_BAD_PARAMETER, egl.WaitSync(display, fence, 1));
    EXPECT_EGL_ERROR(EGL_BAD_PARAMETER, egl.CreateSync(display, EGL_WIDTH, NULL));
    EXPECT_TRUE(egl.DestroySync(display, fence));
    EXPECT_EGL_ERROR(EGL_BAD_PARAMETER, egl.ClientWaitSync(display, fence, 0, EGL_FOREVER));
    make_current(EGL_NO_CONTEXT);
    EXPECT_EGL_ERROR(EGL_BAD_MATCH, egl.CreateSync(display, EGL_SYNC_FENCE, NULL));
}

static EGLContext main_context;
static EGLSurface main_surface;

static void enter_canvas(void)
{
    open_canvas(2, 2);
    main_context = egl.GetCurrentContext();
    main_surface = egl.GetCurrentSurface(EGL_DRAW);
}

static void take_then_destroy(int thread)
{
    (void)thread;
    EGLDisplay display = open_display();
    EGLContext own = enter_new_context(COMPAT);
    EXPECT_EGL_ERROR(EGL_BAD_ACCESS, egl.MakeCurrent(display, main_surface, main_surface, own));
    EXPECT_TRUE(egl.GetCurrentContext() == own);
    EGLint buffer = 0;
    egl.QueryContext(display, main_context, EGL_RENDER_BUFFER, &buffer);
    EXPECT_INT(buffer, EGL_BACK_BUFFER);
    EXPECT_TRUE(egl.DestroyContext(display, main_context));
    EXPECT_TRUE(egl.DestroySurface(display, main_surface));
    EXPECT_TRUE(egl.ReleaseThread());
}

static void terminate(int thread)
{
    (void)thread;
    EXPECT_TRUE(egl.Terminate(open_display()));
}

static void expect_life_until_release(void)
{
    EXPECT_TRUE(egl.GetCurrentContext() == main_context);
    gl.ClearColor(0, 1, 0, 1);
    gl.Clear(GL_COLOR_BUFFER_BIT);
    EXPECT_PIXEL(1, 1, 0x00FF00FF, 0);
    EXPECT_TRUE(egl.MakeCurrent(egl.GetCurrentDisplay(), NULL, NULL, EGL_NO_CONTEXT));
    EGLDisplay display = open_display();
    EXPECT_EGL_ERROR(EGL_BAD_CONTEXT, egl.MakeCurrent(display, NULL, NULL, main_context));
    EXPECT_EGL_ERROR(EGL_BAD_SURFACE, egl.DestroySurface(display, main_surface));
}

TEST(destroyed_elsewhere, COMPAT, "What another thread destroys works until it is released")
{
    enter_canvas();
    run_threads(1, take_then_destroy);
    expect_life_until_release();
}

TEST(terminated_elsewhere, COMPAT, "What is current outlives eglTerminate until it is released")
{
    enter_canvas();
    run_threads(1, terminate);
    expect_life_until_release();
}
