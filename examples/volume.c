/* Streams a 16-bit volume into a 3D texture, reads it back, checks it, and pictures it.
 * There is no window and no set-up: texelgl gives a thread a context at its first GL call. */
#define _POSIX_C_SOURCE 200809L
#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <GL/glext.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "errors.h"
#include "rendering.h"
#include "scan.h"
#include "slices.h"

enum { SLAB_DEPTH = 16 };

typedef struct {
    GLint internal_format;
    GLenum format, type;
} Format;

static const Format UNSIGNED_VOXELS = {GL_R16, GL_RED, GL_UNSIGNED_SHORT};
/* GL_R16 would clamp negative voxels to 0, and GL_R16_SNORM cannot tell -32768 from -32767. */
static const Format SIGNED_VOXELS = {GL_R16I, GL_RED_INTEGER, GL_SHORT};

static double seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec + now.tv_nsec * 1e-9;
}

static void upload(const Scan *scan, Format voxels) {
    glTexImage3D(GL_TEXTURE_3D, 0, voxels.internal_format, scan->width, scan->height, scan->depth,
                 0, voxels.format, voxels.type, NULL);
    check_gl("making the texture");

    glPixelStorei(GL_UNPACK_ALIGNMENT, 2); /* the default, 4, expects padding after odd rows */
    glPixelStorei(GL_UNPACK_SWAP_BYTES, scan->swapped);
    for (int z = 0; z < scan->depth; z += SLAB_DEPTH) {
        int depth = scan->depth - z < SLAB_DEPTH ? scan->depth - z : SLAB_DEPTH;
        const uint16_t *slab = scan->voxels + (size_t)z * scan->width * scan->height;
        glTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, z, scan->width, scan->height, depth, voxels.format,
                        voxels.type, slab);
    }
    glFinish();
    check_gl("uploading");
}

static void read_back(Scan *copy, Format voxels) {
    glPixelStorei(GL_PACK_ALIGNMENT, 2);
    glGetTexImage(GL_TEXTURE_3D, 0, voxels.format, voxels.type, copy->voxels);
    check_gl("reading back");
}

static void verify(const Scan *scan, const Scan *copy) {
    for (size_t i = 0, count = scan_count(scan); i < count; i++)
        if (scan_value(copy, i) != scan_value(scan, i))
            die("voxel %zu went in as %d and came back as %d", i, scan_value(scan, i),
                scan_value(copy, i));
}

static void print_speed(const char *step, const Scan *scan, double elapsed) {
    double bytes = scan_count(scan) * sizeof *scan->voxels;
    printf("%-9s %.1f ms, %.2f GB/s\n", step, elapsed * 1e3, bytes / elapsed / 1e9);
}

int main(int argc, char **argv) {
    const char *picture = "volume.png";
    Scan scan = scan_from_arguments(argc, argv, &picture);
    Scan copy = scan_blank(scan.width, scan.height, scan.depth, scan.is_signed);
    Format voxels = scan.is_signed ? SIGNED_VOXELS : UNSIGNED_VOXELS;

    const GLubyte *renderer = glGetString(GL_RENDERER);
    if (!renderer)
        die("this libGL gave no context; run this under `texelgl run --`");
    printf("renderer  %s\n", renderer);
    printf("volume    %dx%dx%d, %s\n", scan.width, scan.height, scan.depth, scan.name);

    GLuint texture;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_3D, texture);

    double start = seconds();
    upload(&scan, voxels);
    print_speed("upload", &scan, seconds() - start);

    /* Touched first, so that the time is the library's and not that of the first page faults. */
    memset(copy.voxels, 0xff, scan_count(&copy) * sizeof *copy.voxels);
    start = seconds();
    read_back(&copy, voxels);
    print_speed("readback", &scan, seconds() - start);
    glDeleteTextures(1, &texture);

    verify(&scan, &copy);
    printf("verified  all %zu voxels\n", scan_count(&scan));
    write_slices(&copy, picture);
    write_rendering(&copy, picture);

    free(scan.voxels);
    free(copy.voxels);
    return EXIT_SUCCESS;
}
