/* Contexts on several threads (chapter 5, and EGL's section 3.7). */
#include "harness/canvas.h"
#include "model/images.h"

enum { THREADS = 4, ROUNDS = 50 };

static EGLContext main_context;
static GLuint names[THREADS];
static struct image images[THREADS];

static void make_textures(int thread)
{
    make_current(create_context(COMPAT, main_context));
    for (int round = 0; round < ROUNDS; round++) {
        gl.DeleteTextures(1, &names[thread]);
        names[thread] = bind_new_texture(GL_TEXTURE_3D);
        images[thread] = upload(image_for(GL_TEXTURE_3D));
        EXPECT_IMAGE(images[thread]);
    }
    gl.Finish();
    make_current(EGL_NO_CONTEXT);
}

TEST(separate_contexts, NO_CONTEXT, "Threads with contexts of their own do not disturb each other")
{
    open_display();
    run_threads(THREADS, make_textures);
}

TEST(shared_names, COMPAT, "Threads in one share group make and delete textures at the same time")
{
    main_context = egl.GetCurrentContext();
    run_threads(THREADS, make_textures);
    for (int thread = 0; thread < THREADS; thread++) {
        gl.BindTexture(GL_TEXTURE_3D, names[thread]);
        EXPECT_IMAGE(images[thread]);
    }
}

static void fill_slab(int thread)
{
    make_current(create_context(COMPAT, main_context));
    gl.BindTexture(GL_TEXTURE_3D, names[0]);
    for (int round = 0; round < ROUNDS; round++)
        EXPECT_OK(tex_sub_image(images[thread]));
    gl.Finish();
    make_current(EGL_NO_CONTEXT);
}

TEST(shared_volume, COMPAT, "Threads fill separate slabs of one shared volume")
{
    main_context = egl.GetCurrentContext();
    names[0] = bind_new_texture(GL_TEXTURE_3D);
    struct image volume = upload(image_sized(GL_TEXTURE_3D, XYZ(33, 17, 2 * THREADS)));
    gl.Finish();
    for (int thread = 0; thread < THREADS; thread++) {
        images[thread] = part_of(volume, XYZ(0, 0, 2 * thread), XYZ(33, 17, 2));
        paste(volume, images[thread]);
    }
    run_threads(THREADS, fill_slab);
    gl.BindTexture(GL_TEXTURE_3D, names[0]);
    EXPECT_IMAGE(volume);
}

static void take_main_context(int thread)
{
    make_current(main_context);
    images[thread] = upload(image_for(GL_TEXTURE_2D));
    make_current(EGL_NO_CONTEXT);
}

TEST(context_moves, COMPAT, "A released context can be made current on another thread")
{
    main_context = egl.GetCurrentContext();
    make_current(EGL_NO_CONTEXT);
    run_threads(1, take_main_context);
    make_current(main_context);
    EXPECT_IMAGE(images[0]);
}

static void try_main_context(int thread)
{
    (void)thread;
    EXPECT_TRUE(egl.GetCurrentContext() == EGL_NO_CONTEXT);
    EXPECT_TRUE(!egl.MakeCurrent(open_display(), EGL_NO_SURFACE, EGL_NO_SURFACE, main_context));
    EXPECT_INT(egl.GetError(), EGL_BAD_ACCESS);
}

TEST(context_is_busy, COMPAT, "EGL_BAD_ACCESS: the context is current on another thread")
{
    main_context = egl.GetCurrentContext();
    run_threads(1, try_main_context);
}

static void delete_texture(int thread)
{
    make_current(create_context(COMPAT, main_context));
    EXPECT_OK(gl.DeleteTextures(1, &names[thread]));
    gl.Finish();
    make_current(EGL_NO_CONTEXT);
}

TEST(deleted_elsewhere, COMPAT, "A texture that another context deletes lives while it is bound")
{
    main_context = egl.GetCurrentContext();
    open_canvas(4, 4);
    names[0] = bind_new_texture(GL_TEXTURE_2D);
    struct image image = upload(image_sized(GL_TEXTURE_2D, XYZ(1, 1, 1)));
    gl.Finish();
    run_threads(1, delete_texture);
    EXPECT_TRUE(!gl.IsTexture(names[0]));
    EXPECT_IMAGE(image);
    image.data = (GLubyte[]){0, 255, 0, 255};
    EXPECT_OK(tex_sub_image(image));
    gl.Enable(GL_TEXTURE_2D);
    gl.Rectf(-1, -1, 1, 1);
    EXPECT_PIXEL(2, 2, 0x00ff00ff, 0);
    gl.BindTexture(GL_TEXTURE_2D, 0);
    if (is_texelgl)
        EXPECT_INT(texelgl.GetTextureBytes(), 0);
}
