/* Judges each transfer: first the verdicts on its two calls, then the values that came back. */
#include "rules.h"
#include "tally.h"

enum { TEXT_SIZE = 200 };

typedef struct {
    Transfer transfer;
    Outcome ours, theirs;
    const Rule *rule; /* the first one that was needed */
} Case;

static const char *error_name(GLenum error)
{
    switch (error) {
    case GL_NO_ERROR: return "no error";
    case GL_INVALID_ENUM: return "INVALID_ENUM";
    case GL_INVALID_VALUE: return "INVALID_VALUE";
    case GL_INVALID_OPERATION: return "INVALID_OPERATION";
    default: return "another error";
    }
}

static const char *blame(bool ours_is_allowed)
{
    return ours_is_allowed ? "no rule explains llvmpipe" : "texelgl breaks the specification";
}

static bool excuse(Case *test, const Rule *rule)
{
    if (!test->rule)
        test->rule = rule;
    return rule != NULL;
}

static bool judge_verdict(Case *test, bool is_readback)
{
    const Transfer *transfer = &test->transfer;
    GLenum ours = is_readback ? test->ours.readback_error : test->ours.upload_error;
    PeerVerdict peer = is_readback
                           ? (PeerVerdict){transfer, true, transfer->destination,
                                           readback_verdicts(transfer), test->theirs.readback_error}
                           : (PeerVerdict){transfer, false, transfer->source,
                                           upload_verdicts(transfer), test->theirs.upload_error};
    bool allowed = peer.allowed & verdict(ours);
    bool peer_is_absent = is_readback && test->theirs.upload_error;
    if (peer_is_absent ? allowed
                       : ours == peer.error || (allowed && excuse(test, explain_verdict(&peer))))
        return true;

    char kind[TEXT_SIZE];
    snprintf(kind, sizeof kind, "%s gives %s on texelgl and %s on llvmpipe; %s",
             is_readback ? "glGetTexImage" : "glTexImage2D", error_name(ours),
             peer_is_absent ? "has no image" : error_name(peer.error), blame(allowed));
    tally_fail(kind, "%s", describe(transfer));
    return false;
}

static bool succeeded(const Outcome *outcome)
{
    return !outcome->upload_error && !outcome->readback_error;
}

static bool judge_sample(Case *test, const uint8_t *source, int sample)
{
    const Transfer *transfer = &test->transfer;
    Layout layout = transfer->destination;
    size_t offset = sample * pixel_bytes(layout);
    bool has_peer = succeeded(&test->theirs);
    if (has_peer &&
        !memcmp(test->ours.pixels + offset, test->theirs.pixels + offset, pixel_bytes(layout)))
        return true;
    Interval ours_allowed[4], theirs_allowed[4];
    allowed_values(transfer, test->ours.stored, source, ours_allowed);
    allowed_values(transfer, test->theirs.stored, source, theirs_allowed);

    for (int i = 0; i < component_count(layout); i++) {
        double ours = decode_component(layout, test->ours.pixels + offset, i);
        char component = layout.format->components[i];
        PeerValue peer = {
            transfer, component, test->theirs.stored[channel_of(component)], theirs_allowed[i],
            has_peer ? decode_component(layout, test->theirs.pixels + offset, i) : NAN};
        bool allowed = is_within(ours, ours_allowed[i]);
        if (ours == peer.value || (allowed && (!has_peer || is_within(peer.value, peer.allowed) ||
                                               excuse(test, explain_value(&peer)))))
            continue;

        char kind[TEXT_SIZE];
        Interval shown = allowed ? peer.allowed : ours_allowed[i];
        snprintf(kind, sizeof kind, "values %s %s; %s",
                 transfer->tests_readback ? "read from" : "sent to", transfer->internal->name,
                 blame(allowed));
        tally_fail(
            kind, "%s: %c of sample %d is %.9g on texelgl, %.9g on llvmpipe; allowed %.9g to %.9g",
            describe(transfer), peer.component, sample, ours, peer.value, shown.low, shown.high);
        return false;
    }
    return true;
}

static bool judge(Case *test)
{
    if (!judge_verdict(test, false) || (!test->ours.upload_error && !judge_verdict(test, true)))
        return false;
    if (!succeeded(&test->ours))
        return true;

    const uint8_t *samples = samples_for(test->transfer.source);
    for (int sample = 0; sample < SAMPLES; sample++)
        if (!judge_sample(test, samples + sample * pixel_bytes(test->transfer.source), sample))
            return false;
    return true;
}

void diff_transfers(FILE *ours, FILE *theirs)
{
    size_t with_values = 0;
    for (size_t i = 0; i < transfer_count(); i++) {
        Case test = {.transfer = transfer_at(i)};
        test.ours = read_outcome(ours, &test.transfer);
        test.theirs = read_outcome(theirs, &test.transfer);
        with_values += succeeded(&test.ours) && succeeded(&test.theirs);
        if (!judge(&test))
            continue;
        if (test.rule)
            tally_explained(test.rule->name, test.rule->reason);
        else
            tally_pass();
    }
    printf("%zu transfers: %zu internal formats x %zu formats x %zu types x 2 directions x 2 "
           "profiles\n"
           "%zu of them succeed on both libraries, with %d pixels each\n",
           transfer_count(), INTERNAL_FORMAT_COUNT, COUNT(CLIENT_FORMATS), COUNT(CLIENT_TYPES),
           with_values, SAMPLES);
}
