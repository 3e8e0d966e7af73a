/* A preload that makes an animated program draw the same frames on every run, however slow the
 * machine, and ends it with a picture of its window.
 *
 * SNAPSHOT_FRAME       the swap to stop at
 * SNAPSHOT_FILE        where the picture goes, as PPM
 * SNAPSHOT_UNTEXTURED  if set, texturing is never enabled
 */
#define _GNU_SOURCE
#include <EGL/egl.h>
#include <GL/glx.h>
#include <dlfcn.h>
#include <errno.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/auxv.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>

#define NEXT(name) ((__typeof__(&name))dlsym(RTLD_NEXT, #name))
#define CALLED_BY_PROGRAM() in_program(__builtin_return_address(0))

enum { START_SECOND = 1000000000, FRAME_MICROSECONDS = 70000, PROCESS_ID = 1234 };

static long frame, clock_readings;
static Window egl_window;

/* Libraries keep the true clock and process, which their timeouts and fork checks need. */
static bool in_program(void *address)
{
    Dl_info caller, program;
    return dladdr(address, &caller) && dladdr((void *)getauxval(AT_PHDR), &program) &&
           caller.dli_fbase == program.dli_fbase;
}

/* Each reading is a little later, so that a program which waits for the clock gets on. */
static struct timeval frame_time(void)
{
    long elapsed = frame * FRAME_MICROSECONDS + clock_readings++;
    return (struct timeval){START_SECOND + elapsed / 1000000, elapsed % 1000000};
}

int gettimeofday(struct timeval *now, void *zone)
{
    if (!CALLED_BY_PROGRAM())
        return NEXT(gettimeofday)(now, zone);
    *now = frame_time();
    return 0;
}

time_t time(time_t *copy)
{
    time_t now = CALLED_BY_PROGRAM() ? frame_time().tv_sec : NEXT(time)(NULL);
    if (copy)
        *copy = now;
    return now;
}

/* xscreensaver seeds its generator with the time and this. */
pid_t getpid(void)
{
    return CALLED_BY_PROGRAM() ? PROCESS_ID : NEXT(getpid)();
}

/* Screen savers start helpers to fetch pictures, text and maps. */
int execvp(const char *file, char *const arguments[])
{
    (void)file, (void)arguments;
    errno = ENOENT;
    return -1;
}

void glEnable(GLenum capability)
{
    if (capability != GL_TEXTURE_2D || !getenv("SNAPSHOT_UNTEXTURED"))
        NEXT(glEnable)(capability);
}

/* Asks the server, which must be 24 bits deep, and so sees what a user would. */
static bool save(Display *display, Window window)
{
    XWindowAttributes size;
    XGetWindowAttributes(display, window, &size);
    XImage *image = XGetImage(display, window, 0, 0, size.width, size.height, AllPlanes, ZPixmap);
    FILE *file = fopen(getenv("SNAPSHOT_FILE"), "wb");
    if (!image || !file)
        return false;
    fprintf(file, "P6\n%d %d\n255\n", size.width, size.height);
    for (int y = 0; y < size.height; y++)
        for (int x = 0; x < size.width; x++)
            for (int shift = 16; shift >= 0; shift -= 8)
                fputc(XGetPixel(image, x, y) >> shift & 0xff, file);
    return fclose(file) == 0;
}

static void count_frame(Display *display, Window window)
{
    if (++frame < atol(getenv("SNAPSHOT_FRAME")))
        return;
    glFinish();
    fflush(NULL);
    _exit(save(display, window) ? EXIT_SUCCESS : EXIT_FAILURE);
}

void glXSwapBuffers(Display *display, GLXDrawable window)
{
    NEXT(glXSwapBuffers)(display, window);
    count_frame(display, window);
}

/* The program's own connection, on which the picture is asked for after the frame is sent. */
static Display *egl_connection;

EGLDisplay eglGetPlatformDisplay(EGLenum platform, void *native, const EGLAttrib *attributes)
{
    egl_connection = native;
    return NEXT(eglGetPlatformDisplay)(platform, native, attributes);
}

EGLSurface eglCreatePlatformWindowSurface(EGLDisplay display, EGLConfig config, void *native,
                                          const EGLAttrib *attributes)
{
    egl_window = *(Window *)native;
    return NEXT(eglCreatePlatformWindowSurface)(display, config, native, attributes);
}

EGLBoolean eglSwapBuffers(EGLDisplay display, EGLSurface surface)
{
    EGLBoolean swapped = NEXT(eglSwapBuffers)(display, surface);
    count_frame(egl_connection, egl_window);
    return swapped;
}
