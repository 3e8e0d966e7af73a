/* Every legal pair of client format and uncompressed internal format, both ways, against memcpy.
 * Each moves a 720p image twice, and a pair that then looks slow is given more rounds. */
#include "../conformance/internal_formats.h"
#include "meters.h"
#include "pixels.h"
#include "sections.h"

enum { WIDTH = 1280, HEIGHT = 720, TEXELS = WIDTH * HEIGHT, WIDEST_PIXEL = 16 };
enum { MIN_ROUNDS = 2, MAX_ROUNDS = 6, LISTED = 20 };
static const double LIMIT = 4;

typedef struct {
    double cost; /* in times a memcpy */
    char name[128];
} Result;

typedef struct {
    uint8_t *floats, *halves, *integers, *output;
    double memcpy_time[WIDEST_PIXEL + 1]; /* by bytes a pixel; 0 until measured */
    GLuint image, row;
    Result *results;
    size_t count;
    bool right;
} Sweep;

static const uint8_t *source_for(const Sweep *sweep, Layout layout)
{
    GLenum type = layout.type->value;
    bool floats = type == GL_FLOAT || type == GL_FLOAT_32_UNSIGNED_INT_24_8_REV;
    return floats ? sweep->floats : type == GL_HALF_FLOAT ? sweep->halves : sweep->integers;
}

static double memcpy_time(Sweep *sweep, size_t bytes)
{
    if (sweep->memcpy_time[bytes] == 0) {
        double best = INFINITY;
        for (int round = 0; round < MAX_ROUNDS; round++) {
            double start = seconds();
            copy_bytes(sweep->output, sweep->integers, bytes * TEXELS);
            best = fmin(best, seconds() - start);
        }
        sweep->memcpy_time[bytes] = best;
    }
    return sweep->memcpy_time[bytes];
}

static void transfer(Sweep *sweep, Layout layout, bool uploads)
{
    GLenum format = layout.format->value, type = layout.type->value;
    if (uploads)
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, WIDTH, HEIGHT, format, type,
                        source_for(sweep, layout));
    else
        glGetTexImage(GL_TEXTURE_2D, 0, format, type, sweep->output);
    glFinish();
}

/* `make conformance` holds small transfers against the specification. This holds the last row of
 * the large one against a small one. */
static bool last_row_matches(const Sweep *sweep, Layout layout, bool uploads)
{
    static uint8_t large[WIDTH * WIDEST_PIXEL], small[sizeof large];
    GLenum format = layout.format->value, type = layout.type->value;
    size_t size = WIDTH * pixel_bytes(layout), last = size * (HEIGHT - 1);
    if (!uploads) {
        glGetTextureSubImage(sweep->image, 0, 0, HEIGHT - 1, 0, WIDTH, 1, 1, format, type, size,
                             small);
        return !memcmp(sweep->output + last, small, size);
    }
    glTextureSubImage2D(sweep->row, 0, 0, 0, WIDTH, 1, format, type,
                        source_for(sweep, layout) + last);
    /* Indices cannot be read back as they came, nor a stencil that the texture has dropped. */
    GLint stencil_bits = 0;
    glGetTextureLevelParameteriv(sweep->row, 0, GL_TEXTURE_STENCIL_SIZE, &stencil_bits);
    if (format == GL_COLOR_INDEX || (format == GL_DEPTH_STENCIL && !stencil_bits)) {
        size = WIDTH * sizeof(GLfloat) * (format == GL_COLOR_INDEX ? 4 : 1);
        format = format == GL_COLOR_INDEX ? GL_RGBA : GL_DEPTH_COMPONENT;
        type = GL_FLOAT;
    }
    glGetTextureImage(sweep->row, 0, format, type, size, small);
    glGetTextureSubImage(sweep->image, 0, 0, HEIGHT - 1, 0, WIDTH, 1, 1, format, type, size, large);
    return glGetError() == GL_NO_ERROR && !memcmp(large, small, size);
}

static void measure_pair(Sweep *sweep, const InternalFormat *internal, Layout layout, bool uploads,
                         const char *filter)
{
    Result result = {.cost = INFINITY};
    snprintf(result.name, sizeof result.name, "%s %s %s %s %s", uploads ? "upload" : "readback",
             internal->name, uploads ? "from" : "to", layout.format->name, layout.type->name);
    if (!strstr(result.name, filter))
        return;
    for (int round = 0; round < (result.cost > LIMIT ? MAX_ROUNDS : MIN_ROUNDS); round++) {
        double start = seconds();
        transfer(sweep, layout, uploads);
        double time = seconds() - start;
        if (glGetError() != GL_NO_ERROR)
            return;
        size_t stored = stored_texel_bytes(GL_TEXTURE_2D), client = pixel_bytes(layout);
        result.cost =
            fmin(result.cost, time / memcpy_time(sweep, stored > client ? stored : client));
    }
    if (!last_row_matches(sweep, layout, uploads)) {
        fprintf(stderr, "%s: wrong texels\n", result.name);
        sweep->right = false;
    }
    sweep->results[sweep->count++] = result;
}

/* Leaves the new texture bound, and full of noise. */
static GLuint define(const Sweep *sweep, const InternalFormat *internal, int height)
{
    const char *holds = internal->components;
    GLenum format = !strcmp(holds, "DS")        ? GL_DEPTH_STENCIL
                    : *holds == 'D'             ? GL_DEPTH_COMPONENT
                    : *holds == 'S'             ? GL_STENCIL_INDEX
                    : internal->flags & INTEGER ? GL_RGBA_INTEGER
                                                : GL_RGBA;
    GLenum type = format == GL_DEPTH_STENCIL ? GL_UNSIGNED_INT_24_8 : GL_UNSIGNED_SHORT;
    GLuint texture = bind_new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, internal->value, WIDTH, height, 0, format, type,
                 sweep->integers);
    if (glGetError() != GL_NO_ERROR)
        die("cannot define a texture of %s", internal->name);
    return texture;
}

static void measure_format(Sweep *sweep, const InternalFormat *internal, const char *filter)
{
    /* The machine's speed drifts, so memcpy is timed afresh. */
    memset(sweep->memcpy_time, 0, sizeof sweep->memcpy_time);
    sweep->row = define(sweep, internal, 1);
    sweep->image = define(sweep, internal, HEIGHT);
    for (int uploads = 0; uploads < 2; uploads++)
        for (size_t format = 0; format < COUNT(CLIENT_FORMATS); format++)
            for (size_t type = 0; type < COUNT(CLIENT_TYPES); type++) {
                Layout layout = {&CLIENT_FORMATS[format], &CLIENT_TYPES[type]};
                if (layout.type->value != GL_BITMAP)
                    measure_pair(sweep, internal, layout, uploads, filter);
            }
    glDeleteTextures(2, (GLuint[]){sweep->row, sweep->image});
}

static int slowest_first(const void *left, const void *right)
{
    double a = ((const Result *)left)->cost, b = ((const Result *)right)->cost;
    return (a < b) - (a > b);
}

static void report(Result *results, size_t count)
{
    qsort(results, count, sizeof *results, slowest_first);
    size_t above = 0;
    while (above < count && results[above].cost > LIMIT)
        above++;
    printf("\n%zu transfers of 720p take a median of %.2f times memcpy. The slowest:\n", count,
           results[count / 2].cost);
    size_t listed = getenv("SLOWEST") ? strtoul(getenv("SLOWEST"), NULL, 10) : LISTED;
    for (size_t i = 0; i < count && i < listed; i++)
        printf("%8.2f  %s\n", results[i].cost, results[i].name);
    record_goal("The sweep, above 4 times memcpy", "transfers", above, AT_MOST, 0);
}

static uint8_t *noise_of(GLenum type)
{
    uint8_t *bytes = allocate(TEXELS * WIDEST_PIXEL);
    fill_with_noise(bytes, TEXELS * WIDEST_PIXEL, type);
    return bytes;
}

bool measure_sweep(const char *filter)
{
    Sweep sweep = {.floats = noise_of(GL_FLOAT),
                   .halves = noise_of(GL_HALF_FLOAT),
                   .integers = noise_of(GL_INT),
                   .output = noise_of(GL_INT),
                   .right = true};
    size_t most = 2 * INTERNAL_FORMAT_COUNT * COUNT(CLIENT_FORMATS) * COUNT(CLIENT_TYPES);
    sweep.results = allocate(most * sizeof *sweep.results);
    for (size_t i = 0; i < INTERNAL_FORMAT_COUNT; i++)
        if (!(INTERNAL_FORMATS[i].flags & COMPRESSED))
            measure_format(&sweep, &INTERNAL_FORMATS[i], filter);
    if (sweep.count == 0)
        die("no transfer has '%s' in its name", filter);
    report(sweep.results, sweep.count);
    free(sweep.floats);
    free(sweep.halves);
    free(sweep.integers);
    free(sweep.output);
    free(sweep.results);
    return sweep.right;
}
