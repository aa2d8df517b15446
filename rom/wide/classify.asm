; Questions about X that decide a function's domain. The answer comes back in P, so that it costs no status bit.

.const below_one = 0
.const exactly_one = 1
.const above_one = 2

; Compares |X| with 1.
;   in    C: X, packed
;   out   P: below_one, exactly_one or above_one    keeps  C    uses  A
compare_with_one:
        if c[xs] >= 1                   ; a negative exponent
        then go to .below
        if c[x] >= 1                    ; 10 or more
        then go to .above
        c -> a[m]
        12 -> p
        a - 1 -> a[p]                   ; |X| - 1, which borrows only if X is zero
        if no carry go to .units
.below: below_one -> p
        return
.units: if a[m] >= 1
        then go to .above
        exactly_one -> p
        return
.above: above_one -> p
        return

.const has_fraction = 0
.const is_even = 1
.const is_odd = 2

; Finds whether X is a whole number, and which kind.
;   in    C: X, packed
;   out   P: has_fraction, is_even or is_odd    keeps  C    uses  A
classify_whole:
        if c[xs] >= 1                   ; a negative exponent: X is below 1, and not zero
        then go to .fraction
        c -> a[w]
.shift: shift left a[ms]                ; e + 1 shifts leave the units in digit 13, and the fraction below
        a - 1 -> a[x]
        if no carry go to .shift
        if a[m] >= 1
        then go to .fraction
.pair:  is_even -> p                    ; count the units down, saying "even, odd, even, ..." until they borrow
        a - 1 -> a[s]
        if no carry go to .odd
        return
.odd:   is_odd -> p
        a - 1 -> a[s]
        if no carry go to .pair
        return
.fraction:
        has_fraction -> p
        return
