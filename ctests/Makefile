# Builds the conformance harness. It links no GL library: it loads one when it runs.
BUILD ?= ../build
CFLAGS ?= -O1 -g

STRICT := -std=c11 -pedantic -Wall -Wextra -Werror
SOURCES := $(wildcard harness/*.c model/*.c tests/*.c)
OBJECTS := $(SOURCES:%.c=$(BUILD)/ctests-objects/%.o)
FUNCTIONS := $(BUILD)/ctests-objects/all_gl_functions.h

$(BUILD)/ctests: $(OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $(OBJECTS) -pthread -ldl -lm

# Each area's list names what its tests call, so a function may be in several. The first is kept.
$(FUNCTIONS): harness/gl_functions.h $(wildcard harness/functions/*.h)
	@mkdir -p $(@D)
	awk -F '[,)] *' '/^[^ ]/ { keep = /^[A-Z]/ && !seen[$$2]++ } keep' $^ >$@

$(BUILD)/ctests-objects/%.o: %.c Makefile | $(FUNCTIONS)
	@mkdir -p $(@D)
	$(CC) $(STRICT) -D_DEFAULT_SOURCE -DEGL_NO_X11 $(CPPFLAGS) -I. -I../include -I$(dir $(FUNCTIONS)) \
		$(CFLAGS) -MMD -MP -c -o $@ $<

clean:
	rm -rf $(BUILD)/ctests $(BUILD)/ctests-objects

.PHONY: clean
-include $(OBJECTS:.o=.d)
