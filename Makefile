# Only the system's Python can import qgis.
SYSTEM_PYTHON ?= /usr/bin/python3
VENV ?= .venv
BIN := $(VENV)/bin
READY := $(VENV)/.ready
WHEELS := $(VENV)/wheels
QT6 := $(VENV)/qt6
PYTEST := $(BIN)/pytest --numprocesses 2 --dist worksteal
IN_DEBIAN := bash .ci/in-debian.sh
ON_WINDOWS := $(addprefix tests/,windows cli network hydraulics operation tariffs rules reports \
	scenarios sizing design analysis building)
export QT_QPA_PLATFORM ?= offscreen

.PHONY: setup system-packages demo test test-slow test-qgis-latest test-windows lint zip \
	translations screenshots bench

setup: $(READY) $(WHEELS)/.ready $(QT6)/.ready

system-packages:
	@SYSTEM_PYTHON=$(SYSTEM_PYTHON) bash .ci/system-packages.sh

# QGIS's pandas and GDAL are built against the system's numpy, so that must not be replaced. Each
# wntr asks for a narrower range of numpy than it runs on, so it comes without its dependencies.
NUMPY = $(shell $(SYSTEM_PYTHON) -c 'import numpy; print(numpy.__version__)')
WNTR = $(if $(filter 1.%,$(NUMPY)),wntr==1.3.2,wntr==1.5.0)
$(READY): requirements-dev.txt pyproject.toml setup.py | system-packages
	$(SYSTEM_PYTHON) -m venv --system-site-packages $(VENV)
	$(BIN)/pip install --quiet --prefer-binary -r requirements-dev.txt numpy==$(NUMPY)
	$(BIN)/pip install --quiet --no-deps $(WNTR) -e .
	@# Where owa-epanet is compiled, it leaves its library where it cannot find it.
	@[ ! -f $(VENV)/libepanet2.so ] || mv $(VENV)/libepanet2.so $(VENV)/lib/python3*/site-packages/epanet/
	touch $@

# The tests of installing take their packages from here, so that they need no network.
$(WHEELS)/.ready: tests/install/wheels.txt | $(READY)
	$(BIN)/pip wheel --quiet --no-deps --wheel-dir $(WHEELS) $(WNTR) -r $<
	touch $@

# Only its type stubs are read. It stays off Python's path, where it would meet QGIS's own Qt.
$(QT6)/.ready: | $(READY)
	$(BIN)/pip install --quiet --no-deps --upgrade --target $(QT6) PyQt6==6.9.1
	touch $@

demo: setup
	$(BIN)/python -m pump_planner.gis.demo build/demo

test: setup
	$(PYTEST) -m 'not slow' $(ARGS)

test-slow: setup
	$(PYTEST) -m slow $(ARGS)

test-qgis-latest:
	$(IN_DEBIAN) --online make setup
	$(IN_DEBIAN) pytest --numprocesses 2 -o 'testpaths=tests/install tests/gis' $(ARGS)

test-windows:
	bash .ci/in-wine.sh --setup
	bash .ci/in-wine.sh -m pytest --numprocesses 2 -m 'not slow' \
		-o 'testpaths=$(ON_WINDOWS)' $(ARGS)

lint: setup
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/bandit --quiet --recursive plugin
	$(BIN)/python .ci/check_qt6.py $(QT6)/PyQt6 plugin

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
