; The divider that all functions share: shift and subtract, without restoring.
;
; Subtracting until the remainder is negative, or *overdrawn*, gives one digit. It is not put right: after the shift,
; *adding* until it is positive again gives the next digit, counted down from 9. So digits come in pairs.
;
; Rolled up, each run counts in the quotient's digit. Written out, the place where a run stops says what the digit is,
; and `load constant` stores it and moves P in one word.

.include "settings.asm"

; The story's row for the digit just above P, in a quotient that began at the digit `quotient_top`.
.macro tell_quotient
        .note quotient_place = (p + 1) % 16
        .note quotient_digits = c[quotient_top:quotient_place]
        .row quotient, "digit" = c[quotient_place], "remainder" = fixed(signed(a, 14), 12),
            "quotient so far" = sign(m) * quotient_digits * 10^(quotient_place - quotient_top + exponent(m))
.endm

; divide_digits: A / B, truncated, with a digit for each place from P down to 0.
;   in    A: below 10 B    B: narrow, or exactly 10    P: odd    M: the quotient's tag
;         C: its digits above P become the top of the quotient
;   out   A: the quotient    C: its tag    M: the remainder    keeps  B    uses  P
; divide_overdrawn is the same for a negative remainder, at least -10 B, and an even P.

.if rolled_loops

divide_digits:
        0 -> c[wp]
        go to .try
.next_pair:
        shift left a[w]
        go to .try
.fits:  c + 1 -> c[p]
.try:   a - b -> a[w]
        if no carry go to .fits
        p - 1 -> p
        tell_quotient
        shift left a[w]
divide_overdrawn:
        0 -> c[p]
.lower: c - 1 -> c[p]                   ; 9, 8, 7, ...
        a + b -> a[w]                   ; carries when the remainder is positive again
        if no carry go to .lower
        p - 1 -> p
        tell_quotient
        if p # 15
        then go to divide_digits.next_pair

.else

divide_next_pair:
        shift left a[w]
divide_digits:
        .for digit = 0 to 8
        a - b -> a[w]                   ; borrows when B no longer fits
        if no carry go to .more
        load constant digit
        go to .overdrawn
.more:
        .endfor
        a - b -> a[w]                   ; the tenth must overdraw
        load constant 9
.overdrawn:
        tell_quotient
        shift left a[w]
divide_overdrawn:
        .for digit = 9 to 1 step -1
        a + b -> a[w]                   ; carries when the remainder is positive again
        if no carry go to .more
        load constant digit
        go to .repaid
.more:
        .endfor
        a + b -> a[w]                   ; the tenth must repay it
        load constant 0
.repaid:
        tell_quotient
        if p # 15                       ; P wraps to 15 after digit 0
        then go to divide_next_pair

.endif
        a exchange c[w]                 ; A = the quotient
        c exchange m                    ; C = its tag, and M = the remainder
        return
