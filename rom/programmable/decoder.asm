; From a step to the routine that does it.
;
; The processor's only computed jump takes its address from the keyboard, so a step from memory cannot use it. Instead
; each of the step's digits is counted down until it borrows: first the kind, then the row, then the column.

.status was_typing = 11                 ; the step before this one was part of a number
.status blue = 8                        ; g, not f

; Goes to `target` if this field of A is 0, and otherwise counts it down for the next choice.
.macro case field, target
        a - 1 -> a[{field}]
        if no carry go to .other
        go to {target}
.other:
.endm

.macro row target
        case xs, {target}
.endm

.macro column target
        case p, {target}
.endm

; Does one step.
;   in    digits 2-0 of C: the step    M: X
;   out   to the step's routine: X in both C and M, the latch on LASTx, and `entry` clear
do_step:
        c -> a[x]
        select_last_x
        m -> c
        0 -> out_of_range
        0 -> was_typing
        if entry = 0
        then go to .kind
        1 -> was_typing
        0 -> entry
.kind:  1 -> p
        case xs, f_step
        case xs, g_step
        case xs, unshifted_step
        case xs, sto_step
        case xs, rcl_step
        case xs, format_step
        go to gto_step

; These three find the row and then the column, as layout.asm has them.
;   in    digit 1 of A: the row, or 0 for a digit key    digit 0: the column or digit    P: 1
unshifted_step:
        shift left a[x]                 ; the row is now digit 2, and the column digit P
        row digit_step
        a - 1 -> a[xs]                  ; the keys of row 1 make no step of their own
        a - 1 -> a[p]                   ; columns count from 1
        row .row_2
        row .row_3
        row subtract_key
        row add_key
        row multiply_key
        row .row_7
        column roll_up_key
        column factorial_key
        column mod_key
        go to delta_percent_key
.row_2: column swap_key
        column roll_key
        go to sigma_add_key
.row_3: column enter_key
        column .chs
        column .eex
        go to clx_key
.row_7: column divide_key
        a - 1 -> a[p]
        column .point
        go to stop                      ; R/S
.chs:   jsb resume_number
        go to chs_key
.eex:   jsb resume_number
        go to eex_key
.point: jsb resume_number
        go to point_key

f_step: 0 -> blue
        go to shifted_step
g_step: 1 -> blue
shifted_step:
        0 -> wants_yes                  ; for row 4: x < y is done when the answer to x ≥ y is no
        shift left a[x]
        row .digit
        a - 1 -> a[xs]
        a - 1 -> a[p]
        row .row_2
        row .row_3
        row test_order                  ; x < y
        1 -> wants_yes
        row test_order                  ; x ≥ y
        0 -> wants_yes
        row test_equality               ; x ≠ y
        1 -> wants_yes                  ; for x = y
        row .row_7
.row_8: if blue = 0
        then go to .gold_row_8
        column asinh_key
        column acosh_key
        column atanh_key
        go to all_step
.gold_row_8:
        column sinh_key
        column cosh_key
        column tanh_key
        go to regression_key

.digit: if blue = 0
        then go to .gold_digit
        column from_hms_key
        column frac_key
        column square_key
        column abs_key
        column asin_key
        column acos_key
        column atan_key
        column exp_key
        column pow10_key
        go to to_polar_key
.gold_digit:
        column to_hms_key
        column int_key
        column sqrt_key
        column power_key
        column sin_key
        column cos_key
        column tan_key
        column ln_key
        column log_key
        go to to_rect_key

.row_2: if blue = 0
        then go to .gold_row_2
        column percent_key
        column reciprocal_key
        go to show                      ; g Σ+
.gold_row_2:
        column mean_key
        column sdev_key
        go to sigma_sub_key

.row_3: a - 1 -> a[p]                   ; shifted ENTER is no step
        if blue = 0
        then go to .gold_row_3
        column deg_key
        column rad_key
        go to grad_key
.gold_row_3:
        a - 1 -> a[p]                   ; nor is f PRGM
        column clear_registers
        go to clear_key

.row_7: column test_equality
        a - 1 -> a[p]
        column .point
        if blue = 0
        then go to pause_step
        go to show                      ; NOP
.point: if blue = 0
        then go to lastx_key
        go to pi_key
