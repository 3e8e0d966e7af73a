# make bench [ONLY=cases,startup,memory,sweep] [FILTER=word]; then `make chart` draws that run.
BENCH_RESULTS := build/bench.tsv

build/bench: $(wildcard bench/*.[ch] conformance/support/*.h conformance/internal_formats.[ch]) | all
	$(CC) -std=c11 -D_GNU_SOURCE -Wall -Wextra -Werror $(CFLAGS) -Iinclude -o $@ $(filter %.c,$^) \
		-Lbuild/lib -lGL -ldl -lm

bench: build/bench
	bench/run.sh build/bench build/lib --results $(BENCH_RESULTS) $(if $(ONLY),--only "$(ONLY)") "$(FILTER)"

chart:
	LC_ALL=C awk -f bench/chart.awk $(BENCH_RESULTS) >build/speed.svg
	mv build/speed.svg docs/speed.svg

.PHONY: bench chart
