#include "errors.h"

#include <GL/gl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

void die(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    fflush(stdout);
    fputs("volume: ", stderr);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
    exit(EXIT_FAILURE);
}

void check_gl(const char *step) {
    GLenum error = glGetError();
    if (error != GL_NO_ERROR)
        die("%s failed with GL error 0x%04x; TEXELGL_DEBUG=1 prints the reason", step, error);
}
