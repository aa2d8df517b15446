; The twelve hyperbolic functions, straight from their formulas.
; Wherever a formula subtracts two nearly equal numbers, or takes the logarithm of nearly 1, digits are lost.

offer_sinh sinh_key, "(e^x - 1/e^x) / 2"
offer_cosh cosh_key, "(e^x + 1/e^x) / 2"
offer_tanh tanh_key, "(e^2x - 1) / (e^2x + 1)"
offer_csch csch_key, "1 / sinh x"
offer_sech sech_key, "1 / cosh x"
offer_coth coth_key, "1 / tanh x"
offer_asinh asinh_key, "ln(x + √(x² + 1))"
offer_acosh acosh_key, "ln(x + √(x² - 1))"
offer_atanh atanh_key, "ln((1 + x) / (1 - x)) / 2"
offer_acsch acsch_key, "asinh(1/x)"
offer_asech asech_key, "acosh(1/x)"
offer_acoth acoth_key, "atanh(1/x)"

.weight 1
        variable denominator, 20

        key_and_reciprocal sinh_key, csch_key
        call exponential
        store kept                      ; e^x
        divided_into one
        taken_from kept                 ; e^x - 1/e^x
        halved
        go to end_or_invert

        key_and_reciprocal cosh_key, sech_key
        call exponential
        store kept                      ; e^x
        divided_into one
        plus kept                       ; e^x + 1/e^x
        halved
        go to end_or_invert

        key_and_reciprocal tanh_key, coth_key
        double
        call exponential
        store kept                      ; e^2x
        plus one
        store denominator
        recall kept
        minus one
        over denominator
        go to end_or_invert

; Two keys for the formula that follows, which finds t as the first and in `kept`: t is X, or 1/X for the second key.
.macro key_and_key_of_reciprocal plain, of_reciprocal
{of_reciprocal}:
        begin_function
        divided_into one
        go to {plain}.keep
{plain}:
        begin_function
.keep:  store kept
.endm

        key_and_key_of_reciprocal asinh_key, acsch_key
        squared
        plus one                        ; t² + 1
        go to end_with_area

        key_and_key_of_reciprocal acosh_key, asech_key
        if_negative refuse
        squared
        minus one                       ; t² - 1

; X = ln(t + √first)
end_with_area:
        call square_root
        plus kept
        go to end_with_logarithm

        key_and_key_of_reciprocal atanh_key, acoth_key
        taken_from one
        store denominator               ; 1 - t
        recall kept
        plus one
        over denominator                ; negative if |t| > 1, which the logarithm refuses
        call logarithm
        halved
        go to end_function
