/* Seeded random compressed blocks, chosen so that every mode of their format is there. */
#ifndef BLOCKS_H
#define BLOCKS_H

#include "spec_blocks.h"

/* A "mode" is a way through the decoder: the format's own mode, and with it the partition, the
 * order of the endpoints and whatever else changes how the other bits are read. */
typedef struct {
    int width, bytes, mode_count; /* every block is 4 texels high */
    int (*mode_of)(const uint8_t *block);
    TexelValue *real_value; /* NULL if the format is specified in whole numbers */
} Codec;

extern const Codec DXT1, DXT3, DXT5, RGTC1, RGTC1_SIGNED, RGTC2, RGTC2_SIGNED, BPTC, BPTC_FLOAT,
    ETC2, ETC2_PUNCH_THROUGH, ETC2_EAC, EAC_R11, EAC_RG11, FXT1;

enum { BLOCK_COUNT = 4096, MAX_BLOCK_WIDTH = 8, MAX_BLOCK_BYTES = 16, MAX_MODES = 512 };

void make_blocks(const Codec *codec, uint8_t *blocks);

/* How many of the blocks the rarest mode has. */
int rarest_mode_count(const Codec *codec, const uint8_t *blocks);

#endif
