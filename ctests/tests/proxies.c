/* Proxy targets (section 8.22). */
#include "model/images.h"

static struct image proxy_for(const struct target *target)
{
    struct image image = image_for(target->value);
    image.target = target->proxy;
    image.data = before_guard_page(0);
    return image;
}

static void expect_refused(struct image proxy)
{
    EXPECT_OK(tex_image(proxy));
    proxy.size = XYZ(0, 0, 0);
    EXPECT_SIZE(proxy);
    for (const char *component = "RGBA"; *component; component++) {
        EXPECT_INT(level_parameter(proxy, size_query(*component)), 0);
        EXPECT_INT(level_parameter(proxy, type_query(*component)), GL_NONE);
    }
}

TEST_EACH(accepted, COMPAT, target, target, targets,
          "A proxy reads no data, records the state of the image, and leaves the real target alone")
{
    struct image real = upload(image_for(target->value));
    struct image proxy = proxy_for(target);
    proxy.internal = GL_RG16F;
    proxy.size = level_size(target, proxy.size, 1);
    EXPECT_SIZE(upload(proxy));
    EXPECT_INT(level_parameter(proxy, GL_TEXTURE_INTERNAL_FORMAT), GL_RG16F);
    EXPECT_INT(level_parameter(proxy, GL_TEXTURE_GREEN_TYPE), GL_FLOAT);
    EXPECT_TRUE(level_parameter(proxy, GL_TEXTURE_GREEN_SIZE) >= 16);
    EXPECT_INT(level_parameter(proxy, GL_TEXTURE_BLUE_SIZE), 0);
    EXPECT_IMAGE(real);
}

TEST(too_large, BOTH, "A proxy that is too large sets its state to zero, with no error")
{
    FOR_EACH(target, target, targets) {
        for (int axis = 0; axis < target->dimensions; axis++) {
            describe("%s, axis %d", target->name, axis);
            struct image proxy = upload(proxy_for(target));
            proxy.size.axis[axis] = 6 * size_limit(target, axis);
            if (is_cube(target) && axis < 2)
                proxy.size.axis[1 - axis] = proxy.size.axis[axis];
            expect_refused(proxy);
        }
    }
}

TEST(beyond_memory, COMPAT, "A proxy says no to a legal size that no memory can hold")
{
    const struct target *target = target_of(GL_TEXTURE_2D_ARRAY);
    struct image proxy = proxy_for(target);
    proxy.internal = GL_RGBA32F;
    proxy.size = XYZ(size_limit(target, 0), size_limit(target, 1), size_limit(target, 2));
    expect_refused(proxy);
}

TEST(mipmap_levels, BOTH,
     "A proxy at level n answers for a whole mipmap array, so its limit halves")
{
    FOR_EACH(target, target, targets) {
        if (level_count(target) == 1 || is_cube(target))
            continue;
        describe("%s", target->name);
        struct image base = upload(proxy_for(target)), proxy = base;
        proxy.level = 2;
        proxy.size = XYZ(size_limit(target, 0) / 4, 1, 1);
        EXPECT_SIZE(upload(proxy));
        proxy.size.axis[0] *= 2;
        expect_refused(proxy);
        EXPECT_SIZE(base);
    }
}

TEST(argument_errors, BOTH, "A proxy still reports bad arguments, and then keeps its state")
{
    FOR_EACH(target, target, targets) {
        describe("%s", target->name);
        struct image good = upload(proxy_for(target)), bad = good;
        bad.level = -1;
        EXPECT_ERROR(GL_INVALID_VALUE, tex_image(bad));
        bad = good;
        bad.size.axis[target->dimensions - 1] = -6;
        EXPECT_ERROR(GL_INVALID_VALUE, tex_image(bad));
        bad = good;
        bad.border = 2;
        EXPECT_ERROR(GL_INVALID_VALUE, tex_image(bad));
        bad = good;
        bad.type = GL_RGBA;
        EXPECT_ERROR(GL_INVALID_ENUM, tex_image(bad));
        bad.type = GL_UNSIGNED_SHORT_5_6_5;
        EXPECT_ERROR(GL_INVALID_OPERATION, tex_image(bad));
        EXPECT_SIZE(good);
    }
}

TEST(rectangle_level, BOTH, "The rectangle proxy has only level 0")
{
    struct image proxy = proxy_for(target_of(GL_TEXTURE_RECTANGLE));
    proxy.level = 1;
    EXPECT_ERROR(GL_INVALID_VALUE, tex_image(proxy));
}

TEST(have_no_texels, BOTH, "A proxy cannot be bound, read or given parameters")
{
    FOR_EACH(target, target, targets) {
        describe("%s", target->name);
        struct image proxy = upload(proxy_for(target));
        EXPECT_ERROR(GL_INVALID_ENUM,
                     gl.GetTexImage(proxy.target, 0, GL_RGBA, GL_UNSIGNED_BYTE, proxy.data));
        EXPECT_ERROR(GL_INVALID_ENUM, gl.BindTexture(proxy.target, 0));
        EXPECT_ERROR(GL_INVALID_ENUM,
                     gl.TexParameteri(proxy.target, GL_TEXTURE_MAG_FILTER, GL_LINEAR));
    }
}

TEST_EACH(sub_image, CORE, target, target, targets, "GL_INVALID_ENUM: a sub-image of a proxy")
{
    EXPECT_ERROR(GL_INVALID_ENUM, tex_sub_image(upload(proxy_for(target))));
}
