#ifndef SPEC_BLOCKS_H
#define SPEC_BLOCKS_H

#include <stdint.h>

/* One channel of one of a block's 16 texels. The second half of an RGTC2 block answers for every
 * channel but red, since it is green in RGTC and alpha in LATC. */
typedef double TexelValue(const uint8_t *block, int texel, int channel);

TexelValue dxt1_value, dxt3_value, dxt5_value;
TexelValue rgtc1_value, signed_rgtc1_value, rgtc2_value, signed_rgtc2_value;

#endif
