# Only the system's Python can import qgis.
SYSTEM_PYTHON ?= /usr/bin/python3
BIN := .venv/bin
READY := .venv/.ready
WHEELS := .venv/wheels
export QT_QPA_PLATFORM ?= offscreen

.PHONY: setup system-packages demo test lint zip translations screenshots bench

setup: $(READY) $(WHEELS)/.ready

system-packages:
	@bash .ci/system-packages.sh

$(READY): requirements-dev.txt pyproject.toml setup.py | system-packages
	$(SYSTEM_PYTHON) -m venv --system-site-packages .venv
	$(BIN)/pip install --quiet -r requirements-dev.txt -e .
	touch $@

# The tests of installing take their packages from here, so that they need no network.
$(WHEELS)/.ready: tests/install/wheels.txt | $(READY)
	$(BIN)/pip download --quiet --no-deps --only-binary :all: --dest $(WHEELS) -r $<
	touch $@

demo: setup
	$(BIN)/python -m pump_planner.gis.demo build/demo

test: setup
	$(BIN)/pytest --numprocesses 2

lint: setup
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/bandit --quiet --recursive plugin

zip: setup
	$(BIN)/python .ci/build_zip.py dist

translations: setup
	$(BIN)/python .ci/update_translations.py

screenshots: setup
	$(BIN)/python tests/gis/desktop/launch.py

bench: setup
	$(BIN)/python benchmarks/rules.py
	$(BIN)/python benchmarks/evaluation_speed.py
	$(BIN)/python benchmarks/auto_quality.py
	$(BIN)/python benchmarks/auto_scale.py
	$(BIN)/python benchmarks/import_speed.py
	$(BIN)/python benchmarks/map_speed.py
	$(BIN)/python benchmarks/design.py quality
	$(BIN)/python benchmarks/design.py speed
	$(BIN)/python benchmarks/building_scale.py
