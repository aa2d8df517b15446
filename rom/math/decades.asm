; The range reduction of e^x and 10^x: whole powers of ten go to the exponent.

; Splits the first into n × B + r with 0 <= r < B. Any n beyond ±199 is as good as 199.
;   in    B: wide, from 1 to 3, its last digit 0    out   A: r, wide    C: a tag with the exponent n
.weight 15
split_decades:
        if_exponent_not_negative .whole
.weight 2
        make_fixed_point
        go to .sign
.weight 15
.whole: 1 -> p
        c - 1 -> c[x]
        if no carry go to .ten_or_more
        0 -> c[x]
        count_fits x
.sign:  if c[s] = 0
        then go to .split
        0 -> c[s]
        0 - c -> c[x]
        if a[w] >= 1
        then go to .from_above
        go to .split
.from_above:
        c - 1 -> c[x]
        a exchange b[w]
        a - b -> a[w]
.split: return

.weight 5
.ten_or_more:
        if c[x] >= 1
        then go to .hundred_or_more
        count_fits p
        shift right b[w]
.units: count_fits x
        shift left a[w]
        a exchange b[w]
        shift left a[w]
        a exchange b[w]
        go to .sign

.weight 0
.hundred_or_more:
        c - 1 -> c[x]
        if c[x] >= 1
        then go to .huge
        if a >= b[w]
        then go to .second_hundred
        go to .tens
.second_hundred:
        a - b -> a[w]
        c + 1 -> c[xs]
        if a >= b[w]
        then go to .huge
.tens:  shift right b[w]
        count_fits p
        shift left a[w]
        go to .units
.huge:  0 -> a[w]
        2 -> p
        .digits 199, 3
        go to .sign
