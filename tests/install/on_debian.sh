#!/usr/bin/env bash
# on_debian.sh RELEASE FOLDER [COMMAND...]   bootstraps a Debian release (trixie, unstable) into the folder, copies this
# tree to /wordtime in it, and runs the command there (default: ./run test).
#
# It needs root, debootstrap and about 3 GB. A second run in the same folder installs and compiles only what is new.
# DEBIAN_MIRROR replaces debootstrap's own choice.
set -euo pipefail

fail() {
    echo "on_debian.sh: $*" >&2
    exit 2
}

(($# >= 2)) || fail "usage: on_debian.sh RELEASE FOLDER [COMMAND...]"
release=$1 folder=$(readlink -m "$2")
shift 2
(($# > 0)) || set -- ./run test
source=$(dirname "$(readlink -f "$0")")/../..
stamp=$folder/.wordtime-release

(($(id -u) == 0)) || fail "only root can bootstrap a system and enter it"
if [[ -f $stamp ]]; then
    [[ $(<"$stamp") == "$release" ]] || fail "$folder holds $(<"$stamp"), not $release"
else
    [[ ! -e $folder || -z $(ls -A "$folder") ]] || fail "$folder is not empty, and is no system that this script made"
    command -v debootstrap >/dev/null || fail "install debootstrap first"
    debootstrap --variant=minbase "$release" "$folder" ${DEBIAN_MIRROR:+"$DEBIAN_MIRROR"}
    echo force-unsafe-io >"$folder/etc/dpkg/dpkg.cfg.d/unsafe-io"
    echo "$release" >"$stamp"
fi

# The files keep their times, so the build that is there stays useful.
mkdir -p "$folder/wordtime"
find "$folder/wordtime" -mindepth 1 -maxdepth 1 ! -name build -exec rm -rf {} +
git -C "$source" ls-files -z --cached --others --exclude-standard |
    tar -C "$source" --null --files-from - --ignore-failed-read -c | tar -C "$folder/wordtime" -x

# The mounts are made in a namespace of their own, and go when the command ends.
exec unshare --mount bash -euc '
    mount -t proc proc "$0/proc"
    mount --rbind /dev "$0/dev"
    exec chroot "$0" env -i -C /wordtime HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin "$@"' "$folder" "$@"
