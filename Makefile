# Every target sets up what it needs, in .venv and pwa/node_modules.

PYTHON ?= python3
PLAN ?= keflavik
export PATH := $(CURDIR)/.venv/bin:$(CURDIR)/pwa/node_modules/.bin:$(PATH)
export PYTHONPATH := $(CURDIR)/server
BIN := .venv/bin
INSTALL := install --quiet --disable-pip-version-check

.PHONY: run app tools lint format test

run: app
	$(BIN)/gatlisti serve --admin-invite $(PLAN) $(ARGS)

# The package comes last, so that what builds it is locked too.
.venv/.installed: pyproject.toml requirements.lock
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	$(BIN)/pip $(INSTALL) -r requirements.lock
	$(BIN)/pip $(INSTALL) -c requirements.lock --no-build-isolation --editable '.[dev]'
	touch $@

pwa/node_modules/.installed: pwa/package-lock.json | .venv/.installed
	cd pwa && ../$(BIN)/npm ci
	touch $@

tools: .venv/.installed pwa/node_modules/.installed

app: tools
	$(BIN)/node pwa/build.mjs

lint: tools
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache --no-logo
	env biome ci --error-on-warnings
	env tsc -p pwa
	env tsc -p pwa/tsconfig.sw.json

format: tools
	$(BIN)/ruff check --fix --quiet || true
	$(BIN)/ruff format --quiet
	env biome check --write

test: app lint
	scripts/install-system-packages chromium fonts-roboto-unhinted postgresql caddy
	$(BIN)/pytest -n 2 --dist worksteal $(ARGS)

include $(wildcard make/*.mk)
