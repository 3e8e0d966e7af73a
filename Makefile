# `make` builds the library; the README tells what the other targets do.
CARGO ?= cargo
RUFF ?= ruff
# `make PROFILE=dev` builds sooner, and runs far more slowly.
PROFILE ?= release
CFLAGS ?= -O2

BUILT := $(or $(CARGO_TARGET_DIR),target)/$(if $(filter dev,$(PROFILE)),debug,$(PROFILE))/libtexelgl.so
LIBRARY := build/lib/libGL.so.1
# One file under every name, so that the loader maps it once and all share its state.
OTHER_NAMES := $(addprefix build/lib/,libGL.so libEGL.so.1 libEGL.so libOpenGL.so.0 libOpenGL.so \
	libGLX.so.0 libGLX.so libOSMesa.so.8 libOSMesa.so)
ON_TEXELGL := LD_LIBRARY_PATH=build/lib
SCRIPTS = .ci/run $(wildcard bench/*.sh bench/scenes/*.sh conformance/*.sh conformance/support/*.sh tests/*.sh \
	tests/toolkits/*.sh)

all: $(LIBRARY) $(OTHER_NAMES)

$(BUILT): FORCE
	$(CARGO) build --locked --profile $(PROFILE)

# Replaced, not rewritten, since a running program may have it mapped.
$(LIBRARY): $(BUILT) FORCE
	@mkdir -p $(@D)
	@cmp -s $< $@ || { cp $< $@.new && mv $@.new $@; }

$(OTHER_NAMES): | $(LIBRARY)
	@ln -sf libGL.so.1 $@

build/volume: $(wildcard examples/*.[ch])
build/scenes: $(wildcard bench/scenes/*.[ch] conformance/support/*.h)
build/compare: $(wildcard conformance/*.[ch] conformance/support/*.h)
build/volume build/scenes build/compare: | all
	$(CC) -std=c11 -Wall -Wextra -Werror $(CFLAGS) -Iinclude -o $@ $(filter %.c,$^) \
		-Lbuild/lib $(LINK) -lm

# These two run on Mesa as well, where EGL is a library of its own.
build/volume: LINK := -lGL
build/scenes build/compare: LINK := -lGL -ldl

build/ctests: FORCE | all
	@$(MAKE) -s -C ctests BUILD=../build

demo: build/volume
	$(ON_TEXELGL) build/volume --output build/volume.png $(OPTIONS) $(if $(VOLUME),"$(VOLUME)") $(SIZE)

test: build/ctests
	$(CARGO) test --locked
	tests/drop_in.sh
	tests/every_simd_level.sh

conformance: build/ctests build/compare
	conformance/run.sh

scenes: build/scenes
	bench/scenes/run.sh build/scenes build/lib $(FILTER)

include bench/bench.mk
include tools/tools.mk
include fuzz/fuzz.mk
include packaging/install.mk
include tests/host/host.mk

lint:
	$(CARGO) fmt --check
	$(CARGO) clippy --locked --all-targets -- -D warnings
	tests/layers.sh
	shellcheck -x $(SCRIPTS)
	$(RUFF) check --no-cache tests

docs:
	UPDATE_DOCS=1 $(CARGO) test --locked reference

clean:
	$(CARGO) clean
	rm -rf build

FORCE:
.PHONY: all demo test conformance scenes lint docs clean FORCE
