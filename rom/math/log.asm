; Logarithms by pseudo-division.
;
; Multiply y by 2, 1.1, 1.01, ... as often as it stays below 1. Then -ln y is the sum of the factors' logarithms.
; The stages do not hold y but its distance v = 1 - y, which keeps its digits as y closes in on 1.

offer_ln ln_key, "pseudo-division"
offer_log log_key, "pseudo-division"
offer_ln1p ln1p_key, "pseudo-division"

; What becomes of the logarithm. Without the first of these, it is the result.
.status log_goes_on = 8
.status log_is_area = 9                 ; it is an inverse hyperbolic function
.status log_is_halved = 11              ; with `log_is_area`
.status log_is_for_power = 11           ; without `log_is_area`: y^x, and not the common logarithm

.weight 0
ln1p_key:
        0 -> log_goes_on
        if c[s] = 0
        then go to .allowed
        if c[xs] = 0                    ; -1 or less
        then go to domain_error
.allowed:
        c -> data
        unpack
        if_below_tenth .small
        if c[s] = 0
        then go to .above
        0 -> c[s]
        jsb distance_from_one
        jsb normalise
        go to logarithm
.above: jsb add_one
        jsb normalise
        go to logarithm
.small: if c[s] = 0
        then go to log_of_one_plus
        go to log_from_distance

.weight 4
log_key:
        1 -> log_goes_on
        0 -> log_is_area
        0 -> log_is_for_power
        go to log_of_x
ln_key: 0 -> log_goes_on
log_of_x:
        if c[s] >= 1
        then go to domain_error
        if c[m] = 0
        then go to domain_error
        c -> data
        unpack

; first = ln first, for a normalised first above zero. Ends at `log_found`.
; From 0.5 to 2 the result may be small, so the distance from 1 is taken at once, while it is exact.
.weight 8
logarithm:
        a -> b[w]
        if c[x] = 0
        then go to .units
        c + 1 -> c[x]
        if no carry go to .far
.weight 1
        a + b -> a[w]
        if no carry go to .far
        0 -> a[w]
        a - b -> a[w]                   ; v = 1 - x
        c - 1 -> c[x]
        c - 1 -> c[s]
        jsb normalise
        go to log_from_distance
.weight 8
.far:   c - 1 -> c[x]
.restore:
        a exchange b[w]
        go to far_logarithm
.weight 1
.units: a - 1 -> a[s]
        if a[s] >= 1
        then go to .restore
        jsb normalise
        if a[s] >= 1
        then go to log_of_one_plus
        go to log_found

; ln(1 + u) = -ln(1 - v) with v = u / (1 + u).
log_of_one_plus:
        jsb over_one_plus

; first = -ln(1 - v), where v is the size of the first, at most 0.5. The sign stays. Ends at `log_found`.
log_from_distance:
        jsb make_room_for_counts
        enter_stage log_stage
.weight 0
        add_tiny_half_square
        go to log_found

; first = ln first, to 13 decimals, for a normalised first that is not within 0.1 of 1. Ends at `log_found`.
; The mantissa m stands for y = m / 10. Stage 0 counts one too many, which tells the later stages who started them.
.weight 15
far_logarithm:
        c exchange m
        0 -> c[w]
.double:
        c + 1 -> c[x]
        a -> b[w]
        a + b -> a[w]
        if no carry go to .double
        0 -> a[w]
        a - b -> a[w]                   ; 10 - m = 10 v

; y × (1 + 10^-j) makes v + v × 10^-j - 10^-j of v. Scaled by 10^j, the last term is a 1 in digit 13.
.macro log_stage j
log_stage_{j}:
        {j} -> p
        go to .try
.fits:  c + 1 -> c[p]
.try:   a -> b[w]
        .repeat {j}
        shift right a[w]
        .endr
        a + b -> a[w]
        a - 1 -> a[s]
        if no carry go to .fits
        a exchange b[w]                 ; once too often: B still has the value before
        shift left a[w]
.endm
        .for j = 1 to 4
        log_stage {j}
        .endfor
        if_counted_by 0, log_sum
.weight 2
        log_stage 5
        log_stage 6
        add_half_square 7
        .for j = 6 to 5 step -1
        add_back log_factor, {j}
        .endfor
        go to log_sum.stages

.weight 15
log_sum:
        add_half_square 5
.stages:
        .for j = 4 to 1 step -1
        add_back log_factor, {j}
        .endfor
        jsb log_factor_0                ; stage 0 is the last, so it does not ask whether it may leave
        shift right a[w]
        c - 1 -> c[p]                   ; its count is one too high, so there is no borrow
        always go to .count
.add:   a + b -> a[w]
.count: c - 1 -> c[p]
        if no carry go to .add

; A is L = -ln(m / 10), and the exponent e is still to come:
;     e >= 0:  ln x = e × ln 10 + (ln 10 - L)        e < 0:  -ln x = (-e - 1) × ln 10 + L
log_add_decades:
        m -> c
        c + 1 -> c[xs]
        if no carry go to .above_one
        c - 1 -> c[xs]
        0 - c - 1 -> c[x]
        c - 1 -> c[s]
        jsb load_ln10
        go to .decades
.above_one:
        c - 1 -> c[xs]
        negate
        jsb load_ln10
        a + b -> a[w]
.decades:
        if c[x] = 0
        then go to log_found
        a + b -> a[w]                   ; the first still fits 13 decimals, which y^x is glad of
        c - 1 -> c[x]
        if c[x] = 0
        then go to log_found
        shift right a[w]
        shift right b[w]
        0 -> p
        go to .count_units
.unit:  a + b -> a[w]
.count_units:
        c - 1 -> c[p]
        if no carry go to .unit
        shift right c[x]
        if c[x] = 0
        then go to .below_thirty
.weight 0
        shift right a[w]
.ten:   a + b -> a[w]
        c - 1 -> c[x]
        if c[x] >= 1
        then go to .ten
        c + 1 -> c[x]
.weight 8
.below_thirty:
        c + 1 -> c[x]

.weight 15
log_found:
        if log_goes_on = 0
        then go to finish_wide
.weight 8
        normalise_once
        if log_is_area = 0
        then go to .scale
        go to area_found
.weight 3
.scale: if log_is_for_power = 0
        then go to common_logarithm
        go to power_from_logarithm

.weight 2
small_log_found:
        m -> c
        jsb tag_of_stage
        go to log_found

; log x = ln x / ln 10
.weight 3
common_logarithm:
        if a[w] >= 1
        then go to .nonzero
        go to finish_zero
.nonzero:
        scale_all_digits_by 1 / ln(10)
        always go to finish_wide
