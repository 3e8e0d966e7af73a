/* The errors of sections 8.4.4 (formats and types), 8.5 (uploads) and 8.11.4 (readbacks). */
#include "spec.h"

#define BAD_ENUM verdict(GL_INVALID_ENUM)
#define BAD_VALUE verdict(GL_INVALID_VALUE)
#define BAD_OPERATION verdict(GL_INVALID_OPERATION)

bool is_legacy_format(const ClientFormat *format)
{
    return has(format->components, "LX") || !strcmp(format->components, "A");
}

/* Table 8.5. */
static bool packing_suits_format(Layout layout)
{
    const char *components = layout.format->components;
    if (layout.type->fields[3])
        return strlen(components) == 4;
    return !strcmp(components, layout.type->fields[2] ? "RGB" : "DS");
}

static Verdicts layout_errors(Layout layout, bool core)
{
    const char *components = layout.format->components;
    Encoding encoding = layout.type->encoding;
    Verdicts errors = 0;
    if (core && is_legacy_format(layout.format))
        errors |= BAD_ENUM;
    if (layout.type->value == GL_BITMAP && (core || !strchr("SX", components[0])))
        errors |= BAD_ENUM;
    if (is_packed(layout) && !packing_suits_format(layout))
        errors |= BAD_OPERATION;
    /* Editions of the specification, and the extensions behind them, differ on these two codes. */
    if (!strcmp(components, "DS") && !(is_packed(layout) && packing_suits_format(layout)))
        errors |= BAD_ENUM | BAD_OPERATION;
    if (layout.format->integer && encoding != SIGNED && encoding != UNSIGNED)
        errors |= BAD_ENUM | BAD_OPERATION;
    return errors;
}

static bool integers_mismatch(const InternalFormat *internal, Layout layout)
{
    return layout.format->integer != ((internal->flags & INTEGER) != 0);
}

Verdicts upload_verdicts(const Transfer *transfer)
{
    const InternalFormat *internal = transfer->internal;
    const char *given = transfer->source.format->components;
    Verdicts errors = layout_errors(transfer->source, transfer->core);
    if (transfer->core && internal->flags & LEGACY)
        errors |= BAD_VALUE;
    if (integers_mismatch(internal, transfer->source) ||
        has(given, "D") != has(internal->components, "D") ||
        (given[0] == 'S') != (internal->components[0] == 'S'))
        errors |= BAD_OPERATION;
    return errors ? errors : verdict(GL_NO_ERROR);
}

Verdicts readback_verdicts(const Transfer *transfer)
{
    const char *kept = transfer->internal->components;
    const char *wanted = transfer->destination.format->components;
    Verdicts errors = layout_errors(transfer->destination, transfer->core);
    if (has(wanted, "X"))
        errors |= BAD_ENUM;
    if (integers_mismatch(transfer->internal, transfer->destination) ||
        (has(wanted, "DS") ? !strstr(kept, wanted) : has(kept, "DS")))
        errors |= BAD_OPERATION;
    return errors ? errors : verdict(GL_NO_ERROR);
}
