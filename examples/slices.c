#include "slices.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "errors.h"
#include "png.h"

enum { GRID_SIDE = 4, MAX_TILES = GRID_SIDE * GRID_SIDE };

void write_slices(const Scan *scan, const char *path) {
    int low, high;
    scan_range(scan, &low, &high);
    int range = high > low ? high - low : 1;

    int tiles = scan->depth < MAX_TILES ? scan->depth : MAX_TILES;
    int columns = tiles < GRID_SIDE ? tiles : GRID_SIDE;
    size_t width = (size_t)columns * scan->width;
    size_t height = (size_t)((tiles + columns - 1) / columns) * scan->height;
    uint8_t *grey = calloc(width, height);
    if (!grey)
        die("there is not enough memory for a %zux%zu picture", width, height);

    for (int tile = 0; tile < tiles; tile++) {
        size_t z = (2 * tile + 1) * scan->depth / (2 * tiles);
        size_t voxel = z * scan->width * scan->height;
        uint8_t *row = grey + tile / columns * width * scan->height + tile % columns * scan->width;
        for (int y = 0; y < scan->height; y++, row += width)
            for (int x = 0; x < scan->width; x++)
                row[x] = (uint8_t)((scan_value(scan, voxel++) - low) * 255 / range);
    }

    if (!png_write_grey(path, grey, width, height))
        die("cannot write %s: %s", path, strerror(errno));
    printf("picture   %s, %d of %d slices, values %d to %d\n", path, tiles, scan->depth, low, high);
    free(grey);
}
