/* Internal formats (tables 8.11 to 8.14, and the compatibility profile's additions). */
#ifndef MODEL_FORMATS_H
#define MODEL_FORMATS_H

#include "model/clients.h"

struct internal_format {
    const char *name;
    GLenum value;
    struct encoding stated; /* no bits if the format is unsized */
};

struct family {
    const char *name;
    const struct internal_format *formats;
};

/* Uncompressed formats of both profiles, and those of the compatibility profile alone. */
extern const struct family core_families[];
extern const struct family legacy_families[];

const struct internal_format *internal_format_of(GLenum value);
/* Whether pixels of this client format may be given to, or read from, this internal format. */
bool can_upload(const struct internal_format *format, const struct client_format *client);
bool can_read(const struct internal_format *format, const struct client_format *client);
/* A client format and type that carry all of a texel's values. */
struct client widest_client(const struct internal_format *format);

/* The level parameters that tell a component's size and type. */
GLenum size_query(char component);
GLenum type_query(char component);

#define S3TC "GL_EXT_texture_compression_s3tc"

struct compressed_format {
    const char *name;
    GLenum value;
    const char *components;
    enum number number;
    int block_bytes;       /* of 4x4 texels */
    const char *extension; /* if it is not part of OpenGL 4.5 */
};

extern const struct compressed_format compressed_formats[];
const struct compressed_format *compressed_format_of(GLenum value);

#endif
