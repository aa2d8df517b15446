; Sine and cosine from t = tan r:    sin r = t / √(1 + t²)    cos r = 1 / √(1 + t²)
; Here r is what is left of the angle below a right angle. Its quadrant says which of the two is wanted, and the sign
; (formula/angles.asm).

offer_sin sin_key, "from tan, with a Babylonian root"
offer_cos cos_key, "from tan, with a Babylonian root"
offer_csc csc_key, "1 / sin x"
offer_sec sec_key, "1 / cos x"

        key_and_reciprocal cos_key, sec_key
        aim_at_cosine
        go to sine_from_tangent

        key_and_reciprocal sin_key, csc_key
        aim_at_sine

; X = the sine or cosine of the first, or its reciprocal.
;   in    `aim_at_sine` or `aim_at_cosine` done    `inverted`
sine_from_tangent:
        .phase "From the tangent", "With t = tan r, sin r is t / √(1 + t²) and cos r is 1 / √(1 + t²)."
        call tangent_of_rest
        store kept
        .step "t", first
        squared
        plus one
        .step "1 + t²", first
        call square_root
        .step "√(1 + t²)", first
        if odd_quadrant = 0
        then go to .sine
        divided_into one
        .step "cos r", first
        go to .sign
.sine:  divided_into kept
        .step "sin r", first
.sign:  take_sign_of sign_of_sine
        .step "with the quadrant's sign", first
        go to end_or_invert
