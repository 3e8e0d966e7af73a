/* Times one scene on any libGL, and compares the pictures of two; run.sh makes a table of both. */
#define _POSIX_C_SOURCE 200809L
#include <string.h>

#include "../meters.h"
#include "scenes.h"

enum { MIN_FRAMES = 3, PIXELS = SIDE * SIDE };
static const double MIN_SECONDS = 0.4;
static const char USAGE[] = "usage: scenes list | renderer | time SCENE [PICTURE.ppm] | "
                            "compare SCENE PICTURE.ppm PICTURE.ppm";
static const char PPM_HEADER[] = "P6 1024 1024 255\n";

static void open_canvas(void)
{
    if (!open_pbuffer(SIDE, 24))
        die("cannot draw into a headless pbuffer (EGL error 0x%x)", EGL(eglGetError)());
}

static void write_picture(const char *path)
{
    uint8_t *pixels = allocate(3 * PIXELS);
    glReadPixels(0, 0, SIDE, SIDE, GL_RGB, GL_UNSIGNED_BYTE, pixels);
    FILE *file = fopen(path, "wb");
    bool is_written = file && fputs(PPM_HEADER, file) >= 0;
    for (int y = SIDE - 1; is_written && y >= 0; y--)
        is_written = fwrite(pixels + 3 * SIDE * y, 3, SIDE, file) == SIDE;
    if (!is_written || fclose(file))
        die("cannot write %s", path);
    free(pixels);
}

static uint8_t *read_picture(const char *path)
{
    uint8_t *pixels = allocate(3 * PIXELS);
    FILE *file = fopen(path, "rb");
    if (!file || fseek(file, (long)strlen(PPM_HEADER), SEEK_SET) ||
        fread(pixels, 3, PIXELS, file) != PIXELS)
        die("cannot read %s", path);
    fclose(file);
    return pixels;
}

/* Prints the milliseconds of the quickest frame. The first, in which llvmpipe compiles its
 * shaders, is never that. */
static int time_scene(const Scene *scene, const char *path)
{
    open_canvas();
    glClearColor(0.1f, 0.1f, 0.2f, 1);
    scene->prepare();
    double best = 1e9, first_end = 0, end = 0;
    for (int frame = 0; frame <= MIN_FRAMES || end < first_end + MIN_SECONDS; frame++) {
        double start = seconds();
        scene->draw();
        glFinish();
        end = seconds();
        first_end = frame ? first_end : end;
        best = end - start < best ? end - start : best;
    }
    if (path)
        write_picture(path);
    GLenum error = glGetError();
    if (error)
        die("the scene %s raised GL error 0x%x", scene->name, error);
    printf("%.3f\n", 1e3 * best);
    return 0;
}

/* Prints the difference that all but one pixel in a thousand are within, and the tolerance. */
static int compare(const Scene *scene, const char *one_path, const char *other_path)
{
    uint8_t *one = read_picture(one_path), *other = read_picture(other_path);
    int counts[256] = {0}, difference = 0;
    for (int pixel = 0; pixel < PIXELS; pixel++) {
        int most = 0;
        for (int at = 3 * pixel; at < 3 * pixel + 3; at++)
            most = abs(one[at] - other[at]) > most ? abs(one[at] - other[at]) : most;
        counts[most]++;
    }
    for (int further = PIXELS - counts[0]; further > PIXELS / 1000;)
        further -= counts[++difference];
    printf("%d\t%d\n", difference, scene->tolerance);
    free(one);
    free(other);
    return difference > scene->tolerance;
}

static const Scene *scene_named(const char *name)
{
    for (size_t index = 0; index < SCENE_COUNT; index++)
        if (!strcmp(SCENES[index].name, name))
            return &SCENES[index];
    die("there is no scene '%s'; 'scenes list' names them", name);
}

int main(int count, char **arguments)
{
    const char *command = count > 1 ? arguments[1] : "";
    if (count == 2 && !strcmp(command, "list")) {
        for (size_t index = 0; index < SCENE_COUNT; index++)
            printf("%s\t%s\n", SCENES[index].name, SCENES[index].description);
        return 0;
    }
    if (count == 2 && !strcmp(command, "renderer")) {
        open_canvas();
        return puts((const char *)glGetString(GL_RENDERER)) < 0;
    }
    if ((count == 3 || count == 4) && !strcmp(command, "time"))
        return time_scene(scene_named(arguments[2]), arguments[3]);
    if (count == 5 && !strcmp(command, "compare"))
        return compare(scene_named(arguments[2]), arguments[3], arguments[4]);
    die("%s", USAGE);
}
