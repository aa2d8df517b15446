; Questions about X that decide a function's domain. The answer comes back in P, and C is kept.

.const below_one = 0
.const exactly_one = 1
.const above_one = 2

; Compares |X| with 1.
;   uses  A
.weight 6
compare_with_one:
        if c[xs] >= 1
        then go to .below
        if c[x] >= 1
        then go to .above
        c -> a[m]
        12 -> p
        a - 1 -> a[p]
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
;   uses  A
.weight 0
classify_whole:
        if c[xs] >= 1
        then go to .fraction
        c -> a[w]
.shift: shift left a[ms]                ; the units end in digit 13, the fraction below
        a - 1 -> a[x]
        if no carry go to .shift
        if a[m] >= 1
        then go to .fraction
.pair:  is_even -> p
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
