; The divider that all functions share: shift and subtract, without restoring.
;
; Subtracting until the remainder goes negative gives one digit. The remainder is not put right: after the shift,
; *adding* until it is positive again gives the next digit, counted down from 9. Both runs are unrolled, so that the
; place where a run stops says what the digit is, and `load constant` stores it and moves P in one word.

; C = A / B, truncated: a digit for each place from P down to 0.
;   in    A: below 10 B    B: narrow, or exactly 10    P: odd    C: digits above P are kept    M: the quotient's tag
;   out   A: the quotient    C: its tag    M: the remainder    keeps  B
.weight 100
divide_next_pair:
        shift left a[w]
divide_digits:
        .for digit = 0 to 8
        a - b -> a[w]
        if no carry go to .more
        load constant digit
        go to .overdrawn
.more:
        .endfor
        a - b -> a[w]                   ; the tenth must overdraw
        load constant 9
.overdrawn:
        shift left a[w]

; The same with a negative remainder, at least -10 B, and P even.
divide_overdrawn:
        .for digit = 9 to 1 step -1
        a + b -> a[w]
        if no carry go to .more
        load constant digit
        go to .repaid
.more:
        .endfor
        a + b -> a[w]
        load constant 0
.repaid:
        if p # 15
        then go to divide_next_pair
.weight 20
        a exchange c[w]
        c exchange m
        return
