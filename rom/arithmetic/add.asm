; Addition and subtraction: line the smaller number up under the larger, then add or subtract the mantissas.
;
; Three guard digits, and a result that is never above the true one, make rounding half up always right.

offer_add add_key, "align and add"
offer_sub subtract_key, "align and subtract"

.weight 12
subtract_key:
        c -> data
        0 - c - 1 -> c[s]
        stack -> a
        go to add_packed

add_key:
        c -> data
        stack -> a

; X = A + C, both packed.
.weight 25
add_packed:
        a + 1 -> a[xs]                  ; with 100 added, exponents compare as plain numbers
        c + 1 -> c[xs]
        if a >= c[x]
        then go to .ordered
        a exchange c[w]
.ordered:
        if a[m] >= 1
        then go to .unpack
.weight 0
.only_c:                                ; A is zero, whose exponent means nothing
        c - 1 -> c[xs]
        if c[m] = 0
        then go to finish_zero
        go to finish
.weight 25
.unpack:
        a -> b[w]                       ; B keeps the larger exponent and its sign
        a - c -> a[x]                   ; how far C must move right
        0 -> c[x]
        a - c -> c[s]
        0 -> a[s]
        if c[s] = 0
        then go to .sum_count

; The signs differ. Digits that C loses must round it *up*, and ceil(c / 10^n) = floor((c - 1) / 10^n) + 1.
.weight 12
        0 -> c[s]
        c - 1 -> c[w]
        if no carry go to .difference_count
.weight 0
        b -> c[w]                       ; C was zero
        go to .only_c
.weight 12
.difference_shift:
        shift right c[w]
.difference_count:
        a - 1 -> a[x]
        if no carry go to .difference_shift
        a - 1 -> a[m]                   ; above the 999 that the count left, this takes off the "+ 1"
        a - c -> a[w]
        b -> c[w]
        c - 1 -> c[xs]
        if a[s] >= 1
        then go to .negative
        12 -> p
        if a[p] >= 1
        then go to finish_narrow
.weight 2
.cancelled:
        shift left a[w]
        go to finish_wide
.negative:                              ; equal exponents, and C was the larger
        0 - c - 1 -> c[s]
        a exchange c[w]
        0 - c -> c[w]
        a exchange c[w]
        go to .cancelled

.weight 12
.sum_shift:
        shift right c[w]
.sum_count:
        a - 1 -> a[x]
        if no carry go to .sum_shift
        0 -> a[x]
        a + c -> a[w]
        b -> c[w]
        c - 1 -> c[xs]
        a - 1 -> a[s]                   ; borrows unless the sum reached 10
        if no carry go to .reached_ten
        go to finish_narrow
.weight 2
.reached_ten:
        c + 1 -> c[x]
        a + 1 -> a[s]
        always go to finish_normal
