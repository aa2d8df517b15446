; Square roots, digit by digit.
;
; Let q be the root so far of n, the *radicand*. (q + 1)²/2 - q²/2 = q + ½, so with (n - q²) / 2 in A, the next digit
; counts how many of q + ½, q + 1½, ... can be taken from A. C holds q with the ½ as a 5 one place below. As in
; division, the subtraction too many, or *overdraft*, is not put right: the next digit starts from 9 and pays it back.

.include "../arithmetic/settings.asm"

offer_sqrt sqrt_key, "digit by digit, non-restoring"

; The step from one digit to the next: the 5 moves down with P.
.macro next_root_digit
        p - 1 -> p
        shift right c[wp]
.endm

; The story's row for the digit at P.
.macro tell_root_digit
        .row root_digits, "digit" = c[p], "remainder" = fixed(signed(a, 14), 12),
            "root so far" = c[13:p] * 10^(p - 12 + exponent(m))
.endm

; Pays back an overdraft, lowering the digit at P from 9, and moves on.
.macro repay_root_digit
.lower: c - 1 -> c[p]
        a + c -> a[w]                   ; carries when the remainder is positive again
        if no carry go to .lower
        tell_root_digit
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
sqrt_key:
        if c[s] >= 1
        then go to domain_error
        c -> data                       ; LASTx
        .phase "Digit by digit", "Raising the root q by 1 uses up q + ½ of half the radicand. Each digit counts those."
        .table root_digits, "The root's digits", estimate="root so far", target=sqrt(key_x)
.if rolled_loops
        unpack
        jsb square_root
        go to finish_wide
.else
        if c[m] = 0
        then go to finish
        c + 1 -> c[xs]                  ; e + 100 is positive, and five times it still fits the field,
        c -> a[w]                       ; so one multiplication by 5 halves both mantissa and exponent
        c + c -> c[w]
        c + c -> c[w]
        a + c -> a[w]                   ; A = 5 × mantissa, and 5 × (e + 100) below it
        0 -> c[w]
        1 -> p
        load constant 5                 ; C = 50, and P = 0
        a -> b[x]                       ; ends in 5 if the exponent is odd
        shift right a[x]
        a - c -> c[x]                   ; (e + 100) / 2 - 50
        0 -> a[x]
        c exchange m                    ; M = the root's tag
        if b[p] = 0
        then go to .even
.start: 0 -> c[w]                       ; an odd exponent leaves a radicand from 10 to 100, and A is half of that
        first_root_trial 12
        go to .try
.even:  shift right a[w]                ; half of a radicand from 1 to 10
        go to .start

.raise: c + 1 -> c[p]
.try:   a - c -> a[w]                   ; take q + ½
        if no carry go to .raise
        tell_root_digit
        shift left a[w]
        next_root_digit
        repay_root_digit
        if p # 2
        then go to .try

        shift right a[w]                ; the root passes q + ½ just when n - q² > q, and A is (n - q²) / 2
        .phase "Round", "Round up if the remainder shows that the root is past the halfway point."
        .unrounded (c[m] + a / c) * 10^(exponent(m) - 9)
        a -> b[w]
        a + b -> a[w]                   ; n - q²
        a - c -> a[w]                   ; less q and a little
        if no carry go to .round_up
.pack:  a exchange c[w]
        m -> c
        go to finish_rounded
.round_up:
        c + 1 -> c[m]                   ; no carry: √99.99999999 is still below 9.9999999995
        always go to .pack
.endif

; first (A, C) = √|first|, to 14 digits.
;   in, out   first: normalised or zero, with an exponent within ±499
;   uses  B, M, P
; After some digits q hardly changes any more, and the cheaper division by q + ½ gives the rest. Eight are enough for
; the other functions. After ten, the quotient reaches ½ just when the true rest does, so the √ key can round by it.
square_root:
        a -> b[w]
        shift right b[w]                ; a tenth of the mantissa, to be added five times
        0 -> a[w]
        .repeat 5
        a + b -> a[w]
        .endr
        a exchange b[w]                 ; half the mantissa waits in B
        c -> a[xs]
        a + c -> a[xs]                  ; carries if the exponent e is negative
        if no carry go to .extended
        c - 1 -> c[m]                   ; then nines go in front of it
.extended:
        c -> a[w]
        c + c -> c[w]
        c + c -> c[w]
        a + c -> c[w]                   ; 5e
        c -> a[w]                       ; ends in 5 if e is odd
        shift right c[w]                ; e / 2, rounded down
.halved:
        0 -> c[ms]
        c exchange m                    ; M = the root's tag
        0 -> c[w]
        a exchange b[w]
        0 -> p
        if b[p] = 0
        then go to .even
        first_root_trial 12             ; e is odd: read narrow, A is half of a radicand from 10 to 100
        go to .try

.even:  first_root_trial 13             ; the first digit is at most 3, so there is room to find it one place up,
        go to .try_first                ; where the radicand need not lose a digit
.raise_first:
        c + 1 -> c[p]
.try_first:
        a - c -> a[w]
        if no carry go to .raise_first
        shift right c[w]                ; C moves right, where otherwise A would move left
        12 -> p
        .row root_digits, "digit" = c[p], "remainder" = fixed(signed(a, 14), 13), "root so far" = c[p] * 10^exponent(m)
        go to .overdrawn

.raise: c + 1 -> c[p]
.try:   a - c -> a[w]                   ; take q + ½
        if no carry go to .raise
        tell_root_digit
        shift left a[w]
.overdrawn:
        next_root_digit
        repay_root_digit
        if p # 4 - 2 * rolled_loops     ; eight digits, or ten
        then go to .try

        load constant 5                 ; the divisor is q + ½, which the remainder is below
        a exchange c[w]
        a -> b[w]
        shift left a[w]                 ; the digits so far, wide
        a exchange c[w]
        5 - 2 * rolled_loops -> p       ; the quotient goes in below them
        go to divide_digits
