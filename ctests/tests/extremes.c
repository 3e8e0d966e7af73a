/* Arguments at the ends of their types. Each test runs under a cap on memory and on time. */
#include "harness/canvas.h"
#include "model/images.h"

#include <limits.h>
#include <sys/resource.h>

#define TERABYTE ((GLsizeiptr)1 << 40)

static void cap_resources(void)
{
    const struct rlimit seconds = {20, 20};
    EXPECT_INT(setrlimit(RLIMIT_CPU, &seconds), 0);
    allow_more_memory(256 << 20);
}

/* The explanation must name what is wrong. */
#define EXPECT_REFUSAL(error, call, part)                                                          \
    (EXPECT_ERROR(error, call), EXPECT_CONTAINS(texelgl.GetLastErrorMessage(), part))

TEST(far_offsets, BOTH | TEXELGL,
     "GL_INVALID_VALUE: an offset near INT_MAX or INT_MIN, on any axis")
{
    static const GLint offsets[] = {INT_MAX, INT_MAX - 1, INT_MAX - 2, INT_MIN, INT_MIN + 1};
    GLuint name = bind_new_texture(GL_TEXTURE_3D);
    struct image image = upload(image_for(GL_TEXTURE_3D));
    cap_resources();
    for (int i = 0; i < 3 * COUNT(offsets); i++) {
        struct image part = part_of(image, XYZ(0, 0, 0), XYZ(2, 2, 2));
        const int *at = part.offset.axis;
        part.offset.axis[i % 3] = offsets[i / 3];
        describe("%d on axis %d", offsets[i / 3], i % 3);
        EXPECT_REFUSAL(GL_INVALID_VALUE, tex_sub_image(part), "offset");
        EXPECT_REFUSAL(GL_INVALID_VALUE,
                       gl.GetTextureSubImage(name, 0, at[0], at[1], at[2], 2, 2, 2, GL_RGBA,
                                             GL_UNSIGNED_BYTE, 32, part.data),
                       "offset");
        EXPECT_REFUSAL(GL_INVALID_OPERATION,
                       gl.ClearTexSubImage(name, 0, at[0], at[1], at[2], 2, 2, 2, GL_RGBA,
                                           GL_UNSIGNED_BYTE, NULL),
                       "offset");
    }
    EXPECT_IMAGE(image);
}

TEST(long_strides, BOTH | TEXELGL, "GL_INVALID_OPERATION: strides of 2^30 that leave a buffer")
{
    struct image image = upload(image_for(GL_TEXTURE_3D));
    cap_resources();
    gl.PixelStorei(GL_UNPACK_ROW_LENGTH, 1 << 30);
    bind_new_buffer(GL_PIXEL_UNPACK_BUFFER, image_bytes(image), image.data);
    EXPECT_REFUSAL(GL_INVALID_OPERATION, tex_image(without_data(image)), "reaches past");
    describe("or the address space");
    gl.BindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
    gl.PixelStorei(GL_UNPACK_IMAGE_HEIGHT, 1 << 30);
    gl.PixelStorei(GL_UNPACK_SKIP_IMAGES, 1 << 30);
    EXPECT_REFUSAL(GL_INVALID_OPERATION, tex_image(image), "address space");
    EXPECT_IMAGE(image);
}

TEST(long_vertex_stride, COMPAT | TEXELGL, "A draw of INT_MAX vertices ends where its buffer does")
{
    static const GLfloat vertices[] = {1.5f, 1.5f, 3.5f, 3.5f};
    open_pixel_canvas(8, 8);
    cap_resources();
    bind_new_buffer(GL_ARRAY_BUFFER, sizeof vertices, vertices);
    gl.VertexPointer(2, GL_FLOAT, 1 << 30, NULL);
    gl.EnableClientState(GL_VERTEX_ARRAY);
    EXPECT_OK(gl.DrawArrays(GL_POINTS, 0, INT_MAX));
    EXPECT_OK(gl.DrawArrays(GL_POINTS, INT_MAX, INT_MAX));
    EXPECT_INT(count_pixels(0xffffffff), 1);
}

TEST(terabyte_buffer, BOTH | TEXELGL, "GL_OUT_OF_MEMORY: a terabyte buffer; the old store stays")
{
    char old[] = "the old store", found[sizeof old];
    bind_new_buffer(GL_ARRAY_BUFFER, sizeof old, old);
    cap_resources();
    EXPECT_REFUSAL(GL_OUT_OF_MEMORY, gl.BufferData(GL_ARRAY_BUFFER, TERABYTE, NULL, GL_STATIC_DRAW),
                   "1099511627776 bytes");
    EXPECT_ERROR(GL_OUT_OF_MEMORY, gl.BufferStorage(GL_ARRAY_BUFFER, PTRDIFF_MAX, NULL, 0));
    EXPECT_ERROR(GL_INVALID_VALUE, gl.BufferSubData(GL_ARRAY_BUFFER, PTRDIFF_MAX, 2, old));
    EXPECT_OK(gl.GetBufferSubData(GL_ARRAY_BUFFER, 0, sizeof found, found));
    EXPECT_BYTES(found, old, sizeof old);
}

TEST(high_names, COMPAT | TEXELGL, "A name near 2^32 costs no more than any other")
{
    cap_resources();
    EXPECT_OK(gl.BindTexture(GL_TEXTURE_2D, 0xfffffff0));
    EXPECT_IMAGE(upload(image_for(GL_TEXTURE_2D)));
    EXPECT_INT((GLuint)get_integer(GL_TEXTURE_BINDING_2D), 0xfffffff0);
    EXPECT_INT(gl.GenLists(INT_MAX), 1);
    EXPECT_TRUE(gl.IsList(INT_MAX));
    EXPECT_OK(gl.DeleteLists(1, INT_MAX));
    EXPECT_TRUE(!gl.IsList(INT_MAX));
}

TEST(high_name_in_core, CORE | TEXELGL,
     "GL_INVALID_OPERATION: a core context never gave 0xfffffff0")
{
    cap_resources();
    EXPECT_REFUSAL(GL_INVALID_OPERATION, gl.BindTexture(GL_TEXTURE_2D, 0xfffffff0), "4294967280");
}

TEST(doubling_lists, COMPAT | TEXELGL, "GL_OUT_OF_MEMORY: 60 lists that each call the next twice")
{
    cap_resources();
    for (GLuint list = 1; list < 60; list++) {
        gl.NewList(list, GL_COMPILE);
        gl.CallList(list + 1);
        gl.CallList(list + 1);
        gl.EndList();
    }
    EXPECT_REFUSAL(GL_OUT_OF_MEMORY, gl.CallList(1), "nested calls");
    EXPECT_OK(gl.CallList(50));
}

TEST(endless_instances, COMPAT | TEXELGL, "GL_OUT_OF_MEMORY: INT_MAX instances")
{
    static const GLubyte indices[3];
    open_canvas(8, 8);
    cap_resources();
    EXPECT_REFUSAL(
        GL_OUT_OF_MEMORY,
        gl.DrawElementsInstancedBaseVertex(GL_TRIANGLES, 3, GL_UNSIGNED_BYTE, indices, INT_MAX, 0),
        "instances");
}

TEST(overlapping_rows, COMPAT | TEXELGL, "GL_OUT_OF_MEMORY: 2^40 pixels whose rows share 2 MiB")
{
    enum { SIDE = 1 << 20 };
    const void *pixels = scratch(2 * SIDE);
    open_canvas(8, 8);
    cap_resources();
    gl.PixelStorei(GL_UNPACK_ALIGNMENT, 1);
    gl.PixelStorei(GL_UNPACK_ROW_LENGTH, 1);
    gl.Enable(GL_MINMAX);
    EXPECT_REFUSAL(GL_OUT_OF_MEMORY, gl.DrawPixels(SIDE, SIDE, GL_RED, GL_UNSIGNED_BYTE, pixels),
                   "overlap");
    EXPECT_OK(gl.DrawPixels(100, 100, GL_RED, GL_UNSIGNED_BYTE, pixels));
}

TEST(widest_table_in_list, COMPAT | TEXELGL, "A list keeps a colour table of the greatest width")
{
    enum { WIDTH = 1 << 16 };
    GLubyte *given = random_bytes(WIDTH), *found = scratch(WIDTH);
    gl.NewList(1, GL_COMPILE);
    gl.ColorTable(GL_COLOR_TABLE, GL_ALPHA, WIDTH, GL_ALPHA, GL_UNSIGNED_BYTE, given);
    gl.EndList();
    EXPECT_OK(gl.CallList(1));
    gl.GetColorTable(GL_COLOR_TABLE, GL_ALPHA, GL_UNSIGNED_BYTE, found);
    EXPECT_BYTES(found, given, WIDTH);
}
