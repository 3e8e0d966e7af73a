/* glBegin and glEnd, and the texture enables. */
#include "model/images.h"

/* glGetError is itself an error between the two, so it is asked afterwards. */
#define EXPECT_REFUSED_INSIDE(call)                                                                \
    EXPECT_ERROR(GL_INVALID_OPERATION, (gl.Begin(GL_POINTS), call, gl.End()))

TEST(uploads_inside_begin, COMPAT, "GL_INVALID_OPERATION: an upload between glBegin and glEnd")
{
    attach_pbuffer();
    FOR_EACH(target, target, targets) {
        describe("%s", target->name);
        struct image image = upload(image_for(target->value)), other = image_for(target->value);
        EXPECT_REFUSED_INSIDE(tex_image(other));
        EXPECT_REFUSED_INSIDE(tex_sub_image(other));
        EXPECT_IMAGE(image);
    }
}

TEST(state_inside_begin, COMPAT, "GL_INVALID_OPERATION: a state call between glBegin and glEnd")
{
    attach_pbuffer();
    EXPECT_REFUSED_INSIDE(gl.BindTexture(GL_TEXTURE_2D, 1));
    EXPECT_REFUSED_INSIDE(gl.PixelStorei(GL_UNPACK_ALIGNMENT, 1));
    EXPECT_REFUSED_INSIDE(gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 1));
    EXPECT_REFUSED_INSIDE(gl.Enable(GL_TEXTURE_3D));
    EXPECT_REFUSED_INSIDE(get_integer(GL_UNPACK_ALIGNMENT));
    EXPECT_REFUSED_INSIDE(gl.GetError());
    EXPECT_INT(get_integer(GL_TEXTURE_BINDING_2D), 0);
    EXPECT_INT(get_integer(GL_UNPACK_ALIGNMENT), 4);
}

TEST(begin_and_end_pair, COMPAT, "glBegin and glEnd alternate, and glBegin needs a primitive")
{
    attach_pbuffer();
    EXPECT_OK((gl.Begin(GL_TRIANGLES), gl.End()));
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.End());
    EXPECT_REFUSED_INSIDE(gl.Begin(GL_POINTS));
    EXPECT_ERROR(GL_INVALID_ENUM, gl.Begin(GL_TEXTURE_2D));
    EXPECT_IMAGE(upload(image_for(GL_TEXTURE_2D)));
}

TEST(enables, BOTH, "Compatibility has an enable for each unit's non-array targets; core has none")
{
    FOR_EACH(target, target, targets) {
        describe("%s", target->name);
        if (is_core() || target->texel_axes < target->dimensions) {
            EXPECT_ERROR(GL_INVALID_ENUM, gl.Enable(target->value));
            EXPECT_ERROR(GL_INVALID_ENUM, gl.IsEnabled(target->value));
            continue;
        }
        EXPECT_INT(gl.IsEnabled(target->value), GL_FALSE);
        EXPECT_OK(gl.Enable(target->value));
        EXPECT_INT(gl.IsEnabled(target->value), GL_TRUE);
        EXPECT_INT(get_integer(target->value), GL_TRUE);
        gl.ActiveTexture(GL_TEXTURE1);
        EXPECT_INT(gl.IsEnabled(target->value), GL_FALSE);
        gl.ActiveTexture(GL_TEXTURE0);
        EXPECT_OK(gl.Disable(target->value));
        EXPECT_INT(gl.IsEnabled(target->value), GL_FALSE);
    }
}

TEST(absent_from_core, CORE,
     "GL_INVALID_OPERATION: a core context has no glBegin or pixel transfer")
{
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.Begin(GL_POINTS));
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.PixelTransferf(GL_RED_SCALE, 0));
    EXPECT_IMAGE(upload(image_for(GL_TEXTURE_2D)));
}
