#!/usr/bin/env bash
# Installs the Debian packages that are missing, QGIS among them.
set -euo pipefail
wanted=(qgis python3-qgis qgis-providers python3-venv python3-scipy python3-pandas
    python3-matplotlib python3-networkx qttools5-dev-tools pyqt5-dev-tools xvfb xauth
    fonts-dejavu-core locales git)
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
