; The ALL display: every digit of X, no trailing zeros, and an exponent only where the digits would not fit.
;
; The mask is built in A, because B has no arithmetic: 2 puts the point after a digit, 9 blanks it.

; Puts the point after digit P, and blanks the zeros that end the mantissa in C.
.macro mark_point_and_trim done
        a + 1 -> a[p]
        a + 1 -> a[p]
        3 -> p
.trim:  if c[p] >= 1
        then go to {done}
        if a[p] >= 1                    ; the point: zeros before it count
        then go to {done}
        a - 1 -> a[p]
        p + 1 -> p
        go to .trim
.endm

;   in    C: X, its exponent not yet limited    out   A, B: the display
.weight 100
show_all:
        0 -> a[w]
        c -> a[x]
        if c[xs] >= 1
        then go to .below_one
.weight 60
        1 -> p
        if c[p] >= 1
        then go to .huge
        13 -> p
.whole_digit:                           ; the count ends at 999, which also blanks the exponent
        p - 1 -> p
        a - 1 -> a[x]
        if no carry go to .whole_digit
.point: mark_point_and_trim .masked
.masked:
        a exchange b[w]
        c -> a[w]
        go to ready

.weight 5
.huge:  0 -> a[x]
        12 -> p
        go to .point

.weight 40
.below_one:
        a + 1 -> a[x]
        if no carry go to .below_tenth
        a - 1 -> a[x]
        13 -> p
        go to .point

.weight 15
.below_tenth:
        0 - c -> c[x]                   ; the size of the exponent
        if c[xs] >= 1
        then go to .out_of_range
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
        0 - c -> c[x]
.if defined(keys_are_steps)
        no operation                    ; clears the borrow
        go to ready
.else
        display toggle                  ; the first word of `ready`, here to clear the borrow
        go to ready.held
.endif

.weight 0
.out_of_range:
        0 - c -> c[x]
        jsb limit_range
        go to show_all

; Zeros at the end may leave room for the zeros after the point: 5e-2 shows as .05
.weight 2
.short: c -> a[x]
        0 - c -> c[x]
        c exchange m
        m -> c
        a - 1 -> a[x]
.slide: a - 1 -> a[x]
        if no carry go to .one_more
        13 -> p
        go to .digits_placed
.one_more:
        3 -> p
        if c[p] >= 1
        then go to .no_room
        shift right c[m]
        go to .slide
.no_room:
        m -> c
        0 - c -> c[x]
        c - 1 -> c[xs]
        0 -> a[x]
        12 -> p
.digits_placed:
        mark_point_and_trim show_digits

;   in    A: the mask    C: the digits to show    M: X
show_digits:
        a exchange b[w]
        c -> a[w]
        m -> c
        c -> a[s]
        go to ready
