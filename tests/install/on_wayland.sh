#!/usr/bin/env bash
# on_wayland.sh PROGRAM [SCREENSHOT.png]   tries the window under Wayland: its size, display scales and keyboard layouts.
#
# The compositor is sway, inside an Xvfb, so that the keys are real ones. It needs the packages sway and grim besides
# those of the tests, and a user other than root.
set -euo pipefail

program=$(readlink -f "${1:?usage: on_wayland.sh PROGRAM [SCREENSHOT.png]}")
picture=${2:+$(readlink -m "$2")}
HOME=$(mktemp -d)
export HOME XDG_RUNTIME_DIR=$HOME XDG_STATE_HOME=$HOME WORDTIME_PROBE=$HOME/probe WAYLAND_DISPLAY=wayland-1
unset DISPLAY SDL_VIDEODRIVER XMODIFIERS
cd "$HOME"
trap 'kill $(jobs -p) 2>/dev/null; wait; rm -rf "$HOME"' EXIT

# await WHAT COMMAND...: the command succeeds within twenty seconds.
await() {
    for _ in {1..100}; do
        "${@:2}" 2>/dev/null && return
        sleep 0.2
    done
    echo "FAILED: $1. The window shows $(grep -sE '^(x|y|size|message)\s' probe | tr '\t\n' ' ;')" >&2
    exit 1
}

shows() { grep -qxF "$1"$'\t'"$2" probe; }

# The compositor's word for it, in its own units.
has_size() { swaymsg -t get_tree | tr -d ' \n' | grep -q "\"window_rect\":{[^}]*\"width\":$1,\"height\":$2}"; }

open_window() {
    rm -f probe
    "$program" --view compact 2>>window.log &
    window=$!
    await "the window opens at its own size" has_size 372 756
    await "the window draws" test -s probe
}

# expect_keys LAYOUT WHAT X KEY...: the keys are X key codes, which stay in their places on every layout.
expect_keys() {
    swaymsg -q input '*' xkb_layout "$1"
    sleep 0.5
    DISPLAY=$display xdotool mousemove 500 400 key --delay 50 "${@:4}"
    await "$2 gives $3 on the layout $1" shows x "$3"
}

Xvfb -displayfd 3 -nolisten tcp -screen 0 1400x1800x24 3>display 2>xvfb.log &
await "Xvfb starts" test -s display
display=:$(<display)
cat >config <<'CONFIG'
xwayland disable
output * resolution 1400x1800
input * xkb_options compose:menu
for_window [title=".*"] floating enable, move position 20 20
CONFIG
DISPLAY=$display WLR_BACKENDS=x11 WLR_RENDERER=pixman env -u WAYLAND_DISPLAY sway -c config >sway.log 2>&1 &
await "sway starts" test -S "$WAYLAND_DISPLAY"
export SWAYSOCK=$HOME/sway-ipc.$UID.$!.sock
open_window

expect_keys us "2 Enter 3 *" 6 11 36 12 shift+17
expect_keys de "2 Enter 3 ^ 1 +" 9 11 36 12 49 10 35
expect_keys de "2 Enter 4 ^" 16 11 36 13 49
expect_keys de "Enter, 2 Enter 5 ^ Enter +" 64 36 11 36 14 49 36 35
expect_keys fr "2 Enter 3 ^ 2 +" 10 shift+11 36 shift+12 34 shift+11 shift+21
expect_keys ru "4 q" 2 13 24
expect_keys us "7 Compose 1 2, which is no key, 7" 77 16 135 10 11 16

swaymsg -q output '*' scale 2
sleep 2
await "the window follows the scale" has_size 372 756
[[ -z $picture ]] || grim "$picture"
kill "$window"
wait "$window"
open_window
await "the stack comes back" shows x 77
echo "passed; at scale 2 the window has $(sed -n 's/^size\t//p' probe) pixels"
