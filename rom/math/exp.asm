; Exponentials by pseudo-multiplication: the logarithm's two passes, run backwards.
;
; Take ln 2, ln 1.1, ln 1.01, ... out of r as often as they fit. Then e^r is the product of those factors.
; The stages do not hold the product but w = e^r - 1, which keeps its digits when r is small.

offer_exp exp_key, "pseudo-multiplication"
offer_pow10 pow10_key, "pseudo-multiplication"
offer_expm1 expm1_key, "pseudo-multiplication"

.status negative = 10
.link exponential, s8, s9
.link small_exponential, s8, s9

; first = e^first, normalised.
.macro exponentiate
        jsb load_ln10
        jsb split_decades
        call exponential
.endm

; 10^x = 10^n × e^(f × ln 10), where n and f are the whole and the fraction of x.
.weight 4
pow10_key:
        c -> data
        0 -> b[w]
        b exchange c[w]
        c + 1 -> c[s]
        b exchange c[w]
        unpack
        jsb split_decades
        shift left a[w]
        scale_by ln(10) / 10
        0 -> negative
        go to exp_of_first.split

exp_key:
        c -> data
        unpack
        0 -> negative

; X = e^first, or its opposite with `negative`.
.weight 8
exp_of_first:
        jsb load_ln10
        jsb split_decades
.split: call exponential
        if negative = 0
        then go to finish_normal
.weight 0
        13 -> p
        load constant 9
        go to finish_normal

; For a small x the stages give w themselves, and e^-x - 1 = -w / (1 + w).
expm1_key:
        c -> data
        unpack
        if_below_tenth .small
        exponentiate
        jsb distance_from_one
        go to finish_with_sign_of_x
.small: 0 -> negative
        if c[s] = 0
        then go to .size
        1 -> negative
        0 -> c[s]
.size:  call small_exponential
        if negative = 0
        then go to finish_wide
        jsb over_one_plus
        go to finish_with_sign_of_x

; Counts how often B fits into A, in a field of C.
.macro count_fits field
        go to .try
.fits:  c + 1 -> c[{field}]
.try:   a - b -> a[w]
        if no carry go to .fits
        a + b -> a[w]
.endm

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

; first = e^first - 1, normalised, for a normalised first between 0 and 0.2.
.weight 1
small_exponential:
        jsb make_room_for_counts
        enter_stage exp_stage
.weight 0
        add_tiny_half_square
        go to small_exp_found.tagged

; first = 10^n × e^r, normalised.
;   in    A: r, wide, from 0 to ln 10    C: a tag with the exponent n
; Stage 0 counts one too many, which tells the later stages who started them.
.weight 15
exponential:
        c exchange m
        0 -> c[w]
        jsb log_factor_0
.try:   c + 1 -> c[p]
        a - b -> a[w]
        if no carry go to .try
        a + b -> a[w]
        shift left a[w]
        .for j = 1 to 4
exp_stage_{j}:
        take_out log_factor, {j}
        .endfor
        if_counted_by 0, exp_product

; (1 + w) × (1 + 10^-j) makes w + w × 10^-j + 10^-j of w. Scaled by 10^j, the last term is a 1 in digit 13.
.macro grow j
        shift right a[w]
        go to .count
.step:  a -> b[w]
        .repeat {j}
        shift right b[w]
        .endr
        a + b -> a[w]
        a + 1 -> a[s]
.count: c - 1 -> c[p]
        if no carry go to .step
        leave_if_last small_exp_found
.endm

.weight 1
        .for j = 5 to 6
exp_stage_{j}:
        take_out log_factor, {j}
        .endfor
        add_half_square 7
        6 -> p
        grow 6
        grow 5
        go to exp_product.stages

.weight 15
exp_product:
        add_half_square 5
        4 -> p
.stages:
        .for j = 4 to 1 step -1
        grow {j}
        .endfor
        shift right a[w]
        a + 1 -> a[s]
        c - 1 -> c[p]
        always go to .count
.double:
        a -> b[w]
        a + b -> a[w]
        if no carry go to .count
        0 -> a[w]                       ; an r just below ln 10 can come out as 10
        a - 1 -> a[w]
.count: c - 1 -> c[p]
        if no carry go to .double
        m -> c
        return from exponential

.weight 1
small_exp_found:
        m -> c
        jsb tag_of_stage
.tagged:
        normalise_once
        return from small_exponential
