/* Times each case on both libraries and memcpy in turn, so that all meet the same noise. */
#include <math.h>
#include <string.h>

#include "cases.h"
#include "sections.h"
#include "worker.h"

enum { MIN_ROUNDS = 3, MAX_ROUNDS = 7 };
/* Slow cases stop early, once llvmpipe has had this long. */
static const double CASE_SECONDS = 0.5;
/* A speed below this share of llvmpipe's is not put down to noise. */
static const double NOISE = 0.9;

static const struct {
    const char *work;
    double speed;
} GOALS[GROUP_COUNT] = {
    {"Converting uploads and readbacks", 6},
    {"Plain copies", 1.2},
    {"Small calls", 2},
    {"glGenerateMipmap", 10},
    {"Encoding and decoding", 2},
};

/* Seconds and decibels; NAN where a library is missing or its texels were wrong. */
typedef struct {
    double time[LIBRARY_COUNT], psnr[LIBRARY_COUNT], memcpy_time;
} Timing;

typedef struct {
    double log_sum;
    int count;
} Mean;

typedef struct {
    Mean speed[GROUP_COUNT], cost;
    int compared, slower;
    double least_gain, least_nicest_gain;
} Totals;

static void add(Mean *mean, double ratio)
{
    if (ratio > 0) {
        mean->log_sum += log(ratio);
        mean->count++;
    }
}

static double geometric(Mean mean)
{
    return mean.count ? exp(mean.log_sum / mean.count) : NAN;
}

static Timing time_case(const Worker *workers, int libraries, int number, Order begin)
{
    Timing timing = {{NAN, NAN}, {NAN, NAN}, NAN};
    forget_shared_blocks();
    for (int i = 0; i < libraries; i++)
        worker_ask(workers[i], begin, number);
    for (int round = 0; round < MAX_ROUNDS; round++) {
        if (round >= MIN_ROUNDS && round * timing.time[libraries - 1] > CASE_SECONDS)
            break;
        for (int i = 0; i < libraries; i++)
            timing.time[i] = fmin(timing.time[i], worker_ask(workers[i], TIME, 0).value);
        timing.memcpy_time =
            fmin(timing.memcpy_time, worker_ask(workers[OURS], TIME_MEMCPY, 0).value);
    }
    for (int i = 0; i < libraries; i++) {
        Reply end = worker_ask(workers[i], END, 0);
        timing.psnr[i] = end.ok ? end.value : NAN;
        timing.time[i] = end.ok ? timing.time[i] : NAN;
    }
    return timing;
}

static bool measure_case(const Worker *workers, int libraries, int number, Totals *totals)
{
    const Case *test = &CASES[number];
    Timing timing = time_case(workers, libraries, number, BEGIN);
    double ours = timing.time[OURS], speed = timing.time[LLVMPIPE] / ours;
    printf("%10.2f %10.2f %9.2f %7.2f %7.2f  %s%s\n", ours * 1e6, timing.time[LLVMPIPE] * 1e6,
           timing.memcpy_time * 1e6, speed, ours / timing.memcpy_time, case_name(test),
           isnan(ours)     ? "  WRONG"
           : speed < NOISE ? "  SLOWER"
                           : "");
    add(&totals->speed[test->group], speed);
    if (test->group == CONVERSION)
        add(&totals->cost, ours / timing.memcpy_time);
    totals->compared += speed > 0;
    totals->slower += speed < NOISE;
    if (test->group != COMPRESSION || test->call != TEX_IMAGE)
        return !isnan(ours);

    Timing nicest = time_case(workers, 1, number, BEGIN_NICEST);
    printf("%51sPSNR %.2f dB, llvmpipe %.2f dB; GL_NICEST %.2f dB in %.0f us\n", "",
           timing.psnr[OURS], timing.psnr[LLVMPIPE], nicest.psnr[OURS], nicest.time[OURS] * 1e6);
    totals->least_gain = fmin(totals->least_gain, timing.psnr[OURS] - timing.psnr[LLVMPIPE]);
    totals->least_nicest_gain =
        fmin(totals->least_nicest_gain, nicest.psnr[OURS] - timing.psnr[OURS]);
    return !isnan(ours) && !isnan(nicest.time[OURS]);
}

static void record_goals(const Totals *totals)
{
    for (Group group = 0; group < GROUP_COUNT; group++) {
        record_goal(GOALS[group].work, OVER_LLVMPIPE, geometric(totals->speed[group]), AT_LEAST,
                    GOALS[group].speed);
        if (group == CONVERSION)
            record_goal("", "times memcpy's time", geometric(totals->cost), AT_MOST, 1.3);
    }
    record_goal("Default encoders, at worst", "dB over llvmpipe", totals->least_gain, AT_LEAST, 0);
    record_goal("GL_NICEST, at worst", "dB over the default", totals->least_nicest_gain, AT_LEAST,
                0.1);
    if (totals->compared)
        record_goal("Below 0.9 of llvmpipe's speed", "cases", totals->slower, AT_MOST, 0);
}

static bool is_wanted(const Case *test, const char *filter)
{
    char label[256];
    snprintf(label, sizeof label, "%s %s %s", GROUP_NAMES[test->group], case_name(test),
             test->call == GET_TEX_IMAGE ? "readback"
             : test->shape->depth > 1    ? "3D"
                                         : "2D");
    return strstr(label, filter);
}

bool measure_cases(const char *filter)
{
    Worker workers[] = {worker_start(OURS), worker_start(LLVMPIPE)};
    Reply ours = worker_ask(workers[OURS], OPEN, 0), peer = worker_ask(workers[LLVMPIPE], OPEN, 0);
    if (!ours.ok)
        die("this libGL gives no context");
    int libraries = strstr(peer.renderer, "llvmpipe") ? 2 : 1;
    printf("\n%s against %s\n", ours.renderer, libraries == 2 ? peer.renderer : "memcpy alone");
    puts("Microseconds a call; our speed over llvmpipe's; our time over memcpy's.");

    Totals totals = {.least_gain = NAN, .least_nicest_gain = NAN};
    Group heading = GROUP_COUNT;
    bool right = true;
    for (size_t i = 0; i < CASE_COUNT; i++) {
        if (!is_wanted(&CASES[i], filter))
            continue;
        if (heading != CASES[i].group)
            printf("\n%10s %10s %9s %7s %7s  %s\n", "ours", "llvmpipe", "memcpy", "speed", "time",
                   GROUP_NAMES[heading = CASES[i].group]);
        right &= measure_case(workers, libraries, (int)i, &totals);
    }
    for (Library library = 0; library < LIBRARY_COUNT; library++)
        worker_stop(workers[library]);
    if (heading == GROUP_COUNT)
        die("no case has '%s' in its group or name", filter);
    record_goals(&totals);
    return right;
}
