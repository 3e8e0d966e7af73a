/* Debug output (chapter 20). */
#include "model/images.h"

#include <string.h>

struct message {
    GLenum source, type, severity;
    GLuint id;
    GLsizei length;
    char text[512];
};

static struct message last;
static int received;

static void record(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length,
                   const GLchar *text, const void *user)
{
    EXPECT_TRUE(user == &received);
    EXPECT_INT(length, strlen(text));
    last = (struct message){source, type, severity, id, length, ""};
    snprintf(last.text, sizeof last.text, "%s", text);
    received++;
}

static void listen_with(GLDEBUGPROC callback)
{
    gl.Enable(GL_DEBUG_OUTPUT);
    gl.Enable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
    EXPECT_OK(gl.DebugMessageCallback(callback, &received));
}

static void insert(GLuint id, GLenum severity, const char *text)
{
    gl.DebugMessageInsert(GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_TYPE_MARKER, id, severity, -1,
                          text);
}

static bool is_heard(GLuint id, GLenum severity)
{
    int before = received;
    insert(id, severity, "probe");
    return received > before;
}

TEST(errors_are_reported, BOTH, "Each error reaches the callback as a message, even a second one")
{
    listen_with(record);
    void *pointer = NULL;
    gl.GetPointerv(GL_DEBUG_CALLBACK_USER_PARAM, &pointer);
    EXPECT_TRUE(pointer == &received);
    gl.PixelStorei(GL_UNPACK_ALIGNMENT, 3);
    EXPECT_INT(received, 1);
    EXPECT_INT(last.source, GL_DEBUG_SOURCE_API);
    EXPECT_INT(last.type, GL_DEBUG_TYPE_ERROR);
    EXPECT_INT(last.severity, GL_DEBUG_SEVERITY_HIGH);
    EXPECT_TRUE(last.length > 0);
    gl.TexImage1D(GL_TEXTURE_1D, -1, GL_R8, 1, 0, GL_RED, GL_FLOAT, NULL);
    EXPECT_INT(received, 2);
    EXPECT_INT(gl.GetError(), GL_INVALID_VALUE);
}

TEST(explanation, CORE | TEXELGL, "An error's message names the call and the values at fault")
{
    listen_with(record);
    upload(image_sized(GL_TEXTURE_3D, XYZ(4, 4, 4)));
    EXPECT_ERROR(GL_INVALID_VALUE, gl.TexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, 3, 1, 1, 2, GL_RED,
                                                    GL_FLOAT, scratch(8)));
    EXPECT_CONTAINS(last.text, "glTexSubImage3D");
    EXPECT_CONTAINS(last.text, "zoffset 3 + depth 2");
}

static void call_gl(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length,
                    const GLchar *text, const void *user)
{
    record(source, type, id, severity, length, text, user);
    struct image image = image_for(GL_TEXTURE_2D);
    tex_image(image);
    EXPECT_SIZE(image);
}

TEST(callback_calls_gl, CORE | TEXELGL, "A callback may call GL, on the texture at fault too")
{
    listen_with(call_gl);
    EXPECT_ERROR(GL_INVALID_OPERATION, tex_sub_image(image_for(GL_TEXTURE_2D)));
    EXPECT_INT(received, 1);
}

TEST(longest_message, CORE, "A message of the greatest length reaches the callback whole")
{
    size_t length = (size_t)get_integer(GL_MAX_DEBUG_MESSAGE_LENGTH) - 1;
    char *text = memset(scratch(length + 1), 'x', length);
    text[length] = '\0';
    listen_with(record);
    EXPECT_OK(insert(1, GL_DEBUG_SEVERITY_HIGH, text));
    EXPECT_INT(last.length, length);
}

TEST(debug_context, NO_CONTEXT, "Debug output starts enabled in a debug context, and only there")
{
    enter_new_context(CORE);
    EXPECT_INT(gl.IsEnabled(GL_DEBUG_OUTPUT), GL_FALSE);
    const EGLint attributes[] = {EGL_CONTEXT_MAJOR_VERSION,
                                 4,
                                 EGL_CONTEXT_MINOR_VERSION,
                                 5,
                                 EGL_CONTEXT_OPENGL_DEBUG,
                                 1,
                                 EGL_NONE};
    make_current(egl.CreateContext(open_display(), EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, attributes));
    EXPECT_INT(gl.IsEnabled(GL_DEBUG_OUTPUT), GL_TRUE);
    EXPECT_TRUE(get_integer(GL_CONTEXT_FLAGS) & GL_CONTEXT_FLAG_DEBUG_BIT);
}

TEST(control, CORE, "Messages are filtered by severity and by id; low ones start disabled")
{
    const GLenum high = GL_DEBUG_SEVERITY_HIGH, low = GL_DEBUG_SEVERITY_LOW;
    listen_with(record);
    EXPECT_TRUE(is_heard(1, high) && !is_heard(1, low));
    EXPECT_OK(gl.DebugMessageControl(GL_DONT_CARE, GL_DONT_CARE, low, 0, NULL, GL_TRUE));
    EXPECT_TRUE(is_heard(1, low));
    EXPECT_OK(gl.DebugMessageControl(GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_TYPE_MARKER,
                                     GL_DONT_CARE, 1, (GLuint[]){7}, GL_FALSE));
    EXPECT_TRUE(!is_heard(7, high) && is_heard(8, high));
    gl.Disable(GL_DEBUG_OUTPUT);
    EXPECT_TRUE(!is_heard(8, high));
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.DebugMessageControl(GL_DONT_CARE, GL_DONT_CARE, high, 1,
                                                              (GLuint[]){7}, GL_TRUE));
    EXPECT_ERROR(GL_INVALID_ENUM,
                 gl.DebugMessageControl(GL_RGBA, GL_DONT_CARE, high, 0, NULL, GL_TRUE));
    EXPECT_ERROR(GL_INVALID_ENUM,
                 gl.DebugMessageInsert(GL_DEBUG_SOURCE_API, GL_DEBUG_TYPE_MARKER, 1, high, -1, ""));
}

TEST(log, CORE, "Without a callback, messages queue in order, and leave the log only if they fit")
{
    gl.Enable(GL_DEBUG_OUTPUT);
    insert(1, GL_DEBUG_SEVERITY_HIGH, "first");
    insert(2, GL_DEBUG_SEVERITY_MEDIUM, "second");
    EXPECT_INT(get_integer(GL_DEBUG_LOGGED_MESSAGES), 2);
    EXPECT_INT(get_integer(GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH), sizeof "first");
    struct message m = {0};
    EXPECT_INT(gl.GetDebugMessageLog(1, 5, NULL, NULL, NULL, NULL, NULL, m.text), 0);
    EXPECT_INT(
        gl.GetDebugMessageLog(2, 8, &m.source, &m.type, &m.id, &m.severity, &m.length, m.text), 1);
    EXPECT_BYTES(m.text, "first", sizeof "first");
    EXPECT_INT(m.source, GL_DEBUG_SOURCE_APPLICATION);
    EXPECT_INT(m.type, GL_DEBUG_TYPE_MARKER);
    EXPECT_INT(m.severity, GL_DEBUG_SEVERITY_HIGH);
    EXPECT_INT(m.length, sizeof "first");

    GLint capacity = get_integer(GL_MAX_DEBUG_LOGGED_MESSAGES);
    for (GLint i = 0; i < capacity; i++)
        insert(3, GL_DEBUG_SEVERITY_HIGH, "filler");
    EXPECT_INT(get_integer(GL_DEBUG_LOGGED_MESSAGES), capacity);
    EXPECT_INT(gl.GetDebugMessageLog(1, 0, NULL, NULL, &m.id, NULL, NULL, NULL), 1);
    EXPECT_INT(m.id, 2);
}

TEST(groups, CORE, "A group announces its start and end, and its filters end with it")
{
    listen_with(record);
    EXPECT_OK(gl.PushDebugGroup(GL_DEBUG_SOURCE_APPLICATION, 5, -1, "uploads"));
    EXPECT_INT(last.type, GL_DEBUG_TYPE_PUSH_GROUP);
    EXPECT_INT(last.severity, GL_DEBUG_SEVERITY_NOTIFICATION);
    EXPECT_INT(get_integer(GL_DEBUG_GROUP_STACK_DEPTH), 2);
    gl.DebugMessageControl(GL_DONT_CARE, GL_DEBUG_TYPE_MARKER, GL_DONT_CARE, 0, NULL, GL_FALSE);
    EXPECT_TRUE(!is_heard(1, GL_DEBUG_SEVERITY_HIGH));
    last.text[0] = '\0';
    EXPECT_OK(gl.PopDebugGroup());
    EXPECT_INT(last.type, GL_DEBUG_TYPE_POP_GROUP);
    EXPECT_INT(last.id, 5);
    EXPECT_CONTAINS(last.text, "uploads");
    EXPECT_TRUE(is_heard(1, GL_DEBUG_SEVERITY_HIGH));
    EXPECT_ERROR(GL_STACK_UNDERFLOW, gl.PopDebugGroup());
    for (GLint depth = 1; depth < get_integer(GL_MAX_DEBUG_GROUP_STACK_DEPTH); depth++)
        gl.PushDebugGroup(GL_DEBUG_SOURCE_APPLICATION, 0, -1, "");
    EXPECT_ERROR(GL_STACK_OVERFLOW, gl.PushDebugGroup(GL_DEBUG_SOURCE_APPLICATION, 0, -1, ""));
}

TEST(labels, CORE, "An object keeps its label, which is read whole or cut to fit")
{
    GLuint sampler = 0;
    gl.CreateSamplers(1, &sampler);
    const GLuint objects[][2] = {{GL_TEXTURE, bind_new_texture(GL_TEXTURE_2D)},
                                 {GL_BUFFER, bind_new_buffer(GL_ARRAY_BUFFER, 4, NULL)},
                                 {GL_SAMPLER, sampler}};
    char *label = before_guard_page(4);
    GLsizei length = 0;
    for (int i = 0; i < COUNT(objects); i++) {
        GLenum kind = objects[i][0];
        GLuint name = objects[i][1];
        EXPECT_OK(gl.ObjectLabel(kind, name, 6, "volume data"));
        gl.GetObjectLabel(kind, name, 0, &length, NULL);
        EXPECT_INT(length, 6);
        gl.GetObjectLabel(kind, name, 4, &length, label);
        EXPECT_BYTES(label, "vol", 4);
        EXPECT_OK(gl.ObjectLabel(kind, name, 0, NULL));
        gl.GetObjectLabel(kind, name, 4, &length, label);
        EXPECT_INT(length, 0);
        EXPECT_ERROR(GL_INVALID_VALUE, gl.ObjectLabel(kind, 999, -1, "none"));
    }
    EXPECT_ERROR(GL_INVALID_ENUM, gl.ObjectLabel(GL_TEXTURE_2D, objects[0][1], -1, "none"));
    GLsizei too_long = get_integer(GL_MAX_LABEL_LENGTH);
    EXPECT_ERROR(GL_INVALID_VALUE,
                 gl.ObjectLabel(GL_SAMPLER, sampler, too_long, scratch((size_t)too_long)));
    GLsync fence = gl.FenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    EXPECT_OK(gl.ObjectPtrLabel(fence, -1, "end"));
    gl.GetObjectPtrLabel(fence, 4, NULL, label);
    EXPECT_BYTES(label, "end", 4);
}
