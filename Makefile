# Every target sets up what it needs in .venv.
ifeq ($(OS),Windows_NT)
PYTHON ?= python
PROGRAMS := Scripts
else
PYTHON ?= python3
PROGRAMS := bin
endif
BIN := .venv/$(PROGRAMS)
LOWEST := .venv/lowest/$(PROGRAMS)/python
PIP := $(BIN)/python -m pip install --quiet
SOURCES := pyproject.toml setup.py cosim/builtin/engines/openfast/relay.c
JOBS ?= auto
ROSCO := "rosco>=2.10.6,<2.11"

.PHONY: quickstart test baselines lowest lint docs pictures

quickstart: .venv/installed
	$(BIN)/cosim run quickstart

# The tests start hundreds of processes, which are spared compiling the source. With `worksteal`, a
# file's tests stay on one worker and share their fixtures.
test: .venv/test-installed
	$(BIN)/python -m compileall -q cosim plugins controllers setups
	$(BIN)/python -m pytest -n $(JOBS) --dist worksteal

# Stores the baselines that have moved, and prints how. ONLY="lifetime or wrapper" chooses some.
baselines: .venv/test-installed
	$(BIN)/python -m pytest -q --renew tests/regression/test_baselines.py -k "$(ONLY)"

# The tests again, with the lowest version that pyproject.toml allows of each library that it names.
# ONLY chooses some, as above. Run it with the oldest Python, which has wheels of those versions.
lowest:
	$(PYTHON) -m venv --clear .venv/lowest
	$(LOWEST) -m pip install --quiet uv
	$(LOWEST) -m uv pip install --quiet --compile-bytecode --resolution lowest-direct -e ".[test,docs]"
	$(LOWEST) -m uv pip install --quiet --no-deps $(ROSCO)
	$(LOWEST) -m pytest -n $(JOBS) --dist worksteal -k "$(ONLY)"

lint: .venv/test-installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

docs: .venv/docs-installed
	$(BIN)/python -m sphinx -W -q -E -c docs . build/site

pictures: .venv/installed
	$(BIN)/python docs/make_pictures.py

.venv/docs-installed: .venv/installed
	$(PIP) --editable ".[docs]"
	echo > $@

.venv/installed: $(SOURCES)
	$(PYTHON) -m venv .venv
	$(PIP) --editable .
	echo > $@

# Only files of the rosco wheel are used, so its hundred dependencies stay out.
.venv/test-installed: $(SOURCES)
	$(PYTHON) -m venv .venv
	$(PIP) --editable ".[test,lint,docs,export]"
	$(PIP) --no-deps $(ROSCO)
	echo > .venv/installed
	echo > $@
