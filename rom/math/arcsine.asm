; asin x is the angle of the vector (√(1 - x²), x), and acos x is its complement. Neither needs a division first.

offer_asin asin_key, "decimal CORDIC on (√(1 - x²), x)"
offer_acos acos_key, "decimal CORDIC on (x, √(1 - x²))"

.status supplemented = 11               ; the angle is measured back from 180°
.link root_of_difference, s8, s9

; second = √|1 - X²| and first = |X|, for an X in C. The form (1 + x)(1 - x) keeps its digits near 1.
.weight 12
root_of_difference:
        c -> data
        0 -> c[s]
        unpack
        straddle_one
        if b[w] = 0
        then go to .zero
        jsb multiply
        normalise_once
        jsb square_root
        swap_operands
.fetch: fetch_size_of_x
        return from root_of_difference
.weight 0
.zero:  0 -> c[w]                       ; an exponent that tells the callers how small it is
        c - 1 -> c[x]
        c - 1 -> c[x]
        c exchange m
        go to .fetch

.weight 6
asin_key:
        0 -> complemented
        go to arcsine
acos_key:
        1 -> complemented
.weight 12
arcsine:
        jsb compare_with_one
        if p # above_one
        then go to .allowed
        go to domain_error
.allowed:
        call root_of_difference
        a exchange c[w]
        c exchange m                    ; the tags meet in A and C
        a - c -> a[x]
        data -> c
        a exchange c[x]
        0 -> c[m]
        c exchange m
        a exchange c[w]
        m -> c

        0 -> supplemented               ; acos -x = 180° - acos x
        if complemented = 0
        then go to .order
        if c[s] = 0
        then go to .order
        0 -> c[s]
        1 -> supplemented

.order: if a[s] >= 1
        then go to .nonzero
        0 -> p                          ; an angle of zero
        go to angle_summed
.nonzero:
        if c[xs] >= 1
        then go to angle_of_vector
        if c[x] >= 1
        then go to .steep
        if a >= b[w]
        then go to .steep
        go to angle_of_vector
.steep: a exchange b[w]                 ; above 45°, measure from the other axis
        0 - c -> c[x]
        if complemented = 0
        then go to .complement
        0 -> complemented
        go to .order
.complement:
        1 -> complemented
        go to .order
