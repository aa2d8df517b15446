; The keys that multiply. The product is truncated to at least 12 digits, so rounding it half up is always right.

.include "settings.asm"

offer_mul multiply_key, "shift and add"
offer_square square_key, "shift and add"
offer_percent percent_key, "shift and add"

; The sign of a product or quotient, from those of A and C, into C.
.macro combine_signs
        a + c -> c[s]                   ; 0 + 0 = 0 and 0 + 9 = 9
        if no carry go to .done
        0 -> c[s]                       ; 9 + 9 carries: minus times minus
.done:
.endm

; X = X × X
square_key:
        c -> data                       ; LASTx
        c -> a[w]
        go to multiply_packed

; X = Y × X / 100, and Y stays.
percent_key:
        c -> data                       ; LASTx
        c - 1 -> c[x]                   ; X / 100
        c - 1 -> c[x]
        stack -> a                      ; read Y and put it back
        a exchange c[w]
        c -> stack
        go to multiply_packed

; X = Y × X
multiply_key:
        c -> data                       ; LASTx
        stack -> a

; X = A × C
;   in    A, C: packed numbers
;   uses  B, M, P
multiply_packed:
        .phase "Shift and add", "For each digit of one factor, from the lowest, add the other that often, and shift."
        .table product, "The product, digit by digit", estimate="product so far", target=number(a) * number(c)
.if !rare_functions                     ; the practical functions have what it takes
        jsb unpack_both
        jsb multiply
.else
        if c[m] = 0
        then go to finish_zero
        0 -> b[w]
        b exchange c[m]                 ; B = the multiplicand, narrow
        a + c -> c[x]                   ; exponents add,
        c + 1 -> c[x]                   ; and the multiplier delivers a tenth of the product
        combine_signs
        c exchange m                    ; M = the product's tag
        0 -> a[x]
        shift left a[w]                 ; wide, and the sign drops out
        0 -> c[w]
        a exchange c[w]                 ; C = the multiplier, and A = 0
        jsb multiply_ten_digits
.endif
        go to finish_wide
