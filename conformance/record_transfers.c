/* Runs every internal format x format x type, in both directions and both profiles. */
#define _POSIX_C_SOURCE 200809L
#include <signal.h>
#include <stddef.h>
#include <unistd.h>

#include "record.h"
#include "rules.h"

enum { BLOCK_SIDE = 4, MAX_IMAGE_BYTES = SAMPLES * BLOCK_SIDE * BLOCK_SIDE * MAX_PIXEL_BYTES };
enum { HUNG_SECONDS = 20 };

static Layout lossless_layout(const InternalFormat *internal)
{
    if (internal->flags & INTEGER)
        return layout_of(GL_RGBA_INTEGER,
                         internal->flags & SIGNED_INTEGER ? GL_INT : GL_UNSIGNED_INT);
    if (!strcmp(internal->components, "DS"))
        return layout_of(GL_DEPTH_STENCIL, GL_FLOAT_32_UNSIGNED_INT_24_8_REV);
    if (has(internal->components, "S"))
        return layout_of(GL_STENCIL_INDEX, GL_UNSIGNED_BYTE);
    return layout_of(has(internal->components, "D") ? GL_DEPTH_COMPONENT : GL_RGBA, GL_FLOAT);
}

size_t transfer_count(void)
{
    return 2 * 2 * INTERNAL_FORMAT_COUNT * COUNT(CLIENT_FORMATS) * COUNT(CLIENT_TYPES);
}

static size_t take_digit(size_t *number, size_t base)
{
    size_t digit = *number % base;
    *number /= base;
    return digit;
}

Transfer transfer_at(size_t index)
{
    Transfer transfer;
    Layout tested;
    tested.type = &CLIENT_TYPES[take_digit(&index, COUNT(CLIENT_TYPES))];
    tested.format = &CLIENT_FORMATS[take_digit(&index, COUNT(CLIENT_FORMATS))];
    transfer.internal = &INTERNAL_FORMATS[take_digit(&index, INTERNAL_FORMAT_COUNT)];
    transfer.tests_readback = take_digit(&index, 2);
    transfer.core = index;
    transfer.source = transfer.tests_readback ? lossless_layout(transfer.internal) : tested;
    transfer.destination = transfer.tests_readback ? tested : lossless_layout(transfer.internal);
    return transfer;
}

const char *describe(const Transfer *transfer)
{
    static char text[200];
    snprintf(text, sizeof text, "%s: %s/%s -> %s -> %s/%s",
             transfer->core ? "core" : "compatibility", transfer->source.format->name,
             transfer->source.type->name, transfer->internal->name,
             transfer->destination.format->name, transfer->destination.type->name);
    return text;
}

static Precision query_precision(char component)
{
    static const char COMPONENTS[] = "RGBALID";
    static const GLenum NAMES[][2] = {
        {GL_TEXTURE_RED_TYPE, GL_TEXTURE_RED_SIZE},
        {GL_TEXTURE_GREEN_TYPE, GL_TEXTURE_GREEN_SIZE},
        {GL_TEXTURE_BLUE_TYPE, GL_TEXTURE_BLUE_SIZE},
        {GL_TEXTURE_ALPHA_TYPE, GL_TEXTURE_ALPHA_SIZE},
        {GL_TEXTURE_LUMINANCE_TYPE, GL_TEXTURE_LUMINANCE_SIZE},
        {GL_TEXTURE_INTENSITY_TYPE, GL_TEXTURE_INTENSITY_SIZE},
        {GL_TEXTURE_DEPTH_TYPE, GL_TEXTURE_DEPTH_SIZE},
    };
    if (component == 'S')
        return (Precision){GL_UNSIGNED_INT,
                           level_parameter(GL_TEXTURE_2D, GL_TEXTURE_STENCIL_SIZE)};
    const GLenum *names = NAMES[strchr(COMPONENTS, component) - COMPONENTS];
    return (Precision){level_parameter(GL_TEXTURE_2D, names[0]),
                       level_parameter(GL_TEXTURE_2D, names[1])};
}

static void copy_pixel(Layout layout, uint8_t *to, int to_index, const uint8_t *from,
                       int from_index)
{
    size_t size = pixel_bytes(layout);
    memcpy(to + to_index * size, from + from_index * size, size);
}

static GLenum upload(const Transfer *transfer, int side)
{
    uint8_t image[MAX_IMAGE_BYTES];
    Layout layout = transfer->source;
    const uint8_t *samples = samples_for(layout);
    for (int texel = 0; texel < SAMPLES * side * side; texel++) {
        int sample = texel / side % SAMPLES;
        if (layout.type->value == GL_BITMAP)
            set_bits(image, texel, 1, samples[sample]);
        else
            copy_pixel(layout, image, texel, samples, sample);
    }
    glTexImage2D(GL_TEXTURE_2D, 0, transfer->internal->value, SAMPLES * side, side, 0,
                 layout.format->value, layout.type->value, image);
    return glGetError();
}

static GLenum read_back(Layout layout, int side, uint8_t *samples)
{
    uint8_t raw[MAX_IMAGE_BYTES], image[MAX_IMAGE_BYTES];
    memset(raw, 0x5a, sizeof raw);
    /* Unswapped, each pair of a compressed and a client format costs llvmpipe a new shader, and
     * the run takes minutes. */
    bool swapped = side == BLOCK_SIDE;
    glPixelStorei(GL_PACK_SWAP_BYTES, swapped);
    glGetTexImage(GL_TEXTURE_2D, 0, layout.format->value, layout.type->value, raw);
    GLenum error = glGetError();
    if (error)
        return error;

    for (size_t i = 0; i < SAMPLES * side * pixel_bytes(layout); i++)
        image[i] = raw[swapped ? i ^ (layout.type->bytes - 1) : i];
    for (int sample = 0; sample < SAMPLES; sample++) {
        if (layout.type->value == GL_BITMAP)
            samples[sample] = get_bits(image, sample * side, 1);
        else
            copy_pixel(layout, samples, sample, image, sample * side);
    }
    return GL_NO_ERROR;
}

static Outcome run(const Transfer *transfer)
{
    /* A sample fills a whole block, so that any encoder can come close to it. */
    int side = transfer->internal->flags & COMPRESSED ? BLOCK_SIDE : 1;
    /* All the readbacks of an internal format share one upload. */
    static const InternalFormat *uploaded;
    static GLenum upload_error;
    if (!transfer->tests_readback || transfer->internal != uploaded)
        upload_error = upload(transfer, side);
    uploaded = transfer->tests_readback ? transfer->internal : NULL;

    Outcome outcome = {.upload_error = upload_error};
    if (outcome.upload_error)
        return outcome;
    outcome.readback_error = read_back(transfer->destination, side, outcome.pixels);
    if (outcome.readback_error)
        return outcome;
    for (const char *component = transfer->internal->components; *component; component++)
        outcome.stored[channel_of(*component)] = query_precision(*component);
    glGetError(); /* a refused query shows as a precision of zero */
    return outcome;
}

static void begin_profile(bool core)
{
    open_context(core);
    bind_new_texture(GL_TEXTURE_2D);
    glPixelStorei(GL_UNPACK_LSB_FIRST, GL_TRUE);
    glPixelStorei(GL_PACK_LSB_FIRST, GL_TRUE);
    for (int channel = 0; channel < 4 && !core; channel++) {
        float map[INDEX_MAP_SIZE];
        for (int index = 0; index < INDEX_MAP_SIZE; index++)
            map[index] = index_map_entry(channel, index);
        glPixelMapfv(GL_PIXEL_MAP_I_TO_R + channel, INDEX_MAP_SIZE, map);
    }
    if (glGetError() != GL_NO_ERROR)
        die("cannot set the pixel store and the pixel maps");
}

static size_t recorded_bytes(const Outcome *outcome, const Transfer *transfer)
{
    if (outcome->upload_error || outcome->readback_error)
        return offsetof(Outcome, stored);
    return offsetof(Outcome, pixels) + SAMPLES * pixel_bytes(transfer->destination);
}

static Transfer running;

static void name_the_fatal_transfer(int signal_number)
{
    dprintf(STDERR_FILENO, "%s in %s\n", signal_number == SIGALRM ? "hung" : "crashed",
            describe(&running));
    _exit(2);
}

static void watch_for_faults(void (*handler)(int))
{
    static const int SIGNALS[] = {SIGSEGV, SIGBUS, SIGILL, SIGFPE, SIGABRT, SIGALRM};
    alarm(0);
    for (size_t i = 0; i < COUNT(SIGNALS); i++)
        signal(SIGNALS[i], handler);
}

void record_transfers(FILE *record, bool is_llvmpipe)
{
    watch_for_faults(name_the_fatal_transfer);
    for (size_t i = 0; i < transfer_count(); i++) {
        running = transfer_at(i);
        alarm(HUNG_SECONDS);
        if (i == 0 || running.core != transfer_at(i - 1).core)
            begin_profile(running.core);
        Outcome outcome = {.upload_error = NOT_RUN};
        if (!is_llvmpipe || !is_fatal_to_llvmpipe(&running))
            outcome = run(&running);
        record_write(record, &outcome, recorded_bytes(&outcome, &running));
    }
    watch_for_faults(SIG_DFL);
}

Outcome read_outcome(FILE *record, const Transfer *transfer)
{
    Outcome outcome = {0};
    size_t errors = offsetof(Outcome, stored);
    record_read(record, &outcome, errors);
    record_read(record, (char *)&outcome + errors, recorded_bytes(&outcome, transfer) - errors);
    return outcome;
}
