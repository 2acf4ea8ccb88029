#!/usr/bin/env bash
# Runs Python for Windows under Wine, inside the Debian of in-debian.sh.
#
#   bash .ci/in-wine.sh --setup       installs what is missing
#   bash .ci/in-wine.sh ARGUMENT...   as given to python.exe, such as: -m pytest tests/cli
set -euo pipefail
cd "$(dirname "$0")/.."
home=/opt/windows
python=$home/venv/Scripts/python.exe

if [ "${1:-}" != --inside ]; then
    [ "${1:-}" = --setup ] || exec bash .ci/in-debian.sh bash .ci/in-wine.sh --inside "$@"
    # Debian has no Python for Windows. conda-forge has, and its client is one file.
    if ! bash .ci/in-debian.sh test -f $home/python/python.exe; then
        client=$(command -v micromamba) || { echo "Install micromamba first." >&2 && exit 2; }
        bash .ci/in-debian.sh install -m 755 /dev/stdin /usr/bin/micromamba <"$client"
    fi
    exec bash .ci/in-debian.sh --online bash .ci/in-wine.sh --inside --setup
fi
shift

export WINEPREFIX=$home/wine WINEDEBUG=-all
# Wine's own C library lacks functions that numpy calls. Microsoft's lies beside python.exe.
export WINEDLLOVERRIDES='ucrtbase=n,b;mscoree,mshtml,winemenubuilder.exe,winedbg.exe='
export PYTHONPYCACHEPREFIX=$home/cache XDG_RUNTIME_DIR=/tmp
if [ "${1:-}" = --setup ]; then
    [ pyproject.toml -nt $home/.ready ] || exit 0
    bash .ci/system-packages.sh wine wine64
    [ -f $home/python/python.exe ] || micromamba create --quiet --yes --prefix $home/python \
        --platform win-64 --override-channels --channel conda-forge python=3.12
    [ -f $python ] || wine $home/python/python.exe -m venv "Z:$home/venv" </dev/null 2>&1 | cat
    wine $python -m pip install --quiet --no-compile --only-binary :all: --editable '.[fast]' \
        pytest pytest-xdist hypothesis pymoo psutil </dev/null 2>&1 | cat
    wineserver --wait
    touch $home/.ready
    exit
fi

trap 'wineserver --kill || true' EXIT
# Without root's right to write everywhere, so that a read-only folder is one. Through a pipe,
# since Python under Wine cannot use every kind of file as its output.
setpriv --bounding-set=-dac_override,-dac_read_search wine $python "$@" </dev/null 2>&1 | cat
