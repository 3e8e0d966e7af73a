/* Running a function in a child process, so that a crash or a hang costs one test. */
#ifndef HARNESS_ISOLATE_H
#define HARNESS_ISOLATE_H

#include <stdio.h>
#include <sys/types.h>

/* A child's exit status. None is 0 or 1, so a library that calls exit() cannot pass a test. */
enum verdict { PASSED = 70, FAILED, SKIPPED };

struct child {
    pid_t pid;
    double deadline;
    int timeout;
    FILE *report; /* what the checks said */
    FILE *output; /* the child's stdout and stderr */
};

struct outcome {
    enum verdict verdict;
    char report[4096];
    char output[2048];
};

/* Runs `body` as a test; `timeout` is in seconds. */
struct child start_child(void (*body)(const void *), const void *argument, int timeout);
struct outcome await_child(struct child child);

#endif
