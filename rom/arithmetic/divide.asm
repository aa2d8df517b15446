; The keys that divide. Ten digits are worked out, and the exact remainder decides the rounding.

offer_div divide_key, "shift and subtract"
offer_inv reciprocal_key, "shift and subtract"

.weight 10
reciprocal_key:
        0 -> a[w]
        12 -> p
        a + 1 -> a[p]
        if c[m] >= 1
        then go to divide_packed
        go to domain_error

divide_key:
        if c[m] = 0
        then go to domain_error
        stack -> a

; X = A / C, both packed. C is X, and not zero.
.weight 20
divide_packed:
        c -> data
.saved: 0 -> b[w]
        b exchange c[m]
        a - c -> c[x]
        combine_signs
        0 -> a[x]
        0 -> a[s]
        if a >= b[w]                    ; make the first digit count
        then go to .divide
        c - 1 -> c[x]
        shift left a[w]
        if a[w] >= 1
        then go to .divide
        go to finish_zero
.divide:
        c exchange m
        9 -> p
        jsb divide_digits
        .repeat 3
        shift left a[w]
        .endr
        c exchange m
        c + c -> c[w]
        a exchange c[w]
        if a >= b[w]                    ; twice the remainder reaches the divisor: half a unit or more is left
        then go to .round_up
        a exchange c[w]
        m -> c
        go to finish_rounded
.round_up:
        c + 1 -> c[m]                   ; a quotient of ten-digit numbers is never within 1e-9 below 10
        a exchange c[w]
        m -> c
        go to finish_rounded
