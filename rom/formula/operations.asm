; The arithmetic behind the steps. Unlike the multiplier and the divider of wide/, all of it takes zeros.
; The first number is in A (mantissa) and C (tag), and the second in B and M.

.include "../wide/sum.asm"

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
