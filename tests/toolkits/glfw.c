/* GLFW, on each of its ways to make a context. One of the loaders may come before it. */
#if defined GLEW
#include <GL/glew.h>
#elif defined EPOXY
#include <epoxy/gl.h>
#elif defined GLAD
#include <glad/gl.h>
#endif
#include <GLFW/glfw3.h>

#include "check.h"

static void start_loader(void)
{
#if defined GLEW
    REQUIRE(glewInit() == GLEW_OK && GLEW_VERSION_1_5 && GLEW_ARB_texture_non_power_of_two);
#elif defined EPOXY
    REQUIRE(epoxy_gl_version() >= 15 && epoxy_has_gl_extension("GL_ARB_texture_non_power_of_two"));
#elif defined GLAD
    REQUIRE(gladLoadGL(glfwGetProcAddress) && GLAD_GL_VERSION_1_5);
#endif
}

int main(int argc, char **argv)
{
    REQUIRE(argc == 2 && glfwInit());
    if (strcmp(argv[1], "glx") != 0)
        glfwWindowHint(GLFW_CONTEXT_CREATION_API, strcmp(argv[1], "egl") == 0
                                                      ? GLFW_EGL_CONTEXT_API
                                                      : GLFW_OSMESA_CONTEXT_API);
    GLFWwindow *window = glfwCreateWindow(SIDE, SIDE, "texelgl", NULL, NULL);
    REQUIRE(window != NULL);
    glfwMakeContextCurrent(window);
    start_loader();
    glfwSwapInterval(1);
    upload_draw_and_read(SIDE, SIDE);
    glfwSwapBuffers(window);
    glfwTerminate();
}
