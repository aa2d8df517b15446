; Arc tangents by decimal CORDIC: tangent.asm backwards.
;
; Turn the vector (x, y) down by atan 0.1, atan 0.01, ... as often as y stays positive. The angle that is then left is
; so small that it equals its tangent y / x, and the result is that plus all the turns.
;
; Read stages.asm and tangent.asm first. The turns need an angle below 45°, so a steeper vector has x and y exchanged,
; and the status bit `complemented` notes that the result is 90° less its angle. `supplemented` is the same for 180°.

.include "../arithmetic/settings.asm"

offer_atan atan_key, "decimal CORDIC"

; X = atan X. The vector is (1, |X|) for |X| below 1, and otherwise (|X|, 1), complemented.
;   in    C: X, packed
; Its 1 is written 0.99999999999999: a large mantissa loses less to the shifts.
atan_key:
        c -> data                       ; LASTx
        if c[m] = 0                     ; atan 0 = 0
        then go to finish
        0 -> supplemented
.if !rare_functions
        0 -> angle_goes_on
.endif
        unpack
        a exchange b[w]                 ; B = the mantissa of X
        0 -> a[w]
        a - 1 -> a[w]                   ; A = 9.9999999999999, that of the 1, whose exponent is -1
        if c[xs] >= 1                   ; the exponent e of X is negative
        then go to .below_one
        0 - c - 1 -> c[x]               ; y = 1 and x = |X|, so the exponents differ by -1 - e
        1 -> complemented
        go to angle_of_vector
.below_one:
        0 -> complemented
        a exchange b[w]                 ; y = |X|, and x = 1
        c + 1 -> c[x]                   ; the exponents differ by e - (-1)

; Ends the function with the angle of a vector, measured as `complemented` and `supplemented` say.
;   in    A, B: the mantissas of y and x, with y < x    C: the result's sign, and the exponent of y less that of x
;   uses  M, P
; Only the ratio matters. It is written y / x = Y / x × 10^-j, with x narrow and Y from x to 10 x, and j is the stage.
angle_of_vector:
        c - 1 -> c[x]                   ; x is about to move right, which makes the ratio ten times as large
        if a >= b[w]                    ; Y would be 10 x or more,
        then go to .narrow
        go to .aligned
.narrow:
        c + 1 -> c[x]
        shift right a[w]                ; so it moves right too
.aligned:
        c exchange m
        b -> c[w]
        shift right c[w]                ; x, narrow
        c + 1 -> c[w]                   ; rounded up, so that A stays below 10 x
        c exchange m                    ; M = x, and y / x = A / M × 10^exponent
        .note angle_wanted = atan(a / m * 10^exponent(c)), vector_unit = 1 / m, stage_unit = in_mode(1)
        .phase "Turn the vector down", "Turn it by atan 0.1, atan 0.01, ... as often as it stays above the axis."
        .table turns_down, "The turns", picture=vector, aim=0, estimate="turned so far", target=in_mode(angle_wanted)
        .row turns_down, "turn's tangent" = 0, "count" = 0, "x" = 1, "y" = a / m * 10^exponent(c), "turned so far" = 0
        enter_stage vector_stage
        5 -> p                          ; too small for any stage: take off the 6 that `enter_stage` added
        jsb lower_exponent
        13 -> p
        jsb divide_vector               ; the angle is y / x itself
        .step "below 1e-6, y / x is its own angle", in_mode(abs(first))
        go to angle_found

; The first pass of stage j: turns the vector down as often as y stays positive.
; With Y = y × 10^j, a turn changes (x, Y) to (x + Y × 10^-2j, Y - x). The loop starts at `.try`, with the new Y.
;   in, out   A: Y    M: x    C: the counts    P: j    uses  B
.macro turn_towards_axis j
        go to .try
.turn:  shift_b_twice_by {j}            ; the old Y × 10^-2j
        a exchange b[w]
        a + c -> c[w]                   ; the new x
        a exchange b[w]                 ; A = the new Y again
        c exchange m                    ; x goes back to M, and the counts come out
        c + 1 -> c[p]
        .row turns_down, "turn's tangent" = 10^-p, "count" = c[p], "x" = m * vector_unit, "y" = a * vector_unit / 10^p,
            "turned so far" = in_mode(sum(k, 1, 6, c[k] * atan(10^-k)))
.try:   c exchange m                    ; x comes into C, for the arithmetic
        a -> b[w]                       ; B keeps the old Y
        a - c -> a[w]                   ; Y - x, which borrows when the turn would pass the axis
        if no carry go to .turn
        jsb rescale_vector
.endm

.macro turn_down j
vector_stage_{j}:
        {j} -> p
        turn_towards_axis {j}
.endm

.macro tell_angle_sum
        .phase "Sum the angles", "The small angle that is left is y / x. Add the counted turns, the smallest first."
        .table sums, "The running sum", picture=counts, value="count", estimate="sum", target=in_mode(angle_wanted)
.endm

; A = Y / x, the angle that is left, in the scale of the next stage.
; It is small against the turns already counted, so the written-out form works out only ten digits.
.macro short_remainder
        .if rolled_loops
        13 -> p
        jsb divide_vector
        .else
        9 -> p                          ; ten digits, in 9 to 0,
        jsb divide_vector
        .repeat 4
        shift left a[w]                 ; moved up to 13 to 4
        .endr
        .endif
.endm

; The first pass. y / x differs from its angle by a third of its cube, so a small result takes more stages.
.if rolled_loops

vector_stages:
        turn_towards_axis p
        next_stage vector_stages, 1, sum_angles
        tell_angle_sum
        short_remainder
        6 -> p
        go to sum_angles.stages

.else

        .for j = 1 to 4
        turn_down {j}
        .endfor
        if_counted_by 1, sum_angles
        if complemented = 0             ; otherwise the result is not small, however small this angle is
        then go to vector_stage_5
        go to sum_angles
vector_stage_5:
        5 -> p
.steps: turn_towards_axis five_or_six
        if p # 5                        ; that was stage 6
        then go to sum_angles_from_6
        if_counted_by 3, sum_angles_from_5
vector_stage_6:
        6 -> p
        go to vector_stage_5.steps

; The second pass, from stage 6 or 5. It leaves for `angle_summed` after the coarsest stage with a count.
sum_angles_from_6:
        tell_angle_sum
        13 -> p
        jsb divide_vector
        add_back turn_angle, 6
        go to sum_angles_from_5.stages

sum_angles_from_5:
        tell_angle_sum
        short_remainder
.stages:
        add_back turn_angle, 5
        go to sum_angles.stages

.endif

; Takes back the turn that went too far, and makes Y ten times as large against x. That must leave x narrow.
;   in    B: Y    C: x    M: the counts
;   out   A: Y    M: x    C: the counts    keeps  P
rescale_vector:
        a exchange b[w]                 ; the Y before that turn
        if c[s] >= 1
        then go to .too_wide
        shift left a[w]                 ; Y is below x, so ten times it fits
        c exchange m
        return
.too_wide:                              ; x has grown past 10: it moves right instead
        .note vector_unit = 10 * vector_unit
        shift right c[w]
        c + 1 -> c[w]                   ; rounded up, so that Y stays below 10 x
        c exchange m
        return

; A = Y / x, with its first digit at P.
;   in    A: Y    M: x    keeps  C    uses  B, M, P
divide_vector:
        c exchange m                    ; the divider gives M back in C
        b exchange c[w]                 ; the divisor: x
        0 -> c[w]
        go to divide_digits             ; its `return` serves our caller

; The second pass from stage 4: A = Y / x + the sum of count × atan 10^-j.
;   in    A: Y    M: x    C: the counts, and the result's sign    uses  B, P
sum_angles:
        tell_angle_sum
        short_remainder
.if rolled_loops
        4 -> p
.stages:
        add_back turn_angle, p
        go to .stages                   ; stage 0 has no count, so the loop leaves after stage 1 at the latest
.else
.stages:
        .for j = 4 to 1 step -1
        add_back turn_angle, {j}
        .endfor
.endif

; The way out of the second pass: gives the sum its tag.
;   in    A: the angle × 10^(P + 1)    C: the result's sign
angle_summed:
        jsb tag_of_stage

; Measures the angle from the right axis, and goes on to convert it.
;   in    first (A, C): θ in radians, with a negative exponent    uses  B, M, P
;
;                     neither    complemented    both       supplemented
;     the result      θ          90° - θ         90° + θ    180° - θ
angle_found:
        .phase "Place the angle", "Measure it from the axis that the function asks for, in the angle mode."
        .step "θ, in radians", abs(first)
        if complemented = 0
        then go to .from_x_axis
        make_fixed_point
        jsb load_right_angle            ; B = π/2, which is 90°
        if supplemented = 0
        then go to .subtract
        a + b -> a[w]                   ; 90° + θ is below π, so there is no carry
        .step "π/2 + θ", abs(first)
        always go to .convert
.from_x_axis:
        if supplemented = 0
        then go to .convert
        make_fixed_point
        jsb load_right_angle
        a - b -> a[w]                   ; θ - 90°, in ten's complement; 90° less that is 180° - θ
.subtract:
        a exchange b[w]
        a - b -> a[w]                   ; 90° less what A was
        .step "π/2 - θ", abs(first), when=complemented
        .step "π - θ", abs(first), when=!complemented
.convert:
        if radians = 0
        then go to radians_to_degrees
angle_converted:
.if !rare_functions
        if angle_goes_on = 0
        then go to finish_wide
        go to polar_from_angle
.else
        go to finish_wide
.endif

; first (A, C) = the angle in degrees or grads. Ends the function.
;   in    first: the angle in radians, maybe with one leading zero, or zero    uses  B, and M and P when rolled up
radians_to_degrees:
.if rolled_loops
        jsb normalise
        c + 1 -> c[x]                   ; × 100
        c + 1 -> c[x]
        jsb load_right_angle
        jsb divide_by_b                 ; 100 θ / (π/2): a right angle has 100 grads
        .step "in grads", first
        if grads = 0
        then go to .degrees
        go to angle_converted
.degrees:
        a -> b[w]
        shift right b[w]
        a - b -> a[w]                   ; less a tenth, as a grad is 0.9°; that cannot borrow
        .step "in degrees", first
        always go to angle_converted
.else
        if a[s] >= 1
        then go to .normal
        c - 1 -> c[x]
        shift left a[w]
        if a[s] >= 1
        then go to .normal
        go to finish_zero
.normal:
        c + 1 -> c[x]                   ; × 100
        c + 1 -> c[x]
        scale_all_digits_by 180 / pi / 100 ; × 0.5729...: in all, × 180 / π
        .step "in degrees", first
        if grads = 0
        then go to finish_wide
        a -> b[w]                       ; grads = degrees × 10 / 9 = degrees × (1 + 0.1 + 0.01 + ...)
.grads: shift right b[w]
        a + b -> a[w]
        .step "in grads", first, when=b = 0
        if b[w] = 0
        then go to finish_wide
        go to .grads
.endif
