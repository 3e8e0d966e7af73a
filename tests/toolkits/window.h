/* Plain X windows, and what the server holds in them. */
#ifndef TOOLKITS_WINDOW_H
#define TOOLKITS_WINDOW_H

#include "check.h"

#include <X11/Xlib.h>
#include <X11/Xutil.h>

static inline Window open_window(Display *display, const XVisualInfo *visual)
{
    Window root = RootWindow(display, visual->screen);
    XSetWindowAttributes attributes = {
        .colormap = XCreateColormap(display, root, visual->visual, AllocNone),
        .override_redirect = True,
    };
    Window window = XCreateWindow(
        display, root, 0, 0, SIDE, SIDE, 0, visual->depth, InputOutput, visual->visual,
        CWColormap | CWBorderPixel | CWBackPixel | CWOverrideRedirect, &attributes);
    XMapRaised(display, window);
    XSync(display, False);
    return window;
}

/* Whether the corners have the colours of TEXELS, on a visual whose red is highest. */
static inline int shows_quarters(Display *display, Drawable drawable, int width, int height)
{
    XImage *image = XGetImage(display, drawable, 0, 0, width, height, AllPlanes, ZPixmap);
    static const unsigned long DEEP[] = {0xFF0000, 0xFF00, 0xFF, 0xFFFFFF};
    static const unsigned long SHALLOW[] = {0xF800, 0x7E0, 0x1F, 0xFFFF};
    int matches = 0;
    for (int quarter = 0; quarter < 4; quarter++) {
        unsigned long pixel =
            XGetPixel(image, quarter % 2 * (width - 1), (1 - quarter / 2) * (height - 1));
        matches += (pixel & 0xFFFFFF) == (image->depth == 16 ? SHALLOW : DEEP)[quarter];
    }
    XDestroyImage(image);
    return matches == 4;
}

#endif
