BIN := .venv/bin

.PHONY: test demo lint bench setup

test: setup
	$(BIN)/pytest -q

demo: setup
	$(BIN)/python -m scripts.demo

lint: setup
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: setup
	$(BIN)/pip install -q -c constraints.txt -e ".[bench]"
	$(BIN)/python benchmarks/section_speed.py

setup:
	@sh scripts/setup.sh
