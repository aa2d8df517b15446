; The tangent by plain decimal CORDIC.

offer_tan tan_key, "plain CORDIC"
offer_cot cot_key, "plain CORDIC, inverted"

; One right angle on, the tangent is -1 / tan r.
.weight 1
        key_and_reciprocal tan_key, cot_key
        aim_at_sine
        call tangent_of_rest
        take_sign_of scratch
        if odd_quadrant = 0
        then go to end_or_invert
        change_sign
        if inverted = 0
        then go to .invert
        go to end_function
.invert:
        divided_into one
        go to end_function

; first = tan r, where r is what `reduce_angle` leaves of the first.
;
; Turn (1, 0) by r, largest turns first and never too far. The vector grows, but y/x is the tangent. For 32°:
;
;     stage 0    no turn of 45°             (1, 0)
;     stage 1    five of 5.710593°          (0.9005, 0.49001)
;     stage 2    six of 0.572939°           (0.869759, 0.543287)
;     stage 3    none of 0.057296°
;     stage 4    one of 0.005730°           (0.869704, 0.543374)
;
; All of it is in fixed point, so a small angle, or one near 90°, keeps few digits.
.link tangent_of_rest, 9
.weight 5
tangent_of_rest:
        call reduce_angle
        0 -> c[w]
        .for j = 0 to last_tabled_turn - 1
        jsb turn_angle_{j}
        12 - j -> p
        count_fits p
        shift left a[w]
        .endfor
        jsb turn_angle_{last_tabled_turn}
        12 - last_tabled_turn -> p
.small_angle:
        count_fits p
        shift left a[w]
        p - 1 -> p
        if p # 15
        then go to .small_angle

        0 -> a[w]                       ; x is in A and y in M, both wide, while C has the counts
        a + 1 -> a[s]
        c exchange m
        0 -> c[w]
        c exchange m
        .for j = 0 to last_turn
tangent_stage_{j}:
        12 - j -> p
        go to .count
.turn:  c exchange m
        begin_turn j
        c exchange m
        a - b -> a[w]
        .if j > 9                       ; within a hair of 90°, rounding can take x below 0
        if no carry go to .count
        0 -> a[w]
        .endif
.count: c - 1 -> c[p]
        if no carry go to .turn
        .endfor

tangent_ratio:
        if a[w] >= 1
        then go to .divide
        a + 1 -> a[w]                   ; r is below 90°, so x is not quite 0
.divide:
        0 -> c[w]
        jsb normalise
        swap_operands
        a exchange c[w]
        0 -> c[w]
        jsb normalise
        jsb quotient
        return from tangent_of_rest
