; The arithmetic behind the steps: signed wide numbers, of which either may be zero.

; first = first - second
.weight 10
difference:
        c exchange m
        change_sign
        c exchange m

; first = first + second, truncated. Exponents must be within ±299.
sum:    if b[w] = 0
        then go to .done
        if a[w] >= 1
        then go to .compare
        swap_operands
.done:  return
.compare:
        a exchange c[w]
        c exchange m                    ; the tags meet in A and C
        .repeat 3                       ; with 300 added, exponents compare as plain numbers
        a + 1 -> a[xs]
        c + 1 -> c[xs]
        .endr
        if a >= c[x]
        then go to .ordered
        a exchange c[w]                 ; the numbers change places
        c exchange m
        b exchange c[w]
        c exchange m
.ordered:
        a - c -> c[x]                   ; how far the second must move right
        a - c -> c[s]                   ; zero if the signs agree
        .repeat 3
        a - 1 -> a[xs]
        .endr
        c exchange m
        a exchange c[w]
        c exchange m
        go to .count
.shift: shift right b[w]
.count: c - 1 -> c[x]
        if no carry go to .shift
        if c[s] >= 1
        then go to .opposed
        m -> c
        add_aligned
        return
.opposed:
        m -> c
        a - b -> a[w]
        if no carry go to normalise
        change_sign                     ; equal exponents, and the second was the larger
        complement_a
        go to normalise

; first = first × second, maybe with one leading zero.
product:
        if b[w] = 0
        then go to .zero
        if a[w] >= 1
        then go to multiply
.zero:  0 -> a[w]
        0 -> c[w]
        return

; first = first / second. Refuses the key if the second is zero.
quotient:
        if b[w] = 0
        then go to refuse
        if a[w] >= 1
        then go to divide
        return

; A = |first| in fixed point, with its units in digit 12. The first must be below 10 in size.
;   keeps  the sign in C
.weight 5
to_narrow:
        c - 1 -> c[x]
        make_fixed_point
        return

; first = A, which is in fixed point with its units in digit 12.
from_narrow:
        0 -> c[w]
        c + 1 -> c[x]
        always go to normalise
