; The first step of e^x and 10^x: whole powers of ten, or *decades*, go to the exponent. B is ln 10 for e^x, 1 for 10^x.

; Splits x into n × B + r with 0 <= r < B, by a long division that stops at the units.
;   in    first (A, C): x, normalised or zero    B: wide, from 1 to 3, its last digit 0
;   out   A: r, in fixed point    C: a tag with the exponent n. Any n beyond ±199 is as good as 199.
;   keeps  M    uses  B, P
split_decades:
        if_exponent_not_negative .whole
        make_fixed_point                ; |x| is below 1: n = 0
        go to .sign
.whole: 1 -> p                          ; where n has its tens
        c - 1 -> c[x]                   ; borrows if |x| is below 10
        if no carry go to .ten_or_more
        0 -> c[x]
        count_fits x                    ; n
.sign:  if c[s] = 0                     ; so far |x| = n × B + r
        then go to .split
        0 -> c[s]
        0 - c -> c[x]                   ; x = -n × B - r
        if a[w] >= 1
        then go to .from_above
        go to .split
.from_above:                            ; = (-n - 1) × B + (B - r)
        c - 1 -> c[x]
        a exchange b[w]
        a - b -> a[w]
.split: return

.ten_or_more:
        if c[x] >= 1
        then go to .hundred_or_more
        count_fits p                    ; the tens of n
        shift right b[w]                ; B loses only its 0
.units: count_fits x
        shift left a[w]                 ; r and B go back to fixed point
        a exchange b[w]
        shift left a[w]
        a exchange b[w]
        go to .sign

.hundred_or_more:
        c - 1 -> c[x]
        if c[x] >= 1                    ; 1000 or more
        then go to .huge
        if a >= b[w]
        then go to .second_hundred
        go to .tens
.second_hundred:
        a - b -> a[w]
        c + 1 -> c[xs]                  ; n is 100 or more
        if a >= b[w]                    ; 200 or more
        then go to .huge
.tens:  shift right b[w]
        count_fits p
        shift left a[w]
        go to .units
.huge:  0 -> a[w]                       ; the result overflows or underflows anyway
        2 -> p
        .digits 199, 3
        go to .sign
