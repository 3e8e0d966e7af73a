/* Calls at random on a few objects that many threads share. */
#ifndef RACES_H
#define RACES_H

/* A number below `limit`, from this thread's sequence. */
unsigned pick(unsigned limit);
void seed_picks(unsigned seed);

/* Needs a context with a surface, in the share group of the other racers. */
void begin_racing(void);
/* Contents are undefined and errors are many, so only the library's survival is checked. */
void race(void);

#endif
