; Logarithms by Meggitt's pseudo-division. A division counts how often it can subtract the divisor; this counts how
; often it can multiply by each factor of log_table.asm.

offer_ln ln_key, "plain pseudo-division"
offer_log log_key, "ln x / ln 10"
offer_ln1p ln1p_key, "ln of the sum 1 + x"

        constant ln_ten, ln(10)

log_key:
        .phase "Common logarithm", "log x = ln x / ln 10."
        begin_function
        call logarithm
        .step "ln x", first
        over ln_ten
        .step "ln x / ln 10", first
        go to end_function

ln1p_key:
        .phase "ln(1 + x)", "The sum has 14 digits, so a small x loses its last ones before the logarithm begins."
        begin_function
        plus one
        .step "1 + x", first
        go to end_with_logarithm

ln_key: .phase "Natural logarithm", "x is m × 10^n with m from 1 to 10, and ln x = ln m + n ln 10."
        begin_function

; X = ln first
end_with_logarithm:
        call logarithm
        go to end_function

; first = ln first. Refuses a number that is not positive.
;   uses  the second, P
;
; The factors take the mantissa m up to just below 10:    m × 2^q0 × 1.1^q1 × 1.01^q2 ... = 10 (1 - d)
; and so                                                  ln m = ln 10 - (q0 ln 2 + q1 ln 1.1 + ... + d)
; This has twelve decimals, however small ln m is: near 1, few of them are significant.
.link logarithm, 8, 9
logarithm:
        if_zero refuse
        if_negative refuse
        a - 1 -> a[s]                   ; m - 1
        if_zero .power_of_ten           ; m = 1, and A is already ln m = 0
        a + 1 -> a[s]

        .phase "Climb to 10", "Multiply m = $(fixed(a, 13)) by 2, 1.1, 1.01... as often as each keeps it below 10."
        .table factors, "Factors", picture=staircase, value="product", aim=10,
                estimate="ln m by the counts", target=ln(fixed(a, 13))
        0 -> c[m]                       ; the counts go between the sign and the exponent n
        .for j = 0 to last_factor
        12 - j -> p
        go to .try
.fits:  c + 1 -> c[p]
        .row factors, "factor" = 1 + 10^-j, "count" = c[p], "product" = fixed(a, 13),
                "ln m by the counts" = ln(10) - sum(k, 0, j, c[12 - k] * ln(1 + 10^-k))
.try:   copy_shifted j
        a + b -> a[w]                   ; × (1 + 10^-j): A is wide, so it carries on reaching 10
        if no carry go to .fits
        a - b -> a[w]                   ; once too often: take it back
        .endfor

        .phase "Add the logarithms", "The gap d that is left, and each factor's logarithm as often as it was counted."
        .table logarithms, "Logarithms of the factors", picture=counts, value="count"
        negate                          ; 10 - the product = 10 d
        shift right a[w]
        .row logarithms, label="1 + d", "factor" = 1 + fixed(a, 13), "count" = 1, "ln factor" = fixed(a, 13),
                "sum" = fixed(a, 13)
        .for j = last_factor to 0 step -1
        jsb log_of_factor_{j}
        12 - j -> p
        .note stage_count = c[p]
        repeat_additions
        .row logarithms, "factor" = 1 + 10^-j, "count" = stage_count, "ln factor" = fixed(b, 13), "sum" = fixed(a, 13)
        .endfor
        shift right a[w]                ; narrow, like ln 10
        jsb load_ln_ten
        a exchange b[w]
        a - b -> a[w]                   ; ln m = ln 10 - the sum
        if no carry go to .power_of_ten
        0 -> a[w]                       ; m is so near 1 that the table's rounding outweighs it

.power_of_ten:
        .phase "Add the exponent", "Each power of ten adds ln 10, and here n = $(exponent(c))."
        .step "ln m", fixed(a, 12)
        jsb load_ln_ten
        jsb add_decades
        .step "ln m + n ln 10", first
        return from logarithm
