#define _POSIX_C_SOURCE 200809L
#include "scan.h"

#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "errors.h"

enum { DEFAULT_SIDE = 256, MAX_SIDE = 65536 };

static const char USAGE[] =
    "usage: volume [options] [FILE [WxHxD]]\n"
    "Uploads a volume to a 3D texture, reads it back and writes a picture of its slices\n"
    "and a rendering, whose name ends in -3d.png.\n"
    "  FILE               raw 16-bit voxels with no header, x fastest (default: a phantom)\n"
    "  WxHxD              the volume's size (default: 256x256x256)\n"
    "  --signed           the file's voxels are signed, as CT data in Hounsfield units is\n"
    "  --big-endian       the file has the high byte first\n"
    "  -o, --output PNG   where the picture goes (default: volume.png)\n";

Scan scan_blank(int width, int height, int depth, bool is_signed) {
    Scan scan = {.width = width, .height = height, .depth = depth, .is_signed = is_signed};
    scan.voxels = calloc((size_t)width * height, depth * sizeof *scan.voxels);
    if (!scan.voxels)
        die("there is not enough memory for %dx%dx%d voxels", width, height, depth);
    return scan;
}

/* A head of nested ellipsoids with 12-bit densities. Later rows lie over earlier ones. */
static uint16_t phantom_density(float x, float y, float z) {
    static const struct {
        float centre[3], radius[3];
        uint16_t density;
    } parts[] = {
        {{0, 0, 0}, {0.76f, 0.94f, 0.98f}, 3900},                /* skull */
        {{0, 0.01f, 0}, {0.70f, 0.87f, 0.92f}, 1500},            /* brain */
        {{-0.21f, 0, -0.1f}, {0.14f, 0.40f, 0.40f}, 500},        /* left ventricle */
        {{0.21f, 0.04f, -0.1f}, {0.11f, 0.31f, 0.32f}, 500},     /* right ventricle */
        {{0.05f, -0.48f, 0.25f}, {0.22f, 0.20f, 0.35f}, 2400},   /* large lesion */
        {{-0.15f, 0.58f, -0.35f}, {0.08f, 0.08f, 0.16f}, 3100},  /* small lesion */
    };
    uint16_t density = 0;
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++) {
        float dx = (x - parts[i].centre[0]) / parts[i].radius[0];
        float dy = (y - parts[i].centre[1]) / parts[i].radius[1];
        float dz = (z - parts[i].centre[2]) / parts[i].radius[2];
        if (dx * dx + dy * dy + dz * dz <= 1)
            density = parts[i].density;
    }
    return density;
}

void scan_range(const Scan *scan, int *low, int *high) {
    *low = *high = scan_value(scan, 0);
    for (size_t i = 1, count = scan_count(scan); i < count; i++) {
        int value = scan_value(scan, i);
        *low = value < *low ? value : *low;
        *high = value > *high ? value : *high;
    }
}

static Scan make_phantom(const int size[3]) {
    Scan scan = scan_blank(size[0], size[1], size[2], false);
    scan.name = "a phantom";
    uint16_t *voxel = scan.voxels;
    uint32_t noise = 1; /* makes neighbours differ, so that a misplaced voxel is noticed */
    for (int z = 0; z < scan.depth; z++)
        for (int y = 0; y < scan.height; y++)
            for (int x = 0; x < scan.width; x++) {
                noise = noise * 1664525 + 1013904223;
                *voxel++ = (noise >> 25) + phantom_density((2 * x + 1.0f) / scan.width - 1,
                                                           (2 * y + 1.0f) / scan.height - 1,
                                                           (2 * z + 1.0f) / scan.depth - 1);
            }
    return scan;
}

static Scan load(const char *path, const int size[3], bool is_signed, bool big_endian) {
    struct stat status;
    FILE *file = fopen(path, "rb");
    if (!file || fstat(fileno(file), &status) != 0)
        die("cannot open %s: %s", path, strerror(errno));
    long long needed = 2LL * size[0] * size[1] * size[2];
    if (S_ISREG(status.st_mode) && status.st_size != needed)
        die("%s has %lld bytes, but %dx%dx%d 16-bit voxels take %lld; give its size as WxHxD", path,
            (long long)status.st_size, size[0], size[1], size[2], needed);

    /* A pipe's size shows only as it is read. */
    Scan scan = scan_blank(size[0], size[1], size[2], is_signed);
    long long found = fread(scan.voxels, 1, needed, file);
    if (ferror(file))
        die("cannot read %s: %s", path, strerror(errno));
    if (found < needed || fgetc(file) != EOF)
        die("%s has %s%lld bytes, but %dx%dx%d 16-bit voxels take %lld", path,
            found < needed ? "" : "more than ", found, size[0], size[1], size[2], needed);
    fclose(file);

    scan.name = path;
    scan.swapped = big_endian != (__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__);
    return scan;
}

static void parse_size(const char *text, int size[3]) {
    const char *next = text;
    for (int axis = 0; axis < 3; axis++) {
        char *end;
        long side = strtol(next, &end, 10);
        if (!isdigit((unsigned char)*next) || side < 1 || side > MAX_SIDE || *end != "xx"[axis])
            die("'%s' is not a size like 512x512x300, with sides from 1 to %d", text, MAX_SIDE);
        size[axis] = (int)side;
        next = end + 1;
    }
}

Scan scan_from_arguments(int argc, char **argv, const char **picture) {
    const char *path = NULL, *size_text = NULL;
    bool is_signed = false, big_endian = false;
    for (int i = 1; i < argc; i++) {
        const char *argument = argv[i];
        if (!strcmp(argument, "-h") || !strcmp(argument, "--help")) {
            fputs(USAGE, stdout);
            exit(EXIT_SUCCESS);
        } else if (!strcmp(argument, "--signed")) {
            is_signed = true;
        } else if (!strcmp(argument, "--big-endian")) {
            big_endian = true;
        } else if (!strcmp(argument, "-o") || !strcmp(argument, "--output")) {
            if (++i == argc)
                die("%s needs the picture's path after it", argument);
            *picture = argv[i];
        } else if (argument[0] == '-' || size_text) {
            die("unexpected argument '%s'; --help lists the options", argument);
        } else if (path) {
            size_text = argument;
        } else {
            path = argument;
        }
    }

    int size[3] = {DEFAULT_SIDE, DEFAULT_SIDE, DEFAULT_SIDE};
    if (size_text)
        parse_size(size_text, size);
    if (!path && (is_signed || big_endian))
        die("--signed and --big-endian describe a file, and none was given");
    return path ? load(path, size, is_signed, big_endian) : make_phantom(size);
}
