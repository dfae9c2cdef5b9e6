BIN := .venv/bin

.PHONY: test demo lint bench docs verification setup

test: export OPENBLAS_NUM_THREADS = 1
test: export PYTHONDONTWRITEBYTECODE =
test: setup
	$(BIN)/python -m tests.warming
	$(BIN)/pytest -q -n 3 --dist loadfile --no-loadscope-reorder

demo: setup
	$(BIN)/python -m scripts.demo

lint: setup
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench:
	@sh scripts/setup.sh libblas3 liblapack3
	$(BIN)/pip install -q -c constraints.txt -e ".[bench]"
	$(BIN)/python -m benchmarks.start_speed
	$(BIN)/python -m benchmarks.section_speed
	$(BIN)/python -m benchmarks.column_speed
	$(BIN)/python -m benchmarks.fire_speed
	$(BIN)/python -m benchmarks.plate_speed
	$(BIN)/python -m benchmarks.frame_linear
	$(BIN)/python -m benchmarks.plate_fem
	$(BIN)/python -m benchmarks.plate_trials
	$(BIN)/python -m benchmarks.frame_nonlinear
	$(BIN)/python -m benchmarks.limit_equilibrium
	$(BIN)/python -m benchmarks.service_load
	$(BIN)/python -m benchmarks.table_speed
	$(BIN)/python -m benchmarks.project_speed
	$(BIN)/python -m benchmarks.report_speed

docs: setup
	for pack in $$(ls rules | grep -v _shared); do $(BIN)/normcheck rules coverage $$pack > docs/coverage/$$pack.md; done
	$(BIN)/python -m tests.verification --packs

verification: setup
	$(BIN)/python -m tests.verification

setup:
	@sh scripts/setup.sh
