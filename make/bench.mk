# `make bench ROWS="crowd rush"` measures only those. docs/developers/performance.md names them.

.PHONY: bench

bench/peer/node_modules/.installed: bench/peer/package-lock.json | .venv/.installed
	cd bench/peer && ../../$(BIN)/npm ci --ignore-scripts
	touch $@

bench: app bench/peer/node_modules/.installed
	scripts/install-system-packages chromium fonts-roboto-unhinted
	$(BIN)/python -m bench $(ROWS)
