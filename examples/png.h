#ifndef PNG_H
#define PNG_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Writes 8-bit grey rows, top first, without compression. On failure errno has the reason. */
bool png_write_grey(const char *path, const uint8_t *pixels, size_t width, size_t height);

#endif
