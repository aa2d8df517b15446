; What ln, e^x, tan and atan share. Each runs through *stages* twice.
;
; Stage j has a step that needs only shifts and additions: a multiplication by 1 + 10^-j, or a turn by atan 10^-j.
; The first pass takes as many steps out of the argument as fit, and notes the *count* in digit j of C. The second pass
; goes back up, and builds the result from the counts. P is always the stage.
;
; In stage j, A is kept multiplied by 10^j. So it always holds 14 digits that count, and a small argument can start at
; the stage that its exponent names, with nothing lost. An error of 1e-13 needs the stages up to 4. A small result
; needs its *relative* error as small, and goes on to stage 5 or 6.
;
; A step is written once, as a macro of j. With `rolled_loops` it stands once in a loop, and j is `p`. Without, it is
; written out for each stage, and its shifts become straight code.

.include "../arithmetic/settings.asm"
.include "stage_shifts.asm"
.include "stage_tables.asm"

; ---- Entering the first pass

; A mantissa that starts with 9 might hold ten steps, which no digit can count. It starts a stage earlier.
;   in, out   first (A, C): normalised and below 0.9 in size, and afterwards maybe with a leading zero
;   out   M: a copy of its tag    uses  B
make_room_for_counts:
        a -> b[s]
        a + 1 -> a[s]                   ; carries for a 9
        if no carry go to .fits
        a exchange b[s]
        shift right a[w]                ; 9.x × 10^e = 0.9x × 10^(e + 1)
        c + 1 -> c[x]
        a -> b[s]
.fits:  a exchange b[s]                 ; the top digit as it was
        c exchange m
        m -> c
        return

; Goes to stage j for the exponent -j in C. Counting that up to 0 clears C for the counts.
; Below -6 it goes on instead, with 6 added to the exponent. The stages are `STAGE_j`, or rolled up `STAGEs`.
.macro enter_stage stage
        .if rolled_loops
        jsb find_stage
        if p # 7
        then go to {stage}s
        .else
        .for j = 1 to 6
        c + 1 -> c[x]                   ; carries on reaching 0
        if no carry go to .deeper
        go to {stage}_{j}
.deeper:
        .endfor
        .endif
.endm

.if rolled_loops

; P = the stage for the exponent in C, or 7 if there is none. See `enter_stage`.
find_stage:
        0 -> p
.deeper:
        p + 1 -> p
        if p # 7
        then go to .try
        return
.try:   c + 1 -> c[x]                   ; carries on reaching 0
        if no carry go to .deeper
        return

.endif

; ---- The first pass

; Goes to `target` if a stage from 0 to j has a count.
.macro if_counted_by j, target
        {j} -> p
        if c[wp] >= 1
        then go to {target}
.endm

; Closes a rolled first pass. After stage 4 it goes to `enough` if a stage up to `coarse` has a count, for then the
; result is not small. After stage 6 it goes on.
.macro next_stage stages, coarse, enough
        p + 1 -> p
        if p # 5
        then go to .finer
        if_counted_by {coarse}, {enough}
        5 -> p
.finer: if p # 7
        then go to {stages}
.endm

; Counts how often the stage's constant fits into A, and scales what is left for the next stage.
.macro take_out table, j
        .if rolled_loops
        jsb {table}
        count_fits p
        end_taking_out
        .else
        jsb {table}_{j}
        jsb take_out_{table}
        .endif
.endm

; `stage_unit` lets the story show angles in the user's mode. A count of stage 0 is always one too high.
.macro end_taking_out
        .row counts, "stage" = p, "constant" = stage_unit * fixed(b, 13 + p), "count" = c[p] - (p = 0),
            "left" = stage_unit * fixed(a, 13 + p)
        shift left a[w]
.endm

; ---- The second pass

; Moves P to the stage above, or leaves for `done` if no stage above has a count, while A still has all its digits.
; P must not be 0.
.macro leave_if_last done
        p - 1 -> p
        if c[wp] = 0
        then go to {done}
.endm

; Scales A for the stage, and adds B as often as was counted.
.macro add_counted
        shift right a[w]
        .note stage_count = c[p]
        go to .count
.add:   a + b -> a[w]
.count: c - 1 -> c[p]                   ; borrows when the count is used up
        if no carry go to .add
        .row sums, "stage" = p, "constant" = stage_unit * fixed(b, 13 + p), "count" = stage_count,
            "sum" = stage_unit * fixed(a, 13 + p)
.endm

; Adds the stage's constant to A as often as was counted. It may leave, by the table's way out.
.macro add_back table, j
        .if rolled_loops
        jsb {table}
        .else
        jsb {table}_{j}
        .endif
        jsb add_back_{table}
.endm

; The two loops that use a table, where `done` is the second one's way out. Each table has its own copy, so that the
; linker can keep them on one page.
;   in    B: the stage's constant    P: the stage
;   in, out   A: what is left, or the sum    C: the counts
.macro stage_loops table, done
        .if !rolled_loops
{table}_fits:
        c + 1 -> c[p]
take_out_{table}:
        a - b -> a[w]
        if no carry go to {table}_fits
        a + b -> a[w]                   ; once too often: take it back
        end_taking_out
        return
        .endif

add_back_{table}:
        add_counted
        leave_if_last {done}
        return
.endm

; Turns the counts in C into the tag of a result that left at stage P + 1. The sign stays.
;   keeps  A, B, M
tag_of_stage:
        0 -> c[m]
        0 -> c[x]
; Lowers the exponent in C by P + 1.
lower_exponent:
        c - 1 -> c[x]
        p - 1 -> p
        if p # 15
        then go to lower_exponent
        return
