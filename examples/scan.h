/* The example's input: a raw 16-bit volume that the command line names, or a phantom. */
#ifndef SCAN_H
#define SCAN_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    const char *name;
    int width, height, depth;
    bool is_signed;
    bool swapped;     /* the voxels are not in this processor's byte order */
    uint16_t *voxels; /* x runs fastest, then y, then z */
} Scan;

/* Sets *picture if the command line names one. Ends the program on bad input. */
Scan scan_from_arguments(int argc, char **argv, const char **picture);
Scan scan_blank(int width, int height, int depth, bool is_signed);
/* The lowest and the highest voxel. CT data fills 12 of the 16 bits, so pictures stretch these. */
void scan_range(const Scan *scan, int *low, int *high);

static inline size_t scan_count(const Scan *scan) {
    return (size_t)scan->width * scan->height * scan->depth;
}

static inline int scan_value(const Scan *scan, size_t index) {
    uint16_t bits = scan->voxels[index];
    if (scan->swapped)
        bits = (uint16_t)(bits << 8 | bits >> 8);
    return scan->is_signed ? (int16_t)bits : bits;
}

#endif
