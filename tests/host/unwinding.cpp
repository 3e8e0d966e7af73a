// What C++ does to a caller of GL: exceptions, cancellation, and destructors that run late.
#include "support.h"

#include <pthread.h>
#include <stdexcept>
#include <string>
#include <thread>

namespace
{

int checked_textures;

// Made before the thread's first GL call, so destroyed after all that the call registers.
struct Texture {
    GLuint name = 0;

    void create()
    {
        glCreateTextures(GL_TEXTURE_2D, 1, &name);
        glTextureStorage2D(name, 1, GL_RGBA8, 1, 1);
        glTextureSubImage2D(name, 0, 0, 0, 1, 1, GL_BGRA, GL_UNSIGNED_BYTE, "abcd");
    }

    ~Texture()
    {
        char blue = 0;
        glGetTextureImage(name, 0, GL_BLUE, GL_UNSIGNED_BYTE, 1, &blue);
        glDeleteTextures(1, &name);
        CHECK(blue == 'a' && glGetError() == GL_NO_ERROR);
        checked_textures++;
    }
};

Texture static_texture;
thread_local Texture thread_texture;

void throw_message(GLenum, GLenum, GLuint, GLenum, GLsizei, const GLchar *message, const void *)
{
    throw std::runtime_error(message);
}

void end_thread(GLenum, GLenum, GLuint, GLenum, GLsizei, const GLchar *, const void *)
{
    pthread_cancel(pthread_self());
    pthread_testcancel();
}

void expect_exception(const char *function, GLenum error, void (*call)())
{
    std::string message;
    try {
        call();
    } catch (const std::runtime_error &thrown) {
        message = thrown.what();
    }
    CHECK(message.find(function) == 0);
    CHECK(glGetError() == error);
}

__attribute__((noinline)) void throw_through_each_kind_of_entry_point(int rounds)
{
    glEnable(GL_DEBUG_OUTPUT);
    glDebugMessageCallback(throw_message, nullptr);
    expect_exception("glEnable", GL_INVALID_ENUM, [] { glEnable(0); });
    expect_exception("glActiveTexture", GL_INVALID_ENUM, [] { glActiveTextureARB(0); });
    expect_exception("glMultiTexCoord1f", GL_INVALID_ENUM, [] { glMultiTexCoord1f(0, 0); });
    expect_exception("glDispatchCompute", GL_INVALID_OPERATION, [] { glDispatchCompute(1, 1, 1); });
    // From ever deeper in the stack, which must not pass for callbacks within callbacks.
    if (rounds > 1)
        throw_through_each_kind_of_entry_point(rounds - 1);
    glDisable(GL_DEBUG_OUTPUT);
}

void *be_cancelled_in_callback(void *)
{
    thread_texture.create();
    glEnable(GL_DEBUG_OUTPUT);
    glDebugMessageCallback(end_thread, nullptr);
    glDebugMessageInsert(GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_TYPE_OTHER, 0,
                         GL_DEBUG_SEVERITY_HIGH, -1, "end");
    return nullptr;
}

} // namespace

int main()
{
    static_texture.create();
    thread_texture.create();
    throw_through_each_kind_of_entry_point(10);
    std::thread([] { thread_texture.create(); }).join();

    pthread_t thread;
    void *result = nullptr;
    CHECK(pthread_create(&thread, nullptr, be_cancelled_in_callback, nullptr) == 0);
    CHECK(pthread_join(thread, &result) == 0 && result == PTHREAD_CANCELED);
    CHECK(checked_textures == 2);
}
