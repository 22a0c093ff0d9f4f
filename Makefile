# Both `make quickstart` and `make test` set up their own environment in .venv.
ifeq ($(OS),Windows_NT)
PYTHON ?= python
BIN := .venv/Scripts
else
PYTHON ?= python3
BIN := .venv/bin
endif
PIP := $(BIN)/python -m pip install --quiet

.PHONY: quickstart test lint

quickstart: .venv/installed
	$(BIN)/cosim run quickstart

# The tests start hundreds of processes, which are spared compiling the source. With `worksteal`, a
# file's tests stay on one worker and share their fixtures.
test: .venv/test-installed
	$(BIN)/python -m compileall -q cosim plugins controllers scenarios
	$(BIN)/python -m pytest -n auto --dist worksteal

lint: .venv/test-installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

.venv/installed: pyproject.toml setup.py cosim/builtin/engines/openfast/relay.c
	$(PYTHON) -m venv .venv
	$(PIP) --editable .
	echo > $@

# Only files of the rosco wheel are used, so its hundred dependencies stay out.
.venv/test-installed: .venv/installed
	$(PIP) --editable ".[test,lint]"
	$(PIP) --no-deps "rosco>=2.10.6,<2.11"
	echo > $@
