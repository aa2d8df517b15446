; The ALL display: every digit of X, no trailing zeros, and an exponent only where the digits would not fit.
;
; The hardware shows the digits of A through a *mask* in B: 0 shows a digit, 2 puts the point after it, 9 blanks it.
; Digits 13 and 2 are the signs, and show only a 9, as a minus. The mask is built in A, because B has no arithmetic.
;
;   X          exponent    A                   B                   shows as
;   -12.5      0 to 9      9 1250000000 001    0 0209999999 999    -12.5
;   0.25       -1          0 2500000000 999    2 0099999999 999     .25
;   0.05       below -1    0 0500000000 998    2 0099999999 999     .05
;   1.5e-10    no room     0 1500000000 910    0 2099999999 000     1.5        -10

; Puts the point after digit P, and blanks the zeros that end the mantissa in C.
;   in, out   A: the mask    uses  P
.macro mark_point_and_trim done
        a + 1 -> a[p]
        a + 1 -> a[p]
        3 -> p                          ; from the last digit up
.trim:  if c[p] >= 1
        then go to {done}
        if a[p] >= 1                    ; the point: zeros before it count
        then go to {done}
        a - 1 -> a[p]                   ; 0 becomes 9
        p + 1 -> p
        go to .trim
.endm

; Chooses by the exponent where the point goes.
;   in    C: X, its exponent not yet limited    out   A, B: the display    C: X    uses  M, P
show_all:
.if defined(keys_are_steps)             ; this ROM spares words, not cycles: all cases end in `show_digits`
        c exchange m
        m -> c
.endif
        0 -> a[w]
        c -> a[x]
        if c[xs] >= 1                   ; negative, or 100 and more
        then go to .below_one
        1 -> p
        if c[p] >= 1                    ; 10 to 99
        then go to .huge
        13 -> p
.whole_digit:                           ; the count ends at 999, which also blanks the exponent
        p - 1 -> p
        a - 1 -> a[x]
        if no carry go to .whole_digit
.point:
.if defined(keys_are_steps)
        go to .digits_placed
.else
        mark_point_and_trim .masked
.masked:
        a exchange b[w]
        c -> a[w]                       ; X is its own digits
        go to ready
.endif

.huge:  0 -> a[x]                       ; the exponent shows, and the point follows the first digit
        12 -> p
        go to .point

.below_one:
        a + 1 -> a[x]                   ; carries only for -1
        if no carry go to .below_tenth
        a - 1 -> a[x]                   ; 999 again, to blank the exponent
        13 -> p                         ; the point comes before the first digit
        go to .point

.below_tenth:
        0 - c -> c[x]                   ; the size of the exponent
        if c[xs] >= 1                   ; below -99, or it was 100 and more
        then go to .out_of_range
.if defined(keys_are_steps)
        go to .short
.else                                   ; a short cut for the usual case, in which `.short` would find no room
        3 -> p
        if c[p] = 0
        then go to .short
        0 -> a[x]                       ; all ten digits count, so there is nothing to trim
        12 -> p
        a + 1 -> a[p]
        a + 1 -> a[p]
        a exchange b[w]
        c -> a[w]
        a - 1 -> a[xs]                  ; a 9 here shows as the minus
        0 - c -> c[x]                   ; X as it was
        display toggle                  ; the first word of `ready`, here to clear the borrow
        go to ready.held
.endif

.out_of_range:
        0 - c -> c[x]
        jsb limit_range
        go to show_all

; Zeros at the end may leave room for the zeros after the point: 5e-2 shows as .05
.short: c -> a[x]                       ; n, for an exponent of -n
        0 - c -> c[x]
        c exchange m                    ; M keeps X, while its digits slide in C
        m -> c
        a - 1 -> a[x]                   ; n - 1 zeros are needed
.slide: a - 1 -> a[x]
        if no carry go to .one_more
        13 -> p
        go to .digits_placed
.one_more:
        3 -> p
        if c[p] >= 1                    ; a digit would fall off the end
        then go to .no_room
        shift right c[m]
        go to .slide
.no_room:
        m -> c
        0 - c -> c[x]                   ; the exponent's size,
        c - 1 -> c[xs]                  ; and its minus
        0 -> a[x]
        12 -> p
.digits_placed:
        mark_point_and_trim show_digits

; Puts digits that are not those of X into the display, under the sign of X.
;   in    A: the mask    C: the digits to show    M: X    out   A, B: the display    C: X
show_digits:
        a exchange b[w]
        c -> a[w]
        m -> c
        c -> a[s]
        go to ready
