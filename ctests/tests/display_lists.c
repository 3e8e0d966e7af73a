/* Display lists (OpenGL 4.6 compatibility, 21.4). */
#include "harness/canvas.h"
#include "model/images.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#define RED 0xFF0000FFu

/* Compiles the calls that follow the name. */
#define COMPILE(name, ...) (gl.NewList(name, GL_COMPILE), __VA_ARGS__, gl.EndList())

/* Lists count their runs by moving along x. */
static void step(GLfloat distance)
{
    gl.Translatef(distance, 0, 0);
}

static GLfloat steps_taken(void)
{
    GLfloat matrix[16] = {0};
    gl.GetFloatv(GL_MODELVIEW_MATRIX, matrix);
    gl.LoadIdentity();
    return matrix[12];
}

TEST(names, COMPAT, "glGenLists gives a run of unused names, which glDeleteLists frees")
{
    GLuint first = gl.GenLists(4);
    REQUIRE(first != 0, "no names");
    COMPILE(first + 5, step(1));
    GLuint second = gl.GenLists(3);
    EXPECT_TRUE(second > first + 5 || second + 3 <= first);
    EXPECT_OK(gl.DeleteLists(first + 1, 2));
    static const bool exists[] = {true, false, false, true, false, true};
    for (GLuint i = 0; i < COUNT(exists); i++)
        EXPECT_INT(gl.IsList(first + i), exists[i]);
    EXPECT_INT(gl.IsList(0), GL_FALSE);
    EXPECT_INT(gl.GenLists(0), 0);
    EXPECT_ERROR(GL_INVALID_VALUE, gl.GenLists(-1));
    EXPECT_ERROR(GL_INVALID_VALUE, gl.DeleteLists(first, -1));
}

TEST(billions_of_names, COMPAT | TEXELGL, "A run of names costs nothing, and 0 means there is none")
{
    EXPECT_INT(gl.GenLists(INT_MAX), 1);
    EXPECT_INT(gl.GenLists(INT_MAX), 1u + INT_MAX);
    EXPECT_INT(gl.GenLists(2), 0);
    EXPECT_INT(gl.GenLists(1), UINT_MAX);
    EXPECT_OK(gl.DeleteLists(UINT_MAX, INT_MAX));
    EXPECT_OK(gl.DeleteLists(100, 2));
    EXPECT_INT(gl.GenLists(2), 100);
}

TEST(labels, COMPAT, "A list has a label until it is deleted")
{
    GLuint list = gl.GenLists(1);
    char label[8] = "";
    EXPECT_OK(gl.ObjectLabel(GL_DISPLAY_LIST, list, -1, "gear"));
    gl.GetObjectLabel(GL_DISPLAY_LIST, list, sizeof label, NULL, label);
    EXPECT_BYTES(label, "gear", 5);
    gl.DeleteLists(list, 1);
    EXPECT_ERROR(GL_INVALID_VALUE, gl.ObjectLabel(GL_DISPLAY_LIST, list, -1, "gear"));
    COMPILE(list, step(1));
    gl.GetObjectLabel(GL_DISPLAY_LIST, list, sizeof label, NULL, label);
    EXPECT_INT(label[0], 0);
}

TEST(misuse, COMPAT, "One list is open at a time, under a name and a mode that exist")
{
    EXPECT_ERROR(GL_INVALID_VALUE, gl.NewList(0, GL_COMPILE));
    EXPECT_ERROR(GL_INVALID_ENUM, gl.NewList(1, GL_RENDER));
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.EndList());
    EXPECT_OK(gl.NewList(7, GL_COMPILE));
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.NewList(8, GL_COMPILE));
    EXPECT_INT(get_integer(GL_LIST_INDEX), 7);
    EXPECT_INT(get_integer(GL_LIST_MODE), GL_COMPILE);
    EXPECT_OK(gl.EndList());
    EXPECT_INT(get_integer(GL_LIST_INDEX), 0);
    EXPECT_OK(gl.CallList(1234));
}

TEST(core_has_none, CORE | TEXELGL, "A core context has no lists")
{
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.NewList(1, GL_COMPILE));
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.GenLists(1));
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.CallList(1));
}

TEST(modes, COMPAT,
     "Only GL_COMPILE_AND_EXECUTE runs what it keeps, and the old list lasts till the end")
{
    COMPILE(1, step(1));
    EXPECT_NEAR(steps_taken(), 0, 0);
    gl.NewList(2, GL_COMPILE_AND_EXECUTE);
    step(10);
    gl.CallList(1);
    gl.EndList();
    EXPECT_NEAR(steps_taken(), 11, 0);
    COMPILE(1, step(2));
    gl.CallList(2);
    EXPECT_NEAR(steps_taken(), 12, 0);
    gl.NewList(2, GL_COMPILE_AND_EXECUTE);
    gl.CallList(2);
    gl.EndList();
    EXPECT_NEAR(steps_taken(), 12, 0);
}

TEST(errors_wait, COMPAT, "A kept call has its error each time that it runs, and the rest go on")
{
    EXPECT_OK(COMPILE(1, gl.BindTexture(GL_RGB, 1), step(1)));
    EXPECT_ERROR(GL_INVALID_ENUM, gl.CallList(1));
    EXPECT_ERROR(GL_INVALID_ENUM, gl.CallList(1));
    EXPECT_NEAR(steps_taken(), 2, 0);
    struct image image = image_for(GL_TEXTURE_2D);
    image.type = GL_RGB;
    EXPECT_OK(COMPILE(2, tex_image(image)));
    EXPECT_ERROR(GL_INVALID_ENUM, gl.CallList(2));
}

TEST(impossible_size, COMPAT | TEXELGL, "An upload that must fail reads nothing as it is compiled")
{
    struct image image = image_for(GL_TEXTURE_2D);
    image.size = XYZ(1 << 20, 1, 1), image.data = before_guard_page(4);
    EXPECT_OK(COMPILE(1, tex_image(image)));
    EXPECT_ERROR(GL_INVALID_VALUE, gl.CallList(1));
    EXPECT_CONTAINS(texelgl.GetLastErrorMessage(), "glTexImage2D");
}

TEST(nesting, COMPAT, "A list that calls itself stops at GL_MAX_LIST_NESTING")
{
    EXPECT_TRUE(get_integer(GL_MAX_LIST_NESTING) >= 64);
    COMPILE(1, gl.CallList(1), step(1));
    EXPECT_OK(gl.CallList(1));
    EXPECT_NEAR(steps_taken(), get_integer(GL_MAX_LIST_NESTING), 0);
}

TEST(endless_calls, COMPAT | TEXELGL, "A list that calls itself many times still ends")
{
    COMPILE(1, gl.CallList(1), gl.CallList(1), gl.CallList(1));
    COMPILE(2, step(1));
    COMPILE(3, gl.CallList(2));
    EXPECT_OK(gl.CallList(1));
    gl.CallList(3);
    EXPECT_NEAR(steps_taken(), 1, 0);
}

static const struct name_type {
    const char *name;
    GLenum type;
    const void *two_names;
    GLuint base; /* with which they are 300 and 301 */
} name_types[] = {
    {NAMED(GL_BYTE), (const GLbyte[]){-2, -1}, 302},
    {NAMED(GL_UNSIGNED_BYTE), (const GLubyte[]){200, 201}, 100},
    {NAMED(GL_SHORT), (const GLshort[]){-300, -299}, 600},
    {NAMED(GL_UNSIGNED_SHORT), (const GLushort[]){300, 301}, 0},
    {NAMED(GL_INT), (const GLint[]){-70000, -69999}, 70300},
    {NAMED(GL_UNSIGNED_INT), (const GLuint[]){299, 300}, 1},
    {NAMED(GL_FLOAT), (const GLfloat[]){290, 291}, 10},
    {NAMED(GL_2_BYTES), (const GLubyte[]){1, 44, 1, 45}, 0},
    {NAMED(GL_3_BYTES), (const GLubyte[]){0, 1, 44, 0, 1, 45}, 0},
    {NAMED(GL_4_BYTES), (const GLubyte[]){0, 0, 1, 44, 0, 0, 1, 45}, 0},
    {0},
};

TEST_EACH(call_lists, COMPAT, name_type, row, name_types,
          "glCallLists adds the base of the time that it runs")
{
    COMPILE(300, step(1));
    COMPILE(301, step(10));
    COMPILE(1, gl.CallLists(2, row->type, row->two_names));
    gl.ListBase(row->base);
    EXPECT_OK(gl.CallLists(2, row->type, row->two_names));
    EXPECT_NEAR(steps_taken(), 11, 0);
    EXPECT_OK(gl.CallList(1));
    EXPECT_NEAR(steps_taken(), 11, 0);
    EXPECT_ERROR(GL_INVALID_VALUE, gl.CallLists(-1, row->type, row->two_names));
    EXPECT_ERROR(GL_INVALID_ENUM, gl.CallLists(1, GL_DOUBLE, row->two_names));
}

TEST_EACH(uploads, COMPAT, target, target, targets, "A list keeps a copy of an upload's pixels")
{
    struct image whole = image_for(target->value), part = middle_of(whole);
    bind_new_texture(target->value);
    gl.NewList(1, GL_COMPILE);
    tex_image(whole);
    tex_sub_image(part);
    gl.EndList();
    paste(whole, part);
    memset(part.data, 0, image_bytes(part));
    bind_new_texture(target->value);
    EXPECT_OK(gl.CallList(1));
    EXPECT_IMAGE(whole);
}

TEST(unpack_state, COMPAT, "Pixels are found under the unpack state and buffer of compile time")
{
    struct image wide = image_sized(GL_TEXTURE_2D, XYZ(8, 6, 1));
    struct image kept = cut(wide, XYZ(2, 1, 0), XYZ(3, 4, 1));
    kept.offset = XYZ(0, 0, 0);
    bind_new_buffer(GL_PIXEL_UNPACK_BUFFER, image_bytes(wide), wide.data);
    gl.NewList(1, GL_COMPILE);
    gl.PixelStorei(GL_UNPACK_ROW_LENGTH, 8);
    gl.PixelStorei(GL_UNPACK_SKIP_PIXELS, 2);
    gl.PixelStorei(GL_UNPACK_SKIP_ROWS, 1);
    tex_image(without_data(kept));
    gl.EndList();

    GLuint other = bind_new_buffer(GL_PIXEL_UNPACK_BUFFER, 4, NULL);
    gl.PixelStorei(GL_UNPACK_SKIP_ROWS, 100);
    EXPECT_OK(gl.CallList(1));
    EXPECT_IMAGE(kept);
    EXPECT_INT(get_integer(GL_UNPACK_SKIP_ROWS), 100);
    EXPECT_INT(get_integer(GL_PIXEL_UNPACK_BUFFER_BINDING), other);
}

TEST(transfer_state, COMPAT, "Pixel transfer is that of the time when the list runs")
{
    GLubyte texel[4] = {200, 100, 50, 255};
    COMPILE(1,
            gl.TexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, texel));
    gl.PixelTransferf(GL_RED_SCALE, 0.5f);
    gl.CallList(1);
    gl.PixelTransferf(GL_RED_SCALE, 1);
    gl.GetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texel);
    EXPECT_INT(texel[0], 100);
}

TEST(arrays_are_copied, COMPAT, "A list keeps the values behind a pointer")
{
    GLfloat values[4] = {0.25f, 0.5f, 0.75f, 1}, found[4] = {0};
    GLuint texture = bind_new_texture(GL_TEXTURE_2D);
    COMPILE(1, gl.TexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, values),
            gl.PixelMapfv(GL_PIXEL_MAP_R_TO_R, 4, values),
            gl.PrioritizeTextures(1, &texture, values));
    GLfloat *expected = copy_of(values, sizeof values);
    memset(values, 0, sizeof values);
    EXPECT_OK(gl.CallList(1));
    gl.GetTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, found);
    EXPECT_BYTES(found, expected, sizeof found);
    gl.GetPixelMapfv(GL_PIXEL_MAP_R_TO_R, values);
    EXPECT_BYTES(values, expected, sizeof values);
    gl.GetTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_PRIORITY, found);
    EXPECT_NEAR(found[0], 0.25, 0);
}

TEST(proxies, COMPAT, "A call on a proxy runs at once")
{
    GLint width = 0;
    gl.NewList(1, GL_COMPILE);
    gl.TexImage2D(GL_PROXY_TEXTURE_2D, 0, GL_RGBA8, 16, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    gl.GetTexLevelParameteriv(GL_PROXY_TEXTURE_2D, 0, GL_TEXTURE_WIDTH, &width);
    gl.EndList();
    EXPECT_INT(width, 16);
}

TEST(bitmaps, COMPAT, "A kept bitmap may begin amid a byte")
{
    open_pixel_canvas(8, 2);
    gl.PixelStorei(GL_UNPACK_ALIGNMENT, 1);
    gl.PixelStorei(GL_UNPACK_ROW_LENGTH, 24);
    gl.PixelStorei(GL_UNPACK_SKIP_PIXELS, 14);
    COMPILE(1, gl.Bitmap(4, 2, 0, 0, 0, 0, (const GLubyte[]){0xFF, 0xFE, 0x7F, 0xFF, 0xFD, 0xBF}));
    gl.PixelStorei(GL_UNPACK_LSB_FIRST, GL_TRUE);
    gl.Color4f(1, 0, 0, 1);
    gl.RasterPos2f(0, 0);
    gl.CallList(1);
    EXPECT_INT(count_pixels(RED), 4);
    EXPECT_PIXEL(0, 0, RED, 0);
    EXPECT_PIXEL(3, 0, RED, 0);
    EXPECT_AREA(1, 1, 2, 1, RED, 0);
}

TEST(geometry, COMPAT,
     "Kept vertices take the colour of the time, and may be called within glBegin")
{
    open_pixel_canvas(8, 4);
    GLfloat corners[] = {0, 0, 2, 0, 2, 4, 0, 4};
    gl.VertexPointer(2, GL_FLOAT, 0, corners);
    gl.EnableClientState(GL_VERTEX_ARRAY);
    COMPILE(1, gl.DrawArrays(GL_QUADS, 0, 4));
    COMPILE(2, gl.Vertex2f(8, 0), gl.Vertex2f(8, 4));
    memset(corners, 0, sizeof corners);
    EXPECT_INT(count_pixels(0), 32);
    gl.Color4f(1, 0, 0, 1);
    gl.CallList(1);
    gl.Begin(GL_QUADS);
    gl.Vertex2f(5, 0);
    gl.CallList(2);
    gl.Vertex2f(5, 4);
    gl.End();
    EXPECT_AREA(0, 0, 2, 4, RED, 0);
    EXPECT_AREA(2, 0, 3, 4, 0, 0);
    EXPECT_AREA(5, 0, 3, 4, RED, 0);
}

TEST(sharing, COMPAT, "Contexts that share objects share lists, and others do not")
{
    COMPILE(1, step(3));
    make_current(create_context(COMPAT, egl.GetCurrentContext()));
    gl.CallList(1);
    EXPECT_NEAR(steps_taken(), 3, 0);
    enter_new_context(COMPAT);
    EXPECT_INT(gl.IsList(1), GL_FALSE);
}

TEST(memory_limit, UNLOADED | TEXELGL,
     "An image that a list has no room for is GL_OUT_OF_MEMORY at once")
{
    setenv("TEXELGL_MEMORY_LIMIT", "64K", 1);
    load_library();
    gl.NewList(1, GL_COMPILE);
    EXPECT_ERROR(GL_OUT_OF_MEMORY, tex_image(image_sized(GL_TEXTURE_2D, XYZ(256, 256, 1))));
    step(1);
    EXPECT_OK(gl.EndList());
    EXPECT_OK(gl.CallList(1));
    EXPECT_NEAR(steps_taken(), 1, 0);
}
