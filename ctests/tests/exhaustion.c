/* A process in which malloc has nothing left, not even for a message. */
#include "harness/canvas.h"
#include "harness/fixtures.h"

static void make_list(GLuint name)
{
    gl.NewList(name, GL_COMPILE);
    gl.Begin(GL_POINTS);
    gl.Vertex2f(1, 1);
    gl.End();
    gl.EndList();
}

static void split_names(GLuint round)
{
    gl.DeleteLists(2 * round, 1);
}

static void make_texture(GLuint name)
{
    gl.BindTexture(GL_TEXTURE_2D, name);
}

static void draw_and_push(GLuint unused)
{
    (void)unused;
    gl.Rectf(0, 0, 8, 8);
    gl.PushAttrib(GL_ALL_ATTRIB_BITS);
    gl.PopAttrib();
}

static const struct need {
    const char *name;
    void (*repeat)(GLuint name);
} NEEDS[] = {{"lists", make_list},
             {"names", split_names},
             {"textures", make_texture},
             {"draws", draw_and_push},
             {0}};

TEST_EACH(no_memory, COMPAT | TEXELGL, need, row, NEEDS,
          "GL_OUT_OF_MEMORY, and no abort; the context works once there is memory again")
{
    open_pixel_canvas(8, 8);
    GLenum error = GL_NO_ERROR;
    gl.GenLists(1 << 20);
    take_all_memory();
    for (GLuint name = 1; name < 100000 && !error; name++, error = gl.GetError())
        row->repeat(name);
    give_memory_back();
    EXPECT_INT(error, GL_OUT_OF_MEMORY);
    gl.Color3ub(0, 255, 0);
    EXPECT_OK(gl.Rectf(0, 0, 8, 8));
    EXPECT_PIXEL(4, 4, 0x00ff00ff, 0);
}
