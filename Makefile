PYTHON ?= python3
CORES ?= 4
BIN := .venv/bin
READY := .venv/.ready
export PATH := $(CURDIR)/$(BIN):$(PATH)

.PHONY: all env test lint bench size intervals overlap ensemble notebooks publish-notebooks lock

# Pass targets or options on to Snakemake with, for example, make ARGS=papers
all: $(READY)
	$(BIN)/snakemake --cores $(CORES) $(ARGS)

env: $(READY)

$(READY): requirements.lock pyproject.toml
	@$(PYTHON) .ci/check_python.py
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --requirement requirements.lock
	$(BIN)/python -m pip install --quiet --no-deps --no-build-isolation --editable .
	touch $@

test: $(READY)
	OMP_NUM_THREADS=1 $(BIN)/pytest --numprocesses 2

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/snakefmt --check Snakefile workflow
	$(BIN)/snakemake --lint

bench: $(READY)
	OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1 MKL_NUM_THREADS=1 $(BIN)/python benchmarks/run.py

size intervals overlap ensemble: $(READY)
	OMP_NUM_THREADS=1 $(BIN)/python benchmarks/$@.py

notebooks: $(READY)
	$(BIN)/jupyter lab notebooks

# The pipeline executes copies. This puts them in place of the committed ones.
publish-notebooks: $(READY)
	$(BIN)/snakemake --cores $(CORES) notebooks --config mode=real
	cp results/notebooks/*.ipynb notebooks/

# uv keeps each pin that still fits. Pass ARGS=--upgrade for the newest versions.
lock: $(READY)
	$(BIN)/uv pip compile pyproject.toml --extra dev --universal --python-version 3.11 --quiet \
		--no-annotate --custom-compile-command "make lock" --output-file requirements.lock $(ARGS)
	$(BIN)/python .ci/check_lock.py
