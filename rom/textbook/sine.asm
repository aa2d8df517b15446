; Sine and cosine from t = tan r:    sin r = t / √(1 + t²)    cos r = 1 / √(1 + t²)

offer_sin sin_key, "from tan, with a Babylonian root"
offer_cos cos_key, "from tan, with a Babylonian root"
offer_csc csc_key, "1 / sin x"
offer_sec sec_key, "1 / cos x"

.weight 1
        key_and_reciprocal cos_key, sec_key
        aim_at_cosine
        go to sine_from_tangent

        key_and_reciprocal sin_key, csc_key
        aim_at_sine

sine_from_tangent:
        call tangent_of_rest
        store kept                      ; t
        squared
        plus one
        call square_root
        if odd_quadrant = 0
        then go to .sine
        divided_into one
        go to .sign
.sine:  divided_into kept
.sign:  take_sign_of sign_of_sine
        go to end_or_invert
