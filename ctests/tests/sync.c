/* Sync objects (section 4.1). */
#include "model/images.h"

static GLint state(GLsync sync, GLenum name)
{
    GLint value = -12345;
    GLsizei count = 0;
    EXPECT_OK(gl.GetSynciv(sync, name, 1, &count, &value));
    EXPECT_INT(count, 1);
    return value;
}

TEST(fence, BOTH, "A fence is signalled once earlier commands are done, and lives until deleted")
{
    upload(image_for(GL_TEXTURE_3D));
    GLsync fence = gl.FenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    EXPECT_INT(gl.IsSync(fence), GL_TRUE);
    EXPECT_INT(state(fence, GL_OBJECT_TYPE), GL_SYNC_FENCE);
    EXPECT_INT(state(fence, GL_SYNC_CONDITION), GL_SYNC_GPU_COMMANDS_COMPLETE);
    EXPECT_INT(state(fence, GL_SYNC_FLAGS), 0);
    EXPECT_OK(gl.WaitSync(fence, 0, GL_TIMEOUT_IGNORED));
    GLenum result = gl.ClientWaitSync(fence, GL_SYNC_FLUSH_COMMANDS_BIT, 5000000000);
    EXPECT_TRUE(result == GL_ALREADY_SIGNALED || result == GL_CONDITION_SATISFIED);
    EXPECT_INT(state(fence, GL_SYNC_STATUS), GL_SIGNALED);
    EXPECT_INT(gl.ClientWaitSync(fence, 0, 0), GL_ALREADY_SIGNALED);
    EXPECT_OK(gl.DeleteSync(fence));
    EXPECT_INT(gl.IsSync(fence), GL_FALSE);
}

TEST(shared, CORE, "A fence belongs to its share group")
{
    GLsync fence = gl.FenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    gl.Finish();
    make_current(create_context(CORE, egl.GetCurrentContext()));
    EXPECT_INT(state(fence, GL_SYNC_STATUS), GL_SIGNALED);
}

TEST(errors, CORE, "Sync calls check their condition, flags and timeout, and trust no pointer")
{
    EXPECT_ERROR(GL_INVALID_ENUM, EXPECT_TRUE(!gl.FenceSync(GL_NONE, 0)));
    EXPECT_ERROR(GL_INVALID_VALUE, EXPECT_TRUE(!gl.FenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 1)));
    GLsync fence = gl.FenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0), stranger = before_guard_page(0);
    EXPECT_ERROR(GL_INVALID_VALUE, EXPECT_INT(gl.ClientWaitSync(fence, 2, 0), GL_WAIT_FAILED));
    EXPECT_ERROR(GL_INVALID_VALUE, gl.WaitSync(fence, 0, 1));
    EXPECT_ERROR(GL_INVALID_ENUM, gl.GetSynciv(fence, GL_RGBA, 1, NULL, &(GLint){0}));
    EXPECT_INT(gl.IsSync(stranger), GL_FALSE);
    EXPECT_ERROR(GL_INVALID_VALUE, gl.ClientWaitSync(stranger, 0, 0));
    EXPECT_ERROR(GL_INVALID_VALUE, gl.DeleteSync(stranger));
    EXPECT_OK(gl.DeleteSync(NULL));
}
