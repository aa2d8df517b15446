; Powers of ten cost nothing on a decimal machine, so every method for ln and e^x leaves them to the exponent:
;
;     ln(m × 10^n) = ln m + n ln 10            e^(r + k ln 10) = e^r × 10^k

; B = ln 10, narrow.
;   keeps  A, C    uses  P
load_ln_ten:
        load_narrow_b ln(10)
        return

; Splits the first as k × ln 10 + r, with 0 <= r < ln 10, by a long division that stops at the point.
; A k of 200 or more becomes 199: that overflows too, and still fits a tag.
;   in    the first    B: ln 10, narrow
;   out   A: r, narrow    C: the tag of 10^k
;   uses  B, P
remove_decades:
        shift right a[w]                ; narrow, like ln 10
        if_exponent_not_negative .find_top
        make_fixed_point                ; below 1: now its exponent is 0
.find_top:                              ; P = the exponent, which is the place of k's first digit
        15 -> p
.raise: p + 1 -> p
        if p # 3
        then go to .lower
.huge:  0 -> a[w]                       ; 1000 or more
        2 -> p
        .digits 199, 3
        go to .sign
.lower: c - 1 -> c[x]
        if no carry go to .raise
        0 -> c[x]                       ; k grows here, digit by digit
        go to .try
.next:  shift left a[w]                 ; the remainder × 10, for the next digit
        go to .try
.fits:  c + 1 -> c[p]
.try:   a - b -> a[w]
        if no carry go to .fits
        a + b -> a[w]                   ; once too often: take it back
        p - 1 -> p
        if p # 15
        then go to .next
        if c[xs] = 0                    ; k's hundreds: 0 and 1 will do
        then go to .sign
        c - 1 -> c[xs]
        if c[xs] >= 1
        then go to .huge
        c + 1 -> c[xs]
.sign:  if c[s] = 0
        then go to .done
        0 -> c[s]                       ; -(k ln 10 + r) = -(k + 1) ln 10 + (ln 10 - r)
        0 - c -> c[x]                   ; -k
        if_zero .done                   ; with r = 0 that is all
        c - 1 -> c[x]                   ; -(k + 1)
        a exchange b[w]
        a - b -> a[w]                   ; ln 10 - r
.done:  return

; first = r + n × ln 10, by shift and add over the digits of n, from the lowest up.
;   in    A: r, narrow, from 0 to ln 10    B: ln 10, narrow    C: n in its exponent
;   out   the first, normalised or zero
;   uses  P
add_decades:
        0 -> c[ms]
        if_exponent_not_negative .multiply
        change_sign                     ; r + n ln 10 = -((ln 10 - r) + (-n - 1) ln 10), where nothing is negative
        0 - c - 1 -> c[x]               ; -n - 1
        complement_a
        a + b -> a[w]                   ; ln 10 - r
.multiply:
        0 -> p
        go to .count
.next:  shift right a[w]                ; the next digit of n is worth ten times as much, so the sum moves right
        p + 1 -> p
        go to .count
.add:   a + b -> a[w]                   ; at most ten times ln 10, which digit 13 has room for
.count: c - 1 -> c[p]
        if no carry go to .add
        0 -> c[p]                       ; this digit is used up
        if c[x] >= 1
        then go to .next
.exponent:                              ; one for being narrow, and one for each shift
        c + 1 -> c[x]
        p - 1 -> p
        if p # 15
        then go to .exponent
        go to normalise
