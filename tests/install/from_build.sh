#!/usr/bin/env bash
# from_build.sh CHECK SOURCE BUILD: one of the install tests that CTest runs. They compile none of Wordtime again.
set -euo pipefail
source "$(dirname "$0")/checks.sh"
check=$1 source=$2 build=$3
cd "$scratch"

# Moved afterwards, so that nothing can depend on where it was put.
install_and_move() {
    quietly cmake --install "$build" --prefix "$scratch/first" "$@"
    mv "$scratch/first" "$scratch/prefix"
}

check_installed() {
    check_program "$1"
    if grep -qi '^WORDTIME_WINDOW:BOOL=\(on\|true\|1\)$' "$build/CMakeCache.txt"; then
        check_desktop_entry "$1"
    fi
}

case $check in
program)
    install_and_move --component program --strip
    check_installed "$scratch/prefix"
    # As a whole path: a checkout in /wordtime is also the end of the man page's share/wordtime/rom.
    ! LC_ALL=C grep -qP "(?<![\\w.-])\\Q$source/rom\\E" "$scratch/prefix/bin/wordtime" ||
        fail "the program refers to the checkout"
    ;;
deb)
    if ! command -v dpkg >/dev/null; then
        echo "skipped: this system has no Debian packages"
        exit 77
    fi
    command -v dpkg-shlibdeps >/dev/null || fail "making a .deb needs the packages dpkg-dev and file"
    make_deb "$build"
    check_installed "$scratch/deb/usr"
    ;;
find_package)
    install_and_move --component libraries
    ! grep -rF --include='*.cmake' "$source/" "$scratch/prefix" || fail "the package refers to the checkout"
    configure_consumer -DCMAKE_PREFIX_PATH="$scratch/prefix"
    run_consumer
    # Every header that an installed header includes is installed too.
    cd "$scratch/prefix/include/wordtime"
    for header in $(grep -rhoP '^#include "\K[^"]+' . | sort -u); do
        [[ -f $header ]] || fail "$header is included but not installed"
    done
    ;;
fetch_content)
    # This compiles the user's source against the fetched headers. from_clone.sh also builds the libraries.
    configure_consumer -DWORDTIME_GIT=unused -DFETCHCONTENT_SOURCE_DIR_WORDTIME="$source"
    compile=$(sed -n 's/^ *"command": "\(.*released\.cpp.*\)",$/\1/p' "$scratch/consumer/compile_commands.json")
    [[ $compile ]] || fail "nothing compiles released.cpp"
    (cd "$scratch/consumer" && quietly bash -c "${compile//\\\"/\"} -fsyntax-only")
    ;;
*)
    fail "unknown check '$check'"
    ;;
esac
