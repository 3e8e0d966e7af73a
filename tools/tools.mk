# The texelgl command and the watch library.
TOOL_CRATES := -p texelgl-command -p texelgl-common -p texelgl-watch
TOOLS_BUILT := $(dir $(BUILT))
TOOLS := build/bin/texelgl build/lib/libtexelgl_watch.so

tools: $(TOOLS) $(LIBRARY) $(OTHER_NAMES)

# The other profiles are for work on libGL; `make tools PROFILE=dev` still builds these.
ifeq ($(PROFILE),release)
all: $(TOOLS)
endif

build-tools: | $(BUILT)
	$(CARGO) build --locked --profile $(PROFILE) $(TOOL_CRATES)

$(TOOLS): build-tools
	@mkdir -p $(@D)
	@cmp -s $(TOOLS_BUILT)$(@F) $@ || { cp $(TOOLS_BUILT)$(@F) $@.new && mv $@.new $@; }

test: test-tools
test-tools: tools
	$(CARGO) test --locked --profile $(PROFILE) $(TOOL_CRATES)
	tests/watch/run.sh

bench: bench-watch
bench-watch: tools
	tools/bench.sh

lint: lint-tools
lint-tools:
	$(CARGO) fmt --check $(TOOL_CRATES)
	$(CARGO) clippy --locked --all-targets $(TOOL_CRATES) -- -D warnings
	shellcheck -x tools/*.sh tests/watch/*.sh

.PHONY: tools build-tools test-tools bench-watch lint-tools
