#!/usr/bin/env bash
# Runs a command in a fresh Debian of another release, which it builds in a folder the first time.
#
#   bash .ci/in-debian.sh [--online] COMMAND...
#
# The command starts in /project, which is this checkout, with the reference folder in /shared.
# It has only loopback for a network, unless --online is given.
#
#   DEBIAN_SUITE  the release; by default stable
#   DEBIAN_ROOT   its folder; delete that to start afresh
#   DEBIAN_SHARE  more folders to be seen inside, under their own names, with colons between them
set -euo pipefail
project=$(cd "$(dirname "$0")/.." && pwd)
suite=${DEBIAN_SUITE:-stable}
root=$(realpath -m "${DEBIAN_ROOT:-${XDG_CACHE_HOME:-$HOME/.cache}/pump-planner/debian-$suite}")

bootstrap() {
    bash "$project/.ci/system-packages.sh" mmdebstrap debian-archive-keyring
    [ -n "$(mirror)" ] || apt-get update -qq
    [ -n "$(mirror)" ] || { echo "apt knows no Debian mirror on this computer." >&2 && exit 2; }
    echo "Building Debian $suite in $root. Delete that folder if this is interrupted."
    mkdir -p "$root"
    mmdebstrap --quiet --mode=root --variant=apt --include=make,ca-certificates,iproute2 \
        --dpkgopt=force-unsafe-io "$suite" "$root" "$(mirror)"
    printf '#!/bin/sh\nexit 101\n' >"$root/usr/sbin/policy-rc.d" # packages start no service
    chmod +x "$root/usr/sbin/policy-rc.d"
    touch "$root/.ready"
}

mirror() {
    # shellcheck disable=SC2016 # apt fills it in
    apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p
}

share() {
    mkdir -p "$root$2"
    mount --rbind "$1" "$root$2"
}

# In namespaces of its own, so the mounts and all processes end with the command.
enter() {
    mount -t proc proc "$root/proc"
    share /dev /dev
    share "$project" /project
    local reference=${PUMP_PLANNER_REFERENCE:-$project/../shared} history folder folders
    [ ! -d "$reference" ] || share "$reference" /shared
    if [ -f "$project/.git" ]; then # a git worktree, whose history lies elsewhere
        history=$(git -C "$project" rev-parse --path-format=absolute --git-common-dir)
        share "$history" "$history"
    fi
    IFS=: read -ra folders <<<"${DEBIAN_SHARE:-}"
    for folder in "${folders[@]}"; do share "$folder" "$folder"; done
    unset TMPDIR PYTHONPATH PYTHONDONTWRITEBYTECODE DISPLAY MAKEFLAGS MAKELEVEL MFLAGS
    export VENV=/opt/venv PATH=/opt/venv/bin:/usr/sbin:/usr/bin HOME=/root LANG=C.UTF-8
    export PUMP_PLANNER_REFERENCE=/shared
    exec /usr/sbin/chroot "$root" sh -c 'ip link set lo up 2>/dev/null; cd /project && "$@"' sh "$@"
}

if [ "${1:-}" = --entered ]; then
    shift
    enter "$@"
fi
[ "$(id -u)" -eq 0 ] || { echo "This needs root, for chroot. Run it with sudo." >&2 && exit 2; }
[ -f "$root/.ready" ] || bootstrap
namespaces=(--mount --pid --fork --kill-child)
if [ "${1:-}" = --online ]; then
    shift
    for file in /etc/resolv.conf /etc/hosts /etc/ssl/certs/ca-certificates.crt; do
        cp --dereference --remove-destination "$file" "$root$file"
    done
else
    namespaces+=(--net)
fi
DEBIAN_ROOT=$root exec unshare "${namespaces[@]}" bash "$0" --entered "$@"
