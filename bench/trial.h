/* One case, set up on the libGL of this process. */
#ifndef TRIAL_H
#define TRIAL_H

#include "pixels.h"

typedef struct {
    const Case *test;
    Pixels source, result;
    GLuint texture, buffer;
    uint8_t *copy_from, *copy_to;
    size_t copy_size; /* the larger of the client's bytes and the texture's */
} Trial;

/* Libraries decode the same blocks: the first leaves them in the file, which starts empty. */
Trial trial_begin(const Case *test, int blocks_file);

/* Each gives the least seconds that one call took, in one round of repeats. */
double trial_time(Trial *trial);
double trial_time_memcpy(Trial *trial);

/* Tells whether the timed calls did their work. */
bool trial_end(Trial *trial, double *psnr);

#endif
