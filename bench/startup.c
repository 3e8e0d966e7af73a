/* What it costs to have the library at all: time to the first texture, memory, and size on disk. */
#include <sys/stat.h>

#include "meters.h"
#include "sections.h"
#include "worker.h"

enum { ROUNDS = 15 };

static double library_megabytes(void)
{
    Dl_info library;
    struct stat file;
    if (!dladdr(dlsym(RTLD_NEXT, "glTexImage2D"), &library) || stat(library.dli_fname, &file))
        die("cannot find the file of libGL");
    return file.st_size / 1e6;
}

bool measure_startup(void)
{
    double time[] = {NAN, NAN}, peak[] = {NAN, NAN};
    bool right = true;
    for (int round = 0; round < ROUNDS; round++)
        for (Library library = 0; library < LIBRARY_COUNT; library++) {
            double start = seconds();
            Worker worker = worker_start(library);
            Reply reply = worker_ask(worker, FIRST_TEXTURE, 0);
            if (reply.ok && (library == OURS || strstr(reply.renderer, "llvmpipe"))) {
                time[library] = fmin(time[library], seconds() - start);
                peak[library] = fmin(peak[library], reply.value);
            }
            right &= reply.ok || library != OURS;
            worker_stop(worker);
        }
    printf("\nProcess start to the first texture read back, with a 1024x1024 pbuffer\n"
           "  ours     %7.2f ms %7.1f MiB\n  llvmpipe %7.2f ms %7.1f MiB\n",
           time[OURS] * 1e3, peak[OURS], time[LLVMPIPE] * 1e3, peak[LLVMPIPE]);
    record_goal("Start to the first texture", OVER_LLVMPIPE, time[LLVMPIPE] / time[OURS], AT_LEAST,
                20);
    record_goal("", "of llvmpipe's peak memory", peak[OURS] / peak[LLVMPIPE], AT_MOST, 0.1);
    record_goal("The library's file", "MB", library_megabytes(), AT_MOST, 5);
    return right;
}
