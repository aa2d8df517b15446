; sin, cos and tan from one series for the sine.

offer_tan tan_key, "sin x / cos x"

        angle_constant right_angle, 90, pi / 2, 100
        constant four, 4

sin_key:
        .phase "Sine", "Fold the angle into the first quadrant, and sum a series there."
        begin_function
        aim_at_sine
        call sine
        go to end_function

cos_key:
        .phase "Cosine", "The cosine is the sine one right angle on."
        begin_function
        aim_at_cosine
        call sine
        go to end_function

tan_key:
        .phase "Tangent", "tan x = sin x / cos x, which takes the sine's series twice."
        begin_function
        aim_at_cosine
        call sine
        store kept
        .step "cos x", first
        recall x
        aim_at_sine
        call sine
        .step "sin x", first
        over kept                       ; refuses a pole
        .step "sin x / cos x", first
        go to end_function

; first = the sine or cosine of the first, an angle in the user's unit.
;   in    `aim_at_sine` or `aim_at_cosine` done (formula/angles.asm)
;   uses  the second, P, `factor`
;
; The angle is measured in right angles, and only the fraction w goes into the series. Each digit before the point
; is one fewer behind it, and none is left from 1e13 right angles on.
.link sine, 8, 9
sine:   .phase "Reduce the angle", "Count in right angles, take off whole turns and quadrants, and keep a fraction w."
        over right_angle
        .step "right angles", first
        modulo four
        .step "less whole turns", first
        if c[xs] >= 1                   ; a negative exponent: less than one right angle
        then go to .fraction
        go to .try
.whole: pass_quadrant .try
.try:   a - 1 -> a[s]                   ; digit 13 is the whole right angles, 0 to 3
        if no carry go to .whole
        0 -> a[s]
        jsb normalise
.fraction:
        if odd_quadrant = 0
        then go to .folded
        jsb distance_from_one           ; cos w = sin(1 - w), in right angles
        jsb normalise
.folded:                                ; the tag has the result's sign, which the odd series keeps
        .step "w", first
        tell_series "sin(πw/2) / w", if(first == 0, pi / 2, sin(pi / 2 * first) / first)
        odd_function sine_series
        return from sine
