#include "races.h"

#include "support.h"

#include <stdatomic.h>
#include <string.h>

/* So few objects that threads meet all the time. Their names are ones that no Gen call reaches. */
enum { FIRST_NAME = 1 << 30, NAMES = 3, LARGEST_SIDE = 64, BUFFER_BYTES = 64 * 64 * 4 };

#define ANY(...) ((const GLenum[]){__VA_ARGS__}[pick(COUNT(((const GLenum[]){__VA_ARGS__})))])

static _Thread_local unsigned long long state;
static _Thread_local GLuint framebuffers[2];
static _Thread_local char memory[LARGEST_SIDE * LARGEST_SIDE * 16];
/* A view's name must be generated, so the latest is passed round. */
static _Atomic GLuint view;

void seed_picks(unsigned seed)
{
    state = seed;
}

unsigned pick(unsigned limit)
{
    state = state * 6364136223846793005u + 1442695040888963407u;
    return (unsigned)(state >> 33) % limit;
}

static GLuint any_name(void)
{
    return FIRST_NAME + pick(NAMES);
}

static GLuint any_texture(void)
{
    return pick(6) ? any_name() : view;
}

static GLsizei any_side(void)
{
    return (GLsizei)ANY(0, 4, 7, 16, 16, 16, LARGEST_SIDE);
}

static GLenum any_format(void)
{
    return ANY(GL_RGBA8, GL_RGBA8, GL_RGBA8, GL_RGBA32F, GL_R8, GL_RGBA8UI, GL_DEPTH24_STENCIL8,
               GL_DEPTH_COMPONENT16, GL_COMPRESSED_RGB_S3TC_DXT1_EXT);
}

static void bind_texture(void)
{
    glBindTexture(GL_TEXTURE_2D, any_name());
}

/* The pointer for a call on pixels: an offset into a shared buffer, or this thread's memory. */
static void *pixels_through(GLenum target)
{
    GLuint buffer = pick(2) ? any_name() : 0;
    glBindBuffer(target, buffer);
    return buffer ? NULL : memory;
}

static void define_level(void)
{
    GLenum internal = any_format(), format = GL_RGBA;
    if (internal == GL_DEPTH24_STENCIL8 || internal == GL_DEPTH_COMPONENT16)
        format = GL_DEPTH_COMPONENT;
    else if (internal == GL_RGBA8UI)
        format = GL_RGBA_INTEGER;
    GLsizei side = any_side();
    bind_texture();
    glTexImage2D(GL_TEXTURE_2D, pick(4) == 0, (GLint)internal, side, side, 0, format,
                 GL_UNSIGNED_BYTE, pixels_through(GL_PIXEL_UNPACK_BUFFER));
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER,
                    pick(4) ? GL_LINEAR : GL_LINEAR_MIPMAP_LINEAR);
}

static void replace_texels(void)
{
    glTextureSubImage2D(any_texture(), 0, 0, 0, any_side(), any_side(), GL_RGBA, GL_UNSIGNED_BYTE,
                        pixels_through(GL_PIXEL_UNPACK_BUFFER));
}

static void read_texels(void)
{
    glGetTextureImage(any_texture(), 0, GL_RGBA, GL_UNSIGNED_BYTE, sizeof memory,
                      pixels_through(GL_PIXEL_PACK_BUFFER));
}

static void change_texture(void)
{
    switch (pick(4)) {
    case 0: glGenerateTextureMipmap(any_texture()); break;
    case 1: glClearTexImage(any_texture(), 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL); break;
    case 2: glTextureParameteri(any_texture(), GL_TEXTURE_BASE_LEVEL, pick(8) == 0); break;
    default: glTextureParameteri(any_texture(), GL_GENERATE_MIPMAP, (GLint)pick(2));
    }
}

static void make_view(void)
{
    GLuint original = any_name(), name;
    glTextureStorage2D(original, 3, GL_RGBA8, 16, 16);
    glGenTextures(1, &name);
    glTextureView(name, GL_TEXTURE_2D, original, ANY(GL_RGBA8, GL_R32F), pick(2), 2, 0, 1);
    name = atomic_exchange(&view, name);
    glDeleteTextures(1, &name);
}

static void copy_texels(void)
{
    glCopyImageSubData(any_texture(), GL_TEXTURE_2D, 0, 0, 0, 0, any_texture(), GL_TEXTURE_2D, 0, 0,
                       0, 0, any_side(), any_side(), 1);
}

/* Binding makes it, if it has been deleted. */
static GLuint any_renderbuffer(void)
{
    GLuint name = any_name();
    glBindRenderbuffer(GL_RENDERBUFFER, name);
    return name;
}

static void attach(void)
{
    GLuint framebuffer = framebuffers[pick(2)];
    if (pick(4))
        glNamedFramebufferTexture(framebuffer, GL_COLOR_ATTACHMENT0, any_texture(), 0);
    else
        glNamedFramebufferRenderbuffer(framebuffer, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER,
                                       any_renderbuffer());
    glNamedFramebufferTexture(framebuffer, ANY(GL_DEPTH_ATTACHMENT, GL_DEPTH_STENCIL_ATTACHMENT),
                              pick(4) ? 0 : any_texture(), 0);
}

static void define_renderbuffer(void)
{
    glNamedRenderbufferStorage(any_renderbuffer(), any_format(), any_side(), any_side());
}

static void bind_framebuffer(void)
{
    glBindFramebuffer(ANY(GL_DRAW_FRAMEBUFFER, GL_READ_FRAMEBUFFER),
                      ANY(0, framebuffers[0], framebuffers[1]));
}

static void draw(void)
{
    bind_texture();
    if (pick(2)) {
        draw_square();
        return;
    }
    glBindBuffer(GL_ARRAY_BUFFER, any_name());
    glVertexPointer(2, GL_SHORT, 0, NULL);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, any_name());
    glDrawElements(GL_TRIANGLES, 6, GL_UNSIGNED_BYTE, NULL);
}

static void draw_pixels(void)
{
    bind_texture();
    const void *pixels = pixels_through(GL_PIXEL_UNPACK_BUFFER);
    if (pick(2))
        glDrawPixels(8, 8, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    else
        glBitmap(8, 8, 0, 0, 0, 0, pixels);
}

static void use_framebuffers(void)
{
    GLsizei side = any_side();
    GLbitfield buffers = ANY(GL_COLOR_BUFFER_BIT, GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    switch (pick(6)) {
    case 0: glClear(buffers); break;
    case 1: glCopyPixels(0, 0, side, side, ANY(GL_COLOR, GL_DEPTH)); break;
    case 2: glCopyTextureSubImage2D(any_texture(), 0, 0, 0, 0, 0, side, side); break;
    case 3: glCopyTexImage2D(GL_TEXTURE_2D, 0, any_format(), 0, 0, side, side, 0); break;
    case 4: glBlitFramebuffer(0, 0, 16, 16, 0, 0, side, side, buffers, GL_NEAREST); break;
    default:
        glReadPixels(0, 0, side, side, ANY(GL_RGBA, GL_DEPTH_COMPONENT), GL_UNSIGNED_BYTE,
                     pixels_through(GL_PIXEL_PACK_BUFFER));
    }
}

/* A mapping is not touched, since another thread may free its memory at any time. */
static void use_buffer(void)
{
    glBindBuffer(GL_COPY_WRITE_BUFFER, any_name());
    switch (pick(4)) {
    case 0:
        glBufferData(GL_COPY_WRITE_BUFFER, ANY(64, BUFFER_BYTES), memory, GL_STREAM_DRAW);
        break;
    case 1: glBufferSubData(GL_COPY_WRITE_BUFFER, 0, 64, memory); break;
    case 2: glCopyNamedBufferSubData(any_name(), any_name(), 0, 32, 32); break;
    default: glMapBuffer(GL_COPY_WRITE_BUFFER, GL_READ_WRITE), glUnmapBuffer(GL_COPY_WRITE_BUFFER);
    }
}

/* A list calls only those after it, so that none runs for long. */
static void compile_list(void)
{
    GLuint name = any_name();
    glNewList(name, ANY(GL_COMPILE, GL_COMPILE_AND_EXECUTE));
    define_level();
    draw();
    glCallList(name + 1);
    glEndList();
}

static void call_list(void)
{
    glPushAttrib(GL_TEXTURE_BIT);
    glCallList(any_name());
    glPopAttrib();
}

static void delete_object(void)
{
    GLuint name = any_name();
    switch (pick(8)) {
    case 0: glDeleteBuffers(1, &name); break;
    case 1: glDeleteRenderbuffers(1, &name); break;
    case 2: glDeleteLists(name, 1); break;
    default: glDeleteTextures(1, &name);
    }
}

/* Faults that the library has caught come as errors, among those that racing earns. */
static void refuse_bugs(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length,
                        const GLchar *message, const void *unused)
{
    (void)source, (void)type, (void)id, (void)severity, (void)length, (void)unused;
    CHECK(!strstr(message, "texelgl has a bug") && !strstr(message, "not implemented"));
}

void begin_racing(void)
{
    for (size_t i = 0; i < sizeof memory; i++)
        memory[i] = (char)pick(3);
    /* glGenLists goes on from the highest name, so this empty list keeps it clear of ours. */
    glNewList(FIRST_NAME + NAMES, GL_COMPILE);
    glEndList();
    glCreateFramebuffers(COUNT(framebuffers), framebuffers);
    glDebugMessageCallback(refuse_bugs, NULL);
    glEnable(GL_DEBUG_OUTPUT);
    glEnable(GL_TEXTURE_2D);
    glEnable(GL_DEPTH_TEST);
    glEnableClientState(GL_VERTEX_ARRAY);
}

void race(void)
{
    static void (*const moves[])(void) = {
        define_level,
        define_level,
        define_level,
        replace_texels,
        replace_texels,
        read_texels,
        change_texture,
        copy_texels,
        attach,
        attach,
        bind_framebuffer,
        define_renderbuffer,
        draw,
        draw,
        draw_pixels,
        draw_pixels,
        use_framebuffers,
        use_framebuffers,
        use_buffer,
        use_buffer,
        compile_list,
        call_list,
        delete_object,
    };
    /* Rarely, since immutable storage stops a texture from being defined again. */
    (pick(200) ? moves[pick(COUNT(moves))] : make_view)();
}
