#ifndef SLICES_H
#define SLICES_H

#include "scan.h"

/* Writes a PNG of evenly spaced slices, black at the lowest voxel and white at the highest. */
void write_slices(const Scan *scan, const char *path);

#endif
