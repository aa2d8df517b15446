; atan, asin and acos from one series for the arc tangent.

offer_asin asin_key, "2 atan(x / (1 + √(1 - x²)))"
offer_acos acos_key, "π/2 - asin x"

.status complement = 11                 ; acos, not asin

.weight 1
        constant degrees_in_radian, 180 / pi
        constant grads_in_radian, 200 / pi

acos_key:
        1 -> complement
        go to asin_key.begin
asin_key:
        0 -> complement
.begin: begin_function
        squared
        taken_from one
        square_root                     ; refuses |x| > 1
        plus one
        divided_into x                  ; the tangent of half the angle, which has no pole at ±1
        call arctangent
        double
        if complement = 0
        then go to end_with_angle
        taken_from half_pi
        go to end_with_angle

atan_key:
        begin_function
        call arctangent

; X = first, an angle in radians, in the user's unit.
end_with_angle:
        if radians = 0
        then go to .convert
        go to end_function
.convert:
        if grads = 0
        then go to .degrees
        times grads_in_radian
        go to end_function
.degrees:
        times degrees_in_radian
        go to end_function

; first = atan first, in radians, for a first with the sign of X.
; `reduce_tangent` finds a small y, and the offset for which atan |first| = offset + atan y.
.link arctangent, 8
.weight 5
arctangent:
        0 -> c[s]
        reduce_tangent
        odd_function atan_series
        plus offset
        take_sign_of scratch
        return from arctangent
