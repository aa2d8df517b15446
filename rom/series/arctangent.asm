; atan, asin and acos from one series for the arc tangent.

offer_asin asin_key, "2 atan(x / (1 + √(1 - x²)))"
offer_acos acos_key, "π/2 - asin x"

.status complement = 11                 ; acos, not asin

        constant degrees_in_radian, 180 / pi
        constant grads_in_radian, 200 / pi

acos_key:
        1 -> complement
        go to asin_key.begin
asin_key:
        0 -> complement
.begin: .phase "By the half angle", "Half of asin x has the tangent x / (1 + √(1 - x²)), which has no pole at x = ±1."
        begin_function
        squared
        taken_from one
        .step "1 - x²", first
        square_root                     ; refuses |x| > 1
        plus one
        divided_into x
        .step "x / (1 + the root)", first
        call arctangent
        double
        .step "asin x, twice its arc tangent", first
        if complement = 0
        then go to end_with_angle
        taken_from half_pi
        .step "acos x = π/2 - asin x", first
        go to end_with_angle

atan_key:
        .phase "Arc tangent", "The series works in radians, and only for a small tangent."
        begin_function
        call arctangent
        .step "in radians", first

; X = first, an angle in radians, in the user's unit.
end_with_angle:
        if radians = 0
        then go to .convert
        go to end_function
.convert:
        if grads = 0
        then go to .degrees
        times grads_in_radian
        .step "in grads", first
        go to end_function
.degrees:
        times degrees_in_radian
        .step "in degrees", first
        go to end_function

; first = atan first, in radians.
;   in    the first, with the sign of X
;   uses  the second, P, `factor`, `offset`, and in taylor `kept`
; Each ROM has a `reduce_tangent` of its own, since Taylor's series needs a smaller y than Chebyshev's.
.link arctangent, 8
arctangent:
        0 -> c[s]
        .phase "Reduce the tangent", "For t = $(first), find a small y with atan t = an offset + atan y."
        reduce_tangent
        .step "the offset", offset
        tell_series "atan(y) / y", if(first == 0, 1, atan(first) / first)
        odd_function atan_series
        plus offset
        take_sign_of scratch
        .step "plus the offset, with the sign of x", first
        return from arctangent
