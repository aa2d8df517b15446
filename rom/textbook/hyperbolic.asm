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

        variable denominator, 20

        key_and_reciprocal sinh_key, csch_key
        .phase "Hyperbolic sine", "sinh x = (e^x - 1/e^x) / 2. Near 0 the two terms cancel."
        call exponential
        store kept
        .step "e^x", first
        divided_into one
        .step "1/e^x", first
        taken_from kept
        .step "e^x - 1/e^x", first
        halved
        .step "sinh x", first
        go to end_or_invert

        key_and_reciprocal cosh_key, sech_key
        .phase "Hyperbolic cosine", "cosh x = (e^x + 1/e^x) / 2."
        call exponential
        store kept
        .step "e^x", first
        divided_into one
        .step "1/e^x", first
        plus kept
        halved
        .step "cosh x", first
        go to end_or_invert

        key_and_reciprocal tanh_key, coth_key
        .phase "Hyperbolic tangent", "tanh x = (e^2x - 1) / (e^2x + 1). Near 0 the numerator cancels."
        double
        call exponential
        store kept
        .step "e^2x", first
        plus one
        store denominator
        .step "e^2x + 1", first
        recall kept
        minus one
        .step "e^2x - 1", first
        over denominator
        .step "tanh x", first
        go to end_or_invert

; Two keys for the formula that follows, which finds t as the first and in `kept`: t is X, or 1/X for the second key.
.macro key_and_key_of_reciprocal plain, of_reciprocal
{of_reciprocal}:
        .phase "Reciprocal", "This function of x is its partner's of t = 1/x."
        begin_function
        divided_into one
        .step "t = 1/x", first
        go to {plain}.keep
{plain}:
        begin_function
.keep:  store kept
.endm

        key_and_key_of_reciprocal asinh_key, acsch_key
        .phase "Inverse hyperbolic sine",
                "asinh t = ln(t + √(t² + 1)), for t = $(first). The sum cancels if t is negative."
        squared
        plus one
        .step "t² + 1", first
        go to end_with_area

        key_and_key_of_reciprocal acosh_key, asech_key
        .phase "Inverse hyperbolic cosine", "acosh t = ln(t + √(t² - 1)), for t = $(first)."
        if_negative refuse              ; the root refuses the rest of t < 1
        squared
        minus one
        .step "t² - 1", first

; X = ln(t + √first). The inverse hyperbolic functions measure an area, hence the name.
;   in    `kept`: t
end_with_area:
        call square_root
        .step "its root", first
        plus kept
        .step "t + the root", first
        go to end_with_logarithm

        key_and_key_of_reciprocal atanh_key, acoth_key
        .phase "Inverse hyperbolic tangent", "atanh t = ln((1 + t) / (1 - t)) / 2, for t = $(first)."
        taken_from one
        store denominator
        .step "1 - t", first
        recall kept
        plus one
        over denominator                ; negative if |t| > 1, which the logarithm refuses
        .step "(1 + t) / (1 - t)", first
        call logarithm
        .step "its logarithm", first
        halved
        .step "atanh t", first
        go to end_function
