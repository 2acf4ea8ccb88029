#!/usr/bin/env bash
# Installs the Debian packages that are missing: those named, or else QGIS and what the tests need.
set -euo pipefail
wanted=("$@")
# Without Open Sans, a recent QGIS tries to download it.
[ $# -gt 0 ] || wanted=(qgis python3-qgis qgis-providers python3-venv python3-scipy python3-pandas
    python3-matplotlib python3-networkx qttools5-dev-tools pyqt5-dev-tools xvfb xauth
    fonts-dejavu-core fonts-open-sans locales git)
# Elsewhere pip has to build owa-epanet, in which the tests check our results.
has_wheels='import platform, sys
sys.exit(platform.machine() != "x86_64" or sys.version_info[:2] not in [(3, 11), (3, 12)])'
if [ $# -eq 0 ]; then
    bash "$0" python3
    "${SYSTEM_PYTHON:-/usr/bin/python3}" -c "$has_wheels" || wanted+=(g++ swig python3-dev)
fi
missing=()
for package in "${wanted[@]}"; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
done
[ ${#missing[@]} -gt 0 ] || exit 0
as_root=()
[ "$(id -u)" -eq 0 ] || as_root=(sudo)
"${as_root[@]}" apt-get update -qq
"${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}"
