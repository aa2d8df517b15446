# What the two scripts in this folder check. Sourced by them; the first failure ends the script.

consumer_source=$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/consumer
scratch=$(mktemp -d -t 'wordtime install.XXXXXX')
trap 'rm -rf "$scratch"' EXIT

fail() {
    echo "FAILED: $*" >&2
    exit 1
}

# Shows a command's output only if it fails.
quietly() {
    "$@" >"$scratch/log" 2>&1 || fail "$*"$'\n'"$(cat "$scratch/log")"
}

# expect TEXT COMMAND...: the command succeeds, and prints the text.
expect() {
    quietly "${@:2}"
    grep -qF -- "$1" "$scratch/log" || fail "no '$1' from ${*:2}:"$'\n'"$(cat "$scratch/log")"
}

# check_program PREFIX
check_program() {
    local wordtime=$1/bin/wordtime command page
    expect 1.414213562 "$wordtime" calc 2 sqrt

    # The installed sources are complete: a copy of them gives the built-in ROM.
    rm -rf "$scratch/my rom"
    cp -r "$1/share/wordtime/rom" "$scratch/my rom"
    quietly "$wordtime" asm "$scratch/my rom/scientific.asm" -o "$scratch/mine.obj" --listing "$scratch/mine.lst"
    ! grep -q built-in/ "$scratch/mine.lst" || fail "a ROM source is not installed"
    expect "$("$wordtime" calc --json 2 sqrt)" "$wordtime" calc --json --rom "$scratch/my rom/scientific.asm" 2 sqrt
    # Without a display, only the program that has the window can say so.
    ! env -i "$wordtime" 2>"$scratch/log" || fail "a window opened without a display"
    grep -qE 'there is no display|built without its window' "$scratch/log" || fail "no window: $(cat "$scratch/log")"
    [[ -f $1/share/wordtime/data/everyday.tsv ]] || fail "no tables for 'figures'"
    [[ -f $1/share/wordtime/models/hp35.asm ]] || fail "no model descriptions"
    [[ -f $1/share/doc/wordtime/docs/install.md ]] || fail "no manual"

    page=$(find "$1/share/man/man1" -name 'wordtime.1*')
    gzip -dcf "$page" | groff -k -man -Tutf8 -ww -P -cbou >"$scratch/page" 2>"$scratch/warnings"
    [[ ! -s $scratch/warnings ]] || fail "the man page: $(cat "$scratch/warnings")"
    for command in calc asm disasm roms trace; do
        expect "wordtime $command [OPTION]" cat "$scratch/page"
    done
}

# check_desktop_entry PREFIX
check_desktop_entry() {
    local entry=$1/share/applications/wordtime.desktop
    quietly desktop-file-validate "$entry"
    [[ -x $1/bin/$(sed -n 's/^Exec=//p' "$entry") ]] || fail "the desktop entry's program is missing"
    [[ -s $1/share/icons/hicolor/scalable/apps/$(sed -n 's/^Icon=//p' "$entry").svg ]] || fail "the icon is missing"
}

# make_deb BUILD: leaves $scratch/wordtime.deb, and its contents in $scratch/deb.
make_deb() {
    quietly cpack --config "$1/CPackConfig.cmake" -B "$scratch/cpack" "${@:2}"
    mv "$scratch"/cpack/wordtime_*.deb "$scratch/wordtime.deb"
    expect libmpfr dpkg-deb --field "$scratch/wordtime.deb" Depends
    quietly dpkg-deb --extract "$scratch/wordtime.deb" "$scratch/deb"
}

# configure_consumer OPTION...: in $scratch/consumer, with SDL and Dear ImGui out of reach.
configure_consumer() {
    rm -rf "$scratch/consumer" "$scratch/pkgconfig"
    mkdir "$scratch/pkgconfig"
    cp "$(pkg-config --variable=pcfiledir mpfr)/mpfr.pc" "$(pkg-config --variable=pcfiledir gmp)/gmp.pc" \
        "$scratch/pkgconfig"
    {
        sed 's/.*/#include "&"/' "$consumer_source/../released/headers.txt"
        cat "$consumer_source/../released/example.cpp.txt"
    } >"$scratch/released.cpp"
    PKG_CONFIG_LIBDIR=$scratch/pkgconfig quietly cmake -S "$consumer_source" -B "$scratch/consumer" \
        -DRELEASED_SOURCE="$scratch/released.cpp" -DCMAKE_EXPORT_COMPILE_COMMANDS=ON \
        -DCMAKE_DISABLE_FIND_PACKAGE_SDL2=ON -DCMAKE_DISABLE_FIND_PACKAGE_GTest=ON "$@"
}

run_consumer() {
    local program
    PKG_CONFIG_LIBDIR=$scratch/pkgconfig quietly cmake --build "$scratch/consumer" --parallel "$(nproc)"
    for program in consumer released; do
        expect "display: 1.414213562" "$scratch/consumer/$program"
        expect "count: 7" "$scratch/consumer/$program"
    done
    ! grep -qi sdl <(ldd "$scratch/consumer/consumer") || fail "the consumer links SDL"
}
