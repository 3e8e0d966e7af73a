/* Texture names, bindings and units (section 8.1). */
#include "model/images.h"

TEST(names, BOTH, "Generated names are distinct and not 0, and become textures when first bound")
{
    GLuint names[40] = {0};
    EXPECT_OK(gl.GenTextures(20, names));
    EXPECT_OK(gl.GenTextures(20, names + 20));
    for (int i = 0; i < COUNT(names); i++) {
        EXPECT_TRUE(names[i] != 0);
        for (int j = 0; j < i; j++)
            EXPECT_TRUE(names[i] != names[j]);
        EXPECT_INT(gl.IsTexture(names[i]), GL_FALSE);
        gl.BindTexture(GL_TEXTURE_2D, names[i]);
        EXPECT_INT(gl.IsTexture(names[i]), GL_TRUE);
    }
    EXPECT_INT(gl.IsTexture(0), GL_FALSE);
    EXPECT_ERROR(GL_INVALID_VALUE, gl.GenTextures(-1, names));
    EXPECT_ERROR(GL_INVALID_VALUE, gl.DeleteTextures(-1, names));
}

TEST(chosen_names, COMPAT, "Any name may be bound, and is then not generated")
{
    static const GLuint chosen[] = {2, 0xFFFFFF};
    for (int i = 0; i < COUNT(chosen); i++) {
        EXPECT_OK(gl.BindTexture(GL_TEXTURE_2D, chosen[i]));
        EXPECT_INT(gl.IsTexture(chosen[i]), GL_TRUE);
    }
    for (int i = 0; i < 4; i++)
        EXPECT_TRUE(bind_new_texture(GL_TEXTURE_2D) != chosen[0]);
}

TEST(chosen_names_in_core, CORE, "GL_INVALID_OPERATION: the name was not generated, or was deleted")
{
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.BindTexture(GL_TEXTURE_2D, 77));
    GLuint name = bind_new_texture(GL_TEXTURE_2D);
    gl.DeleteTextures(1, &name);
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.BindTexture(GL_TEXTURE_2D, name));
}

TEST(objects_keep_images, BOTH, "Uploads go to the bound texture, which keeps them while unbound")
{
    FOR_EACH(target, target, targets) {
        describe("%s", target->name);
        GLuint names[3] = {0};
        struct image images[3];
        for (int i = 0; i < 3; i++) {
            if (i)
                names[i] = bind_new_texture(target->value);
            images[i] = upload(image_for(target->value));
        }
        for (int i = 0; i < 3; i++) {
            EXPECT_OK(gl.BindTexture(target->value, names[i]));
            EXPECT_INT(get_integer(target->binding), names[i]);
            EXPECT_IMAGE(images[i]);
        }
    }
}

TEST(target_is_fixed, BOTH, "GL_INVALID_OPERATION: a texture is bound to a second target")
{
    FOR_EACH(target, first, targets) {
        GLuint name = bind_new_texture(first->value);
        gl.BindTexture(first->value, 0);
        FOR_EACH(target, second, targets) {
            describe("%s, then %s", first->name, second->name);
            if (second != first)
                EXPECT_ERROR(GL_INVALID_OPERATION, gl.BindTexture(second->value, name));
            EXPECT_INT(get_integer(second->binding), 0);
        }
    }
    EXPECT_ERROR(GL_INVALID_ENUM, gl.BindTexture(GL_TEXTURE_CUBE_MAP_POSITIVE_X, 0));
}

TEST(deletion, BOTH, "Deleting a texture binds the default in every unit; other names are ignored")
{
    struct image fallback = upload(image_for(GL_TEXTURE_3D));
    GLuint name = bind_new_texture(GL_TEXTURE_3D);
    gl.ActiveTexture(GL_TEXTURE3);
    gl.BindTexture(GL_TEXTURE_3D, name);
    EXPECT_OK(gl.DeleteTextures(4, (GLuint[]){0, name, name, 999}));
    EXPECT_INT(gl.IsTexture(name), GL_FALSE);
    EXPECT_INT(get_integer(GL_TEXTURE_BINDING_3D), 0);
    gl.ActiveTexture(GL_TEXTURE0);
    EXPECT_INT(get_integer(GL_TEXTURE_BINDING_3D), 0);
    EXPECT_IMAGE(fallback);
}

TEST(units, BOTH, "Images and sub-images go to the texture of the active unit")
{
    EXPECT_INT(get_integer(GL_ACTIVE_TEXTURE), GL_TEXTURE0);
    GLenum past_last = GL_TEXTURE0 + (GLenum)get_integer(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS);
    const GLenum units[] = {GL_TEXTURE0, GL_TEXTURE1, past_last - 1};
    FOR_EACH(target, target, targets) {
        describe("%s", target->name);
        struct image images[COUNT(units)];
        for (int i = 0; i < COUNT(units); i++) {
            EXPECT_OK(gl.ActiveTexture(units[i]));
            bind_new_texture(target->value);
            images[i] = image_for(target->value);
            upload(without_data(images[i]));
        }
        for (int i = 0; i < COUNT(units); i++)
            EXPECT_OK((gl.ActiveTexture(units[i]), tex_sub_image(images[i])));
        for (int i = 0; i < COUNT(units); i++) {
            gl.ActiveTexture(units[i]);
            EXPECT_IMAGE(images[i]);
        }
    }
    EXPECT_ERROR(GL_INVALID_ENUM, gl.ActiveTexture(past_last));
    EXPECT_ERROR(GL_INVALID_ENUM, gl.ActiveTexture(GL_TEXTURE0 - 1));
    EXPECT_INT(get_integer(GL_ACTIVE_TEXTURE), past_last - 1);
}
