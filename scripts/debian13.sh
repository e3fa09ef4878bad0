#!/usr/bin/env bash
# Runs a command on this checkout inside a Debian 13 root, which has QGIS 3.40. Needs root.
# The root is built on first use and kept in DEBIAN13_ROOT.
# Usage: scripts/debian13.sh make test
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/apt.sh
root=${DEBIAN13_ROOT:-${XDG_CACHE_HOME:-$HOME/.cache}/uageodesy/debian13}

if [ ! -e "$root/.complete" ]; then
    install_missing debootstrap
    apt-get update -qq
    # shellcheck disable=SC2016
    mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | sed -n 1p)
    rm -rf --one-file-system "$root"
    mkdir -p "$root"
    debootstrap --variant=minbase --include=ca-certificates,make trixie "$root" "$mirror" >/dev/null
    touch "$root/.complete"
fi

# The root reaches the package registries the way this machine does.
for file in /etc/resolv.conf /etc/hosts /etc/ssl/certs/ca-certificates.crt; do
    cmp -s "$file" "$root$file" || cp -L "$file" "$root$file"
done

# The mounts live in a private namespace, so they vanish with the command.
exec unshare --mount --propagation private bash -euc '
    root=$1; shift
    mkdir -p "$root/mnt/uageodesy" "$root/mnt/shared"
    mount --bind . "$root/mnt/uageodesy"
    [ ! -d ../shared ] || mount --bind ../shared "$root/mnt/shared"
    mount --rbind /dev "$root/dev"
    mount -t proc proc "$root/proc"
    exec chroot "$root" env -u PIP_FIND_LINKS -u TMPDIR -C /mnt/uageodesy \
        PATH=/usr/sbin:/usr/bin:/sbin:/bin LANG=C.UTF-8 VENV=/opt/venv "$@"
' bash "$root" "$@"
