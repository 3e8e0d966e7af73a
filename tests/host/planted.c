/* A fault in a forked child whose status is ignored, for valgrind.sh to find. */
#include "support.h"

#include <string.h>
#include <sys/wait.h>

int main(int argc, char **argv)
{
    CHECK(argc == 2);
    if (fork() == 0) {
        void *volatile pixels = calloc(16, 4);
        GLsizei height = strcmp(argv[1], "overrun") == 0 ? 5 : 4;
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 4, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
        free(pixels);
        /* Many, since a register may still point to the last. */
        for (int i = 0; i < 10 && strcmp(argv[1], "leak") == 0; i++)
            pixels = malloc(1);
    }
    wait(NULL);
}
