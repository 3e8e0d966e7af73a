#include "trial.h"

#include <unistd.h>

#include "meters.h"

enum { MIN_TEXELS_TIMED = 1 << 18 };
static const double ROUND_SECONDS = 0.025;

/* With a pixel buffer bound, GL takes an offset in place of a pointer. */
static const void *source_at(const Trial *trial, int y, int z)
{
    size_t offset = pixel_offset(&trial->source, 0, y, z);
    return trial->buffer ? (const void *)offset : trial->source.bytes + offset;
}

static void define_image(const Case *test, const void *data)
{
    const Shape *shape = test->shape;
    if (shape->target == GL_TEXTURE_2D)
        glTexImage2D(shape->target, 0, test->internal_format, shape->width, shape->height, 0,
                     test->format, test->type, data);
    else
        glTexImage3D(shape->target, 0, test->internal_format, shape->width, shape->height,
                     shape->depth, 0, test->format, test->type, data);
}

static void upload_tiles(const Trial *trial)
{
    const Case *test = trial->test;
    const Shape *shape = test->shape;
    size_t step = pixel_bytes(trial->source.layout) * shape->tile_width;
    for (int z = 0; z < shape->depth; z += shape->tile_depth)
        for (int y = 0; y < shape->height; y += shape->tile_height) {
            uintptr_t tile = (uintptr_t)source_at(trial, y, z);
            for (int x = 0; x < shape->width; x += shape->tile_width, tile += step)
                if (shape->target == GL_TEXTURE_2D)
                    glTexSubImage2D(shape->target, 0, x, y, shape->tile_width, shape->tile_height,
                                    test->format, test->type, (void *)tile);
                else
                    glTexSubImage3D(shape->target, 0, x, y, z, shape->tile_width,
                                    shape->tile_height, shape->tile_depth, test->format, test->type,
                                    (void *)tile);
        }
}

static void read_back(const Pixels *result)
{
    glGetTexImage(result->shape->target, 0, result->layout.format->value,
                  result->layout.type->value, result->bytes);
}

static void call_gl(Trial *trial)
{
    GLenum target = trial->test->shape->target;
    switch (trial->test->call) {
    case TEX_IMAGE:
        glDeleteTextures(1, &trial->texture);
        trial->texture = bind_new_texture(target);
        define_image(trial->test, source_at(trial, 0, 0));
        break;
    case TEX_SUB_IMAGE: upload_tiles(trial); break;
    case GET_TEX_IMAGE: read_back(&trial->result); break;
    case GENERATE_MIPMAP: glGenerateMipmap(target); break;
    }
}

static void call_memcpy(Trial *trial)
{
    copy_bytes(trial->copy_to, trial->copy_from, trial->copy_size);
}

static double time_round(Trial *trial, void (*work)(Trial *))
{
    const Shape *shape = trial->test->shape;
    size_t texels = texel_count(shape), batch = (MIN_TEXELS_TIMED + texels - 1) / texels;
    double best = INFINITY, begun = seconds();
    do {
        double start = seconds();
        for (size_t i = 0; i < batch; i++)
            work(trial);
        glFinish();
        best = fmin(best, seconds() - start);
    } while (seconds() - begun < ROUND_SECONDS);
    size_t calls = texels / shape->tile_width / shape->tile_height / shape->tile_depth;
    return best / batch / calls;
}

double trial_time(Trial *trial)
{
    return time_round(trial, call_gl);
}

double trial_time_memcpy(Trial *trial)
{
    if (!trial->copy_from) {
        trial->copy_from = memset(allocate(trial->copy_size), 1, trial->copy_size);
        trial->copy_to = allocate(trial->copy_size);
    }
    return time_round(trial, call_memcpy);
}

static void set_scale_and_bias(float scale, float bias)
{
    static const GLenum NAMES[][2] = {{GL_RED_SCALE, GL_RED_BIAS},
                                      {GL_GREEN_SCALE, GL_GREEN_BIAS},
                                      {GL_BLUE_SCALE, GL_BLUE_BIAS},
                                      {GL_ALPHA_SCALE, GL_ALPHA_BIAS}};
    for (size_t i = 0; i < COUNT(NAMES); i++) {
        glPixelTransferf(NAMES[i][0], scale);
        glPixelTransferf(NAMES[i][1], bias);
    }
}

/* An upload is checked through a readback that loses nothing. */
static Layout result_layout(const Case *test)
{
    Layout layout = layout_of(test->format, test->type);
    if (test->call == GET_TEX_IMAGE)
        return layout;
    if (layout.format->integer)
        return layout_of(GL_RGBA_INTEGER, GL_INT);
    return layout_of(test->format == GL_DEPTH_COMPONENT ? test->format : GL_RGBA, GL_FLOAT);
}

static void share_blocks(const Case *test, int file)
{
    const Shape *shape = test->shape;
    GLint size = level_parameter(shape->target, GL_TEXTURE_COMPRESSED_IMAGE_SIZE);
    void *blocks = allocate(size);
    if (pread(file, blocks, size, 0) == size) {
        glCompressedTexImage2D(shape->target, 0, test->internal_format, shape->width, shape->height,
                               0, size, blocks);
    } else {
        glGetCompressedTexImage(shape->target, 0, blocks);
        if (pwrite(file, blocks, size, 0) != size)
            die("cannot write a temporary file");
    }
    free(blocks);
}

Trial trial_begin(const Case *test, int blocks_file)
{
    const Shape *shape = test->shape;
    Trial trial = {.test = test, .source = pixels_for(test)};
    trial.result = pixels_blank(result_layout(test), shape, shape->width);

    glPixelStorei(GL_UNPACK_ROW_LENGTH, trial.source.row_length);
    glPixelStorei(GL_UNPACK_IMAGE_HEIGHT, shape->height);
    glPixelStorei(GL_UNPACK_SWAP_BYTES, test->option == SWAP_BYTES);
    trial.texture = bind_new_texture(shape->target);
    bool uploads = test->call == TEX_IMAGE || test->call == TEX_SUB_IMAGE;
    define_image(test, uploads ? NULL : trial.source.bytes);
    size_t stored = stored_texel_bytes(shape->target), client = pixel_bytes(trial.source.layout);
    trial.copy_size = texel_count(shape) * (stored > client ? stored : client);

    if (test->group == COMPRESSION && !uploads)
        share_blocks(test, blocks_file);
    if (test->option == SCALE_BIAS)
        set_scale_and_bias(TRANSFER_FACTOR, TRANSFER_FACTOR);
    if (test->option == PIXEL_BUFFER) {
        glGenBuffers(1, &trial.buffer);
        glBindBuffer(GL_PIXEL_UNPACK_BUFFER, trial.buffer);
        glBufferData(GL_PIXEL_UNPACK_BUFFER, trial.source.size, trial.source.bytes, GL_STREAM_DRAW);
    }
    return trial;
}

bool trial_end(Trial *trial, double *psnr)
{
    const Case *test = trial->test;
    set_scale_and_bias(1, 0);
    if (test->call == TEX_IMAGE || test->call == TEX_SUB_IMAGE)
        read_back(&trial->result);
    bool matches = test->call == GENERATE_MIPMAP
                       ? levels_match(test)
                       : pixels_match(test, &trial->source, &trial->result, psnr);
    GLenum error = glGetError();
    if (error != GL_NO_ERROR)
        fprintf(stderr, "%s: GL error 0x%04x\n", case_name(test), error);

    glDeleteBuffers(1, &trial->buffer);
    glDeleteTextures(1, &trial->texture);
    free(trial->source.bytes);
    free(trial->result.bytes);
    free(trial->copy_from);
    free(trial->copy_to);
    return matches && error == GL_NO_ERROR;
}
