/* The limits that the system puts on memory: ulimit -v, and the size of the machine. */
#include "harness/canvas.h"
#include "harness/isolate.h"
#include "model/images.h"

#include <stdlib.h>
#include <sys/sysinfo.h>
#include <time.h>

enum { SIDE = 8192, ALLOWED = 48 << 20 };

static void define_level(void)
{
    gl.TexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, SIDE, SIDE, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
}

static void make_storage(void)
{
    gl.TexStorage2D(GL_TEXTURE_2D, 14, GL_RGBA8, SIDE, SIDE);
}

/* The first level fits, and its mipmaps do not. */
static void define_with_mipmaps(void)
{
    gl.TexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    gl.TexImage2D(GL_TEXTURE_2D, 0, GL_R8, SIDE, 5000, 0, GL_RED, GL_UNSIGNED_BYTE, NULL);
}

static void copy_framebuffer(void)
{
    gl.CopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 0, 0, SIDE, SIDE, 0);
}

static void make_renderbuffer(void)
{
    gl.BindRenderbuffer(GL_RENDERBUFFER, 1);
    gl.RenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, SIDE, SIDE);
}

static void make_objects(void)
{
    static GLuint names[1 << 20];
    gl.CreateTextures(GL_TEXTURE_2D, COUNT(names), names);
    EXPECT_INT(names[0], 0);
}

static void record_vertices(void)
{
    gl.NewList(1, GL_COMPILE);
    gl.Begin(GL_POINTS);
    for (int i = 0; i < ALLOWED / 16 && !*texelgl.GetLastErrorMessage(); i++)
        gl.Vertex2f((float)i, 0);
    gl.End();
    gl.EndList();
    gl.DeleteLists(1, 1);
}

static const struct demand {
    const char *name;
    void (*make)(void);
} demands[] = {{"level", define_level},
               {"storage", make_storage},
               {"mipmaps", define_with_mipmaps},
               {"copy", copy_framebuffer},
               {"renderbuffer", make_renderbuffer},
               {"objects", make_objects},
               {"list", record_vertices},
               {0}};

TEST_EACH(ulimit, COMPAT | TEXELGL, demand, demand, demands,
          "GL_OUT_OF_MEMORY under ulimit -v; the old image stays, and the context draws")
{
    open_pixel_canvas(8, 8);
    bind_new_texture(GL_TEXTURE_2D);
    struct image old = upload(image_for(GL_TEXTURE_2D));
    allow_more_memory(ALLOWED);
    EXPECT_ERROR(GL_OUT_OF_MEMORY, demand->make());
    EXPECT_IMAGE(old);
    EXPECT_OK(gl.Rectf(0, 0, 8, 8));
    EXPECT_PIXEL(4, 4, 0xffffffff, 0);
}

static struct image large;

static void upload_with_slack(const void *slack)
{
    allow_more_memory(*(const size_t *)slack);
    EXPECT_OK(tex_sub_image(large));
    /* A thread that cannot start ends the process a moment later. */
    nanosleep(&(struct timespec){0, 2000000}, NULL);
}

TEST(first_threads, UNLOADED | TEXELGL,
     "The first large job works however little room its threads find")
{
    setenv("TEXELGL_THREADS", "2", 1);
    load_library();
    large = image_sized(GL_TEXTURE_2D, XYZ(1024, 256, 1));
    upload(without_data(large));
    for (size_t slack = 1000 << 10; slack < 1100 << 10; slack += 4 << 10) {
        struct outcome outcome = await_child(start_child(upload_with_slack, &slack, 60));
        if (outcome.verdict == SKIPPED)
            skip_test(outcome.report);
        CHECK(outcome.verdict == PASSED, "with %zu bytes: %s%s", slack, outcome.report,
              outcome.output);
    }
}

TEST(proxy_under_ulimit, COMPAT | TEXELGL, "A proxy says no to more than ulimit -v allows")
{
    size_t limit = allow_more_memory(ALLOWED);
    struct image proxy = {GL_PROXY_TEXTURE_3D, 3,   0, GL_R8, {{0}}, {{1024, 1024, 1}}, 0, GL_RED,
                          GL_UNSIGNED_BYTE,    NULL};
    tex_image(proxy);
    EXPECT_INT(level_parameter(proxy, GL_TEXTURE_DEPTH), 1);
    proxy.size = XYZ(4096, 4096, (int)(limit >> 24) + 1);
    tex_image(proxy);
    EXPECT_INT(level_parameter(proxy, GL_TEXTURE_DEPTH), 0);
}

static size_t machine_memory(void)
{
    struct sysinfo info;
    EXPECT_INT(sysinfo(&info), 0);
    return (info.totalram + info.totalswap) * info.mem_unit;
}

/* Defines textures of 256 MiB, whose pages are never written, until one is refused. */
static size_t promised_bytes(size_t most)
{
    while (texelgl.GetTextureBytes() <= most && !gl.GetError()) {
        bind_new_texture(GL_TEXTURE_2D);
        define_level();
    }
    return texelgl.GetTextureBytes();
}

TEST(default_budget, UNLOADED | TEXELGL, "Textures together get less memory than the machine has")
{
    clear_texelgl_settings();
    load_library();
    enter_new_context(COMPAT);
    open_pixel_canvas(8, 8);
    EXPECT_TRUE(promised_bytes(machine_memory()) <= machine_memory() / 8 * 7);
    EXPECT_CONTAINS(texelgl.GetLastErrorMessage(), "GL_OUT_OF_MEMORY");
    EXPECT_CONTAINS(texelgl.GetLastErrorMessage(), "TEXELGL_MEMORY_LIMIT can allow more");
    EXPECT_OK(gl.Rectf(0, 0, 8, 8));
    EXPECT_PIXEL(4, 4, 0xffffffff, 0);
}

TEST(raised_budget, UNLOADED | TEXELGL, "TEXELGL_MEMORY_LIMIT may allow more than the machine has")
{
    setenv("TEXELGL_MEMORY_LIMIT", "65536G", 1);
    load_library();
    EXPECT_TRUE(promised_bytes(machine_memory()) > machine_memory());
}

/* Rendering it needs memory for the decoded blocks. */
static void queue_compressed_draw(GLuint next_texture)
{
    gl.BindTexture(GL_TEXTURE_2D, 0);
    gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    gl.CompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RG_RGTC2, 4, 4, 0, 16, scratch(16));
    gl.Enable(GL_TEXTURE_2D);
    EXPECT_OK(gl.Rectf(0, 0, 8, 8));
    gl.BindTexture(GL_TEXTURE_2D, next_texture);
}

TEST(upload_after_lost_draw, COMPAT | TEXELGL,
     "An upload that finds no memory for the draws that wait fails whole, and a deletion goes on")
{
    open_pixel_canvas(8, 8);
    GLuint name = bind_new_texture(GL_TEXTURE_2D);
    struct image old = upload(image_for(GL_TEXTURE_2D)), new = image_for(GL_TEXTURE_2D);
    queue_compressed_draw(name);
    take_all_memory();
    tex_sub_image(new);
    give_memory_back();
    EXPECT_INT(gl.GetError(), GL_OUT_OF_MEMORY);
    EXPECT_IMAGE(old);
    queue_compressed_draw(name);
    take_all_memory();
    gl.DeleteTextures(1, &name);
    give_memory_back();
    EXPECT_INT(gl.GetError(), GL_OUT_OF_MEMORY);
    EXPECT_TRUE(!gl.IsTexture(name));
}

TEST(full_logs, COMPAT | TEXELGL, "Debug logs do not take the memory that errors need")
{
    enum { CONTEXTS = 3, MESSAGES = 256, LENGTH = 4000 };
    const char *text = scratch(LENGTH);
    EGLContext contexts[CONTEXTS];
    for (int i = 0; i < CONTEXTS; i++)
        contexts[i] = create_context(COMPAT, EGL_NO_CONTEXT);
    take_all_memory();
    for (int i = 0; i < CONTEXTS * MESSAGES; i++) {
        make_current(contexts[i / MESSAGES]);
        gl.Enable(GL_DEBUG_OUTPUT);
        gl.DebugMessageInsert(GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_TYPE_OTHER, 0,
                              GL_DEBUG_SEVERITY_HIGH, LENGTH, text);
    }
    give_memory_back();
    EXPECT_INT(gl.GetError(), GL_OUT_OF_MEMORY);
    EXPECT_INT(get_integer(GL_DEBUG_LOGGED_MESSAGES), 1);
}
