/* The scenes that the drawing benchmark times. They use nothing newer than OpenGL 1.5. */
#ifndef SCENES_H
#define SCENES_H

#include "../../conformance/support/gl.h"

enum { SIDE = 1024 };

typedef struct {
    const char *name, *description;
    void (*prepare)(void);
    void (*draw)(void);
    /* Two pictures agree if all but one pixel in a thousand are this close in every channel. */
    int tolerance;
} Scene;

extern const Scene SCENES[];
extern const size_t SCENE_COUNT;

#endif
