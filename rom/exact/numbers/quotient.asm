; Quotients of working numbers: shift and subtract, with the remainder's 15th digit in digit 13 of C.
;
; The first pass finds two digits so, and leaves the other twelve to the quicker divider of the ÷ key, which takes a
; divisor of 13 digits. It is off by under 2 units in the 14th digit.
;
; The second pass finds all of Q = H / h, corrects the remainder by L - Q × l for the low halves, and divides that by h
; too. It is off by under 4 parts in 10^26.

; Brings down a zero, and counts in digit P of C how often B fits into what is left.
.macro next_quotient_digit
        a exchange c[s]
        shift left a[w]
        go to .try
.fits:  c + 1 -> c[p]
.try:   a - b -> a[w]
        if no carry go to .fits
        c - 1 -> c[s]
        if no carry go to .fits
        a + b -> a[w]
.endm

; first = first / second. Division by zero is a pole, and ends the function.
over:   if a[w] >= 1
        then go to .nonzero
        go to zero_result
.nonzero:
        if b[w] = 0
        then go to finish_at_pole
        tags_meet
        a - c -> c[x]
        multiply_signs
        c exchange m
        a exchange c[w]
        0 -> c[w]
        if a >= b[w]
        then go to .try_first
        c exchange m                    ; make the first digit count: divide ten times as much
        c - 1 -> c[x]
        if precise = 0
        then go to .scaled
        down rotate
        a exchange c[w]
        shift left a[w]                 ; 10 L
        a exchange c[w]
        .repeat 3
        down rotate
        .endr
.scaled:
        c exchange m
        a exchange c[s]
        shift left a[w]
        go to .try_first
.first_fits:                            ; digit 13 of C is taken, so the first digit is counted in the tag
        c exchange m
        c + 1 -> c[s]
        c exchange m
.try_first:
        a - b -> a[w]
        if no carry go to .first_fits
        c - 1 -> c[s]
        if no carry go to .first_fits
        a + b -> a[w]
        12 -> p
.digit: next_quotient_digit
        p - 1 -> p
        if precise = 0
        then go to .join
        if p # 15
        then go to .digit
.join:  a exchange c[s]
        c exchange m
        a exchange c[s]
        0 -> c[s]
        c exchange m
        a exchange c[s]                 ; the first digit is in its place
        if precise = 0
        then go to .last_twelve

        b exchange c[w]
        down rotate
        down rotate
        a exchange c[w]
        down rotate                     ; B: Q    D: h    E: L    F: the remainder
        0 -> c[w]
        a exchange c[w]
        accumulate_product              ; Q × l
        down rotate
        b exchange c[w]
        c exchange m
        down rotate
        down rotate                     ; B: h    M: Q    E: the tag    F: L
        a exchange c[w]
        a - c -> a[w]                   ; the remainder - Q × l
        if no carry go to .taken
.overdrawn:                             ; Q was too large
        c exchange m
        c - 1 -> c[w]
        c exchange m
        a + b -> a[w]
        if no carry go to .overdrawn
.taken: .repeat 3
        down rotate
        .endr
        a + c -> a[w]                   ; and + L
        if no carry go to .given
        c exchange m
.spilt: c + 1 -> c[w]                   ; Q was too small. The borrow will pay for that carry
        a - b -> a[w]
        if no carry go to .spilt
        c exchange m
.given: m -> c
        count_fits w
        c exchange m
        0 -> c[w]
        12 -> p
.low_digit:
        next_quotient_digit
        p - 1 -> p
        if p # 15
        then go to .low_digit
        0 -> c[s]
        a exchange c[w]
        .repeat 3
        down rotate
        .endr
        c exchange m
        a exchange c[w]
        c -> stack                      ; A, D: the quotient    M: its tag
        if a[w] >= 1
        then go to .below_ten
        go to add_aligned_halves.reached_ten    ; rounding errors took 9.99... to 10
.below_ten:
        m -> c
        go to strip_zeros

.last_twelve:
        a exchange b[w]                 ; the divisor moves right, rounded up so that no digit can pass 9
        a - 1 -> a[w]
        shift right a[w]
        a + 1 -> a[w]
        a exchange b[w]
        go to divide_digits
