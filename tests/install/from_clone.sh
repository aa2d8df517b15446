#!/usr/bin/env bash
# from_clone.sh [CMAKE OPTION...]
# Installs from a clone of the last commit, deletes the clone, and uses what is left. Then builds another project
# that fetches Wordtime from a git URL. It compiles Wordtime twice, so CI runs only from_build.sh.
set -euo pipefail
source "$(dirname "$0")/checks.sh"
checkout=$(git -C "$(dirname "$0")" rev-parse --show-toplevel)
cd "$scratch"

step() { echo "== $* (at $SECONDS s)"; }

step "build a clone"
quietly git init --bare --initial-branch=main wordtime.git
quietly git -C "$checkout" push "$scratch/wordtime.git" HEAD:refs/heads/main
quietly git clone wordtime.git clone
quietly cmake -S clone -B clone/build -DWORDTIME_TESTS=OFF "$@"
quietly cmake --build clone/build --parallel "$(nproc)"

step "install, pack, and delete the clone"
quietly cmake --install clone/build --prefix "$scratch/prefix"
make_deb "$scratch/clone/build"
rm -rf clone
for prefix in "$scratch/prefix" "$scratch/deb/usr"; do
    check_program "$prefix"
    check_desktop_entry "$prefix"
done

step "find_package"
configure_consumer -DCMAKE_PREFIX_PATH="$scratch/prefix"
run_consumer

step "FetchContent"
configure_consumer -DWORDTIME_GIT="file://$scratch/wordtime.git"
run_consumer

step "passed"
