; The shifts of a stage (see stages.asm): straight code when loops are written out, and a call when they are rolled up.

.include "../arithmetic/settings.asm"

.const five_or_six = -1                 ; a j that means "5 or 6, as P says". Seldom reached, the two share their code

; Shifts a register right by `places` for each stage, in straight code.
.macro shift_straight register, places, j
        .if {j} = five_or_six
        shift_straight {register}, {places}, 5
        if p # 6
        then go to .shifted
        shift_straight {register}, {places}, 1
.shifted:
        .else
        .repeat {places} * {j}
        shift right {register}[w]
        .endr
        .endif
.endm

; B = B × 10^-j
.macro shift_b_by j
        .if rolled_loops
        jsb shift_b_by_stage
        .else
        shift_straight b, 1, {j}
        .endif
.endm

; B = B × 10^-2j
.macro shift_b_twice_by j
        .if rolled_loops
        jsb shift_b_by_stage
        jsb shift_b_by_stage
        .else
        shift_straight b, 2, {j}
        .endif
.endm

; A = A × 10^-j, where A and B are equal.
.macro shift_copy_in_a_by j
        .if rolled_loops
        jsb shift_b_by_stage
        a exchange b[w]
        .else
        shift_straight a, 1, {j}
        .endif
.endm

.if rolled_loops

; B = B × 10^-P, for a P from 1 to 7. No register is free to count in, so it asks P after each shift.
shift_b_by_stage:
        .for j = 1 to 6
        shift right b[w]
        if p # j
        then go to .further
        return
.further:
        .endfor
        shift right b[w]
        return

.endif
