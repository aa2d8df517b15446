; sin, cos and tan from one series for the sine.

offer_tan tan_key, "sin x / cos x"

.weight 1
        angle_constant right_angle, 90, pi / 2, 100
        constant four, 4

sin_key:
        begin_function
        aim_at_sine
        call sine
        go to end_function

cos_key:
        begin_function
        aim_at_cosine
        call sine
        go to end_function

tan_key:
        begin_function
        aim_at_cosine
        call sine
        store kept
        recall x
        aim_at_sine
        call sine
        over kept                       ; refuses a pole
        go to end_function

; first = the sine or cosine of the first, an angle in the user's unit.
;   in    `aim_at_sine` or `aim_at_cosine` done
;
; The angle is measured in right angles, and only the fraction w goes into the series. Each digit before the point
; is one fewer behind it, and none is left from 1e13 right angles on.
.link sine, 8, 9
.weight 5
sine:   over right_angle
        modulo four
        if c[xs] >= 1
        then go to .fraction
        go to .try
.whole: pass_quadrant .try
.try:   a - 1 -> a[s]
        if no carry go to .whole
        0 -> a[s]
        jsb normalise
.fraction:
        if odd_quadrant = 0
        then go to .folded
        jsb distance_from_one           ; cos w = sin(1 - w), in right angles
        jsb normalise
.folded:
        odd_function sine_series
        return from sine
