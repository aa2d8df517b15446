; Dividing wide numbers.
;
; The divider takes a divisor of 13 digits, since ten times the remainder must fit a register. Cutting the divisor
; would spoil the quotient's 13th digit, so the first digit is found here with all 14, and only the rest feels the cut.

.include "../arithmetic/settings.asm"

; first (A, C) = first / (1 + |first|)
;   in    first: normalised, and below 1 in size
;   out   also B: 1 + |first|, narrow    uses  M, P
over_one_plus:
        copy_to_second
        make_fixed_point
        a + 1 -> a[s]                   ; 1 + |first|
        0 -> c[s]
        swap_operands                   ; that is the divisor
        go to divide

; first (A, C) = 1 / first
;   uses  second, P
reciprocal:
        swap_operands
        0 -> c[w]
        0 -> a[w]
        a + 1 -> a[s]                   ; first = 1

; first (A, C) = first / second (B, M), normalised.
;   in    both normalised, or first zero
;   out   also B: the divisor, narrow    uses  M, P
divide: 12 -> p                         ; where the quotient's second digit goes
.from_p:
        a exchange c[w]
        c exchange m                    ; the tags meet in A and C, while the dividend waits in M
        a - c -> c[x]                   ; exponents subtract
        combine_signs
        c exchange m                    ; M = the quotient's tag
        0 -> a[w]
        a exchange c[w]                 ; A = the dividend, and C = 0 for the quotient
        if a >= b[w]
        then go to .try
        if a[w] >= 1
        then go to .smaller
        0 -> b[x]                       ; rounding the divisor, below, would leave digits in the quotient of 0
.smaller:
        c exchange m                    ; the first digit would be 0, so divide ten times the dividend
        c - 1 -> c[x]
        c exchange m
        a exchange c[s]                 ; that has 15 digits: C keeps the top one, in digit P
        shift right c[w]
        shift left a[w]
        .if !rolled_loops
        if p # 10                       ; `divide_for_rounding` has P two digits lower
        then go to .try
        shift right c[w]
        shift right c[w]
        .endif
        go to .try
.fits:  c + 1 -> c[s]                   ; the quotient's first digit
.try:   a - b -> a[w]
        if no carry go to .fits
        c - 1 -> c[p]                   ; borrow from the 15th digit; when that is used up too, A is overdrawn
        if no carry go to .fits
        a exchange b[w]                 ; the divisor moves right, rounded up so that no digit can pass 9:
        a - 1 -> a[w]                   ; ceil(b / 10) = floor((b - 1) / 10) + 1
        shift right a[w]
        a + 1 -> a[w]
        a exchange b[w]
        go to divide_overdrawn          ; the other digits

; The same to 12 digits. A truncated quotient rounds as the whole one does, so a function's last step needs no more.
.macro divide_for_rounding
        10 -> p
        jsb divide.from_p
        12 -> p
        shift left a[wp]                ; close the gap behind the first digit
        shift left a[wp]
.endm

.if rolled_loops

; first (A, C) = first / B, where B is a constant from 1 to 10, wide. Otherwise as `divide`.
divide_by_b:
        c exchange m
        0 -> c[w]                       ; the constant's tag
        c exchange m
        go to divide

.endif
