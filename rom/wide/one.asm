; Adding and subtracting 1, in place, so that the second number is not disturbed.
; Both take a first number that is not negative, with an exponent below 200.

; Goes on if the exponent is negative, and else to `target`.
.macro if_exponent_not_negative target
        if c[xs] = 0
        then go to {target}
        c - 1 -> c[xs]
        if c[xs] >= 1
        then go to .negative
        c + 1 -> c[xs]
        always go to {target}
.negative:
        c + 1 -> c[xs]
.endm

; Moves P to the units digit, or to digit 0 if the units are further down. P and the exponent count down together,
; so that counting them up together until P is 14 restores the exponent.
.macro descend_to_units
        14 -> p
.lower: p - 1 -> p
        c - 1 -> c[x]
        if no carry go to .further
        go to .found
.further:
        if p # 0
        then go to .lower
.found:
.endm

.macro climb
        p + 1 -> p
        c + 1 -> c[x]
        if p # 14
.endm

; first = first + 1, normalised if the first was.
.weight 10
add_one:
        if_exponent_not_negative .large
        make_fixed_point
        a + 1 -> a[s]
        return
.weight 3
.large: descend_to_units
.ripple:
        a + 1 -> a[p]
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
.weight 5
distance_from_one:
        if_exponent_not_negative .large
        make_fixed_point
.fraction:
        a exchange c[w]
        0 - c -> c[w]                   ; 10 - x, or 0 for 0
        c + 1 -> c[s]                   ; and so 1 - x
        a exchange c[w]
        return
.weight 2
.large: if a[w] >= 1
        then go to .nonzero
        go to .fraction
.nonzero:
        descend_to_units
.ripple:
        a - 1 -> a[p]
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
