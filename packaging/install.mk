# Installation and packages; docs/install.md describes them.
PREFIX ?= /usr/local

payload: tools build/ctests

# Under sudo, what `make` built is installed as it is: root may have no cargo, and must not leave
# its own files in the user's tree.
CAN_BUILD = [ -O build ] && $(CARGO) --version >/dev/null 2>&1
IS_BUILT = $(foreach file,$(LIBRARY) $(TOOLS),[ -f $(file) ] &&) true

# Through the environment, a path needs no quoting.
install uninstall: export PREFIX := $(PREFIX)
install uninstall: export DESTDIR := $(DESTDIR)

install: | $(filter all dist,$(MAKECMDGOALS))
	@if { $(CAN_BUILD); } || ! { $(IS_BUILT); }; then $(MAKE) --no-print-directory payload; fi
	@packaging/install.sh install

uninstall:
	@packaging/install.sh uninstall

dist: payload
	CARGO="$(CARGO)" packaging/dist.sh

test-install: dist
	PROFILE=$(PROFILE) COMPILED="$(dir $(BUILT))" tests/install/run.sh $(FILTER)

ifeq ($(PROFILE),release)
$(BUILT) build-tools: export RUSTC_WRAPPER ?= $(CURDIR)/packaging/rustc.sh
endif

lint: lint-packaging
lint-packaging:
	shellcheck -x packaging/*.sh tests/checks.sh tests/install/*.sh

.PHONY: payload install uninstall dist test-install lint-packaging
