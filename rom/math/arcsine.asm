; asin x is the angle of the vector (√(1 - x²), x), and acos x is its complement. Neither needs a division first.

.include "../arithmetic/settings.asm"

offer_asin asin_key, "decimal CORDIC on (√(1 - x²), x)"
offer_acos acos_key, "decimal CORDIC on (x, √(1 - x²))"

.status supplemented = 11               ; the angle is measured back from 180°
.link root_of_difference, s8, s9

; second (B, M) = √|1 - X²| and first (A, C) = |X|. Saves LASTx.
;   in    C: X, packed    uses  P
; The form (1 + x)(1 - x) keeps its digits near 1, where x² would lose them.
root_of_difference:
        c -> data                       ; LASTx
        0 -> c[s]
        unpack
        straddle_one
        .step "1 + |x|", first
        .step "the distance of |x| from 1", second
        if b[w] = 0
        then go to .zero
        jsb multiply
        normalise_once
        .step "their product, |1 - x²|", first
        jsb square_root
        .step "r, its root", first
        swap_operands
.fetch: fetch_size_of_x
        return from root_of_difference
.zero:  0 -> c[w]                       ; the root is 0, with the exponent -2, which tells the callers that it is small
        c - 1 -> c[x]
        c - 1 -> c[x]
        c exchange m
        go to .fetch

; X = asin X, and X = acos X = 90° - asin X.
asin_key:
        0 -> complemented
        go to arcsine
acos_key:
        1 -> complemented

; Goes on to `angle_of_vector` with (r, |X|), where r = √(1 - X²).
;   in    C: X, packed    `complemented`
arcsine:
        jsb compare_with_one
        if p # above_one
        then go to .allowed
        go to domain_error
.allowed:
        .phase "Make the vector", "The point (r, x), with r = √(1 - x²), is on the unit circle at the angle asin x."
        call root_of_difference         ; first = y = |X|, and second = x = r
        a exchange c[w]
        c exchange m                    ; the tags meet in A and C, while y waits in M
        a - c -> a[x]                   ; the exponent of y less that of x
        data -> c
        a exchange c[x]
        0 -> c[m]                       ; that, with the sign of X
        c exchange m
        a exchange c[w]                 ; A = y again
        m -> c
.if !rare_functions
        0 -> angle_goes_on
.endif

        0 -> supplemented
        if complemented = 0             ; asin -x = -asin x
        then go to .order
        if c[s] = 0
        then go to .order
        0 -> c[s]                       ; acos -x = 180° - acos x
        1 -> supplemented

; Brings the vector below 45°, where `angle_of_vector` wants it.
;   in    A, B: the mantissas of y and x    C: the result's sign, and the exponent of y less that of x, below 100
.order: if a[s] >= 1
        then go to .nonzero
        0 -> p                          ; y = 0: an angle of zero
        go to angle_summed
.nonzero:
        if c[xs] >= 1                   ; y has the smaller exponent
        then go to angle_of_vector
        if c[x] >= 1                    ; the larger
        then go to .steep
        if a >= b[w]                    ; the same, so the mantissas decide
        then go to .steep
        go to angle_of_vector
.steep: a exchange b[w]                 ; above 45°, measure from the other axis
        0 - c -> c[x]
        if complemented = 0
        then go to .complement
        0 -> complemented               ; the complement of a complement
        go to .order
.complement:
        1 -> complemented
        go to .order
