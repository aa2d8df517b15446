; Multiplying wide numbers.

; first (A, C) = first × second (B, M), maybe with one leading zero.
;   in    second: not zero, unless the multiplier is rolled up. It is cut to 13 digits.
;   uses  second, P
multiply:
        shift right b[w]                ; the multiplicand, narrow
        a exchange c[w]
        c exchange m                    ; the tags meet in A and C, while the multiplier waits in M
        a + c -> c[x]                   ; exponents add,
        c + 1 -> c[x]                   ; and multiply_digits delivers a tenth of the product
        combine_signs
        c exchange m                    ; C = the multiplier, and M = the product's tag
        go to multiply_digits

; first = first², normalised, for a first that is not zero. Calls the multiplier.
;   out   also B: the old mantissa, narrow    M: its tag
.macro square
        square_by multiply_digits
.endm

.macro square_by multiplier
        a -> b[w]
        shift right b[w]                ; the multiplicand, narrow
        c exchange m
        a exchange c[w]                 ; the multiplier
        jsb {multiplier}                ; a tenth of the mantissa's square
        0 -> c[s]
        c + c -> c[x]                   ; the exponent is 2e + 1
        c + 1 -> c[x]
        normalise_once
.endm
