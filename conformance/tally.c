#include "tally.h"

#include <string.h>

#include "support/gl.h"

enum { EXAMPLES = 3, TEXT_SIZE = 320 };

typedef struct Group {
    struct Group *next;
    char kind[TEXT_SIZE];
    const char *reason;
    size_t count;
    char examples[EXAMPLES][TEXT_SIZE];
} Group;

static Group *explained, *failures;
static size_t passed, failed;

static Group *count_in(Group **list, const char *kind)
{
    while (*list && strcmp((*list)->kind, kind))
        list = &(*list)->next;
    if (!*list) {
        *list = allocate(sizeof **list);
        snprintf((*list)->kind, TEXT_SIZE, "%s", kind);
    }
    (*list)->count++;
    return *list;
}

void tally_pass(void)
{
    passed++;
}

void tally_explained(const char *rule, const char *reason)
{
    count_in(&explained, rule)->reason = reason;
    passed++;
}

void tally_fail(const char *kind, const char *example, ...)
{
    Group *group = count_in(&failures, kind);
    failed++;
    /* Neighbouring cases are much alike, so the last example shown is the group's last. */
    size_t slot = group->count < EXAMPLES ? group->count - 1 : EXAMPLES - 1;
    va_list arguments;
    va_start(arguments, example);
    vsnprintf(group->examples[slot], TEXT_SIZE, example, arguments);
    va_end(arguments);
}

bool tally_report(void)
{
    if (explained)
        puts("\nExpected differences:");
    for (const Group *group = explained; group; group = group->next)
        printf("%8zu  %s: %s\n", group->count, group->kind, group->reason);
    for (const Group *group = failures; group; group = group->next) {
        printf("\nFAIL %s (%zu)\n", group->kind, group->count);
        for (size_t i = 0; i < group->count && i < EXAMPLES; i++)
            printf("    %s\n", group->examples[i]);
    }
    printf("\n%zu passed, %zu failed\n", passed, failed);
    return failed == 0;
}
