; Powers of ten cost nothing on a decimal machine, so every method for ln and e^x leaves them to the exponent.

.weight 5
load_ln_ten:
        load_narrow_b ln(10)
        return

; Splits the first as k × ln 10 + r, with 0 <= r < ln 10, so that e^first = e^r × 10^k.
; A k of 200 or more becomes 199: that overflows too, and still fits a tag.
;   in    B: ln 10, narrow
;   out   A: r, narrow    C: the tag of 10^k
remove_decades:
        shift right a[w]
        if_exponent_not_negative .find_top
        make_fixed_point
.find_top:                              ; k has as many digits as the first has before its point
        15 -> p
.raise: p + 1 -> p
        if p # 3
        then go to .lower
.huge:  0 -> a[w]
        2 -> p
        .digits 199, 3
        go to .sign
.lower: c - 1 -> c[x]
        if no carry go to .raise
        0 -> c[x]
        go to .try
.next:  shift left a[w]
        go to .try
.fits:  c + 1 -> c[p]
.try:   a - b -> a[w]
        if no carry go to .fits
        a + b -> a[w]
        p - 1 -> p
        if p # 15
        then go to .next
        if c[xs] = 0
        then go to .sign
        c - 1 -> c[xs]
        if c[xs] >= 1
        then go to .huge
        c + 1 -> c[xs]
.sign:  if c[s] = 0
        then go to .done
        0 -> c[s]                       ; -(k ln 10 + r) = -(k + 1) ln 10 + (ln 10 - r)
        0 - c -> c[x]
        if_zero .done
        c - 1 -> c[x]
        a exchange b[w]
        a - b -> a[w]
.done:  return

; first = r + n × ln 10, by shift and add over the digits of n.
;   in    A: r, narrow, from 0 to ln 10    B: ln 10, narrow    C: n in its exponent
add_decades:
        0 -> c[ms]
        if_exponent_not_negative .multiply
        change_sign                     ; r + n ln 10 = -((ln 10 - r) + (-n - 1) ln 10)
        0 - c - 1 -> c[x]
        complement_a
        a + b -> a[w]
.multiply:
        0 -> p
        go to .count
.next:  shift right a[w]
        p + 1 -> p
        go to .count
.add:   a + b -> a[w]
.count: c - 1 -> c[p]
        if no carry go to .add
        0 -> c[p]
        if c[x] >= 1
        then go to .next
.exponent:                              ; one for being narrow, and one for each shift
        c + 1 -> c[x]
        p - 1 -> p
        if p # 15
        then go to .exponent
        go to normalise
