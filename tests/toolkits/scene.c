/* A few frames with textures from many sources, for apitrace to record. */
#define GL_GLEXT_PROTOTYPES
#include <GL/glx.h>

#include "window.h"

enum { FRAMES = 5, WINDOW_SIDE = 128, TEXTURE_SIDE = 32 };
enum { FLOOR = 1, SIGN, MIRROR };

static void upload(GLuint name, GLenum internal_format, GLenum min_filter)
{
    GLubyte texels[TEXTURE_SIDE][TEXTURE_SIDE][4];
    for (int y = 0; y < TEXTURE_SIDE; y++)
        for (int x = 0; x < TEXTURE_SIDE; x++)
            memcpy(texels[y][x], (GLubyte[]){x * 8, y * 8, (x ^ y) & 8 ? 255 : 0, 255 - 4 * x}, 4);
    glBindTexture(GL_TEXTURE_2D, name);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, min_filter);
    glTexImage2D(GL_TEXTURE_2D, 0, internal_format, TEXTURE_SIDE, TEXTURE_SIDE, 0, GL_BGRA,
                 GL_UNSIGNED_BYTE, texels);
}

/* Each corner has s and t, then x, y and z. */
typedef const GLfloat Quad[4][5];
static Quad GROUND = {{0, 0, -4, -1, -1}, {4, 0, 4, -1, -1}, {4, 4, 4, -1, -9}, {0, 4, -4, -1, -9}};
static Quad SQUARE = {{0, 0, -1, -1, 0}, {1, 0, 1, -1, 0}, {1, 1, 1, 1, 0}, {0, 1, -1, 1, 0}};

/* A null quad is the one in the bound buffer. */
static void draw_quad(GLuint texture, const void *quad)
{
    glBindTexture(GL_TEXTURE_2D, texture);
    glInterleavedArrays(GL_T2F_V3F, 0, quad);
    glDrawArrays(GL_QUADS, 0, 4);
}

static void draw_frame(int frame, GLuint ground_buffer, GLuint sign_list)
{
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glLoadIdentity();
    glBindBuffer(GL_ARRAY_BUFFER, ground_buffer);
    draw_quad(FLOOR, NULL);
    glBindBuffer(GL_ARRAY_BUFFER, 0);

    glBindTexture(GL_TEXTURE_2D, SIGN);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 4 + 6 * frame, 20, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, TEXELS);
    glTranslatef(-1, 0.5f, -3);
    glRotatef(10 + 15 * frame, 0, 1, 0.2f);
    glCallList(sign_list);

    glBindTexture(GL_TEXTURE_2D, MIRROR);
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 24, 24, TEXTURE_SIDE, TEXTURE_SIDE);
    glLoadIdentity();
    glTranslatef(1.75f, 1.75f, -4);
    draw_quad(MIRROR, SQUARE);
}

int main(void)
{
    Display *display = XOpenDisplay(NULL);
    REQUIRE(display != NULL);
    int wanted[] = {GLX_RGBA, GLX_DOUBLEBUFFER, GLX_RED_SIZE, 8, GLX_DEPTH_SIZE, 16, None};
    XVisualInfo *visual = glXChooseVisual(display, DefaultScreen(display), wanted);
    REQUIRE(visual != NULL);
    Window window = open_window(display, visual);
    XResizeWindow(display, window, WINDOW_SIDE, WINDOW_SIDE);
    XSync(display, False);
    REQUIRE(glXMakeCurrent(display, window, glXCreateContext(display, visual, NULL, True)));
    require_renderer();

    upload(FLOOR, GL_RGB8, GL_LINEAR_MIPMAP_LINEAR);
    upload(SIGN, GL_RGBA8, GL_LINEAR);
    upload(MIRROR, GL_LUMINANCE8, GL_LINEAR);
    GLuint ground_buffer, sign_list = glGenLists(1);
    glNewList(sign_list, GL_COMPILE);
    draw_quad(SIGN, SQUARE);
    glEndList();
    glGenBuffers(1, &ground_buffer);
    glBindBuffer(GL_ARRAY_BUFFER, ground_buffer);
    glBufferData(GL_ARRAY_BUFFER, sizeof GROUND, GROUND, GL_STATIC_DRAW);

    glViewport(0, 0, WINDOW_SIDE, WINDOW_SIDE);
    glMatrixMode(GL_PROJECTION);
    glFrustum(-0.75, 0.75, -0.75, 0.75, 1, 10);
    glMatrixMode(GL_MODELVIEW);
    glEnable(GL_TEXTURE_2D);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    for (int frame = 0; frame < FRAMES; frame++) {
        draw_frame(frame, ground_buffer, sign_list);
        glXSwapBuffers(display, window);
    }
    REQUIRE(glGetError() == GL_NO_ERROR);
}
