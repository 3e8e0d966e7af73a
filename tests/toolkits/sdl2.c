/* SDL2: a context of the program's own, then SDL's OpenGL renderer. */
#include <SDL.h>
#include <SDL_opengl.h>

#include "check.h"

static void use_renderer(SDL_Window *window)
{
    SDL_SetHint(SDL_HINT_RENDER_DRIVER, "opengl");
    SDL_Renderer *renderer = SDL_CreateRenderer(window, -1, SDL_RENDERER_ACCELERATED);
    SDL_RendererInfo info;
    REQUIRE(SDL_GetRendererInfo(renderer, &info) == 0 && strcmp(info.name, "opengl") == 0);
    require_renderer();
    SDL_Texture *texture =
        SDL_CreateTexture(renderer, SDL_PIXELFORMAT_RGBA32, SDL_TEXTUREACCESS_STATIC, 2, 2);
    REQUIRE(SDL_UpdateTexture(texture, NULL, TEXELS, 2 * sizeof *TEXELS) == 0);
    REQUIRE(SDL_RenderCopyEx(renderer, texture, NULL, NULL, 0, NULL, SDL_FLIP_VERTICAL) == 0);
    REQUIRE(SDL_RenderFlush(renderer) == 0);
    require_quarters(SIDE, SIDE);
    SDL_RenderPresent(renderer);
    SDL_DestroyRenderer(renderer);
}

int main(void)
{
    REQUIRE(SDL_Init(SDL_INIT_VIDEO) == 0);
    SDL_Window *window = SDL_CreateWindow("texelgl", 0, 0, SIDE, SIDE, SDL_WINDOW_OPENGL);
    SDL_GLContext context = SDL_GL_CreateContext(window);
    REQUIRE(context != NULL);
    upload_draw_and_read(SIDE, SIDE);
    glClear(GL_COLOR_BUFFER_BIT);
    SDL_GL_SwapWindow(window);
    SDL_GL_DeleteContext(context);
    use_renderer(window);
    SDL_Quit();
}
