/* Measures the libGL that the loader finds against llvmpipe and memcpy, and sums up by the goals.
 * Wrong texels fail the run. A missed goal is only reported, since timing is noisy. */
#include <math.h>
#include <string.h>

#include "../conformance/support/gl.h"
#include "sections.h"
#include "worker.h"

static const char USAGE[] =
    "usage: bench [--only SECTIONS] [--results FILE] [FILTER]\n"
    "       bench --renderer\n"
    "SECTIONS are any of cases, startup, memory and sweep; all of them, unless there is a FILTER.\n"
    "FILTER keeps the cases, or the transfers of the sweep, whose group or name has it.\n"
    "FILE gets the summary with tabs between its columns. $SLOWEST lengthens the sweep's list.";

static struct Goal {
    const char *work, *unit;
    double value, goal;
    Sense sense;
} goals[32];
static size_t goal_count;

void record_goal(const char *work, const char *unit, double value, Sense sense, double goal)
{
    if (!isnan(value) && goal_count < COUNT(goals))
        goals[goal_count++] = (struct Goal){work, unit, value, goal, sense};
}

static void sum_up(FILE *results)
{
    printf("\n%-36s %9s %-27s %s\n", "Summary, by geometric means", "measured", "", "goal");
    for (const struct Goal *row = goals; row < goals + goal_count; row++) {
        bool met = row->sense == AT_LEAST ? row->value >= row->goal : row->value <= row->goal;
        printf("%-36s %9.*f %-27s %s %-5g %s\n", row->work, row->value == floor(row->value) ? 0 : 2,
               row->value, row->unit, row->sense == AT_LEAST ? ">=" : "<=", row->goal,
               met ? "met" : "MISSED");
        if (results)
            fprintf(results, "%s\t%s\t%g\t%g\n", row->work, row->unit, row->value, row->goal);
    }
}

enum { CASES = 1, STARTUP = 2, MEMORY = 4, SWEEP = 8 };

static int parse_sections(char *list)
{
    static const char *const NAMES[] = {"cases", "startup", "memory", "sweep"};
    int sections = 0;
    for (char *name = strtok(list, ", "); name; name = strtok(NULL, ", ")) {
        size_t i = 0;
        while (strcmp(name, NAMES[i]))
            if (++i == COUNT(NAMES))
                die("there is no section '%s'\n%s", name, USAGE);
        sections |= 1 << i;
    }
    return sections;
}

int main(int argc, char **argv)
{
    if (argc == 2 && !strcmp(argv[1], "--worker"))
        return serve_orders();
    setvbuf(stdout, NULL, _IOLBF, 0);
    open_context(false);
    if (argc == 2 && !strcmp(argv[1], "--renderer"))
        return printf("# %s\n", glGetString(GL_RENDERER)) < 0;

    const char *filter = "";
    FILE *results = NULL;
    int sections = 0;
    for (int i = 1; i < argc; i++) {
        if (!strcmp(argv[i], "--only") && i + 1 < argc) {
            sections = parse_sections(argv[++i]);
        } else if (!strcmp(argv[i], "--results") && i + 1 < argc) {
            if (!(results = fopen(argv[++i], "we")))
                die("cannot write %s", argv[i]);
        } else if (strncmp(argv[i], "--", 2) && !*filter) {
            filter = argv[i];
        } else {
            die("%s", USAGE);
        }
    }
    if (!sections)
        sections = *filter ? CASES : CASES | STARTUP | MEMORY | SWEEP;

    bool right = !(sections & CASES) || measure_cases(filter);
    right &= !(sections & STARTUP) || measure_startup();
    right &= !(sections & MEMORY) || measure_memory();
    right &= !(sections & SWEEP) || measure_sweep(filter);
    sum_up(results);
    if (results && fclose(results))
        die("cannot write the results");
    if (!right)
        fputs("Some texels were wrong.\n", stderr);
    return right ? EXIT_SUCCESS : EXIT_FAILURE;
}
