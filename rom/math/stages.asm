; What ln, e^x, tan and atan share. Each runs through *stages* twice.
;
; Stage j has a step that needs only shifts and additions: a multiplication by 1 + 10^-j, or a turn by atan 10^-j.
; The first pass takes as many steps out of the argument as fit, and notes the count in digit j of C. The second pass
; goes back up, and builds the result from the counts.
;
; In stage j, A is kept multiplied by 10^j. So it always holds 14 digits that count, and a small argument can start at
; the stage that its exponent names, with nothing lost. An error of 1e-13 needs the stages up to 4. A small result
; needs its *relative* error as small, and goes on to stage 5 or 6.

; Makes `TABLE_j`, which loads B with 10^j × value and sets P to j. The value starts with so many nines.
.macro stage_constant table, j, value, nines
{table}_{j}:
        b exchange c[w]
        0 -> c[w]
        c - 1 -> c[m]
        12 - {nines} -> p
        .digits round(({value}) * 10^(13 + {j})) % 10^(13 - {nines}), 13 - {nines}
        b exchange c[w]
        {j} -> p
        return
.endm

; Goes to `STAGE_j` for an exponent of -j, with the counts in C cleared.
; Below -6 it goes on instead, with 6 added to the exponent.
.macro enter_stage stage
        .for j = 1 to 6
        c + 1 -> c[x]
        if no carry go to .deeper
        go to {stage}_{j}
.deeper:
        .endfor
.endm

; A mantissa that starts with 9 might hold ten steps, which no digit can count. It starts a stage earlier.
;   in, out   the first, normalised and below 0.9    out   also M: its tag
.weight 5
make_room_for_counts:
        a -> b[s]
        a + 1 -> a[s]
        if no carry go to .fits
        a exchange b[s]
        shift right a[w]
        c + 1 -> c[x]
        a -> b[s]
.fits:  a exchange b[s]
        c exchange m
        m -> c
        return

; Leaves the second pass once no stage above has a count, while the result still has all its digits.
.macro leave_if_last done
        p - 1 -> p
        if c[wp] = 0
        then go to {done}
.endm

; The two loops that use a table. Each table has its own copy, so that the linker can keep them on one page.
;   in    B: the stage's constant    P: the stage
.macro stage_loops table, done
{table}_fits:
        c + 1 -> c[p]
take_out_{table}:
        a - b -> a[w]
        if no carry go to {table}_fits
        a + b -> a[w]
        shift left a[w]
        return

add_back_{table}:
        shift right a[w]
        go to .count
.add:   a + b -> a[w]
.count: c - 1 -> c[p]
        if no carry go to .add
        leave_if_last {done}
        return
.endm

; First pass: counts how often the stage's constant fits into A, and scales what is left for the next stage.
.macro take_out table, j
        jsb {table}_{j}
        jsb take_out_{table}
.endm

; Second pass: scales A for the stage, and adds its constant as often as was counted. May leave.
.macro add_back table, j
        jsb {table}_{j}
        jsb add_back_{table}
.endm

; Goes to `target` if a stage from 0 to j has a count.
.macro if_counted_by j, target
        {j} -> p
        if c[wp] >= 1
        then go to {target}
.endm

; Turns the counts in C into the tag of a result that left at stage P + 1. The sign stays.
.weight 12
tag_of_stage:
        0 -> c[m]
        0 -> c[x]
lower_exponent:
        c - 1 -> c[x]
        p - 1 -> p
        if p # 15
        then go to lower_exponent
        return
