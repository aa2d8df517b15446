; The square root as the Spectrum has it: x^0.5, at the price of two series.

offer_sqrt root_key, "x^0.5 = e^(ln x / 2)"

; first = √first. The logarithm refuses a negative number.
.macro square_root
        if_zero .done
        call logarithm
        halved
        call exponential
.done:
.endm

.weight 1
root_key:
        begin_function
        square_root
        go to end_function
