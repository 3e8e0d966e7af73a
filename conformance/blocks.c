#include "blocks.h"

#include "support/client.h"

enum { MAX_DRAWS = 1 << 22, LOWEST_SIGNED_BYTE = 0x80 };

static int order_of(int first, int second)
{
    return first > second ? 0 : first == second ? 1 : 2;
}

static int dxt1_mode(const uint8_t *block)
{
    return order_of(get_bits(block, 0, 16), get_bits(block, 16, 16));
}

static int dxt3_mode(const uint8_t *block)
{
    return dxt1_mode(block + 8);
}

static int rgtc1_mode(const uint8_t *block)
{
    return order_of(block[0], block[1]);
}

static int dxt5_mode(const uint8_t *block)
{
    return rgtc1_mode(block) * 3 + dxt1_mode(block + 8);
}

static int rgtc2_mode(const uint8_t *block)
{
    return rgtc1_mode(block) * 3 + rgtc1_mode(block + 8);
}

static int signed_rgtc1_mode(const uint8_t *block)
{
    bool has_lowest = block[0] == LOWEST_SIGNED_BYTE || block[1] == LOWEST_SIGNED_BYTE;
    return order_of((int8_t)block[0], (int8_t)block[1]) * 2 + has_lowest;
}

static int signed_rgtc2_mode(const uint8_t *block)
{
    return signed_rgtc1_mode(block) * 6 + signed_rgtc1_mode(block + 8);
}

/* Eight modes with their partition, rotation and index-selection bits, then the reserved one. */
static int bptc_mode(const uint8_t *block)
{
    static const int VARIANT_BITS[8] = {4, 6, 6, 6, 3, 2, 0, 6};
    int first = 0;
    for (int mode = 0; mode < 8; first += 1 << VARIANT_BITS[mode++])
        if (block[0] >> mode & 1)
            return first + get_bits(block, mode + 1, VARIANT_BITS[mode]);
    return first;
}

/* Ten modes of 32 partitions each, then four of one region and the four reserved ones. */
static int bptc_float_mode(const uint8_t *block)
{
    int low = get_bits(block, 0, 2), high = get_bits(block, 2, 3);
    if (low == 3)
        return 10 * 32 + high;
    return (low < 2 ? low : 2 + high) * 32 + get_bits(block, 77, 5);
}

/* Differential, T, H or planar: the first channel that overflows decides. */
static int etc2_overflow(const uint8_t *block)
{
    for (int channel = 0; channel < 3; channel++) {
        int sum = (block[channel] >> 3) + (block[channel] & 3) - (block[channel] & 4);
        if (sum < 0 || sum > 31)
            return 1 + channel;
    }
    return 0;
}

/* The four above or individual, with the flip bit. */
static int etc2_mode(const uint8_t *block)
{
    return (block[3] & 2 ? etc2_overflow(block) : 4) * 2 + (block[3] & 1);
}

/* The four above, with the opaque and flip bits. */
static int punch_through_mode(const uint8_t *block)
{
    return etc2_overflow(block) * 4 + (block[3] & 3);
}

/* The modifier table, and whether the multiplier is zero. */
static int eac_mode(const uint8_t *block)
{
    return (block[1] & 15) * 2 + (block[1] < 16);
}

static int etc2_eac_mode(const uint8_t *block)
{
    return eac_mode(block) * 10 + etc2_mode(block + 8);
}

static int r11_mode(const uint8_t *block)
{
    return eac_mode(block) * 2 + (block[0] == LOWEST_SIGNED_BYTE);
}

static int rg11_mode(const uint8_t *block)
{
    return r11_mode(block + 8) * 2 + (block[1] < 16);
}

/* The four highest bits, and the bit of each half's first index that CC_MIXED lends to green. */
static int fxt1_mode(const uint8_t *block)
{
    return get_bits(block, 124, 4) * 4 + get_bits(block, 1, 1) * 2 + get_bits(block, 33, 1);
}

const Codec DXT1 = {4, 8, 3, dxt1_mode, dxt1_value};
const Codec DXT3 = {4, 16, 3, dxt3_mode, dxt3_value};
const Codec DXT5 = {4, 16, 3 * 3, dxt5_mode, dxt5_value};
const Codec RGTC1 = {4, 8, 3, rgtc1_mode, rgtc1_value};
const Codec RGTC1_SIGNED = {4, 8, 6, signed_rgtc1_mode, signed_rgtc1_value};
const Codec RGTC2 = {4, 16, 3 * 3, rgtc2_mode, rgtc2_value};
const Codec RGTC2_SIGNED = {4, 16, 6 * 6, signed_rgtc2_mode, signed_rgtc2_value};
const Codec BPTC = {4, 16, 16 + 4 * 64 + 8 + 4 + 1 + 1, bptc_mode, NULL};
const Codec BPTC_FLOAT = {4, 16, 10 * 32 + 8, bptc_float_mode, NULL};
const Codec ETC2 = {4, 8, 5 * 2, etc2_mode, NULL};
const Codec ETC2_PUNCH_THROUGH = {4, 8, 4 * 4, punch_through_mode, NULL};
const Codec ETC2_EAC = {4, 16, 32 * 10, etc2_eac_mode, NULL};
const Codec EAC_R11 = {4, 8, 32 * 2, r11_mode, NULL};
const Codec EAC_RG11 = {4, 16, 32 * 2 * 2, rg11_mode, NULL};
const Codec FXT1 = {8, 16, 16 * 4, fxt1_mode, NULL};

/* Uniform bytes seldom give equal or extreme endpoints, so some blocks favour edge values. */
static void draw_block(const Codec *codec, uint8_t *block, uint64_t *seed)
{
    static const uint8_t EDGES[] = {0x00, 0x7f, 0x80, 0xff};
    uint32_t edge_quarters = next_random(seed) % 4;
    for (int i = 0; i < codec->bytes; i++) {
        uint32_t random = next_random(seed);
        block[i] = random % 4 < edge_quarters ? EDGES[(random >> 2) % COUNT(EDGES)] : random >> 24;
    }
}

void make_blocks(const Codec *codec, uint8_t *blocks)
{
    int counts[MAX_MODES] = {0}, quota = BLOCK_COUNT / codec->mode_count;
    uint64_t seed = codec->mode_count;
    for (int kept = 0, draws = 0; kept < BLOCK_COUNT; draws++) {
        uint8_t *block = blocks + kept * codec->bytes;
        draw_block(codec, block, &seed);
        bool quotas_are_over = kept >= quota * codec->mode_count || draws >= MAX_DRAWS;
        kept += counts[codec->mode_of(block)]++ < quota || quotas_are_over;
    }
}

int rarest_mode_count(const Codec *codec, const uint8_t *blocks)
{
    int counts[MAX_MODES] = {0}, rarest = BLOCK_COUNT;
    for (int i = 0; i < BLOCK_COUNT; i++)
        counts[codec->mode_of(blocks + i * codec->bytes)]++;
    for (int mode = 0; mode < codec->mode_count; mode++)
        rarest = counts[mode] < rarest ? counts[mode] : rarest;
    return rarest;
}
