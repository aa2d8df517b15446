; Range reduction by subtraction. It is exact in degrees and grads. In radians the turn is a 13-digit 2π, whose error
; of 6e-13 is made once for every turn taken off.

.data sign_of_sine = 9

        angle_constant full_turn, 360, 2 * pi, 400
        constant degrees_in_radian, 180 / pi
        constant degrees_in_grad, 0.9

; Takes whole turns and then right angles off the first, an angle in the user's unit. 1.234e10° leaves 280°, then 10°.
;   in    `aim_at_sine` or `aim_at_cosine` done
;   out   A: the rest r, below 90°, in tens of degrees, narrow    `odd_quadrant` and `sign_of_sine`
;   uses  B, C, M, P
.link reduce_angle, 8
reduce_angle:
        .phase "Reduce the angle", "Whole turns change nothing, and right angles only change the sign or the function."
        .step "the angle", first
        .table multiples, "Whole turns, by powers of ten", picture=sizes, value="left"
        modulo full_turn
        .step "less whole turns", first
        if radians = 0                  ; the table of turns is in degrees
        then go to .not_radians
        times degrees_in_radian
        .step "in degrees", first
        go to .degrees
.not_radians:
        if grads = 0
        then go to .degrees
        times degrees_in_grad
        .step "in degrees", first
.degrees:
        c - 1 -> c[x]
        c - 1 -> c[x]                   ; hundreds of degrees, wide, are tens of degrees, narrow
        if c[x] = 0                     ; below 360 the exponent is now 0 or negative
        then go to .fixed
        make_fixed_point
.fixed: load_narrow_b 9                 ; a right angle, in tens of degrees
        go to .try
.fits:  .step "less a right angle", fixed(a, 11)
        pass_quadrant .try
.try:   a - b -> a[w]
        if no carry go to .fits
        a + b -> a[w]                   ; once too often: take it back
        c exchange m                    ; the tag has the sine's sign, and choosing a register destroys C
        .address sign_of_sine
        m -> c
        c -> data
        return from reduce_angle
