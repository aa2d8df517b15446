; Logarithms by pseudo-division.
;
; Multiply y by 2, 1.1, 1.01, ... as often as it stays below 1. Then y × factors ≈ 1, so -ln y is the sum of the
; factors' logarithms, which a table has. It is like a division, whose digits count factors and not subtractions.
; The stages (read stages.asm first) hold not y but its distance v = 1 - y, which keeps its digits as y closes in on 1.
;
; Here y is a number below 1 that is made from the argument x, in one of three ways. Follow the top one first:
; ln_key, logarithm, far_logarithm, the stages 1 to 4, log_sum, log_add_decades, log_found.
;
;     x = m × 10^e, far from 1     y = m / 10     ln x = (e + 1) × ln 10 + ln y      far_logarithm
;     x from 0.5 to 1              y = x          ln x = ln y                        log_from_distance
;     x from 1 to 2                y = 1 / x      ln x = -ln y                       log_of_one_plus

.include "../arithmetic/settings.asm"

offer_ln ln_key, "pseudo-division"
offer_log log_key, "pseudo-division"
.if rare_functions
offer_ln1p ln1p_key, "pseudo-division"
.endif

; The processor keeps one return address, and the stages need it. So a caller jumps here, and says in status bits what
; is to become of the logarithm. `log_found` reads them.
.status log_goes_on = 8                 ; without it, the logarithm is the result
.status log_is_area = 9                 ; it is an inverse hyperbolic function, an "area function"
.status log_is_halved = 11              ; with `log_is_area`
.status log_is_for_power = 11           ; without `log_is_area`: y^x, and not the common logarithm

; X = ln(1 + X). Below 0.1 in size, X is itself the distance from 1, so 1 + X is never formed.
;   in    C: X, packed
ln1p_key:
        0 -> log_goes_on
        if c[s] = 0
        then go to .allowed
        if c[xs] = 0                    ; -1 or less
        then go to domain_error
.allowed:
        c -> data                       ; LASTx
        unpack
        if_below_tenth .small
        if c[s] = 0
        then go to .above
        0 -> c[s]
        jsb distance_from_one           ; 1 + X = 1 - |X|
        jsb normalise
        go to logarithm
.above: jsb add_one                     ; 1 + X
        jsb normalise
        go to logarithm
.small: if c[s] = 0                     ; a positive X is u
        then go to log_of_one_plus
        go to log_from_distance         ; v = |X|, and the sign is already the result's

; X = log X, and X = ln X.
;   in    C: X, packed
log_key:
        1 -> log_goes_on
        0 -> log_is_area
        0 -> log_is_for_power
        go to log_of_x
ln_key: 0 -> log_goes_on
log_of_x:
        if c[s] >= 1                    ; negative
        then go to domain_error
        if c[m] = 0                     ; zero
        then go to domain_error
        c -> data                       ; LASTx
        unpack

; first (A, C) = ln first. Ends at `log_found`.
;   in    first: x, normalised and above zero    uses  B, M, P
; From 0.5 to 2 the result may be small, so the distance from 1 is taken at once, while it is exact.
logarithm:
        a -> b[w]                       ; B keeps the mantissa through the tests
        if c[x] = 0                     ; x is from 1 to 10
        then go to .units
        c + 1 -> c[x]                   ; carries if the exponent is -1
        if no carry go to .far
        a + b -> a[w]                   ; carries if the mantissa is 5 or more
        if no carry go to .far
        0 -> a[w]                       ; x is from 0.5 to 1
        a - b -> a[w]                   ; 10 - mantissa = 10 v
        c - 1 -> c[x]                   ; the exponent is -1 again
        c - 1 -> c[s]                   ; the logarithm will be negative
        jsb normalise
        go to log_from_distance
.far:   c - 1 -> c[x]                   ; the exponent as it was
.restore:
        a exchange b[w]                 ; and the mantissa
        go to far_logarithm
.units: a - 1 -> a[s]                   ; u = x - 1
        if a[s] >= 1                    ; x is 2 or more
        then go to .restore
        jsb normalise
        if a[s] >= 1                    ; u is not 0
        then go to log_of_one_plus
        .phase "At 1", "The logarithm of 1 is 0."
        go to log_found

; first (A, C) = ln(1 + u) = -ln(1 - v), with v = u / (1 + u), since 1 - v = 1 / (1 + u). Ends at `log_found`.
;   in    first: u, normalised, between 0 and 1    uses  B, M, P
log_of_one_plus:
        .phase "Distance from 1", "ln(1 + u) = -ln(1 - v) with v = u / (1 + u), which keeps every digit of a small u."
        .step "u", first
        jsb over_one_plus               ; v; the code runs on into `log_from_distance`
        .step "v = u / (1 + u)", first

; For the story: the sum of the logarithms of the factors counted so far. A count of stage 0 is one too high.
.form log_of_factors = sum(k, 0, 6, c[k] * ln(1 + 10^-k)) - if(c[0] > 0, ln(2), 0)

; Opens the story of the first pass, in which a product climbs from (1 - v) × goal to the goal.
.macro tell_pseudo_division goal, v
        .note log_goal = {goal}, log_wanted = if({v} < 1e-30, {v}, -ln(1 - ({v}))), stage_unit = 1
        .phase "Pseudo-division", "Multiply by factors that take only a shift and an addition, while below {goal}."
        .table factors, "The product climbs to {goal}", picture=staircase, value="product", aim={goal},
            estimate="sum of ln factor", target=log_wanted
.endm

.macro tell_log_sum
        .phase "Sum the logarithms", "Add up count × ln factor from the table, the smallest first."
.endm

; first (A, C) = -ln(1 - v), with the sign that first had. Ends at `log_found`.
;   in    first: ±v, normalised, at most 0.5 in size    uses  B, M, P
log_from_distance:
        tell_pseudo_division 1, abs(first)
        jsb make_room_for_counts
        enter_stage log_stage           ; it goes on here only if v is too small for any stage
        add_tiny_half_square            ; -ln(1 - v) = v + v²/2
        go to log_found

; first (A, C) = ln first, to 13 decimals. Ends at `log_found`.
;   in    first: m × 10^e, normalised, and not within 0.1 of 1    uses  B, M, P
; The mantissa m is 10 y, so stage 0 doubles it as often as it stays below 10. The doubling that fails is counted too,
; which tells the later stages that the result is not small. The code then runs on into stage 1, below the two macros.
far_logarithm:
        tell_pseudo_division 10, 1 - fixed(a, 14)
        c exchange m                    ; M keeps the exponent e until `log_add_decades`
        0 -> c[w]                       ; no counts yet
.double:
        c + 1 -> c[x]                   ; digit 0 counts for stage 0
        .row factors, "factor" = 2, "count" = c[0] - 1, "product" = fixed(a, 13), "sum of ln factor" = log_of_factors
        a -> b[w]
        a + b -> a[w]                   ; carries when 2m reaches 10; B still has the m before
        if no carry go to .double
        0 -> a[w]
        a - b -> a[w]                   ; 10 - m = 10 (1 - y) = 10 v, the scale of stage 1

; The first pass of stage j: multiplies y by 1 + 10^-j as often as it stays below 1.
; The new v is 1 - (1 - v)(1 + 10^-j) = v + v × 10^-j - 10^-j. A holds V = v × 10^j, so the new V is V + V × 10^-j - 1.
;   in    A: V    P: j    out   A: v × 10^(j + 1)    C: the count, in digit j    uses  B
.macro multiply_towards_one j
        go to .try
.fits:  c + 1 -> c[p]
        .row factors, "factor" = 1 + 10^-p, "count" = c[p], "product" = log_goal * (1 - fixed(a, 13 + p)),
            "sum of ln factor" = log_of_factors
.try:   a -> b[w]
        shift_copy_in_a_by {j}          ; V × 10^-j
        a + b -> a[w]                   ; V + V × 10^-j
        a - 1 -> a[s]                   ; less 1, which borrows when y passes 1
        if no carry go to .fits
        a exchange b[w]                 ; once too often: B still has the V before
        shift left a[w]                 ; V is below 1 now: the scale of the next stage
.endm

.macro log_stage j
log_stage_{j}:
        {j} -> p
        multiply_towards_one {j}
.endm

; The first pass: stages 1 to 4, and then `log_sum`. A small result takes 5 and 6 too, and then `small_log_sum`.
.if rolled_loops
        1 -> p
log_stages:
        multiply_towards_one p
        next_stage log_stages, 0, log_sum
.else
        .for j = 1 to 4
        log_stage {j}
        .endfor
        if_counted_by 0, log_sum        ; `far_logarithm` began it, and stage 4 is enough
log_stage_5:
        5 -> p
.steps: multiply_towards_one five_or_six
        if p # 5                        ; that was stage 6
        then go to small_log_sum
log_stage_6:
        6 -> p
        go to log_stage_5.steps
.endif

; The second pass of a result that may be small. It leaves for `small_log_found` after the coarsest stage with a count.
;   in    A: v × 10^7    C: the counts    M: the result's sign    uses  B, P
small_log_sum:
        tell_log_sum
        add_half_square 7               ; -ln(1 - v), for the v that is left
        .table sums, "The running sum", picture=counts, value="count", estimate="sum", target=log_wanted
.if rolled_loops
        6 -> p
.else
        add_back log_factor, 6
        add_back log_factor, 5
.endif
        go to log_sum.stages

; The second pass: A = -ln y = -ln(1 - v) + the sum of count × ln(1 + 10^-j).
;   in    A: v × 10^5    C: the counts    M: the argument's tag    uses  B, P
; It runs on into `log_add_decades`.
log_sum:
        tell_log_sum
        add_half_square 5               ; -ln(1 - v), for the v that is left
        .table sums, "The running sum", picture=counts, value="count", estimate="sum", target=log_wanted
.if rolled_loops
        4 -> p
.stages:
        add_back log_factor, p
        if p # 0
        then go to .stages
        jsb log_factor                  ; B = ln 2
.else
.stages:
        .for j = 4 to 1 step -1
        add_back log_factor, {j}
        .endfor
        jsb log_factor_0                ; B = ln 2
.endif
        c - 1 -> c[p]                   ; the count of stage 0 was one too high
        add_counted                     ; it is the last stage, so it does not ask whether it may leave

; first (A, C) = ln x, by adding ln 10 for each *decade*, or power of ten, of x = m × 10^e. Ends at `log_found`.
;   in    A: L = -ln(m / 10) = ln 10 - ln m, in fixed point    M: the exponent e    uses  B, P
; Only sizes are added, so nothing cancels:
;     e >= 0:  ln x = e × ln 10 + (ln 10 - L)        e < 0:  -ln x = (-e - 1) × ln 10 + L
log_add_decades:
        .phase "Add the decades", "The argument was m × 10^$(exponent(m)), and each power of ten is worth ln 10."
        .step "L = ln 10 - ln m", fixed(a, 13)
        m -> c
        c + 1 -> c[xs]                  ; carries if e is negative
        if no carry go to .above_one
        c - 1 -> c[xs]                  ; e again
        0 - c - 1 -> c[x]               ; n = -e - 1
        c - 1 -> c[s]                   ; the logarithm is negative
        jsb load_ln10
        go to .decades
.above_one:
        c - 1 -> c[xs]                  ; n = e
        negate                          ; -L
        jsb load_ln10
        a + b -> a[w]                   ; ln 10 - L = ln m
        .step "ln m", fixed(a, 13)
.decades:                               ; add n × ln 10. When n is used up, the same digits are the exponent 0
        .step "times to add ln 10", c[x]
        if c[x] = 0
        then go to log_found
        a + b -> a[w]                   ; the first ln 10 needs no shift, which saves a digit for y^x
        c - 1 -> c[x]
        if c[x] = 0
        then go to log_found
        shift right a[w]                ; make room for a tens digit
        shift right b[w]                ; ln 10, in the same scale
        0 -> p
        go to .count_units
.unit:  a + b -> a[w]                   ; ln 10 for each unit of n
.count_units:
        c - 1 -> c[p]                   ; borrows when the units are used up
        if no carry go to .unit
        shift right c[x]                ; the tens of n
        if c[x] = 0
        then go to .below_thirty
        shift right a[w]                ; make room for a hundreds digit, so that B now stands for 10 ln 10
.ten:   a + b -> a[w]                   ; 10 ln 10 for each ten of n
        c - 1 -> c[x]
        if c[x] >= 1
        then go to .ten
        c + 1 -> c[x]                   ; the exponent counts each shift of A
.below_thirty:                          ; with no tens the sum is below 30, and A was shifted once
        c + 1 -> c[x]

; Sends the logarithm on to what the status bits ask for.
;   in    first (A, C): the logarithm, maybe with one leading zero
log_found:
        .step "the natural logarithm", first
        if log_goes_on = 0
        then go to finish_wide
        normalise_once
        if log_is_area = 0
        then go to .scale
        go to area_found
.scale: if log_is_for_power = 0
        then go to common_logarithm
        go to power_from_logarithm

; The way out of the second pass for a small result: gives it its tag.
;   in    A: its mantissa    P: the stage above the last one summed    M: its sign
small_log_found:
        .phase "A small result", "No larger factor was counted, so the sum stops here, with all its digits."
        m -> c
        jsb tag_of_stage
        go to log_found

; X = log x = ln x / ln 10
;   in    first (A, C): ln x, normalised or zero    uses  B, M, P
common_logarithm:
        .phase "Change the base", "log x = ln x / ln 10."
.if rolled_loops
        jsb load_ln10
        jsb divide_by_b
.else
        if a[w] >= 1
        then go to .nonzero
        go to finish_zero
.nonzero:
        scale_all_digits_by 1 / ln(10)
.endif
        .step "ln x / ln 10", first
        always go to finish_wide        ; the result is between 0 and ln x, so no carry or borrow comes
