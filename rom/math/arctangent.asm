; Arc tangents by decimal CORDIC.
;
; Turn the vector (x, y) down by atan 0.1, atan 0.01, ... as often as y stays positive. The angle that is then left is
; y / x, and the result is that plus all the turns.

offer_atan atan_key, "decimal CORDIC"

; The vector is (1, x), or (x, 1) measured from the other axis. Its 1 is written 0.99999999999999: a large mantissa
; loses less to the shifts.
.weight 6
atan_key:
        c -> data
        if c[m] = 0
        then go to finish
        0 -> supplemented
        unpack
        a exchange b[w]
        0 -> a[w]
        a - 1 -> a[w]
        if c[xs] >= 1
        then go to .below_one
        0 - c - 1 -> c[x]
        1 -> complemented
        go to angle_of_vector
.below_one:
        0 -> complemented
        a exchange b[w]
        c + 1 -> c[x]

; Ends the function with the angle of a vector, measured as the flags say.
;   in    A, B: the mantissas of y and x, with y < x    C: the result's sign, and the exponent of y less that of x
.weight 18
angle_of_vector:
        c - 1 -> c[x]                   ; x becomes narrow, and y between x and 10 x
        if a >= b[w]
        then go to .narrow
        go to .aligned
.narrow:
        c + 1 -> c[x]
        shift right a[w]
.aligned:
        c exchange m
        b -> c[w]
        shift right c[w]
        c + 1 -> c[w]                   ; rounded up, so that y stays below 10 x
        c exchange m
        enter_stage vector_stage
.weight 0
        5 -> p                          ; below 1e-6 the tangent is its own angle
        jsb lower_exponent
        13 -> p
        jsb divide_vector
        go to angle_found

; With Y = y × 10^j, a turn down makes (x + Y × 10^-2j, Y - x).
;   in, out   A: Y    M: x    C: the counts
.macro turn_down j
vector_stage_{j}:
        {j} -> p
        go to .try
.turn:  a exchange b[w]
        .repeat 2 * {j}
        shift right a[w]
        .endr
        a + c -> c[w]
        a exchange b[w]
        c exchange m
        c + 1 -> c[p]
.try:   c exchange m
        a -> b[w]
        a - c -> a[w]
        if no carry go to .turn
        jsb rescale_vector
.endm

; The angle that is left, to ten digits, in the scale of the next stage.
.macro short_remainder
        9 -> p
        jsb divide_vector
        .repeat 4
        shift left a[w]
        .endr
.endm

.weight 18
        .for j = 1 to 4
        turn_down {j}
        .endfor
        if_counted_by 1, sum_angles
        if complemented = 0             ; otherwise the result is not small, however small this angle is
        then go to vector_stage_5
        go to sum_angles
.weight 4
        turn_down 5
        if_counted_by 3, sum_angles_from_5
.weight 0
        turn_down 6
        13 -> p
        jsb divide_vector
        add_back turn_angle, 6
        go to sum_angles_from_5.stages

.weight 4
sum_angles_from_5:
        short_remainder
.stages:
        add_back turn_angle, 5
        go to sum_angles.stages

; Takes back the turn that went too far, and makes Y ten times as large against x. That must leave x narrow.
;   in    B: Y    C: x    M: the counts    out   A: Y    M: x    C: the counts
.weight 70
rescale_vector:
        a exchange b[w]
        if c[s] >= 1
        then go to .too_wide
        shift left a[w]
        c exchange m
        return
.too_wide:
        shift right c[w]
        c + 1 -> c[w]
        c exchange m
        return

; A = Y / x, with its first digit at P. Keeps C.
.weight 18
divide_vector:
        c exchange m
        b exchange c[w]
        0 -> c[w]
        go to divide_digits

sum_angles:
        short_remainder
.stages:
        .for j = 4 to 1 step -1
        add_back turn_angle, {j}
        .endfor
angle_summed:
        jsb tag_of_stage

; The first is θ in radians, with a negative exponent. The result is θ, 90° - θ, 90° + θ or 180° - θ.
angle_found:
        if complemented = 0
        then go to .from_x_axis
        make_fixed_point
        jsb load_right_angle
        if supplemented = 0
        then go to .subtract
        a + b -> a[w]
        always go to .convert
.from_x_axis:
        if supplemented = 0
        then go to .convert
        make_fixed_point
        jsb load_right_angle
        a - b -> a[w]
.subtract:
        a exchange b[w]
        a - b -> a[w]
.convert:
        if radians = 0
        then go to radians_to_degrees
        go to finish_wide

.weight 9
radians_to_degrees:
        if a[s] >= 1
        then go to .normal
        c - 1 -> c[x]
        shift left a[w]
        if a[s] >= 1
        then go to .normal
        go to finish_zero
.normal:
        c + 1 -> c[x]
        c + 1 -> c[x]
        scale_all_digits_by 180 / pi / 100
        if grads = 0
        then go to finish_wide
.weight 0
        a -> b[w]                       ; 10 / 9 = 1.111...
.grads: shift right b[w]
        a + b -> a[w]
        if b[w] = 0
        then go to finish_wide
        go to .grads
