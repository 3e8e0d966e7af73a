#include "harness/check.h"

#include "harness/isolate.h"
#include "harness/library.h"

#include <math.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <string.h>
#include <unistd.h>

enum { FAILURES_SHOWN = 8 };

static FILE *report;
static atomic_bool checked;
static atomic_int failures;
static _Thread_local char current_case[200];

void report_to(FILE *file)
{
    report = file;
}

void describe(const char *format, ...)
{
    va_list values;
    va_start(values, format);
    vsnprintf(current_case, sizeof current_case, format, values);
    va_end(values);
}

bool check_at(struct place place, bool holds, const char *format, ...)
{
    checked = true;
    if (holds || failures++ >= FAILURES_SHOWN)
        return holds;
    char message[400];
    va_list values;
    va_start(values, format);
    vsnprintf(message, sizeof message, format, values);
    va_end(values);
    fprintf(report, "%s:%d: %s%s%s\n", place.file, place.line, current_case,
            *current_case ? ": " : "", message);
    fflush(report); /* the next call may crash */
    return false;
}

bool has_failed(void)
{
    return failures > 0;
}

static _Noreturn void leave(enum verdict verdict)
{
    fflush(NULL);
    _exit((int)verdict);
}

void finish_test(void)
{
    if (!checked)
        CHECK(false, "the test checked nothing");
    if (failures > FAILURES_SHOWN)
        fprintf(report, "and %d more\n", failures - FAILURES_SHOWN);
    leave(failures ? FAILED : PASSED);
}

void skip_test(const char *reason)
{
    REQUIRE(!failures, "%s", reason);
    fputs(reason, report);
    leave(SKIPPED);
}

void lacks(const char *feature)
{
    char reason[200];
    snprintf(reason, sizeof reason, "the library lacks %s", feature);
    REQUIRE(!is_texelgl, "%s", reason);
    skip_test(reason);
}

bool expect_int_at(struct place place, const char *what, long long actual, const char *expression,
                   long long expected)
{
    return check_at(place, actual == expected, "%s is %lld (0x%llX), expected %s = %lld", what,
                    actual, (unsigned long long)actual, expression, expected);
}

bool expect_near_at(struct place place, const char *what, double actual, double expected,
                    double tolerance)
{
    return check_at(place, actual == expected || fabs(actual - expected) <= tolerance,
                    "%s is %.9g, expected %.9g within %.3g", what, actual, expected, tolerance);
}

bool expect_bytes_at(struct place place, const char *what, const void *actual, const void *expected,
                     size_t size)
{
    const unsigned char *got = actual, *wanted = expected;
    for (size_t i = 0; i < size; i++)
        if (got[i] != wanted[i])
            return check_at(place, false, "%s: byte %zu of %zu is 0x%02X, expected 0x%02X", what, i,
                            size, got[i], wanted[i]);
    checked = true;
    return true;
}

bool expect_contains_at(struct place place, const char *text, const char *part)
{
    return check_at(place, text && strstr(text, part), "expected \"%s\" in \"%s\"", part,
                    text ? text : "(null)");
}

static const char *error_name(GLenum error)
{
    switch (error) {
    case GL_NO_ERROR: return "no error";
    case GL_INVALID_ENUM: return "GL_INVALID_ENUM";
    case GL_INVALID_VALUE: return "GL_INVALID_VALUE";
    case GL_INVALID_OPERATION: return "GL_INVALID_OPERATION";
    case GL_STACK_OVERFLOW: return "GL_STACK_OVERFLOW";
    case GL_STACK_UNDERFLOW: return "GL_STACK_UNDERFLOW";
    case GL_INVALID_FRAMEBUFFER_OPERATION: return "GL_INVALID_FRAMEBUFFER_OPERATION";
    case GL_OUT_OF_MEMORY: return "GL_OUT_OF_MEMORY";
    case GL_TABLE_TOO_LARGE: return "GL_TABLE_TOO_LARGE";
    default: return "an unknown error";
    }
}

bool expect_error_at(struct place place, const char *call, unsigned expected)
{
    GLenum error = gl.GetError();
    return check_at(place, error == expected, "%s gave %s, expected %s", call, error_name(error),
                    error_name(expected));
}

bool expect_either_error_at(struct place place, const char *call, unsigned one, unsigned other)
{
    if (one == other)
        return expect_error_at(place, call, one);
    GLenum error = gl.GetError();
    return check_at(place, error == one || error == other, "%s gave %s, expected %s or %s", call,
                    error_name(error), error_name(one), error_name(other));
}
