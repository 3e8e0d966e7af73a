/* waffle, on GLX or on EGL. */
#include <GL/gl.h>
#include <waffle.h>

#include "check.h"

int main(int argc, char **argv)
{
    REQUIRE(argc == 2);
    int32_t platform = strcmp(argv[1], "glx") == 0 ? WAFFLE_PLATFORM_GLX : WAFFLE_PLATFORM_X11_EGL;
    REQUIRE(waffle_init((const int32_t[]){WAFFLE_PLATFORM, platform, 0}));
    struct waffle_display *display = waffle_display_connect(NULL);
    struct waffle_config *config =
        waffle_config_choose(display, (const int32_t[]){WAFFLE_CONTEXT_API, WAFFLE_CONTEXT_OPENGL,
                                                        WAFFLE_RED_SIZE, 8, 0});
    struct waffle_window *window = waffle_window_create(config, SIDE, SIDE);
    REQUIRE(waffle_make_current(display, window, waffle_context_create(config, NULL)));
    upload_draw_and_read(SIDE, SIDE);
    REQUIRE(waffle_window_swap_buffers(window));
}
