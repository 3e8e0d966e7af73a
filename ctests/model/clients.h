/* Pixels in client memory: formats, types and the pixel-store layout (section 8.4). */
#ifndef MODEL_CLIENTS_H
#define MODEL_CLIENTS_H

#include "harness/library.h"
#include "model/texels.h"

struct client_format {
    const char *name;
    GLenum value;
    const char *components;
    bool integer, legacy;
};

struct client_type {
    const char *name;
    GLenum value;
    int bytes; /* of a component, or of the whole pixel if packed */
    enum number number;
    int fields[4]; /* a packed type's bits, first component first */
    bool reversed; /* the first component has the lowest bits */
};

/* Colour index and GL_BITMAP are left out: they have tests of their own. */
extern const struct client_format client_formats[];
extern const struct client_type client_types[];

struct client {
    const struct client_format *format;
    const struct client_type *type;
};

struct client client_of(GLenum format, GLenum type);
bool is_legal(struct client client);
size_t pixel_bytes(struct client client);
struct encoding client_encoding(struct client client);

/* A pixel's components, in the channels that they name. */
struct texel decode_pixel(struct client client, const void *pixel);
/* The same, with luminance copied to red, green and blue as an upload does. */
struct texel unpack_pixel(struct client client, const void *pixel);
/* Finite pixels that include zero, the extremes, and floats outside [0, 1]. */
void *random_pixels(struct client client, size_t count);

struct pixel_store {
    const char *name;
    int alignment, row_length, image_height, skip_pixels, skip_rows, skip_images;
    bool swap_bytes;
};
enum direction { UNPACK, PACK };

void set_pixel_store(enum direction direction, struct pixel_store store);
/* Alignment 1, and all else as it starts, in both directions. */
void pack_tightly(void);

#endif
