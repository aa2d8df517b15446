; Square roots digit by digit, as on paper. Both methods give the same eleven digits, and so always round correctly.
;
; Raising a root s by one unit u of its last place uses up (s + u)² - s² = 2u (s + u/2) of x. So keep the remainder as
; r = (x - s²) / 2u. Then each unit takes s + u/2 from r, and that is just the digits of s with a 5 behind them.
; Moving on a place makes r ten times as large, and moves the 5 right.
;
; Throughout, A is r and C is s with its 5, both narrow, and P is the place of u.

.key g, @06, restoring_root_key, name=sqrt_restoring, computes=sqrt, legend="√ digit", method="digit by digit, restoring", help="Square root, digit by digit"
.key g, @56, bond_root_key, name=sqrt_bond, computes=sqrt, legend="√ Bond", method="digit by digit, Bond's non-restoring", help="Square root by Bond's non-restoring method"

.const last_root_place = 2              ; that of the eleventh digit

; Writes X as n × 100^k with n from 1 to 100, so that √X = √n × 10^k. Does not return if X is negative or zero.
;   in    C: X
;   out   A: r = n/2, narrow    C: a 5 in digit 12    P: 12    M: the tag of 10^k    LASTx
;   uses  B
begin_root:
        if_negative domain_error
        c -> data                       ; LASTx
        if c[m] = 0
        then go to finish_zero
        0 -> a[w]
        a exchange c[m]                 ; the mantissa, narrow
        a -> b[w]
        .repeat 4
        a + b -> a[w]                   ; 5 × mantissa is n/2 if the exponent is odd
        .endr
        a exchange b[w]                 ; it waits in B
        c -> a[x]
        c + c -> c[x]
        c + c -> c[x]
        a + c -> c[x]                   ; 5 × exponent: k, followed by a 5 if it is odd
        0 -> p
        if c[p] >= 1
        then go to .odd
        shift right b[w]                ; even: n is the mantissa itself, and n/2 a tenth of that
.odd:   shift right c[x]                ; k
        a exchange c[xs]                ; k has the exponent's sign
        c exchange m
        a exchange b[w]
        load_narrow 5                   ; `raise_digit` moves it behind the root's first digit
        12 -> p
        return

; Subtracts, raising digit P of the root, until r is overdrawn: below 0, in ten's complement.
.macro raise_digit
        shift right c[wp]               ; the 5 moves behind digit P, which starts at 0
        go to .try
.fits:  c + 1 -> c[p]
.try:   a - c -> a[w]                   ; r - (s + u/2)
        if no carry go to .fits
.endm

; For the story: the digit that has just been found.
.macro tell_root_digit
        .row root_digits, "digit" = c[p], "root" = floor(c / 10^p) * 10^(p - 12 + exponent(m)),
                "r" = fixed(signed(a, 14), 12)
.endm

; Restoring: each overdraft is paid back before the next place.
restoring_root_key:
        .phase "Find the digits", "Subtract the root so far, with a 5 behind it, until r is overdrawn; then pay that back."
        jsb begin_root
        .table root_digits, "Digits of the root", estimate="root", target=sqrt(key_x)
.digit: raise_digit
        a + c -> a[w]                   ; once too often: take it back
        tell_root_digit
        shift left a[w]                 ; u becomes a tenth, so r ten times as large
        p - 1 -> p
        if p # last_root_place - 1
        then go to .digit

; X = the root, rounded. Its 5 lies beyond the eleventh digit, where rounding does not look.
;   in    C: the root    M: its tag
end_root:
        a exchange c[w]
        m -> c
        go to finish_narrow

; Non-restoring: the overdraft stays, so r is that of a root one unit too large. The next digit comes down from there,
; 9, 8, 7..., *adding* until r is no longer negative. Every addition and subtraction then does useful work.
bond_root_key:
        .phase "Find the digits", "Count one digit up until r is overdrawn, and the next down from 9 until it is repaid."
        jsb begin_root
        .table root_digits, "Digits of the root", estimate="root", target=sqrt(key_x)
.pair:  raise_digit
        tell_root_digit
        if p # last_root_place          ; eleven digits end with a raised one
        then go to .overdrawn
        go to end_root
.overdrawn:
        shift left a[w]
        p - 1 -> p
        shift right c[wp]
.lower: c - 1 -> c[p]                   ; from 0 to 9 at first; the borrow stays inside the digit
        a + c -> a[w]                   ; carries when r passes 0
        if no carry go to .lower
        tell_root_digit
        shift left a[w]
        p - 1 -> p
        go to .pair
