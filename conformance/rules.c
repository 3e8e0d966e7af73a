#include "rules.h"

static bool is_colour(Layout layout)
{
    return !has(layout.format->components, "DS");
}

bool is_fatal_to_llvmpipe(const Transfer *transfer)
{
    Layout tested = transfer->tests_readback ? transfer->destination : transfer->source;
    GLenum format = tested.format->value;
    return (format == GL_STENCIL_INDEX && tested.type->value == GL_BITMAP) ||
           (format == GL_COLOR_INDEX && transfer->tests_readback);
}

static bool was_not_run(const PeerVerdict *peer)
{
    return peer->error == NOT_RUN;
}

static bool breaks_several_rules(const PeerVerdict *peer)
{
    return peer->allowed & verdict(peer->error);
}

static bool misuses_shared_exponent(const PeerVerdict *peer)
{
    return peer->error == GL_INVALID_ENUM && peer->layout.type->encoding == SHARED_EXPONENT &&
           peer->layout.format->value != GL_RGB;
}

static bool is_legacy_in_core(const PeerVerdict *peer)
{
    return peer->transfer->core && is_legacy_format(peer->layout.format) &&
           (peer->error == GL_NO_ERROR || peer->error == GL_INVALID_OPERATION);
}

static bool sends_colour_to_stencil(const PeerVerdict *peer)
{
    return peer->error == GL_NO_ERROR && !peer->is_readback && is_colour(peer->layout) &&
           peer->transfer->internal->components[0] == 'S';
}

static bool needs_etc_encoder(const PeerVerdict *peer)
{
    return peer->error == GL_INVALID_OPERATION && !peer->is_readback &&
           peer->transfer->internal->flags & ETC;
}

static const struct {
    bool (*applies)(const PeerVerdict *);
    Rule rule;
} VERDICT_RULES[] = {
    {was_not_run,
     {"not run on llvmpipe", "it hangs on stencil bitmaps and crashes on reading colour indices"}},
    {breaks_several_rules,
     {"either error", "a call that breaks several rules may report any of them (2.3.1)"}},
    {misuses_shared_exponent,
     {"5_9_9_9_REV without RGB", "llvmpipe gives INVALID_ENUM, not INVALID_OPERATION (table 8.5)"}},
    {is_legacy_in_core,
     {"legacy format in core", "llvmpipe takes client formats that table 8.3 does not have"}},
    {sends_colour_to_stencil,
     {"colour into stencil", "llvmpipe takes colour data for a stencil texture"}},
    {needs_etc_encoder,
     {"no ETC2 encoder", "llvmpipe refuses specific compressed formats that 8.5 accepts"}},
};

static bool is_near(const PeerValue *peer, double slack)
{
    return is_within(peer->value,
                     (Interval){peer->allowed.low - slack, peer->allowed.high + slack});
}

/* One step of the coarsest signed normalised encoding on the pixel's way, or 0 if none is. */
static double signed_step(const PeerValue *peer)
{
    const Layout ends[] = {peer->transfer->source, peer->transfer->destination};
    int bits = peer->stored.type == GL_SIGNED_NORMALIZED ? peer->stored.bits : 64;
    for (size_t i = 0; i < COUNT(ends); i++)
        if (ends[i].type->encoding == SIGNED && !ends[i].format->integer)
            bits = fmin(bits, component_bits(ends[i], 0));
    return bits == 64 ? 0 : 1 / (ldexp(1, bits - 1) - 1);
}

static bool shifts_signed_values(const PeerValue *peer)
{
    bool has_signed_end = peer->transfer->source.type->encoding == SIGNED ||
                          peer->transfer->destination.type->encoding == SIGNED;
    return peer->stored.type == GL_SIGNED_NORMALIZED && has_signed_end &&
           is_near(peer, signed_step(peer));
}

static bool uses_old_signed_formula(const PeerValue *peer)
{
    return peer->component == 'D' && signed_step(peer) > 0 && is_near(peer, signed_step(peer));
}

static bool overflows_at_one(const PeerValue *peer)
{
    Layout layout = peer->transfer->destination;
    return !layout.format->integer && peer->component != 'S' && peer->allowed.high >= 1 - 0x1p-24 &&
           ((layout.type->value == GL_UNSIGNED_INT && peer->value == 0) ||
            (layout.type->value == GL_INT && peer->value == -1));
}

static bool flushes_denormals(const PeerValue *peer)
{
    return peer->value == 0 && peer->allowed.low > 0 && peer->allowed.low < 0x1p-14 &&
           (peer->transfer->internal->value == GL_R11F_G11F_B10F ||
            peer->transfer->destination.type->value == GL_UNSIGNED_INT_10F_11F_11F_REV);
}

static bool mangles_stencil(const PeerValue *peer)
{
    const Transfer *transfer = peer->transfer;
    return transfer->destination.format->value == GL_STENCIL_INDEX &&
           (transfer->destination.type->value != GL_UNSIGNED_BYTE ||
            transfer->source.type->encoding == FLOATING);
}

static const struct {
    bool (*applies)(const PeerValue *);
    Rule rule;
} VALUE_RULES[] = {
    {shifts_signed_values,
     {"signed rescaling", "llvmpipe shifts bits, which misses equation 2.2 by up to a step"}},
    {uses_old_signed_formula,
     {"signed depth", "llvmpipe uses (2c + 1) / (2^b - 1), which equation 2.2 replaced"}},
    {overflows_at_one, {"1.0 as a 32-bit integer", "llvmpipe wraps round to the lowest value"}},
    {flushes_denormals,
     {"small packed floats", "llvmpipe stores 0 for the denormals of 2.3.4.3 and 2.3.4.4"}},
    {mangles_stencil,
     {"stencil types", "llvmpipe reads stencil as bytes whatever the type, and garbles floats"}},
};

const Rule *explain_verdict(const PeerVerdict *peer)
{
    for (size_t i = 0; i < COUNT(VERDICT_RULES); i++)
        if (VERDICT_RULES[i].applies(peer))
            return &VERDICT_RULES[i].rule;
    return NULL;
}

const Rule *explain_value(const PeerValue *peer)
{
    for (size_t i = 0; i < COUNT(VALUE_RULES); i++)
        if (VALUE_RULES[i].applies(peer))
            return &VALUE_RULES[i].rule;
    return NULL;
}
