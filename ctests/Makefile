# Builds the conformance harness. It links no GL library: it loads one when it runs.
BUILD ?= ../build
CFLAGS ?= -O1 -g

STRICT := -std=c11 -pedantic -Wall -Wextra -Werror
SOURCES := $(wildcard harness/*.c model/*.c tests/*.c)
OBJECTS := $(SOURCES:%.c=$(BUILD)/ctests-objects/%.o)

$(BUILD)/ctests: $(OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $(OBJECTS) -pthread -ldl -lm

$(BUILD)/ctests-objects/%.o: %.c Makefile
	@mkdir -p $(@D)
	$(CC) $(STRICT) -D_DEFAULT_SOURCE -DEGL_NO_X11 $(CPPFLAGS) -I. -I../include $(CFLAGS) \
		-MMD -MP -c -o $@ $<

clean:
	rm -rf $(BUILD)/ctests $(BUILD)/ctests-objects

.PHONY: clean
-include $(OBJECTS:.o=.d)
