/* The command line, and the TAP report. */
#define _GNU_SOURCE
#include "harness/check.h"
#include "harness/expectations.h"
#include "harness/isolate.h"
#include "harness/library.h"
#include "harness/test.h"

#include <err.h>
#include <errno.h>
#include <fnmatch.h>
#include <getopt.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_JOBS = 64 };

static const char usage[] =
    "Usage: %s [OPTION...] [FILTER...]\n"
    "Checks an OpenGL library's texture API against the specification, and prints TAP.\n"
    "\n"
    "  --lib PATH              the library to load (default: libGL.so.1)\n"
    "  --list                  print each test's name and rule, and run nothing\n"
    "  --expect-failures FILE  report the tests that FILE lists as TODO\n"
    "  --timeout SECONDS       the time that one test may take (default: 30)\n"
    "  --jobs N                tests to run at once (default: 2)\n"
    "  FILTER                  part of a test's name, or a pattern with * and ?\n";

static struct {
    bool list;
    int timeout, jobs;
    char **filters;
} options = {.timeout = 30, .jobs = 2};

static struct {
    int passed, failed, skipped, expected;
} totals;

static int parse_count(const char *option, const char *text, int largest)
{
    char *end;
    long value = strtol(text, &end, 10);
    if (*end || value < 1 || value > largest)
        errx(EXIT_CANNOT_RUN, "%s takes a number from 1 to %d, not \"%s\"", option, largest, text);
    return (int)value;
}

static void parse_options(int argc, char **argv)
{
    static const struct option known[] = {
        {"lib", required_argument, NULL, 'L'},
        {"list", no_argument, NULL, 'l'},
        {"expect-failures", required_argument, NULL, 'e'},
        {"timeout", required_argument, NULL, 't'},
        {"jobs", required_argument, NULL, 'j'},
        {"help", no_argument, NULL, 'h'},
        {0},
    };
    for (int option; (option = getopt_long(argc, argv, "h", known, NULL)) != -1;) {
        switch (option) {
        case 'L': library_path = optarg; break;
        case 'l': options.list = true; break;
        case 't': options.timeout = parse_count("--timeout", optarg, 86400); break;
        case 'j': options.jobs = parse_count("--jobs", optarg, MAX_JOBS); break;
        case 'e':
            if (!load_expectations(optarg))
                exit(EXIT_CANNOT_RUN);
            break;
        case 'h': printf(usage, program_invocation_short_name); exit(EXIT_SUCCESS);
        default: fprintf(stderr, usage, program_invocation_short_name); exit(EXIT_CANNOT_RUN);
        }
    }
    options.filters = argv + optind;
}

static bool matches(const char *filter, const struct test *test)
{
    return strstr(test->name, filter) || fnmatch(filter, test->name, 0) == 0;
}

/* A filter that matches nothing is refused: a misspelt name must not look like a pass. */
static const struct test **select_tests(int *selected)
{
    int count;
    const struct test *tests = all_tests(&count);
    const struct test **selection = calloc((size_t)count, sizeof *selection);
    if (!selection)
        err(EXIT_CANNOT_RUN, NULL);
    for (char **filter = options.filters; *filter; filter++) {
        bool used = false;
        for (int i = 0; i < count; i++) {
            if (matches(*filter, &tests[i])) {
                selection[i] = &tests[i];
                used = true;
            }
        }
        if (!used)
            errx(EXIT_CANNOT_RUN, "no test matches \"%s\"; --list shows them", *filter);
    }
    *selected = 0;
    for (int i = 0; i < count; i++)
        if (selection[i] || !*options.filters)
            selection[(*selected)++] = &tests[i];
    return selection;
}

static void print_comment(const char *prefix, const char *text)
{
    while (*(text += strspn(text, "\n"))) {
        int length = (int)strcspn(text, "\n");
        printf("# %s%.*s\n", prefix, length, text);
        text += length;
    }
}

static void print_identity(const void *unused)
{
    (void)unused;
    load_library();
    EGLContext context = create_context(COMPAT, EGL_NO_CONTEXT);
    make_current(context ? context : create_context(CORE, EGL_NO_CONTEXT));
    REQUIRE(egl.GetCurrentContext(), "the library gives no OpenGL 4.5 context");
    printf("GL_RENDERER: %s\nGL_VERSION: %s\n", get_string(GL_RENDERER), get_string(GL_VERSION));
}

/* The runner never loads the library itself: some do not survive a fork. */
static void identify_library(void)
{
    struct outcome outcome = await_child(start_child(print_identity, NULL, options.timeout));
    print_comment("", outcome.output);
    if (outcome.verdict != PASSED) {
        print_comment("", outcome.report);
        printf("Bail out! cannot make a context with %s\n", library_path);
        exit(EXIT_CANNOT_RUN);
    }
    const char *renderer = strstr(outcome.output, "GL_RENDERER: ");
    is_texelgl = renderer && strstr(renderer, "texelgl");
}

static void run_test(const void *argument)
{
    const struct test *test = argument;
    if (test->setup & TEXELGL) {
        if (!is_texelgl)
            lacks("texelgl's own behaviour");
        clear_texelgl_settings();
    }
    if (!(test->setup & UNLOADED))
        load_library();
    if (test->setup & BOTH)
        enter_new_context(test->setup & BOTH);
    test->definition->body(test->row);
    /* Reported only when set, so that it does not count as the test's own check. */
    GLenum left_over = test->setup & BOTH ? gl.GetError() : GL_NO_ERROR;
    if (left_over)
        CHECK(false, "the test ended with GL error 0x%04X unread", left_over);
}

static void report(int number, const struct test *test, const struct outcome *outcome)
{
    const struct expectation *expected = expectation_for(test->name);
    if (outcome->verdict == SKIPPED) {
        totals.skipped++;
        printf("ok %d - %s # SKIP %s\n", number, test->name, outcome->report);
    } else if (outcome->verdict == PASSED && (!expected || expected->varies)) {
        totals.passed++;
        printf("ok %d - %s\n", number, test->name);
    } else if (outcome->verdict == PASSED) {
        totals.failed++;
        printf("not ok %d - %s\n", number, test->name);
        print_comment("  passes, but is listed as a failure: ", expected->reason);
    } else if (expected) {
        totals.expected++;
        printf("not ok %d - %s # TODO %s\n", number, test->name, expected->reason);
    } else {
        totals.failed++;
        printf("not ok %d - %s\n", number, test->name);
        print_comment("  rule: ", test->definition->rule);
        print_comment("  ", outcome->report);
        print_comment("  output: ", outcome->output);
    }
}

static void run_tests(const struct test **tests, int count)
{
    struct child running[MAX_JOBS];
    for (int started = 0, done = 0; done < count; done++) {
        for (; started < count && started < done + options.jobs; started++)
            running[started % MAX_JOBS] = start_child(run_test, tests[started], options.timeout);
        struct outcome outcome = await_child(running[done % MAX_JOBS]);
        report(done + 1, tests[done], &outcome);
    }
}

static void print_totals(void)
{
    if (totals.expected)
        printf("# expected failures: %d\n", totals.expected);
    printf("%d passed, %d failed", totals.passed, totals.failed);
    if (totals.skipped)
        printf(", %d skipped", totals.skipped);
    putchar('\n');
}

int main(int argc, char **argv)
{
    parse_options(argc, argv);
    int count;
    const struct test **tests = select_tests(&count);
    if (options.list) {
        for (int i = 0; i < count; i++)
            printf("%s\t%s\n", tests[i]->name, tests[i]->definition->rule);
    } else {
        puts("TAP version 13");
        identify_library();
        printf("1..%d\n", count);
        run_tests(tests, count);
        print_totals();
    }
    free(tests);
    return totals.failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
