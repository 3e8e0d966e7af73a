#ifndef DECODERS_H
#define DECODERS_H

#include <stdio.h>

void record_decoders(FILE *record);
void diff_decoders(FILE *ours, FILE *theirs);

#endif
