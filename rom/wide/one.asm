; Adding and subtracting 1, in place, so that second (B, M) is not disturbed.
; Both routines work on the size of first (A, C), whose exponent must be below 200.

; Goes on if the exponent in C is negative, and else to `target`. Digit 2 is 0 or 1 in a positive exponent.
.macro if_exponent_not_negative target
        if c[xs] = 0
        then go to {target}
        c - 1 -> c[xs]
        if c[xs] >= 1
        then go to .negative
        c + 1 -> c[xs]                  ; back to 1, so there is no carry
        always go to {target}
.negative:
        c + 1 -> c[xs]
.endm

; Moves P to the units digit, or to digit 0 if the units are further down. P and the exponent count down together,
; so that counting them up together until P is 14 restores the exponent.
.macro descend_to_units
        14 -> p
.lower: p - 1 -> p
        c - 1 -> c[x]                   ; borrows at the units
        if no carry go to .further
        go to .found
.further:
        if p # 0
        then go to .lower
.found:
.endm

; One step back up. It ends in a test, which is true until P is past the top digit.
.macro climb
        p + 1 -> p
        c + 1 -> c[x]
        if p # 14
.endm

; first = first + 1, normalised if it was.
;   keeps  second    uses  P
add_one:
        if_exponent_not_negative .large
        make_fixed_point                ; 0.xxx
        a + 1 -> a[s]                   ; 1.xxx
        return
.large: descend_to_units
.ripple:
        a + 1 -> a[p]                   ; a carry goes on into the digit above
        if no carry go to .restore
        climb
        then go to .ripple
        shift right a[w]                ; the carry ran off the top
        a + 1 -> a[s]
        c + 1 -> c[x]
        return
.restore:
        climb
        then go to .restore
        return

; first = |first - 1|, maybe with leading zeros.
;   keeps  second    uses  P
distance_from_one:
        if_exponent_not_negative .large
        make_fixed_point                ; x = 0.xxx
.fraction:
        a exchange c[w]
        0 - c -> c[w]                   ; 10 - x, or 0 for 0
        c + 1 -> c[s]                   ; and so 1 - x
        a exchange c[w]
        return
.large: if a[w] >= 1                    ; zero, too, has the exponent 0
        then go to .nonzero
        go to .fraction
.nonzero:
        descend_to_units
.ripple:
        a - 1 -> a[p]                   ; a borrow goes on into the digit above
        if no carry go to .restore
        climb
        then go to .ripple
.restore:
        climb
        then go to .restore
        return

; second = |first - 1| and first = first + 1, both normalised.
.macro straddle_one
        copy_to_second
        jsb distance_from_one
        jsb normalise
        swap_operands
        jsb add_one
.endm
