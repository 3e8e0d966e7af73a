/* Whatever floating-point mode the caller is in, results are the same and the mode is kept. */
#define _GNU_SOURCE
#include "support.h"

#include <GL/osmesa.h>
#include <fenv.h>
#include <float.h>
#include <math.h>
#include <signal.h>
#include <string.h>

#if defined(__x86_64__)
/* MXCSR, with flush to zero, denormals are zero, and the mask of the denormal exception. */
#define read_control() (__builtin_ia32_stmxcsr() & ~0x3fu)
#define flush_subnormals() __builtin_ia32_ldmxcsr(__builtin_ia32_stmxcsr() | 0x8040)
#define trap_subnormals() __builtin_ia32_ldmxcsr(__builtin_ia32_stmxcsr() & ~0x100u)
#else
#define read_control() __builtin_aarch64_get_fpcr()
#define flush_subnormals() __builtin_aarch64_set_fpcr(__builtin_aarch64_get_fpcr() | 1 << 24)
#define trap_subnormals() (void)0
#endif

enum mode { USUAL, UPWARD, TOWARD_ZERO, FLUSHING, TRAPPING, MODES };
enum { SIDE = 512, NUMBERS = 64 };

static unsigned control;
static const char *function = "a call";

static void enter_mode(enum mode mode)
{
    fesetenv(FE_DFL_ENV);
    if (mode == TRAPPING)
        feenableexcept(FE_ALL_EXCEPT), trap_subnormals();
    else
        feraiseexcept(FE_DIVBYZERO);
    if (mode == UPWARD || mode == TOWARD_ZERO)
        fesetround(mode == UPWARD ? FE_UPWARD : FE_TOWARDZERO);
    if (mode == FLUSHING)
        flush_subnormals();
    control = read_control();
}

static void leave_mode(enum mode mode)
{
    CHECK(read_control() == control);
    CHECK(mode == TRAPPING || fetestexcept(FE_DIVBYZERO));
    fesetenv(FE_DFL_ENV);
}

static void report_trap(int signal)
{
    (void)signal;
    fprintf(stderr, "%s trapped in the caller's floating-point mode\n", function);
    _exit(EXIT_FAILURE);
}

static struct results {
    GLfloat texels[SIDE * SIDE], pixels[SIDE * SIDE][4], matrix[16], border[4];
} expected, actual;
static GLfloat picture[SIDE * SIDE];

/* Large enough for the library's threads. An OSMesa call renders what waits. */
static void compute(struct results *results)
{
    static const GLfloat tiny[16] = {FLT_TRUE_MIN, FLT_MIN / 3, 0.1f};
    OSMesaContext context = OSMesaCreateContext(OSMESA_RGBA, NULL);
    CHECK(OSMesaMakeCurrent(context, results->pixels, GL_FLOAT, SIDE, SIDE));
    glTexImage2D(GL_TEXTURE_2D, 0, GL_R16F, SIDE, SIDE, 0, GL_RED, GL_FLOAT, picture);
    glGenerateMipmap(GL_TEXTURE_2D);
    glGetTexImage(GL_TEXTURE_2D, 1, GL_RED, GL_FLOAT, results->texels);
    glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, tiny);
    glGetTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, results->border);
    glLoadMatrixf(tiny);
    glGetFloatv(GL_MODELVIEW_MATRIX, results->matrix);
    glLoadIdentity();
    glRotated(33.3, 0.1, 0.2, 1);
    glEnable(GL_TEXTURE_2D);
    glColor3d(0.7, 0.1, 0.3);
    draw_square();
    CHECK(OSMesaMakeCurrent(NULL, NULL, 0, 0, 0));
    OSMesaDestroyContext(context);
}

static void compare_results(void)
{
    for (int i = 0; i < SIDE * SIDE; i++)
        picture[i] = 1.0f / (float)(1 + i % 1001);
    /* A thread inherits its maker's mode, so the first to make any is in the worst. */
    enter_mode(TRAPPING);
    compute(&actual);
    leave_mode(TRAPPING);
    compute(&expected);
    CHECK(expected.pixels[SIDE * SIDE / 2 + SIDE / 2][0] > 0 && expected.matrix[0] > 0);
    for (enum mode mode = USUAL; mode < MODES; mode++) {
        memset(&actual, 0, sizeof actual);
        enter_mode(mode);
        compute(&actual);
        leave_mode(mode);
        CHECK(memcmp(&actual, &expected, sizeof actual) == 0);
    }
}

static int message_count;

static void check_message(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length,
                          const GLchar *message, const void *unused)
{
    (void)source, (void)type, (void)id, (void)severity, (void)length, (void)unused;
    CHECK(read_control() == control);
    CHECK(!strstr(message, "texelgl has a bug"));
    message_count++;
}

static int call_all(GLenum token, float *floats, double *doubles)
{
    static char zeros[NUMBERS * 8];
    int count = 0;
#define CALL(name, ...) function = #name, name(__VA_ARGS__), count++;
#include "float_calls.h"
    return count;
}

/* Any arithmetic on one of these numbers raises an exception. */
static void look_for_traps(void)
{
    static const GLenum tokens[] = {GL_TEXTURE_2D,    GL_COLOR,         GL_DEPTH_STENCIL,
                                    GL_MAP1_VERTEX_3, GL_MAP2_VERTEX_3, GL_PIXEL_MAP_R_TO_R};
    static const float odd_floats[] = {__builtin_nansf(""), NAN, FLT_TRUE_MIN, FLT_MAX, 0.1f};
    static const double odd_doubles[] = {__builtin_nans(""), NAN, DBL_TRUE_MIN, DBL_MAX, 0.1};
    static float floats[NUMBERS];
    static double doubles[NUMBERS];
    enter_context(EGL_NO_CONTEXT);
    attach_surface(4);
    glEnable(GL_DEBUG_OUTPUT);
    glDebugMessageCallback(check_message, NULL);
    for (size_t odd = 0; odd < COUNT(odd_floats); odd++) {
        for (int i = 0; i < NUMBERS; i++)
            floats[i] = odd_floats[odd], doubles[i] = odd_doubles[odd];
        enter_mode(TRAPPING);
        for (size_t i = 0; i < COUNT(tokens); i++)
            CHECK(call_all(tokens[i], floats, doubles) > 300);
        leave_mode(TRAPPING);
    }
    CHECK(message_count > 0);
}

int main(void)
{
    signal(SIGFPE, report_trap);
    compare_results();
    look_for_traps();
    puts("float_modes: the same results in every mode, and no trap");
    return EXIT_SUCCESS;
}
