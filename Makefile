PYTHON ?= python3
BIN = .venv/bin

.PHONY: example test lint bench sheets workbench lint-workbench

example: .venv/has-core
	@$(BIN)/evaluate examples/flare.def examples/flare.csv --format table
	@$(BIN)/gigagram inventory examples/sampleland -o report.html
	@echo "The report of an invented country is in report.html. Open it in a browser."

test: .venv/has-test
	$(BIN)/pytest -n auto $(TEST)

lint: .venv/has-dev
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: .venv/has-bench
	@$(BIN)/python -m compileall -q dsl interpreter gigagram
	@$(BIN)/python benchmarks/run.py $(BENCH)

sheets: .venv/has-core
	$(BIN)/python docs/sheets.py

workbench: workbench/node_modules .venv/has-core
	$(BIN)/python workbench/api_types.py > workbench/src/protocol.ts
	npm --prefix workbench run --silent build

lint-workbench: workbench/node_modules .venv/has-core
	$(BIN)/python workbench/api_types.py | diff workbench/src/protocol.ts -
	npm --prefix workbench run --silent lint

workbench/node_modules: workbench/package-lock.json
	npm --prefix workbench ci --ignore-scripts --no-audit --no-fund
	@touch $@

$(BIN)/pip:
	$(PYTHON) -m venv .venv

.venv/has-%: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check --editable ".$(if $(filter core,$*),,[$*])"
	@touch $@
