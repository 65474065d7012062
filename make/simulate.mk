# The long fault simulation. See docs/developers/testing.md.

DAYS ?= 2
SEED ?= 1

.PHONY: simulate
simulate: tools
	$(BIN)/python -m tests.simulation.run --days $(DAYS) --seed $(SEED) $(ARGS)
