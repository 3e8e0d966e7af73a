/* Compares texelgl with Mesa's llvmpipe. Both are called libGL.so.1, so each is recorded in a
 * process of its own and the records are compared afterwards. */
#include <errno.h>

#include "decoders.h"
#include "record.h"
#include "tally.h"
#include "transfer.h"

static const char USAGE[] =
    "usage: compare record FILE     runs every case on the libGL that the loader finds\n"
    "       compare diff TEXELGL-FILE LLVMPIPE-FILE";

typedef struct {
    char signature[64];
    char renderer[192];
} Header;

static Header blank_header(void)
{
    Header header = {0};
    snprintf(header.signature, sizeof header.signature, "compare record of %zu x %d pixels",
             transfer_count(), SAMPLES);
    return header;
}

static FILE *open_file(const char *path, const char *mode)
{
    FILE *file = fopen(path, mode);
    if (!file)
        die("cannot open %s: %s", path, strerror(errno));
    return file;
}

static void record(const char *path)
{
    FILE *file = open_file(path, "wb");
    Header header = blank_header();
    open_context(false);
    snprintf(header.renderer, sizeof header.renderer, "%s", glGetString(GL_RENDERER));
    record_write(file, &header, sizeof header);
    record_transfers(file, strstr(header.renderer, "llvmpipe") != NULL);
    record_decoders(file);
    if (fclose(file) != 0)
        die("cannot write %s: %s", path, strerror(errno));
    printf("recorded %s in %s\n", header.renderer, path);
}

/* A library that was compared with itself would pass, so the renderer is checked. */
static FILE *open_record(const char *path, const char *renderer)
{
    FILE *file = open_file(path, "rb");
    Header header, blank = blank_header();
    if (fread(&header, sizeof header, 1, file) != 1 ||
        memcmp(header.signature, blank.signature, sizeof blank.signature))
        die("%s is not a record of this build's cases", path);
    header.renderer[sizeof header.renderer - 1] = '\0';
    if (!strstr(header.renderer, renderer))
        die("%s should come from %s, but comes from %s", path, renderer, header.renderer);
    return file;
}

static bool diff(const char *our_path, const char *their_path)
{
    FILE *ours = open_record(our_path, "texelgl"), *theirs = open_record(their_path, "llvmpipe");
    diff_transfers(ours, theirs);
    diff_decoders(ours, theirs);
    fclose(ours);
    fclose(theirs);
    return tally_report();
}

int main(int argc, char **argv)
{
    if (argc == 4 && !strcmp(argv[1], "diff"))
        return diff(argv[2], argv[3]) ? EXIT_SUCCESS : EXIT_FAILURE;
    if (argc != 3 || strcmp(argv[1], "record"))
        die("%s", USAGE);
    record(argv[2]);
    return EXIT_SUCCESS;
}
