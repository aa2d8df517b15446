; Dividing wide numbers.
;
; The divider takes a divisor of 13 digits, since ten times the remainder must fit a register. Cutting the divisor
; would spoil the quotient's 13th digit, so the first digit is found here with all 14, and only the rest feels the cut.

; first = first / (1 + first), for a normalised first between 0 and 1.
;   out   also B: 1 + first, narrow
.weight 2
over_one_plus:
        copy_to_second
        make_fixed_point
        a + 1 -> a[s]
        0 -> c[s]
        swap_operands
        go to divide

; first = 1 / first
.weight 1
reciprocal:
        swap_operands
        0 -> c[w]
        0 -> a[w]
        a + 1 -> a[s]

; first = first / second, normalised. Both are normalised, or the first is zero.
.weight 15
divide: a exchange c[w]
        c exchange m                    ; the tags meet in A and C
        a - c -> c[x]
        combine_signs
        c exchange m
        0 -> a[w]
        a exchange c[w]
        12 -> p
        if a >= b[w]
        then go to .try
        c exchange m                    ; ten times the dividend has 15 digits: C keeps the top one in digit 12
        c - 1 -> c[x]
        c exchange m
        a exchange c[s]
        shift right c[w]
        shift left a[w]
        go to .try
.fits:  c + 1 -> c[s]
.try:   a - b -> a[w]
        if no carry go to .fits
        c - 1 -> c[p]
        if no carry go to .fits
        a exchange b[w]                 ; the divisor moves right, rounded up so that no digit can pass 9
        a - 1 -> a[w]
        shift right a[w]
        a + 1 -> a[w]
        a exchange b[w]
        go to divide_overdrawn
