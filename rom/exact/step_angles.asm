; What the two directions of CORDIC share.
;
; A step of stage j makes (x ∓ y × 10^-j, y + x × 10^-j) of the vector (x, y). With the minus it turns the vector by
; atan 10^-j. With the plus it moves it along a hyperbola, by atanh 10^-j. Either way y / x is then the tangent, or the
; hyperbolic tangent, of the sum of the steps. So one routine gives e^x and tan, and another ln and atan.
;
; In stage j, y and the angle are kept multiplied by 10^j, so a small argument starts at a late stage with all its
; digits. Everything is also halved, x starting at 0.5, since ten steps can be needed and would not fit otherwise.
; The counts of the steps are stacked in C, three digits each.

.const last_stage = 6

.form tangent_of(angle) = if(hyperbolic, tanh(angle), tan(angle))
.form angle_of(slope) = if(hyperbolic, atanh(slope), atan(slope))

; The story's row after a step of stage j.
.macro tell_step table, j
        .note x_now = 2 * fixed(a, 13), y_now = 2 * fixed(b, 13 + {j})
        .row {table}, "step" = 10^-{j}, "x" = x_now, "y" = y_now, "y / x" = y_now / x_now
.endm

; Loads the digits by which half a step's angle, times 10^j, differs from 0.5.
.macro load_excess angle, j
        12 - 2 * {j} -> p
        .digits abs({angle}(10^-{j}) * 10^{j} - 1) / 2 * 1e13, 13 - 2 * {j}
.endm

; B = half the angle of a step of stage j, times 10^j. Destroys P.
.for j = 1 to last_stage
step_angle_{j}:
        b exchange c[w]
        0 -> c[w]
        .if j <= 3
        if hyperbolic = 0
        then go to .circular
        load_excess atanh, {j}
        go to step_angle_above_half
.circular:
        load_excess atan, {j}
        go to step_angle_below_half
        .else
        load_excess atan, {j}           ; from here on the two differ too little to show
        go to step_angle_beside_half
        .endif
.endfor

step_angle_beside_half:
        if hyperbolic = 0
        then go to step_angle_below_half
step_angle_above_half:
        12 -> p
        load constant 5
        b exchange c[w]
        return
step_angle_below_half:
        12 -> p
        0 - c -> c[wp]
        load constant 4
        b exchange c[w]
        return

; Makes room in C for the count of another stage.
.macro push_count
        a exchange c[w]
        .repeat 3
        shift left a[w]
        .endr
        a exchange c[w]
.endm

.macro pop_count
        .repeat 3
        shift right c[w]
        .endr
.endm

; Halves the first's high half, truncating, and puts its tag in `aside`, which stays selected.
;   out   M: the tag    uses  B, C
halve_for_stages:
        c exchange m
        .address aside
        m -> c
        c -> data
        a -> b[w]
        shift right b[w]
        a exchange c[w]
        0 -> a[w]
        .repeat 5
        a + b -> a[w]                   ; half of all but the last digit
        .endr
        0 -> p
        go to .count
.two:   a + 1 -> a[w]
.count: c - 1 -> c[p]
        if no carry go to .one
        return
.one:   c - 1 -> c[p]
        if no carry go to .two
        return

; C = the tag of a result that stage P has left, with the sign of the argument.
tag_of_last_stage:
        data -> c
        0 -> c[x]
.lower: c - 1 -> c[x]
        p - 1 -> p
        if p # 0
        then go to .lower
        return

; Goes to `STAGE_j` if the exponent in C is -j, with the counts cleared. For a smaller number it goes on.
.macro enter_by_exponent stage
        drop_sign
        .for j = 1 to last_stage
        c + 1 -> c[x]
        if no carry go to .deeper
        go to {stage}_{j}
.deeper:
        .endfor
.endm

; Goes to `target` if stage 1 made a step, after which five stages are enough. Their counts are in C.
.macro if_five_stages_do target
        12 -> p
        if c[p] >= 1
        then go to {target}
.endm

; Entries that shift B right by 2j places, and run on into the code that follows.
.macro shift_for_stage name
        .for j = last_stage to 1 step -1
{name}_{j}:
        shift right b[w]
        shift right b[w]
        .endfor
.endm
