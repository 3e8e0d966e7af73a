/* The imaging subset's colour tables and colour matrix (compatibility sections 8.4.3 and 8.4.5). */
#include "model/colours.h"

#include <math.h>

enum { WIDTH = 8 };

static const struct table {
    const char *name;
    GLenum value, proxy;
} tables[] = {
    {NAMED(GL_COLOR_TABLE), GL_PROXY_COLOR_TABLE},
    {NAMED(GL_POST_CONVOLUTION_COLOR_TABLE), GL_PROXY_POST_CONVOLUTION_COLOR_TABLE},
    {NAMED(GL_POST_COLOR_MATRIX_COLOR_TABLE), GL_PROXY_POST_COLOR_MATRIX_COLOR_TABLE},
    {0},
};

static colour *load_table(GLenum table, GLenum internal)
{
    colour *entries = random_colours(GL_TEXTURE_1D, XYZ(WIDTH, 1, 1)).data;
    EXPECT_OK(gl.ColorTable(table, internal, WIDTH, GL_RGBA, GL_FLOAT, entries));
    return entries;
}

static GLint state(GLenum table, GLenum name)
{
    GLint value = -12345;
    gl.GetColorTableParameteriv(table, name, &value);
    return value;
}

static void look_up(struct image image, colour *entries, const char *components)
{
    colour *pixels = image.data;
    for (size_t i = 0; i < texel_count(image.size); i++) {
        for (enum channel c = RED; c <= ALPHA; c++) {
            int source = source_channel(components, c);
            if (source >= 0)
                pixels[i][c] = entries[lround(clamp(pixels[i][c], 0, 1) * (WIDTH - 1))][source];
        }
    }
}

TEST_EACH(lookup, COMPAT, table, table, tables,
          "An enabled table replaces the components that its format has, each by its own index")
{
    FOR_EACH(internal_format, format, imaging_formats) {
        describe("%s", format->name);
        colour *entries = load_table(table->value, format->value);
        EXPECT_INT(gl.IsEnabled(table->value), GL_FALSE);
        struct image image = upload(random_colours(GL_TEXTURE_3D, XYZ(5, 3, 2)));
        EXPECT_COLOURS(image);
        gl.Enable(table->value);
        EXPECT_OK(tex_sub_image(image));
        gl.Disable(table->value);
        look_up(image, entries, format->stated.components);
        EXPECT_COLOURS(image);
    }
}

TEST(contents, COMPAT, "A table is scaled, biased and clamped as it is loaded, whole or in part")
{
    const colour scale = {2, 1, -1, 0.5f}, bias = {0, 0.2f, 1, 0};
    gl.ColorTableParameterfv(GL_COLOR_TABLE, GL_COLOR_TABLE_SCALE, scale);
    gl.ColorTableParameterfv(GL_COLOR_TABLE, GL_COLOR_TABLE_BIAS, bias);
    gl.PixelTransferf(GL_RED_SCALE, 0);
    colour *entries = load_table(GL_COLOR_TABLE, GL_RGBA16), result[WIDTH] = {{0}};
    entries[2][GREEN] = entries[3][RED] = 0.4f;
    EXPECT_OK(gl.ColorSubTable(GL_COLOR_TABLE, 2, 2, GL_RGBA, GL_FLOAT, entries + 2));
    for (int i = 0; i < WIDTH; i++)
        for (int c = RED; c <= ALPHA; c++)
            entries[i][c] = (GLfloat)clamp(entries[i][c] * scale[c] + bias[c], 0, 1);
    EXPECT_OK(gl.GetColorTable(GL_COLOR_TABLE, GL_RGBA, GL_FLOAT, result));
    EXPECT_FLOATS(result, entries, 4 * WIDTH);
    gl.GetColorTableParameterfv(GL_COLOR_TABLE, GL_COLOR_TABLE_SCALE, result[0]);
    EXPECT_FLOATS(result[0], scale, 4);
}

TEST(state, COMPAT, "A table starts empty; one that is too large is an error, but not for a proxy")
{
    FOR_EACH(table, table, tables) {
        describe("%s", table->name);
        EXPECT_INT(state(table->value, GL_COLOR_TABLE_WIDTH), 0);
        EXPECT_INT(state(table->value, GL_COLOR_TABLE_FORMAT), GL_RGBA);
        load_table(table->value, GL_LUMINANCE8);
        EXPECT_ERROR(GL_TABLE_TOO_LARGE,
                     gl.ColorTable(table->value, GL_RGBA, 1 << 30, GL_RED, GL_BYTE, NULL));
        EXPECT_INT(state(table->value, GL_COLOR_TABLE_WIDTH), WIDTH);
        EXPECT_INT(state(table->value, GL_COLOR_TABLE_FORMAT), GL_LUMINANCE8);
        EXPECT_TRUE(state(table->value, GL_COLOR_TABLE_LUMINANCE_SIZE) > 0);
        EXPECT_INT(state(table->value, GL_COLOR_TABLE_RED_SIZE), 0);
        EXPECT_OK(gl.ColorTable(table->proxy, GL_RGB, 32, GL_RGB, GL_FLOAT, NULL));
        EXPECT_INT(state(table->proxy, GL_COLOR_TABLE_WIDTH), 32);
        EXPECT_OK(gl.ColorTable(table->proxy, GL_RGB, 1 << 30, GL_RGB, GL_FLOAT, NULL));
        EXPECT_INT(state(table->proxy, GL_COLOR_TABLE_WIDTH), 0);
    }
}

TEST(errors, COMPAT,
     "A table's width is a power of two, its formats are colours, a part lies inside")
{
    const GLenum table = GL_COLOR_TABLE;
    colour *entries = load_table(table, GL_RGBA);
    EXPECT_ERROR(GL_INVALID_VALUE, gl.ColorTable(table, GL_RGBA, 3, GL_RGBA, GL_FLOAT, entries));
    EXPECT_ERROR(GL_INVALID_VALUE, gl.ColorTable(table, GL_RGBA, -1, GL_RGBA, GL_FLOAT, entries));
    EXPECT_ERROR(GL_INVALID_ENUM,
                 gl.ColorTable(GL_TEXTURE_2D, GL_RGBA, 2, GL_RGBA, GL_FLOAT, entries));
    EXPECT_ERROR(GL_INVALID_ENUM,
                 gl.ColorTable(table, GL_DEPTH_COMPONENT, 2, GL_RGBA, GL_FLOAT, entries));
    EXPECT_ERROR(GL_INVALID_ENUM,
                 gl.ColorTable(table, GL_RGBA, 2, GL_COLOR_INDEX, GL_FLOAT, entries));
    EXPECT_ERROR(GL_INVALID_VALUE,
                 gl.ColorSubTable(table, WIDTH - 1, 2, GL_RGBA, GL_FLOAT, entries));
    EXPECT_INT(state(table, GL_COLOR_TABLE_WIDTH), WIDTH);
}

/* Column by column. Its entries keep every result clear of a tie between two table indices. */
static const GLfloat matrix[16] = {0, 1, 0, 0, 2, 0, 0, 0, 0, 0, -1, 1, 0, 0, 1, 0};

static void set_matrix(const colour scale, const colour bias)
{
    EXPECT_OK(gl.MatrixMode(GL_COLOR));
    gl.LoadMatrixf(matrix);
    for (GLenum c = RED; c <= ALPHA; c++) {
        gl.PixelTransferf(GL_POST_COLOR_MATRIX_RED_SCALE + c, scale[c]);
        gl.PixelTransferf(GL_POST_COLOR_MATRIX_RED_BIAS + c, bias[c]);
    }
}

static void transform(struct image image, const colour scale, const colour bias)
{
    for (size_t i = 0; i < texel_count(image.size); i++) {
        GLfloat *pixel = ((colour *)image.data)[i];
        const GLfloat *given = copy_of(pixel, sizeof(colour));
        for (int c = RED; c <= ALPHA; c++) {
            pixel[c] = bias[c];
            for (int column = 0; column < 4; column++)
                pixel[c] += scale[c] * matrix[4 * column + c] * given[column];
        }
    }
}

TEST(matrix, COMPAT, "Each colour is multiplied by the colour matrix, then scaled and biased")
{
    const colour scale = {0.5f, 2, -1, 3}, bias = {0.25f, -1, 0, 0.125f};
    set_matrix(scale, bias);
    FOR_EACH(target, target, targets) {
        describe("%s", target->name);
        struct image image = upload(random_colours(target->value, target->size));
        transform(image, scale, bias);
        EXPECT_COLOURS(image);
    }
}

TEST(matrix_stack, COMPAT, "The colour matrix has a stack of its own, at least two deep")
{
    GLfloat result[16] = {0};
    set_matrix((colour){1, 1, 1, 1}, (colour){0});
    EXPECT_TRUE(get_integer(GL_MAX_COLOR_MATRIX_STACK_DEPTH) >= 2);
    EXPECT_OK(gl.PushMatrix());
    EXPECT_INT(get_integer(GL_COLOR_MATRIX_STACK_DEPTH), 2);
    gl.LoadIdentity();
    gl.Scalef(2, 1, 1);
    struct image image = upload(random_colours(GL_TEXTURE_1D, XYZ(1, 1, 1)));
    *(GLfloat *)image.data *= 2;
    EXPECT_COLOURS(image);
    EXPECT_OK(gl.PopMatrix());
    gl.GetFloatv(GL_COLOR_MATRIX, result);
    EXPECT_FLOATS(result, matrix, 16);
    EXPECT_ERROR(GL_STACK_UNDERFLOW, gl.PopMatrix());
}

TEST(order, COMPAT, "Scale and bias come first, then two tables, the matrix, and the last table")
{
    const colour scale = {1, -1, 1, 1}, bias = {0, 1, 0, 0};
    colour *entries[3];
    for (int i = 0; i < 3; i++) {
        entries[i] = load_table(tables[i].value, GL_RGBA);
        gl.Enable(tables[i].value);
    }
    set_matrix(scale, bias);
    gl.PixelTransferf(GL_BLUE_SCALE, 2);
    struct image image = upload(random_colours(GL_TEXTURE_3D, XYZ(5, 3, 2)));
    for (size_t i = 0; i < texel_count(image.size); i++)
        ((colour *)image.data)[i][BLUE] *= 2;
    look_up(image, entries[0], "RGBA");
    look_up(image, entries[1], "RGBA");
    transform(image, scale, bias);
    look_up(image, entries[2], "RGBA");
    EXPECT_COLOURS(image);
}

TEST(pixel_buffers, COMPAT, "Tables obey pixel buffers, pixel store modes and bufSize")
{
    static const GLubyte given[] = {9, 9, 9, 9, 0, 51, 102, 255, 255, 204, 153, 0};
    GLubyte got[sizeof given] = {9, 9, 9, 9};
    bind_new_buffer(GL_PIXEL_UNPACK_BUFFER, sizeof given, given);
    gl.PixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
    EXPECT_ERROR(GL_INVALID_OPERATION,
                 gl.ColorTable(GL_COLOR_TABLE, GL_RGBA, 4, GL_RGBA, GL_UNSIGNED_BYTE, NULL));
    EXPECT_OK(gl.ColorTable(GL_COLOR_TABLE, GL_RGBA, 2, GL_RGBA, GL_UNSIGNED_BYTE, NULL));
    gl.PixelStorei(GL_PACK_SKIP_PIXELS, 1);
    EXPECT_ERROR(GL_INVALID_OPERATION,
                 gl.GetnColorTable(GL_COLOR_TABLE, GL_RGBA, GL_UNSIGNED_BYTE, sizeof got - 1, got));
    EXPECT_OK(gl.GetnColorTable(GL_COLOR_TABLE, GL_RGBA, GL_UNSIGNED_BYTE, sizeof got, got));
    EXPECT_BYTES(got, given, sizeof given);
}
