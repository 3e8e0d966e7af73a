/* Generated pictures for the encoders, whose speed and quality depend on what they are given. */
#ifndef PICTURES_H
#define PICTURES_H

/* Each gives the RGBA of a texel, from 0 to 1. */

/* Regions of colour under shading that has detail at every scale, with a sensor's grain. */
void photograph(int x, int y, float rgba[4]);

/* Antialiased shapes and fine strokes in unrelated colours, as in maps and interfaces. */
void edges(int x, int y, float rgba[4]);

#endif
