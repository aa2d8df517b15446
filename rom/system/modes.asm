; The angle and display modes. Their keys end a number being typed and leave the lift as it is.

.key f, @34, deg_key, legend="DEG", name=deg, help="Angles in degrees"
.key f, @33, rad_key, legend="RAD", name=rad, help="Angles in radians"
.key f, @32, grad_key, legend="GRAD", name=grad, help="Angles in grads: 100 to a right angle"
.key g, @44, all_key, legend="ALL", name=all, help="Show all digits, without trailing zeros"

.include "angle_modes.asm"

.indicator all, group=display, legend="ALL", when formatted = 0
.macro format_indicators name, legend
.for n = 0 to 9
.indicator {name}{n}, group=display, legend="{legend} {n}", when formatted = 1, when settings[2] = {waits_{name}}, when settings[13] = {n}
.endfor
.endm
format_indicators fix, FIX
format_indicators sci, SCI
format_indicators eng, ENG

all_key:
        0 -> formatted
        go to show

; Ends FIX n, SCI n or ENG n.
;   in    A: X    B: the new settings    out   C: X    uses  P
set_display_format:
        .address settings
        b -> c[w]
        c -> data
        select_last_x
        a exchange c[w]
        1 -> formatted
        go to show
