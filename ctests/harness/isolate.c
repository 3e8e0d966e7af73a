#include "harness/isolate.h"

#include "harness/check.h"
#include "harness/test.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec * 1e-9;
}

static _Noreturn void give_up(const char *call)
{
    perror(call);
    puts("Bail out! cannot run a child process");
    exit(EXIT_CANNOT_RUN);
}

struct child start_child(void (*body)(const void *), const void *argument, int timeout)
{
    struct child child = {0, now() + timeout, timeout, tmpfile(), tmpfile()};
    if (!child.report || !child.output)
        give_up("tmpfile");
    /* An inherited SIG_IGN would discard the child's status. */
    signal(SIGCHLD, SIG_DFL);
    fflush(NULL);
    child.pid = fork();
    if (child.pid < 0)
        give_up("fork");
    if (child.pid == 0) {
        setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
        dup2(fileno(child.output), STDOUT_FILENO);
        dup2(fileno(child.output), STDERR_FILENO);
        report_to(child.report);
        body(argument);
        finish_test();
    }
    return child;
}

/* False if the child had to be killed. */
static bool reap(struct child child, int *status)
{
    for (;;) {
        pid_t ended = waitpid(child.pid, status, WNOHANG);
        if (ended < 0)
            give_up("waitpid");
        if (ended)
            return true;
        if (now() > child.deadline)
            break;
        nanosleep(&(struct timespec){.tv_nsec = 500000}, NULL);
    }
    kill(child.pid, SIGKILL);
    waitpid(child.pid, status, 0);
    return false;
}

static size_t drain(FILE *file, char *text, size_t capacity)
{
    rewind(file);
    size_t length = fread(text, 1, capacity - 1, file);
    text[length] = '\0';
    fclose(file);
    return length;
}

struct outcome await_child(struct child child)
{
    enum { ROOM_FOR_CAUSE = 100 };
    struct outcome outcome = {.verdict = FAILED};
    int status;
    bool ended = reap(child, &status);
    drain(child.output, outcome.output, sizeof outcome.output);
    char *cause = outcome.report;
    cause += drain(child.report, outcome.report, sizeof outcome.report - ROOM_FOR_CAUSE);

    if (!ended)
        snprintf(cause, ROOM_FOR_CAUSE, "\nstill running after %d s", child.timeout);
    else if (WIFSIGNALED(status))
        snprintf(cause, ROOM_FOR_CAUSE, "\ncrashed: %s", strsignal(WTERMSIG(status)));
    else if (WEXITSTATUS(status) < PASSED || WEXITSTATUS(status) > SKIPPED)
        snprintf(cause, ROOM_FOR_CAUSE, "\nthe library exited with status %d", WEXITSTATUS(status));
    else if (strstr(outcome.output, "panicked at"))
        snprintf(cause, ROOM_FOR_CAUSE, "\nthe library caught a panic of its own");
    else
        outcome.verdict = (enum verdict)WEXITSTATUS(status);
    return outcome;
}
