; Polar and rectangular coordinates. Both keys borrow the trigonometric functions, and take their results unrounded.

offer_to_rect to_rect_key, "r sin θ and r cos θ, unrounded"
offer_to_polar to_polar_key, "√(x² + y²), and CORDIC on (x, y)"

.status sine_goes_on = inverted         ; the sine comes back to `rectangular_from_sine`
.status y_is_done = lift                ; the sine leaves no other bit free, and every ending sets `lift` anew
.status angle_goes_on = 8               ; the angle comes back to `polar_from_angle`

; Y = r sin θ and X = r cos θ, from r in X and θ in Y.
; The sine saves its argument in the selected register, and reads it back. That is `scratch` here, as LASTx has r.
to_rect_key:
        c -> data                       ; LASTx
        stack -> a
        .address scratch
        a exchange c[w]                 ; C = θ
        1 -> sine_goes_on
        0 -> y_is_done
        go to sin_key.start

; Where the sine comes back to, and after it the cosine.
;   in    first (A, C): the sine or cosine, normalised or zero
rectangular_from_sine:
        .phase "Stretch to the radius", "y = r sin θ and x = r cos θ, and neither factor is rounded."
        0 -> c[m]                       ; a sine of zero comes with the packed angle for its tag
        select_last_x_by_tag
        jsb recall_x
        swap_operands                   ; `multiply` cuts second to 13 digits, and r has only ten
        jsb multiply
        .step "r sin θ", first, when=!y_is_done
        .step "r cos θ", first, when=y_is_done
        if y_is_done = 0
        then go to .y
        go to finish_wide
.y:     jsb round_first
        jsb limit_range
        c -> stack
        1 -> y_is_done
        .address scratch
        data -> c                       ; θ again
        go to cos_key.start

; X = r = √(x² + y²) and Y = θ, the angle of the point (x, y) in X and Y.
to_polar_key:
        c -> data                       ; LASTx
        .phase "The radius", "r = √(x² + y²). Exponents may pass 99 on the way."
        jsb recall_x
        jsb square_first
        jsb normalise
        .step "x²", first
        jsb store_total
        jsb recall_y
        jsb square_first
        jsb normalise
        .step "y²", first
        jsb fetch_total
        jsb sum
        .step "x² + y²", first
        jsb square_root
        .step "r", first
        .unrounded first
        jsb round_first
        jsb limit_range                 ; limited here, an overflow does not stop a program
        stack -> a                      ; A = y, and r waits in its place
        c -> stack

        data -> c                       ; C = x
        1 -> angle_goes_on
        0 -> supplemented
        if c[s] = 0
        then go to .unpack
        1 -> supplemented               ; left of the y axis, the angle is measured back from 180°
.unpack:
        0 -> b[w]
        b exchange c[m]
        a - c -> c[x]                   ; the exponent of y less that of x,
        a exchange c[s]                 ; with the sign of y, which is that of θ
        0 -> a[x]
        shift left a[w]                 ; A = y, wide
        a exchange b[w]
        shift left a[w]
        a + 1 -> a[w]                   ; a hair more, so that the vector is on one side of 45° or the other
        a exchange b[w]                 ; B = x, wide
        if b[s] = 0
        then go to .upright
        c - 1 -> c[xs]
        if c[xs] = 0                    ; `arcsine.order` cannot tell a difference of 100 or more from a negative one
        then go to .far_above
        c + 1 -> c[xs]
        0 -> complemented
        go to arcsine.order
.far_above:
        c + 1 -> c[xs]
.upright:
        0 -> complemented
        if a[s] >= 1                    ; only the origin has neither x nor y, and its angle is 0
        then go to arcsine.steep
        go to arcsine.order

; Where the angle comes back to.
;   in    first (A, C): θ in the angle mode    Y: r
polar_from_angle:
        jsb round_first
        jsb limit_range
        stack -> a                      ; θ and r change places
        c -> stack
        a exchange c[w]
        go to finish

; first (A, C) = first², maybe with one leading zero. Unlike `square`, it takes zero too.
;   uses  second, P
square_first:
        copy_to_second
        go to multiply
