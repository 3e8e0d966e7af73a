# make fuzz [TOPICS=uploads] [SECONDS=900] needs cargo-fuzz; `make -j2 fuzz` runs two topics at once.
TOPICS ?= $(basename $(notdir $(wildcard fuzz/fuzz_targets/*.rs)))
SECONDS ?= 900
SEEDS ?= 300
FUZZ_TARGETS := $(addprefix fuzz-,$(TOPICS))
TARGET_FOLDER := $(or $(CARGO_TARGET_DIR),target)
SEQUENCES := $(TARGET_FOLDER)/debug/examples/sequences
# Sanitizers need a nightly compiler. Guard pages stand in for them.
CARGO_FUZZ_OPTIONS := --sanitizer none --no-trace-compares --features libfuzzer
# Only the library's coverage counts, and cargo-fuzz builds no shared library.
CARGO_FUZZ := RUSTFLAGS=-Cllvm-args=-sanitizer-coverage-level=0 CARGO_PROFILE_RELEASE_LTO=false \
	CARGO_PROFILE_RELEASE_STRIP=false $(CARGO) fuzz
COVERAGE := -Cpasses=sancov-module \
	$(addprefix -Cllvm-args=-sanitizer-coverage-,level=3 inline-8bit-counters pc-table)

fuzz: $(FUZZ_TARGETS)

$(FUZZ_TARGETS): fuzz-%: build-fuzzers
	@mkdir -p build/fuzz/$*
	LD_LIBRARY_PATH=$(CURDIR)/build/fuzz/lib $(CARGO_FUZZ) run $(CARGO_FUZZ_OPTIONS) $* build/fuzz/$* -- \
		-max_total_time=$(SECONDS) -max_len=8192 -len_control=0 -cross_over=0 -timeout=30 \
		-print_funcs=0 -artifact_prefix=build/fuzz/$*-

build-fuzzers:
	$(CARGO) rustc --locked --profile fuzz --lib -- $(COVERAGE)
	install -D $(TARGET_FOLDER)/fuzz/libtexelgl.so build/fuzz/lib/libGL.so.1
	$(CARGO_FUZZ) build $(CARGO_FUZZ_OPTIONS)

test: test-sequences
test-sequences: all
	$(CARGO) build --locked -p texelgl-fuzz --examples
	$(ON_TEXELGL) $(SEQUENCES) play fuzz/findings/*.txt
	$(ON_TEXELGL) $(SEQUENCES) check $(SEEDS)

lint: lint-fuzz
lint-fuzz:
	$(CARGO) fmt --check -p texelgl-fuzz
	$(CARGO) clippy --locked --all-targets -p texelgl-fuzz --features targets -- -D warnings

.PHONY: fuzz $(FUZZ_TARGETS) build-fuzzers test-sequences lint-fuzz
