/* Checks. One that fails is recorded and returns false, and the test goes on. */
#ifndef HARNESS_CHECK_H
#define HARNESS_CHECK_H

#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>

#define PRINTF_LIKE(index) __attribute__((format(printf, index, index + 1)))

struct place {
    const char *file;
    int line;
};
#define HERE ((struct place){__FILE__, __LINE__})

#define CHECK(condition, ...) check_at(HERE, (condition), __VA_ARGS__)
/* Ends the test if the condition fails. */
#define REQUIRE(condition, ...) (CHECK(condition, __VA_ARGS__) ? (void)0 : finish_test())

#define EXPECT_TRUE(condition) CHECK(condition, "false: %s", #condition)
#define EXPECT_INT(actual, expected)                                                               \
    expect_int_at(HERE, #actual, (long long)(actual), #expected, (long long)(expected))
#define EXPECT_NEAR(actual, expected, tolerance)                                                   \
    expect_near_at(HERE, #actual, (actual), (expected), (tolerance))
#define EXPECT_BYTES(actual, expected, size)                                                       \
    expect_bytes_at(HERE, #actual, (actual), (expected), (size_t)(size))
#define EXPECT_CONTAINS(text, part) expect_contains_at(HERE, (text), (part))

/* Makes a GL call, which must record exactly this error. */
#define EXPECT_ERROR(error, call) EXPECT_ERROR_(error, call, #call)
#define EXPECT_OK(call) EXPECT_ERROR_(GL_NO_ERROR, call, #call)
#define EXPECT_ERROR_(error, call, text)                                                           \
    (expect_error_at(HERE, "an earlier call", 0), (void)(call),                                    \
     expect_error_at(HERE, text, (error)))
/* For a call that breaks two rules, or a rule whose error differs between versions. */
#define EXPECT_EITHER_ERROR(one, other, call)                                                      \
    ((void)(call), expect_either_error_at(HERE, #call, (one), (other)))

/* Names the case in hand. Failures on this thread carry it until the next call. */
PRINTF_LIKE(1) void describe(const char *format, ...);

/* Ends a test that cannot run here. One that has already failed stays failed. */
_Noreturn void skip_test(const char *reason);
/* The library lacks a feature: the test is skipped, unless the library is texelgl. */
_Noreturn void lacks(const char *feature);
_Noreturn void finish_test(void);
bool has_failed(void);
void report_to(FILE *file);

PRINTF_LIKE(3) bool check_at(struct place place, bool holds, const char *format, ...);
bool expect_int_at(struct place place, const char *what, long long actual, const char *expression,
                   long long expected);
bool expect_near_at(struct place place, const char *what, double actual, double expected,
                    double tolerance);
bool expect_bytes_at(struct place place, const char *what, const void *actual, const void *expected,
                     size_t size);
bool expect_contains_at(struct place place, const char *text, const char *part);
bool expect_error_at(struct place place, const char *call, unsigned expected);
bool expect_either_error_at(struct place place, const char *call, unsigned one, unsigned other);

#endif
