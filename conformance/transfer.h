/* A transfer sends samples into a texture and reads them back. Either the upload's or the
 * readback's format and type are under test; the other side loses nothing. */
#ifndef TRANSFER_H
#define TRANSFER_H

#include "internal_formats.h"
#include "support/client.h"

enum { SAMPLES = 32, MAX_PIXEL_BYTES = 16 };

typedef struct {
    bool core, tests_readback;
    const InternalFormat *internal;
    Layout source, destination;
} Transfer;

/* A channel as glGetTexLevelParameter describes it. */
typedef struct {
    GLint type, bits;
} Precision;

/* The upload_error of a transfer that was left out because llvmpipe would not survive it. */
enum { NOT_RUN = 0xffff };

typedef struct {
    GLenum upload_error, readback_error;
    /* The rest is recorded only if both calls succeeded. */
    Precision stored[4];
    uint8_t pixels[SAMPLES * MAX_PIXEL_BYTES];
} Outcome;

static inline bool has(const char *components, const char *any_of)
{
    return strpbrk(components, any_of) != NULL;
}

/* samples.c. A GL_BITMAP sample takes a byte here. */
const uint8_t *samples_for(Layout layout);

enum { INDEX_MAP_SIZE = 16 };
static inline float index_map_entry(int channel, int index)
{
    return (float)((index * 7 + channel * 3) % INDEX_MAP_SIZE) / (INDEX_MAP_SIZE - 1);
}

/* record_transfers.c */
size_t transfer_count(void);
Transfer transfer_at(size_t index);
const char *describe(const Transfer *transfer); /* valid until the next call */
void record_transfers(FILE *record, bool is_llvmpipe);
Outcome read_outcome(FILE *record, const Transfer *transfer);

/* diff_transfers.c */
void diff_transfers(FILE *ours, FILE *theirs);

#endif
