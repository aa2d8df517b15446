; The square root as the Spectrum has it: x^0.5, at the price of two series.

offer_sqrt root_key, "x^0.5 = e^(ln x / 2)"

; first = √first. The logarithm refuses a negative number.
;   uses  the second, P, `factor`, `offset`
.macro square_root
        if_zero .done                   ; 0 has a root, but no logarithm
        call logarithm
        .step "its logarithm", first
        halved
        .step "half of that", first
        call exponential
.done:  .step "the root", first
.endm

root_key:
        .phase "Square root", "√x = e^(ln x / 2), which takes two series."
        begin_function
        .step "x", first
        square_root
        go to end_function
