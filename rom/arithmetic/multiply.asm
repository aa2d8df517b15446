; The keys that multiply. The product is truncated to at least 12 digits, so rounding it half up is always right.

offer_mul multiply_key, "shift and add"
offer_square square_key, "shift and add"
offer_percent percent_key, "shift and add"

; The sign of a product or quotient, from those of A and C: 0 + 9 = 9, and 9 + 9 carries.
.macro combine_signs
        a + c -> c[s]
        if no carry go to .done
        0 -> c[s]
.done:
.endm

.weight 0
square_key:
        c -> data
        c -> a[w]
        go to multiply_packed

percent_key:
        c -> data
        c - 1 -> c[x]
        c - 1 -> c[x]
        stack -> a                      ; read Y and put it back
        a exchange c[w]
        c -> stack
        go to multiply_packed

.weight 10
multiply_key:
        c -> data
        stack -> a

; X = A × C, both packed.
multiply_packed:
        if c[m] = 0
        then go to finish_zero
        0 -> b[w]
        b exchange c[m]
        a + c -> c[x]
        c + 1 -> c[x]
        combine_signs
        c exchange m
        0 -> a[x]
        shift left a[w]                 ; wide, and the sign drops out
        0 -> c[w]
        a exchange c[w]
        jsb multiply_ten_digits
        go to finish_wide
