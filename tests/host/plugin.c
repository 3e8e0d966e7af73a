/* Loads a library whose constructor starts the workers, while dlopen holds the loader's lock. */
#include "support.h"

#include <dlfcn.h>

int main(void)
{
    alarm(60);
    CHECK(dlopen("libdestructors.so", RTLD_NOW));
}
