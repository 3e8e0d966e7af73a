/* Draws that wait, in a process in which malloc has nothing left. */
#include "harness/canvas.h"
#include "harness/fixtures.h"
#include "harness/test.h"
#include "model/framebuffers.h"

#include <string.h>

static void change_state_and_draw(int round)
{
    gl.DepthMask(round % 2);
    gl.Rectf(0, 0, 1, 1);
}

static void clear(int round)
{
    (void)round;
    gl.Clear(GL_COLOR_BUFFER_BIT);
}

static const struct work {
    const char *name;
    void (*queue)(int round);
    int rounds;
} WORKS[] = {{"states", change_state_and_draw, 2000}, {"clears", clear, 16000}, {0}};

TEST_EACH(long_queues, COMPAT | TEXELGL, work, row, WORKS,
          "GL_OUT_OF_MEMORY, and no abort, though the queue itself has room from before")
{
    open_pixel_canvas(8, 8);
    for (int is_starved = 0; is_starved < 2; is_starved++) {
        if (is_starved)
            take_all_memory();
        for (int round = 0; round < row->rounds; round++)
            row->queue(round);
        gl.Finish();
    }
    give_memory_back();
    EXPECT_INT(gl.GetError(), GL_OUT_OF_MEMORY);
    gl.Color3ub(0, 255, 0);
    EXPECT_OK(gl.Rectf(0, 0, 8, 8));
    EXPECT_PIXEL(4, 4, 0x00ff00ff, 0);
}

TEST(large_clear, COMPAT | TEXELGL, "A clear that fails for want of memory changes no pixel")
{
    struct image image = image_for(GL_TEXTURE_2D);
    image.internal = GL_R8, image.format = GL_RED;
    image.size = XYZ(1024, 8192, 1);
    bind_framebuffer_of(GL_FRAMEBUFFER, COLOR0, without_data(image));
    gl.Enable(GL_SCISSOR_TEST);
    gl.Scissor(0, 0, 1, 1);
    gl.Clear(GL_COLOR_BUFFER_BIT);
    gl.Disable(GL_SCISSOR_TEST);
    gl.ClearColor(1, 1, 1, 1);
    take_all_memory();
    gl.Clear(GL_COLOR_BUFFER_BIT);
    give_memory_back();
    EXPECT_INT(gl.GetError(), GL_OUT_OF_MEMORY);
    EXPECT_TRUE(!memchr(read_back(image), 255, image_bytes(image)));
}
