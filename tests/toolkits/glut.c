/* freeglut, and GLU's mipmap builder. */
#include <GL/glut.h>

#include "check.h"

static void display(void)
{
    upload_draw_and_read(SIDE, SIDE);
    glClear(GL_COLOR_BUFFER_BIT);
    REQUIRE(gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGB8, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, TEXELS) ==
            0);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST);
    draw_texture(SIDE, SIDE);
    require_quarters(SIDE, SIDE);

    GLubyte mean[4] = {0};
    draw_texture(1, 1);
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, mean);
    REQUIRE(abs(mean[0] - 128) <= 1 && abs(mean[1] - 128) <= 1);
    glutSwapBuffers();
    exit(EXIT_SUCCESS);
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(SIDE, SIDE);
    glutCreateWindow("texelgl");
    glutDisplayFunc(display);
    glutMainLoop();
    return EXIT_FAILURE;
}
