/* One texel of a compressed block, by the formulas of the Khronos Data Format Specification. */
#ifndef MODEL_BLOCKS_H
#define MODEL_BLOCKS_H

#include "model/formats.h"

/* Turns random bytes into a block that decode_texel() knows: for BPTC, a one-subset mode. */
void make_decodable(const struct compressed_format *format, uint8_t *block);
struct texel decode_texel(const struct compressed_format *format, const uint8_t *block, int x,
                          int y);

/* ETC2 and EAC, for decode_texel(). */
struct texel decode_etc2(const uint8_t *block, bool punch_through, int x, int y);
double decode_eac_alpha(const uint8_t *block, int x, int y);
double decode_eac_11(const uint8_t *block, bool is_signed, int x, int y);

#endif
