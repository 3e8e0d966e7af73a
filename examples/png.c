#include "png.h"

#include <stdio.h>

enum { MAX_STORED_BLOCK = 0xffff, ADLER_MODULUS = 65521 };

typedef struct {
    FILE *file;
    uint32_t crc;
    uint32_t adler_low, adler_high;
} Writer;

static void put(Writer *writer, const void *data, size_t size) {
    const uint8_t *bytes = data;
    for (size_t i = 0; i < size; i++) {
        writer->crc ^= bytes[i];
        for (int bit = 0; bit < 8; bit++)
            writer->crc = writer->crc >> 1 ^ (writer->crc & 1 ? 0xedb88320 : 0);
    }
    fwrite(data, 1, size, writer->file);
}

static void put_u32(Writer *writer, uint32_t value) {
    put(writer, (uint8_t[]){value >> 24, value >> 16, value >> 8, value}, 4);
}

static void begin_chunk(Writer *writer, const char *type, size_t size) {
    put_u32(writer, (uint32_t)size);
    writer->crc = ~0u;
    put(writer, type, 4);
}

static void end_chunk(Writer *writer) { put_u32(writer, ~writer->crc); }

static void put_chunk(Writer *writer, const char *type, const char *data, size_t size) {
    begin_chunk(writer, type, size);
    put(writer, data, size);
    end_chunk(writer);
}

/* Adds bytes to the zlib stream as stored deflate blocks, one IDAT chunk for each. */
static void put_stored(Writer *writer, const uint8_t *bytes, size_t size) {
    for (size_t block; size > 0; bytes += block, size -= block) {
        block = size < MAX_STORED_BLOCK ? size : MAX_STORED_BLOCK;
        begin_chunk(writer, "IDAT", 5 + block);
        put(writer, (uint8_t[]){0, block, block >> 8, ~block, ~block >> 8}, 5);
        put(writer, bytes, block);
        end_chunk(writer);
        for (size_t i = 0; i < block; i++) {
            writer->adler_low = (writer->adler_low + bytes[i]) % ADLER_MODULUS;
            writer->adler_high = (writer->adler_high + writer->adler_low) % ADLER_MODULUS;
        }
    }
}

bool png_write_grey(const char *path, const uint8_t *pixels, size_t width, size_t height) {
    Writer writer = {.file = fopen(path, "wb"), .adler_low = 1};
    if (!writer.file)
        return false;

    put(&writer, "\x89PNG\r\n\x1a\n", 8);
    begin_chunk(&writer, "IHDR", 13);
    put_u32(&writer, (uint32_t)width);
    put_u32(&writer, (uint32_t)height);
    put(&writer, "\x08\0\0\0\0", 5); /* 8 bits, grey, not interlaced */
    end_chunk(&writer);

    put_chunk(&writer, "IDAT", "\x78\x01", 2); /* the zlib header */
    for (size_t y = 0; y < height; y++) {
        put_stored(&writer, (uint8_t[]){0}, 1); /* the row is not filtered */
        put_stored(&writer, pixels + y * width, width);
    }
    begin_chunk(&writer, "IDAT", 9);
    put(&writer, "\x01\0\0\xff\xff", 5); /* an empty last block */
    put_u32(&writer, writer.adler_high << 16 | writer.adler_low);
    end_chunk(&writer);
    put_chunk(&writer, "IEND", "", 0);

    bool written = !ferror(writer.file);
    return fclose(writer.file) == 0 && written;
}
