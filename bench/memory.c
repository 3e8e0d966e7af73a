/* What volumes cost in resident memory, and how that and their time grow with their size. */
#include <unistd.h>

#include "meters.h"
#include "pixels.h"
#include "sections.h"

/* A slice of R16 is 2 MiB. It comes from bytes, so that the upload converts. */
enum { SIDE = 1024, SLICE = SIDE * SIDE, SLICE_MIB = 2, FEW = 100, MANY = 1024, ROUNDS = 3 };

/* Times are in seconds, and memory is in MiB over what the process held before. */
typedef struct {
    double time, held, peak, after_delete;
} Cost;

static void forget_peak(void)
{
    FILE *file = fopen("/proc/self/clear_refs", "w");
    if (!file || fputs("5", file) < 0 || fclose(file))
        die("cannot reset the peak through /proc/self/clear_refs");
}

static bool slice_matches(GLuint texture, int z, const uint8_t *source)
{
    uint8_t row[SIDE];
    glGetTextureSubImage(texture, 0, 0, SIDE - 1, z, SIDE, 1, 1, GL_RED, GL_UNSIGNED_BYTE, SIDE,
                         row);
    return glGetError() == GL_NO_ERROR &&
           !memcmp(row, source + (size_t)(z + 1) * SLICE - SIDE, SIDE);
}

/* Defines a volume, and writes all of it or else only the first `written` slices. */
static Cost load(const uint8_t *source, int slices, int written, bool *right)
{
    forget_peak();
    double before = process_mib("VmRSS:"), start = seconds();
    GLuint texture = bind_new_texture(GL_TEXTURE_3D);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_R16, SIDE, SIDE, slices, 0, GL_RED, GL_UNSIGNED_BYTE,
                 written == slices ? source : NULL);
    if (written < slices)
        glTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, 0, SIDE, SIDE, written, GL_RED, GL_UNSIGNED_BYTE,
                        source);
    glFinish();
    Cost cost = {.time = seconds() - start};
    cost.held = process_mib("VmRSS:") - before;
    cost.peak = process_mib("VmHWM:") - before;
    *right &= slice_matches(texture, 0, source) && slice_matches(texture, written - 1, source);
    glDeleteTextures(1, &texture);
    cost.after_delete = process_mib("VmRSS:") - before;
    return cost;
}

/* The best time and the worst memory of several rounds. */
static Cost measure(const uint8_t *source, int slices, int written, bool *right)
{
    Cost cost = load(source, slices, written, right);
    for (int round = 1; round < ROUNDS; round++) {
        Cost next = load(source, slices, written, right);
        cost = (Cost){fmin(cost.time, next.time), fmax(cost.held, next.held),
                      fmax(cost.peak, next.peak), fmax(cost.after_delete, next.after_delete)};
    }
    printf("%8d %8d %8.1f %8.1f %8.1f %8.1f\n", slices * SLICE_MIB, written * SLICE_MIB, cost.held,
           cost.peak, cost.after_delete, cost.time * 1e3);
    return cost;
}

bool measure_memory(void)
{
    if ((double)sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE) < 4.0 * MANY * SLICE) {
        puts("\nThe memory section needs 4 GiB, and is left out.");
        return true;
    }
    uint8_t *source = allocate((size_t)MANY * SLICE);
    fill_with_noise(source, (size_t)MANY * SLICE, GL_UNSIGNED_BYTE);
    printf("\nR16 volumes from bytes, in resident MiB\n%8s %8s %8s %8s %8s %8s\n", "texels",
           "written", "held", "peak", "deleted", "ms");
    bool right = true;
    Cost small = measure(source, FEW, FEW, &right), large = measure(source, MANY, MANY, &right);
    Cost sparse = measure(source, MANY, FEW, &right);
    free(source);

    double few = FEW * SLICE_MIB, many = MANY * SLICE_MIB;
    record_goal("A 200 MiB volume, at its peak", "times its texels", small.peak / few, AT_MOST,
                1.05);
    record_goal("A 2 GiB volume, at its peak", "times its texels", large.peak / many, AT_MOST,
                1.05);
    record_goal("", "times the time a byte", large.time / many / (small.time / few), AT_MOST, 1.33);
    record_goal("A null 2 GiB volume, partly written", "times what was written", sparse.peak / few,
                AT_MOST, 1.05);
    record_goal("A deleted volume", "of its memory stays",
                fmax(small.after_delete / few, large.after_delete / many), AT_MOST, 0.05);
    return right;
}
