PYTHON ?= python3
BIN := .venv/bin

.PHONY: refit test lint sets docs

refit: .venv/installed
	$(BIN)/fitlab refit

test: .venv/installed-dev
	$(BIN)/pytest -n auto --maxprocesses 4 --dist loadfile

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

# Builds the manual and the API reference into site/. `.venv/bin/mkdocs serve` shows it with search.
docs: .venv/installed-docs
	$(BIN)/mkdocs build

# Adds a version to fits/sets/ for every result that has changed.
sets: .venv/installed
	$(BIN)/fitlab refit --out fits
	for script in training/*.py; do $(BIN)/python $$script || exit; done

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet -e .
	touch $@

.venv/installed-dev: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet -e ".[dev]"
	touch $@ .venv/installed

.venv/installed-docs: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet -e ".[docs]"
	touch $@ .venv/installed
