; Range reduction by subtraction. It is exact in degrees and grads. In radians the turn is a 13-digit 2π, whose error
; of 6e-13 is made once for every turn taken off.

.data sign_of_sine = 9

.weight 2
        angle_constant full_turn, 360, 2 * pi, 400
        constant degrees_in_radian, 180 / pi
        constant degrees_in_grad, 0.9

; Takes whole turns and then right angles off the first, an angle in the user's unit. 1.234e10° leaves 280°, then 10°.
;   in    `aim_at_sine` or `aim_at_cosine` done
;   out   A: the rest r, below 90°, in tens of degrees, narrow    `odd_quadrant` and `sign_of_sine`
.link reduce_angle, 8
reduce_angle:
        modulo full_turn
        if radians = 0
        then go to .not_radians
        times degrees_in_radian
        go to .degrees
.not_radians:
        if grads = 0
        then go to .degrees
        times degrees_in_grad
.degrees:
        c - 1 -> c[x]
        c - 1 -> c[x]                   ; hundreds of degrees, wide, are tens of degrees, narrow
        if c[x] = 0
        then go to .fixed
        make_fixed_point
.fixed: load_narrow_b 9
        go to .try
.fits:  pass_quadrant .try
.try:   a - b -> a[w]
        if no carry go to .fits
        a + b -> a[w]
        c exchange m
        .address sign_of_sine
        m -> c
        c -> data
        return from reduce_angle
