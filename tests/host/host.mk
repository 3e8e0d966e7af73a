# The tests of docs/hosts.md that need programs of their own.
STRESS_SECONDS ?= 60
# Another build of the library can be tested in place of this one.
HOST_LIB ?= build/lib

HOST_FLAGS = -Wall -Wextra -Werror $(CFLAGS) -Iinclude -Ibuild/host -pthread
HOST_LINK = -L$(HOST_LIB) -lGL -lm -ldl
ON_HOST_LIB = LD_LIBRARY_PATH=$(HOST_LIB):build/host TEXELGL_THREADS=3
SCRIPTS += tests/host/valgrind.sh

build/host: | $(if $(filter build/lib,$(HOST_LIB)),all)
	@mkdir -p $@

build/host/stress: tests/host/races.c tests/host/races.h
build/host/float_modes: build/host/float_calls.h
build/host/%: tests/host/%.c tests/host/support.h | build/host
	$(CC) -std=gnu11 $(HOST_FLAGS) -o $@ $(filter %.c,$^) $(HOST_LINK)

build/host/lib%.so: tests/host/%.c tests/host/support.h | build/host
	$(CC) -std=gnu11 $(HOST_FLAGS) -shared -fPIC -o $@ $< $(HOST_LINK)

build/host/unwinding: tests/host/unwinding.cpp build/host/libdestructors.so
	$(CXX) $(HOST_FLAGS) -o $@ $< -Wl,--no-as-needed -Lbuild/host -ldestructors $(HOST_LINK)

build/host/float_calls.h: tests/host/float_calls.awk include/GL/gl.h include/GL/glext.h | build/host
	awk -f $^ >$@

build/host/warm_ctests: tests/host/warm_up.c tests/host/races.c build/ctests | build/host
	@$(CC) -std=gnu11 $(HOST_FLAGS) -Ictests -Ibuild/ctests-objects -o $@ $(filter %.c,$^) \
		$(patsubst ctests/%.c,build/ctests-objects/%.o,$(wildcard ctests/*/*.c)) $(HOST_LINK)

valgrind: build/host/warm_ctests build/host/planted
	LD_LIBRARY_PATH=$(HOST_LIB) tests/host/valgrind.sh $(FILTER:%='%')

stress: build/host/stress
	$(ON_HOST_LIB) $< $(STRESS_SECONDS)

# The sweep of float_modes also names each function that is not implemented.
hosts: build/host/churn build/host/container build/host/float_modes build/host/unwinding build/host/plugin
	$(ON_HOST_LIB) build/host/churn
	$(ON_HOST_LIB) build/host/container
	$(ON_HOST_LIB) build/host/float_modes 2>build/host/stderr || \
		{ grep -v 'is not implemented' build/host/stderr; false; }
	$(ON_HOST_LIB) build/host/unwinding >build/host/stdout
	grep 'found its texture' build/host/stdout
	$(ON_HOST_LIB) build/host/plugin

.PHONY: valgrind stress hosts
