; Multiplying wide numbers.

; first = first × second, maybe with one leading zero. The second is cut to 13 digits, and must not be zero.
.weight 5
multiply:
        shift right b[w]
        a exchange c[w]
        c exchange m                    ; the tags meet in A and C
        a + c -> c[x]
        c + 1 -> c[x]
        combine_signs
        c exchange m
        go to multiply_digits

; first = first², normalised, for a first that is not zero. Calls the multiplier.
;   out   also B: the old first, narrow    M: its tag
.macro square
        a -> b[w]
        shift right b[w]
        c exchange m
        a exchange c[w]
        jsb multiply_digits
        0 -> c[s]
        c + c -> c[x]
        c + 1 -> c[x]
        normalise_once
.endm
