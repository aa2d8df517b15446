; Square roots digit by digit, as on paper. Both methods give the same eleven digits, and so always round correctly.
;
; Raising a root s by one unit u of its last place uses up (s + u)² - s² = 2u (s + u/2) of x. So keep the remainder as
; r = (x - s²) / 2u. Then each unit takes s + u/2 from r, and that is just the digits of s with a 5 behind them.
; Moving on a place makes r ten times as large, and moves the 5 right.

.key g, @06, restoring_root_key, name=sqrt_restoring, computes=sqrt, legend="√ digit", method="digit by digit, restoring", help="Square root, digit by digit"
.key g, @56, bond_root_key, name=sqrt_bond, computes=sqrt, legend="√ Bond", method="digit by digit, Bond's non-restoring", help="Square root by Bond's non-restoring method"

.const last_root_place = 2

; Writes X as n × 100^k with n from 1 to 100. Does not return if X is negative or zero.
;   out   A: r = n/2, narrow    C: a 5 in digit 12    P: 12    M: the tag of 10^k
.weight 2
begin_root:
        if_negative domain_error
        c -> data
        if c[m] = 0
        then go to finish_zero
        0 -> a[w]
        a exchange c[m]
        a -> b[w]
        .repeat 4
        a + b -> a[w]                   ; 5 × mantissa is n/2 if the exponent is odd
        .endr
        a exchange b[w]
        c -> a[x]
        c + c -> c[x]
        c + c -> c[x]
        a + c -> c[x]                   ; 5 × exponent: k, followed by a 5 if it is odd
        0 -> p
        if c[p] >= 1
        then go to .odd
        shift right b[w]
.odd:   shift right c[x]
        a exchange c[xs]                ; k has the exponent's sign
        c exchange m
        a exchange b[w]
        load_narrow 5
        12 -> p
        return

; Subtracts, raising digit P of the root, until r is overdrawn.
.macro raise_digit
        shift right c[wp]
        go to .try
.fits:  c + 1 -> c[p]
.try:   a - c -> a[w]
        if no carry go to .fits
.endm

; Restoring: each overdraft is paid back before the next place.
restoring_root_key:
        jsb begin_root
.weight 20
.digit: raise_digit
        a + c -> a[w]
        shift left a[w]
        p - 1 -> p
        if p # last_root_place - 1
        then go to .digit

;   in    C: the root    M: its tag
.weight 2
end_root:
        a exchange c[w]
        m -> c
        go to finish_narrow

; Non-restoring: the overdraft stays, so r is that of a root one unit too large. The next digit comes down from there,
; 9, 8, 7..., *adding* until r is no longer negative. Every addition and subtraction then does useful work.
bond_root_key:
        jsb begin_root
.weight 20
.pair:  raise_digit
        if p # last_root_place
        then go to .overdrawn
        go to end_root
.overdrawn:
        shift left a[w]
        p - 1 -> p
        shift right c[wp]
.lower: c - 1 -> c[p]
        a + c -> a[w]
        if no carry go to .lower
        shift left a[w]
        p - 1 -> p
        go to .pair
