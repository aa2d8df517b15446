; What ln, e^x, tan and atan share. Each runs through *stages* twice.
;
; Stage j has a step that needs only shifts and additions: a multiplication by 1 + 10^-j, or a turn by atan 10^-j.
; The first pass takes as many steps out of the argument as fit, and notes the *count* in digit j of C. The second pass
; goes back *up*, from the finest stage to the coarsest, and builds the result from the counts. P is always the stage.
;
; For 3 ln, the first pass finds that 3 × 2 × 1.1^5 × 1.01^3 × 1.001^4 × 1.0001^4 is nearly 10. The second adds up
; 4 ln 1.0001 + 4 ln 1.001 + 3 ln 1.01 + 5 ln 1.1 + ln 2, which is nearly ln 10 - ln 3.
;
; In stage j, A is kept multiplied by 10^j. So it always holds 14 digits that count, and a small argument can start at
; the stage that its exponent names, with nothing lost: the mantissa of 3.7e-2 is just what stage 2 wants in A.
;
; After stage 4 less than 1e-4 is left, and a short formula takes over. Its error is a third of the cube: 3e-13.
; A *small* result needs its error as small against itself, so it goes on to stage 5 or 6. Its second pass *leaves*
; after the coarsest stage that has a count, before more shifts drop its digits.
;
; Only ln and e^x have a stage 0, whose factor is 2. They count one step too many there. A digit 0 of C that is not 0
; thus says that the result is not small: the first pass stops after stage 4, and the second does not leave early.
;
; A step is written once, as a macro of j. With `rolled_loops` it stands once in a loop, and j is `p`. Without, it is
; written out for each stage, and its shifts become straight code. In a macro, {j} stands for the argument j.

.include "../arithmetic/settings.asm"
.include "stage_shifts.asm"
.include "stage_tables.asm"

; ---- Entering the first pass

; A step is a little less than 1 in A, so a mantissa that starts with 9 might hold ten, which no digit can count.
; Such a number starts a stage earlier.
;   in, out   first (A, C): normalised and below 0.9 in size, and afterwards maybe with a leading zero
;   out   M: a copy of its tag    uses  B
make_room_for_counts:
        a -> b[s]                       ; B keeps the top digit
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
; Below -6 it goes on to the next line instead, with 6 added to the exponent.
; With the argument `log_stage`, it jumps to `log_stage_1` to `log_stage_6`, or rolled up to `log_stages` with P = j.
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
;   in, out   C: the exponent, counted up by P, or by 6 at most    keeps  A, B, M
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
        if c[wp] >= 1                   ; digits j to 0 are the counts of those stages
        then go to {target}
.endm

; Closes a rolled first pass. After stage 4 it goes to `enough` if a stage up to `coarse` has a count, for then the
; result is not small. After stage 6 it goes on to the next line. Otherwise it goes back to `stages`, with P + 1.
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
; `table` is `log_factor` (log_table.asm) or `turn_angle` (angle_table.asm), which loads that constant into B.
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

; Ends a stage of the first pass. In its story, `stage_unit` shows angles in the user's mode.
.macro end_taking_out
        .row counts, "stage" = p, "constant" = stage_unit * fixed(b, 13 + p), "count" = c[p] - (p = 0),
            "left" = stage_unit * fixed(a, 13 + p)
        shift left a[w]                 ; × 10: the scale of the next stage
.endm

; ---- The second pass

; Moves P to the stage above, j - 1, or leaves for `done` if no stage above has a count.
; A then still has all its digits. P must not be 0.
.macro leave_if_last done
        p - 1 -> p
        if c[wp] = 0                    ; digits P to 0 are the counts still to be used
        then go to {done}
.endm

; Scales A for the stage, and adds B as often as was counted.
.macro add_counted
        shift right a[w]                ; from × 10^(j + 1) to × 10^j
        .note stage_count = c[p]
        go to .count
.add:   a + b -> a[w]
.count: c - 1 -> c[p]                   ; borrows when the count is used up
        if no carry go to .add
        .row sums, "stage" = p, "constant" = stage_unit * fixed(b, 13 + p), "count" = stage_count,
            "sum" = stage_unit * fixed(a, 13 + p)
.endm

; Adds the stage's constant to A as often as was counted. Then `leave_if_last`: see `stage_loops`.
.macro add_back table, j
        .if rolled_loops
        jsb {table}
        .else
        jsb {table}_{j}
        .endif
        jsb add_back_{table}
.endm

; The routines behind `take_out` and `add_back`. The second does not return after the last stage with a count, but goes
; to `done`. Each table has its own copy of them, so that the linker can keep them on one page.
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

; C = the tag of a result that left at stage j = P + 1. That is still multiplied by 10^j, so its exponent is -j.
;   in    C: the sign, in digit 13    keeps  A, B, M    uses  P
tag_of_stage:
        0 -> c[m]
        0 -> c[x]
; Lowers the exponent in C by P + 1.
lower_exponent:
        c - 1 -> c[x]
        p - 1 -> p
        if p # 15                       ; P wraps from 0 to 15
        then go to lower_exponent
        return
