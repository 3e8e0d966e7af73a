/* Buffer objects (chapter 6), through a binding and by name. */
#include "model/images.h"

#include <string.h>

enum { SIZE = 64, BOUND = GL_COPY_WRITE_BUFFER };

/* The two families have the same signatures: a target, or a buffer's name, comes first. */
struct calls {
    GLuint buffer;
    PFNGLBUFFERDATAPROC data;
    PFNGLBUFFERSTORAGEPROC storage;
    PFNGLBUFFERSUBDATAPROC sub_data;
    PFNGLGETBUFFERSUBDATAPROC get_data;
    PFNGLGETBUFFERPARAMETERIVPROC get_iv;
    PFNGLGETBUFFERPARAMETERI64VPROC get_i64v;
    PFNGLGETBUFFERPOINTERVPROC get_pointer;
    PFNGLMAPBUFFERPROC map;
    PFNGLMAPBUFFERRANGEPROC map_range;
    PFNGLFLUSHMAPPEDBUFFERRANGEPROC flush;
    PFNGLUNMAPBUFFERPROC unmap;
    PFNGLCOPYBUFFERSUBDATAPROC copy;
    PFNGLCLEARBUFFERDATAPROC clear;
    PFNGLCLEARBUFFERSUBDATAPROC clear_range;
};

#define CALLS(buffer, Kind)                                                                        \
    (struct calls)                                                                                 \
    {                                                                                              \
        buffer, gl.Kind##Data, gl.Kind##Storage, gl.Kind##SubData, gl.Get##Kind##SubData,          \
            gl.Get##Kind##Parameteriv, gl.Get##Kind##Parameteri64v, gl.Get##Kind##Pointerv,        \
            gl.Map##Kind, gl.Map##Kind##Range, gl.FlushMapped##Kind##Range, gl.Unmap##Kind,        \
            gl.Copy##Kind##SubData, gl.Clear##Kind##Data, gl.Clear##Kind##SubData                  \
    }

static struct calls bound_buffer(void)
{
    bind_new_buffer(BOUND, 0, NULL);
    return CALLS(BOUND, Buffer);
}

static struct calls named_buffer(void)
{
    GLuint name = 0;
    gl.CreateBuffers(1, &name);
    return CALLS(name, NamedBuffer);
}

static const struct style {
    const char *name;
    struct calls (*make)(void);
} styles[] = {{"bound", bound_buffer}, {"named", named_buffer}, {0}};

/* The buffer under test, and what it should hold. */
static struct calls calls;
static GLuint buffer;
static GLubyte *contents;

static void start(const struct style *style)
{
    calls = style->make();
    buffer = calls.buffer;
    contents = random_bytes(SIZE);
    EXPECT_OK(calls.data(buffer, SIZE, contents, GL_DYNAMIC_READ));
}

static GLint state(GLenum name)
{
    GLint value = -12345;
    GLint64 wide = -12345;
    calls.get_iv(buffer, name, &value);
    calls.get_i64v(buffer, name, &wide);
    EXPECT_INT(wide, value);
    return value;
}

static void *stored(void)
{
    void *bytes = scratch(SIZE);
    EXPECT_OK(calls.get_data(buffer, 0, SIZE, bytes));
    return bytes;
}
#define EXPECT_CONTENTS() EXPECT_BYTES(stored(), contents, SIZE)

TEST_EACH(data, CORE, style, style, styles, "A buffer keeps its bytes; a range must lie inside it")
{
    start(style);
    EXPECT_INT(state(GL_BUFFER_SIZE), SIZE);
    EXPECT_INT(state(GL_BUFFER_USAGE), GL_DYNAMIC_READ);
    EXPECT_INT(state(GL_BUFFER_IMMUTABLE_STORAGE), GL_FALSE);
    EXPECT_OK(calls.sub_data(buffer, 10, 5, memcpy(contents + 10, "texel", 5)));
    static const GLintptr bad[][2] = {{-1, 1}, {0, -1}, {SIZE, 1}, {1, SIZE}};
    for (int i = 0; i < COUNT(bad); i++) {
        describe("offset %d, size %d", (int)bad[i][0], (int)bad[i][1]);
        EXPECT_ERROR(GL_INVALID_VALUE, calls.sub_data(buffer, bad[i][0], bad[i][1], contents));
        EXPECT_ERROR(GL_INVALID_VALUE, calls.get_data(buffer, bad[i][0], bad[i][1], contents));
        EXPECT_ERROR(GL_INVALID_VALUE,
                     calls.map_range(buffer, bad[i][0], bad[i][1], GL_MAP_READ_BIT));
    }
    EXPECT_ERROR(GL_INVALID_VALUE, calls.data(buffer, -1, NULL, GL_STATIC_DRAW));
    EXPECT_ERROR(GL_INVALID_ENUM, calls.data(buffer, 1, NULL, GL_RGBA));
    EXPECT_CONTENTS();
}

TEST_EACH(mapping, CORE, style, style, styles,
          "A mapping shows and changes the bytes, and locks them")
{
    start(style);
    GLubyte *bytes = calls.map(buffer, GL_READ_WRITE);
    REQUIRE(bytes, "no mapping");
    EXPECT_BYTES(bytes, contents, SIZE);
    EXPECT_INT((uintptr_t)bytes % (uintptr_t)get_integer(GL_MIN_MAP_BUFFER_ALIGNMENT), 0);
    bytes[3] = ++contents[3];
    EXPECT_INT(state(GL_BUFFER_MAPPED), GL_TRUE);
    EXPECT_ERROR(GL_INVALID_OPERATION, calls.map(buffer, GL_READ_ONLY));
    EXPECT_ERROR(GL_INVALID_OPERATION, calls.sub_data(buffer, 0, 1, "x"));
    EXPECT_ERROR(GL_INVALID_OPERATION, calls.flush(buffer, 0, 1));
    EXPECT_INT(calls.unmap(buffer), GL_TRUE);
    EXPECT_ERROR(GL_INVALID_OPERATION, calls.unmap(buffer));
    EXPECT_CONTENTS();

    const GLbitfield access = GL_MAP_WRITE_BIT | GL_MAP_FLUSH_EXPLICIT_BIT;
    bytes = calls.map_range(buffer, 8, 16, access);
    REQUIRE(bytes, "no mapping of a range");
    void *pointer = NULL;
    calls.get_pointer(buffer, GL_BUFFER_MAP_POINTER, &pointer);
    EXPECT_TRUE(pointer == bytes);
    EXPECT_INT(state(GL_BUFFER_MAP_OFFSET), 8);
    EXPECT_INT(state(GL_BUFFER_MAP_LENGTH), 16);
    EXPECT_INT(state(GL_BUFFER_ACCESS_FLAGS), access);
    bytes[2] = ++contents[10];
    EXPECT_OK(calls.flush(buffer, 2, 1));
    EXPECT_ERROR(GL_INVALID_VALUE, calls.flush(buffer, 2, 15));
    calls.unmap(buffer);
    EXPECT_CONTENTS();
}

TEST(access_flags, CORE, "A mapping's flags must agree with each other and with the storage")
{
    static const GLbitfield refused[] = {
        0,
        GL_MAP_READ_BIT | GL_MAP_INVALIDATE_RANGE_BIT,
        GL_MAP_READ_BIT | GL_MAP_UNSYNCHRONIZED_BIT,
        GL_MAP_READ_BIT | GL_MAP_FLUSH_EXPLICIT_BIT,
        GL_MAP_WRITE_BIT | GL_MAP_PERSISTENT_BIT,
    };
    start(styles);
    for (int i = 0; i < COUNT(refused); i++)
        EXPECT_ERROR(GL_INVALID_OPERATION, calls.map_range(buffer, 0, 4, refused[i]));
    EXPECT_ERROR(GL_INVALID_OPERATION, calls.map_range(buffer, 0, 0, GL_MAP_READ_BIT));
    EXPECT_ERROR(GL_INVALID_VALUE, calls.map_range(buffer, 0, 4, GL_MAP_READ_BIT | 0x8000));
    EXPECT_ERROR(GL_INVALID_ENUM, calls.map(buffer, GL_RGBA));
}

TEST_EACH(storage, CORE, style, style, styles, "Immutable storage allows only what its flags name")
{
    start(style);
    EXPECT_ERROR(GL_INVALID_VALUE, calls.storage(buffer, 0, NULL, 0));
    EXPECT_ERROR(GL_INVALID_VALUE, calls.storage(buffer, SIZE, NULL, GL_MAP_PERSISTENT_BIT));
    EXPECT_ERROR(GL_INVALID_VALUE,
                 calls.storage(buffer, SIZE, NULL, GL_MAP_READ_BIT | GL_MAP_COHERENT_BIT));
    EXPECT_OK(calls.storage(buffer, SIZE, contents, GL_MAP_READ_BIT));
    EXPECT_INT(state(GL_BUFFER_IMMUTABLE_STORAGE), GL_TRUE);
    EXPECT_INT(state(GL_BUFFER_STORAGE_FLAGS), GL_MAP_READ_BIT);
    EXPECT_ERROR(GL_INVALID_OPERATION, calls.storage(buffer, SIZE, NULL, 0));
    EXPECT_ERROR(GL_INVALID_OPERATION, calls.data(buffer, SIZE, NULL, GL_STATIC_DRAW));
    EXPECT_ERROR(GL_INVALID_OPERATION, calls.sub_data(buffer, 0, 1, "x"));
    EXPECT_ERROR(GL_INVALID_OPERATION, calls.map_range(buffer, 0, 1, GL_MAP_WRITE_BIT));
    EXPECT_CONTENTS();
}

TEST(persistent, BOTH,
     "A persistently mapped buffer serves uploads and readback while it is mapped")
{
    const GLbitfield flags =
        GL_MAP_READ_BIT | GL_MAP_WRITE_BIT | GL_MAP_PERSISTENT_BIT | GL_MAP_COHERENT_BIT;
    struct image image = image_for(GL_TEXTURE_3D);
    size_t size = image_bytes(image);
    GLuint name = bind_new_buffer(GL_PIXEL_UNPACK_BUFFER, 0, NULL);
    gl.NamedBufferStorage(name, (GLsizeiptr)(2 * size), NULL, flags);
    GLubyte *bytes = gl.MapNamedBufferRange(name, 0, (GLsizeiptr)(2 * size), flags);
    REQUIRE(bytes, "no mapping");
    memcpy(bytes, image.data, size);
    upload(without_data(image));
    gl.BindBuffer(GL_PIXEL_PACK_BUFFER, name);
    EXPECT_OK(gl.GetTexImage(image.target, 0, image.format, image.type, (void *)size));
    gl.Finish();
    EXPECT_BYTES(bytes + size, image.data, size);
}

TEST_EACH(copy, CORE, style, style, styles, "A copy moves bytes between ranges that do not overlap")
{
    start(style);
    GLuint other = bind_new_buffer(GL_COPY_READ_BUFFER, 8, "abcdefgh");
    EXPECT_OK(calls.copy(style == styles ? GL_COPY_READ_BUFFER : other, buffer, 2, 1, 5));
    memcpy(contents + 1, "cdefg", 5);
    EXPECT_OK(calls.copy(buffer, buffer, 0, 16, 16));
    memcpy(contents + 16, contents, 16);
    EXPECT_ERROR(GL_INVALID_VALUE, calls.copy(buffer, buffer, 0, 15, 16));
    EXPECT_ERROR(GL_INVALID_VALUE, calls.copy(buffer, buffer, 0, SIZE - 1, 2));
    EXPECT_CONTENTS();
}

TEST_EACH(clear, CORE, style, style, styles, "A clear repeats one converted element, or zeros")
{
    start(style);
    const GLfloat red_green[] = {1, 0.2f};
    EXPECT_OK(calls.clear_range(buffer, GL_RG8, 4, 6, GL_RG, GL_FLOAT, red_green));
    memcpy(contents + 4, "\xFF\x33\xFF\x33\xFF\x33", 6);
    EXPECT_ERROR(GL_INVALID_VALUE, calls.clear_range(buffer, GL_RG8, 1, 2, GL_RG, GL_FLOAT, NULL));
    EXPECT_ERROR(GL_INVALID_VALUE,
                 calls.clear_range(buffer, GL_RG8, SIZE, 2, GL_RG, GL_FLOAT, NULL));
    EXPECT_ERROR(GL_INVALID_ENUM, calls.clear(buffer, GL_RGB8, GL_RG, GL_FLOAT, NULL));
    EXPECT_CONTENTS();
    EXPECT_OK(calls.clear(buffer, GL_R32UI, GL_RED_INTEGER, GL_UNSIGNED_INT, NULL));
    memset(contents, 0, SIZE);
    EXPECT_CONTENTS();
}

TEST(invalidate, CORE, "Invalidating a range keeps the bytes around it, and needs it unmapped")
{
    start(&styles[1]);
    EXPECT_OK(gl.InvalidateBufferSubData(buffer, 8, 8));
    calls.sub_data(buffer, 8, 8, contents + 8);
    EXPECT_CONTENTS();
    EXPECT_ERROR(GL_INVALID_VALUE, gl.InvalidateBufferSubData(buffer, 8, SIZE));
    EXPECT_ERROR(GL_INVALID_VALUE, gl.InvalidateBufferData(999));
    EXPECT_OK(gl.InvalidateBufferData(buffer));
    calls.map(buffer, GL_READ_ONLY);
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.InvalidateBufferData(buffer));
}

TEST(names, BOTH, "A name is a buffer from its first binding until it is deleted")
{
    GLuint name = 0;
    gl.GenBuffers(1, &name);
    EXPECT_INT(gl.IsBuffer(name), GL_FALSE);
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.BufferData(GL_ARRAY_BUFFER, 1, NULL, GL_STATIC_DRAW));
    EXPECT_ERROR(GL_INVALID_ENUM, gl.BindBuffer(GL_TEXTURE_2D, name));
    gl.BindBuffer(GL_ARRAY_BUFFER, name);
    EXPECT_INT(gl.IsBuffer(name), GL_TRUE);
    EXPECT_INT(get_integer(GL_ARRAY_BUFFER_BINDING), name);
    gl.DeleteBuffers(1, &name);
    EXPECT_INT(gl.IsBuffer(name), GL_FALSE);
    EXPECT_INT(get_integer(GL_ARRAY_BUFFER_BINDING), 0);
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.NamedBufferData(name, 1, NULL, GL_STATIC_DRAW));
    EXPECT_ERROR(is_core() ? GL_INVALID_OPERATION : GL_NO_ERROR,
                 gl.BindBuffer(GL_ARRAY_BUFFER, 999));
}
