#ifndef ERRORS_H
#define ERRORS_H

_Noreturn void die(const char *format, ...) __attribute__((format(printf, 1, 2)));
/* Ends the program if GL has had an error. */
void check_gl(const char *step);

#endif
