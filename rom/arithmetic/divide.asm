; The keys that divide. Ten digits are worked out, and the exact remainder decides the rounding.

.include "settings.asm"

offer_div divide_key, "shift and subtract"
offer_inv reciprocal_key, "shift and subtract"

; X = 1 / X
reciprocal_key:
        0 -> a[w]
        12 -> p
        a + 1 -> a[p]                   ; A = 1, packed
        if c[m] >= 1
        then go to divide_packed
        go to domain_error

; X = Y / X
divide_key:
        if c[m] = 0
        then go to domain_error
        stack -> a

; X = A / C
;   in    A, C: packed numbers. C is X, and not zero.
;   uses  B, M, P
divide_packed:
        c -> data                       ; LASTx
.saved:
        .phase "Shift and subtract", "Each digit counts how often the divisor fits. The next digit repays an overdraft."
        .table quotient, "The quotient, digit by digit", estimate="quotient so far", target=number(a) / number(c)
        0 -> b[w]
        b exchange c[m]                 ; B = the divisor, narrow
        a - c -> c[x]                   ; exponents subtract
        combine_signs
        0 -> a[x]
        0 -> a[s]                       ; A = the dividend, narrow
        if a >= b[w]
        then go to .divide
        c - 1 -> c[x]                   ; the first digit would be 0: start one place further on
        shift left a[w]
        if a[w] >= 1
        then go to .divide
        go to finish_zero
.divide:
        c exchange m                    ; M = the quotient's tag
.if rolled_loops
        .note quotient_top = 11
        11 -> p
        jsb divide_digits               ; twelve digits, in 11 to 0. They are truncated, so they round as the true ones
        shift left a[w]
        go to finish_narrow
.else
        .note quotient_top = 9
        9 -> p
        jsb divide_digits               ; ten digits, in 9 to 0
        .repeat 3
        shift left a[w]                 ; now in 12 to 3, where a packed number has them
        .endr
        c exchange m                    ; C = the remainder, and M = the tag
        .phase "Round", "Round up if what remains is half the divisor or more."
        .unrounded sign(m) * (a[m] + c / b) * 10^(exponent(m) - 9)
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
.endif
