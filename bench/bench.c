/* Times texture uploads and readbacks on any libGL, and checks that each one did its work.
 * Prints a tab-separated line for each case; run.sh turns two such runs into a table. */
#define _POSIX_C_SOURCE 200809L
#include <time.h>

#include "pixels.h"

enum { MIN_REPEATS = 5, MIN_TEXELS_TIMED = 1 << 18 };
static const double MIN_SECONDS = 0.2;

typedef struct {
    const Case *test;
    GLenum target;
    Pixels source, result;
    GLuint texture, buffer;
    uint8_t *copy; /* where memcpy writes */
} Run;

static double seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + now.tv_nsec / 1e9;
}

/* With a pixel buffer bound, GL takes an offset in place of a pointer. */
static const void *source_at(const Run *run, int x, int y, int z) {
    size_t offset = pixel_offset(&run->source, x, y, z);
    return run->buffer ? (const void *)offset : run->source.bytes + offset;
}

static void define_image(const Run *run, const void *data) {
    const Case *test = run->test;
    const Shape *shape = test->shape;
    if (run->target == GL_TEXTURE_3D)
        glTexImage3D(run->target, 0, test->internal_format, shape->width, shape->height,
                     shape->depth, 0, test->format, test->type, data);
    else
        glTexImage2D(run->target, 0, test->internal_format, shape->width, shape->height, 0,
                     test->format, test->type, data);
}

static void upload_tiles(const Run *run) {
    const Case *test = run->test;
    const Shape *shape = test->shape;
    size_t step = pixel_bytes(run->source.layout) * shape->tile_width;
    for (int z = 0; z < shape->depth; z += shape->tile_depth)
        for (int y = 0; y < shape->height; y += shape->tile_height) {
            uintptr_t tile = (uintptr_t)source_at(run, 0, y, z);
            for (int x = 0; x < shape->width; x += shape->tile_width, tile += step)
                if (run->target == GL_TEXTURE_3D)
                    glTexSubImage3D(run->target, 0, x, y, z, shape->tile_width, shape->tile_height,
                                    shape->tile_depth, test->format, test->type, (void *)tile);
                else
                    glTexSubImage2D(run->target, 0, x, y, shape->tile_width, shape->tile_height,
                                    test->format, test->type, (void *)tile);
        }
}

static void read_back(const Run *run) {
    Layout layout = run->result.layout;
    glGetTexImage(run->target, 0, layout.format->value, layout.type->value, run->result.bytes);
}

static void call_gl(Run *run) {
    if (run->test->call == TEX_IMAGE) {
        /* Programs load an image into a new texture, so its allocation and release count. */
        glDeleteTextures(1, &run->texture);
        run->texture = bind_new_texture(run->target);
        define_image(run, source_at(run, 0, 0, 0));
    } else if (run->test->call == TEX_SUB_IMAGE) {
        upload_tiles(run);
    } else {
        read_back(run);
    }
}

static size_t client_bytes(const Run *run) {
    return texel_count(run->test->shape) * pixel_bytes(run->source.layout);
}

static void call_memcpy(Run *run) {
    /* Through a volatile pointer, or the compiler would drop a copy that nobody reads. */
    void *(*volatile copy)(void *, const void *, size_t) = memcpy;
    copy(run->copy, run->source.bytes, client_bytes(run));
}

/* The best of several repeats, in MB of client data a second. */
static double throughput(Run *run, void (*work)(Run *)) {
    size_t texels = texel_count(run->test->shape);
    size_t batch = (MIN_TEXELS_TIMED + texels - 1) / texels;
    double best = INFINITY, begun = seconds();
    for (int repeat = 0; repeat < MIN_REPEATS || seconds() - begun < MIN_SECONDS; repeat++) {
        double start = seconds();
        for (size_t i = 0; i < batch; i++)
            work(run);
        if (work == call_gl)
            glFinish();
        best = fmin(best, seconds() - start);
    }
    return batch * client_bytes(run) / best / 1e6;
}

static void set_scale_and_bias(float scale, float bias) {
    static const GLenum NAMES[][2] = {{GL_RED_SCALE, GL_RED_BIAS},
                                      {GL_GREEN_SCALE, GL_GREEN_BIAS},
                                      {GL_BLUE_SCALE, GL_BLUE_BIAS},
                                      {GL_ALPHA_SCALE, GL_ALPHA_BIAS}};
    for (size_t i = 0; i < COUNT(NAMES); i++) {
        glPixelTransferf(NAMES[i][0], scale);
        glPixelTransferf(NAMES[i][1], bias);
    }
}

/* An upload is checked through a readback that loses nothing. */
static Layout result_layout(const Case *test) {
    Layout layout = layout_of(test->format, test->type);
    if (test->call == GET_TEX_IMAGE)
        return layout;
    if (layout.format->integer)
        return layout_of(GL_RGBA_INTEGER, GL_INT);
    return layout_of(test->format == GL_DEPTH_COMPONENT ? test->format : GL_RGBA, GL_FLOAT);
}

static Run begin_run(const Case *test) {
    const Shape *shape = test->shape;
    Run run = {.test = test, .target = shape->depth > 1 ? GL_TEXTURE_3D : GL_TEXTURE_2D};
    run.source = pixels_for(test);
    run.result = pixels_blank(result_layout(test), shape, shape->width);
    run.copy = allocate(run.source.size);

    glPixelStorei(GL_UNPACK_ROW_LENGTH, run.source.row_length);
    glPixelStorei(GL_UNPACK_IMAGE_HEIGHT, shape->height);
    glPixelStorei(GL_UNPACK_SWAP_BYTES, test->option == SWAP_BYTES);
    run.texture = bind_new_texture(run.target);
    define_image(&run, test->call == GET_TEX_IMAGE ? run.source.bytes : NULL);
    if (test->option == SCALE_BIAS)
        set_scale_and_bias(TRANSFER_FACTOR, TRANSFER_FACTOR);
    if (test->option == PIXEL_BUFFER) {
        glGenBuffers(1, &run.buffer);
        glBindBuffer(GL_PIXEL_UNPACK_BUFFER, run.buffer);
        glBufferData(GL_PIXEL_UNPACK_BUFFER, run.source.size, run.source.bytes, GL_STREAM_DRAW);
    }
    return run;
}

static void end_run(Run *run) {
    glDeleteBuffers(1, &run->buffer);
    glDeleteTextures(1, &run->texture);
    free(run->source.bytes);
    free(run->result.bytes);
    free(run->copy);
}

static bool measure(const Case *test, const char *label) {
    Run run = begin_run(test);
    double speed = throughput(&run, call_gl), memcpy_speed = throughput(&run, call_memcpy);
    set_scale_and_bias(1, 0);
    if (test->call != GET_TEX_IMAGE)
        read_back(&run);

    double rms_error = 0;
    GLenum error = glGetError();
    if (error != GL_NO_ERROR)
        fprintf(stderr, "%s: GL error 0x%04x\n", label, error);
    bool done = error == GL_NO_ERROR && pixels_match(test, &run.source, &run.result, &rms_error);
    if (done)
        printf("%s\t%.2f\t%.2f\t%.5f\n", label, speed, memcpy_speed, rms_error);
    else
        printf("%s\tfailed\t%.2f\t0\n", label, memcpy_speed);
    fflush(stdout);
    end_run(&run);
    return done;
}

int main(int argc, char **argv) {
    static const char *const CALL_NAMES[] = {"TexImage", "TexSubImage", "GetTexImage"};
    const char *filter = argc > 1 ? argv[1] : "";
    bool renderer_only = !strcmp(filter, "--renderer");
    if (argc > 2 || (!renderer_only && !strncmp(filter, "--", 2)))
        die("usage: %s [FILTER | --renderer]\nRuns the cases whose group or name has FILTER in it.",
            argv[0]);

    open_context(false);
    printf("# %s\n", glGetString(GL_RENDERER));
    if (renderer_only)
        return EXIT_SUCCESS;
    puts("# group\tcase\tMB/s\tmemcpy MB/s\tRMS error");

    int ran = 0, failed = 0;
    for (const Case *test = CASES; test < CASES + CASE_COUNT; test++) {
        char label[128];
        snprintf(label, sizeof label, "%s\t%s %s %s", test->group, CALL_NAMES[test->call],
                 test->shape->depth > 1 ? "3D" : "2D", test->name);
        if (strstr(label, filter)) {
            ran++;
            failed += !measure(test, label);
        }
    }
    if (ran == 0)
        die("no case has '%s' in its group or name", filter);
    return failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
