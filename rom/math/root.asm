; Square roots, digit by digit.
;
; (q + 1)²/2 - q²/2 = q + ½. So with half the radicand in A, the root's next digit counts how many of q + ½,
; q + 1½, ... can be taken from A. C holds q with the ½ as a 5 one place below. As in division, an overdraft is
; not put right: the next digit starts from 9 and pays it back.

offer_sqrt sqrt_key, "digit by digit, non-restoring"

; The step from one digit to the next: the 5 moves down with P.
.macro next_root_digit
        p - 1 -> p
        shift right c[wp]
.endm

; Pays back an overdraft, lowering the digit at P from 9, and moves on.
.macro repay_root_digit
.lower: c - 1 -> c[p]
        a + c -> a[w]
        if no carry go to .lower
        shift left a[w]
        next_root_digit
.endm

; C = q + ½ for q = 0, with P at the digit `top`. C must be zero.
.macro first_root_trial top
        {top} - 1 -> p
        load constant 5
        {top} -> p
.endm

; X = √X. Ten digits are worked out, and the exact remainder decides the rounding.
.weight 10
sqrt_key:
        if c[s] >= 1
        then go to domain_error
        c -> data
        if c[m] = 0
        then go to finish
        c + 1 -> c[xs]                  ; e + 100 is positive, and five times it still fits the field,
        c -> a[w]                       ; so one multiplication by 5 halves both mantissa and exponent
        c + c -> c[w]
        c + c -> c[w]
        a + c -> a[w]
        0 -> c[w]
        1 -> p
        load constant 5
        a -> b[x]                       ; ends in 5 if the exponent is odd
        shift right a[x]
        a - c -> c[x]                   ; (e + 100) / 2 - 50
        0 -> a[x]
        c exchange m
        if b[p] = 0
        then go to .even
.start: 0 -> c[w]
        first_root_trial 12
        go to .try
.even:  shift right a[w]
        go to .start

.raise: c + 1 -> c[p]
.try:   a - c -> a[w]
        if no carry go to .raise
        shift left a[w]
        next_root_digit
        repay_root_digit
        if p # 2
        then go to .try

        shift right a[w]                ; the root passes q + ½ just when n - q² > q, and A is (n - q²) / 2
        a -> b[w]
        a + b -> a[w]
        a - c -> a[w]
        if no carry go to .round_up
.pack:  a exchange c[w]
        m -> c
        go to finish_rounded
.round_up:
        c + 1 -> c[m]                   ; √99.99999999 is still below 9.9999999995
        always go to .pack

; first = √first, to 14 digits. The first is normalised or zero, with an exponent within ±199.
; Eight digits in, q hardly changes any more, and the cheaper division by q gives the other six.
.weight 8
square_root:
        a -> b[w]                       ; half the mantissa waits in B
        shift right b[w]
        0 -> a[w]
        .repeat 5
        a + b -> a[w]
        .endr
        a exchange b[w]
        c -> a[w]                       ; the exponent is halved in the same way
        c + c -> c[w]
        c + c -> c[w]
        a + c -> c[w]
        c -> a[w]                       ; ends in 5 if it is odd
        shift right c[w]
        if c[xs] = 0
        then go to .halved
        2 -> p                          ; extend its sign
        load constant 9
.halved:
        c exchange m
        0 -> c[w]
        a exchange b[w]
        0 -> p
        if b[p] = 0
        then go to .even
        first_root_trial 12
        go to .try

.even:  first_root_trial 13             ; the first digit is at most 3, so there is room to find it one place up,
        go to .try_first                ; where the radicand need not lose a digit
.raise_first:
        c + 1 -> c[p]
.try_first:
        a - c -> a[w]
        if no carry go to .raise_first
        shift right c[w]
        12 -> p
        go to .overdrawn

.raise: c + 1 -> c[p]
.try:   a - c -> a[w]
        if no carry go to .raise
        shift left a[w]
.overdrawn:
        next_root_digit
        repay_root_digit
        if p # 4
        then go to .try

        load constant 5                 ; the divisor is q + ½, which the remainder is below
        a exchange c[w]
        a -> b[w]
        shift left a[w]                 ; the digits so far, wide
        a exchange c[w]
        5 -> p
        go to divide_digits
