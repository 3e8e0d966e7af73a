/*
 * Linked into a copy of the harness. Valgrind spends most of a short test on translating code, and
 * a forked child inherits what has been translated here.
 */
#include "harness/library.h"
#include "races.h"

__attribute__((constructor)) static void warm_up(void)
{
    load_library();
    EGLContext context = enter_new_context(COMPAT);
    attach_pbuffer_of(16, 16);
    has_extension("");
    begin_racing();
    for (int i = 0; i < 3000; i++)
        race();
    egl.DestroyContext(open_display(), context);
    egl.Terminate(open_display());
    egl.ReleaseThread();
}
