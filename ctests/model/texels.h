/* The specification's number formats (section 2.3), and the precision that each allows. */
#ifndef MODEL_TEXELS_H
#define MODEL_TEXELS_H

#include <stdbool.h>
#include <stdint.h>

enum number { UNORM, SNORM, FLOAT, SHARED_EXPONENT, SINT, UINT };
enum channel { RED, GREEN, BLUE, ALPHA, DEPTH, STENCIL, CHANNELS };

/* How a texel or a client pixel holds its values. */
struct encoding {
    const char *components; /* letters of RGBA, L(uminance), I(ntensity), D(epth), S(tencil) */
    enum number number;     /* of every component but stencil */
    int bits[4];
};

/* Exact values, and how far from each a correct implementation may be. */
struct texel {
    double value[CHANNELS];
    double slack[CHANNELS];
};
#define BLACK ((struct texel){.value[ALPHA] = 1})

/* Section 2.3.5.2 lets a conversion pick either neighbour; it prefers the nearer. */
#define EITHER_NEIGHBOUR 1.0
#define NEAREST 0.5

enum channel channel_of(char component);
bool is_integer(enum number number);
double clamp(double value, double low, double high);

/* The value of a field of `bits` bits. */
double decode_number(enum number number, int bits, uint32_t field);

/*
 * What an encoding keeps of a texel: its own components, clamped, each with `steps` of its
 * precision as further slack. The others read as 0, or 1 for alpha.
 */
struct texel narrow(struct texel texel, struct encoding encoding, double steps);

double srgb_to_linear(double encoded);
double linear_to_srgb(double linear);

#endif
