# make bench [ONLY=cases,startup,memory,sweep,scenes] [FILTER=word]; then `make chart` draws that run.
BENCH_RESULTS := build/bench.tsv
comma := ,
BENCH_WANTED := $(subst $(comma), ,$(or $(ONLY),$(if $(FILTER),cases,cases startup memory sweep scenes)))
BENCH_SECTIONS := $(filter-out scenes,$(BENCH_WANTED))
BENCH_SCENES := $(filter scenes,$(BENCH_WANTED))

build/bench: $(wildcard bench/*.[ch] conformance/support/*.h conformance/internal_formats.[ch]) | all
	$(CC) -std=c11 -D_GNU_SOURCE -Wall -Wextra -Werror $(CFLAGS) -Iinclude -o $@ $(filter %.c,$^) \
		-Lbuild/lib -lGL -ldl -lm

bench: $(if $(BENCH_SECTIONS),build/bench) $(if $(BENCH_SCENES),build/scenes)
	$(if $(BENCH_SECTIONS),bench/run.sh build/bench build/lib --results $(BENCH_RESULTS) \
		--only "$(BENCH_SECTIONS)" "$(FILTER)")
	$(if $(BENCH_SCENES),bench/scenes/run.sh build/scenes build/lib $(if $(FILTER),"$(FILTER)"))

chart:
	LC_ALL=C awk -f bench/chart.awk $(BENCH_RESULTS) >build/speed.svg
	mv build/speed.svg docs/speed.svg

.PHONY: bench chart
