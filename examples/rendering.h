#ifndef RENDERING_H
#define RENDERING_H

#include "scan.h"

/* Draws the volume, with a corner cut away, to a PNG named like `path` but ending in -3d.png. */
void write_rendering(const Scan *scan, const char *path);

#endif
