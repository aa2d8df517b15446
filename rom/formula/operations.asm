; The arithmetic behind the steps. Unlike the routines of wide/, these take numbers of either sign, and zeros.
; The first number is in A (mantissa) and C (tag), and the second in B and M.

; first = first - second, as first + (-second).
difference:
        c exchange m
        change_sign
        c exchange m

; first = first + second, truncated to 14 digits.
;   in    both normalised or zero, with exponents within ±299
;   out   the first, normalised or zero
;   uses  the second
; The mantissa with the smaller exponent moves right until the points line up.
sum:    if b[w] = 0
        then go to .done                ; first + 0
        if a[w] >= 1
        then go to .compare
        swap_operands                   ; 0 + second
.done:  return
.compare:
        a exchange c[w]
        c exchange m                    ; the tags meet in A and C, while M keeps the first's mantissa
        .repeat 3                       ; -1 is held as 999, but with 300 added exponents compare as plain numbers
        a + 1 -> a[xs]
        c + 1 -> c[xs]
        .endr
        if a >= c[x]
        then go to .ordered
        a exchange c[w]                 ; the numbers change places: the tags...
        c exchange m
        b exchange c[w]                 ; ...and the mantissas
        c exchange m
.ordered:
        a - c -> c[x]                   ; how far the second must move right
        a - c -> c[s]                   ; zero if the signs agree
        .repeat 3                       ; take the 300 off again: A is the sum's tag
        a - 1 -> a[xs]
        .endr
        c exchange m
        a exchange c[w]                 ; the mantissa is back in A
        c exchange m                    ; M: the sum's tag    C: the distance, and whether the signs agree
        go to .count
.shift: shift right b[w]
.count: c - 1 -> c[x]
        if no carry go to .shift
        if c[s] >= 1
        then go to .opposed
        m -> c
        add_aligned                     ; like signs: the sizes add
        return
.opposed:
        m -> c
        a - b -> a[w]                   ; unlike signs: the sizes subtract, and may leave leading zeros
        if no carry go to normalise
        change_sign                     ; a borrow: the exponents were equal, and the second was the larger
        complement_a
        go to normalise

; first = first × second, truncated.
;   out   the first, maybe with one leading zero
;   uses  the second, P
product:
        if b[w] = 0
        then go to .zero                ; the multiplier cannot take a zero in B
        if a[w] >= 1
        then go to multiply
.zero:  0 -> a[w]
        0 -> c[w]
        return

; first = first / second, truncated. Refuses the key if the second is zero.
;   out   the first, normalised or zero
;   uses  the second, P
quotient:
        if b[w] = 0
        then go to refuse
        if a[w] >= 1
        then go to divide
        return                          ; 0 / second

; Turns the first into fixed point.
;   in    the first, below 10 in size
;   out   A: its size, narrow
;   keeps the sign in C
to_narrow:
        c - 1 -> c[x]                   ; x narrow has the digits of x/10 wide, whose exponent is surely negative
        make_fixed_point
        return

; The way back.
;   in    A: a narrow number, not negative
;   out   the first
from_narrow:
        0 -> c[w]
        c + 1 -> c[x]                   ; read as wide, A is a tenth of its value
        always go to normalise          ; 0 + 1 cannot carry
