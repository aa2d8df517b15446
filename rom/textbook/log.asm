; Logarithms by Meggitt's pseudo-division.

offer_ln ln_key, "plain pseudo-division"
offer_log log_key, "ln x / ln 10"
offer_ln1p ln1p_key, "ln of the sum 1 + x"

.weight 1
        constant ln_ten, ln(10)

log_key:
        begin_function
        call logarithm
        over ln_ten
        go to end_function

ln1p_key:
        begin_function
        plus one
        go to end_with_logarithm

ln_key: begin_function
end_with_logarithm:
        call logarithm
        go to end_function

; first = ln first. Refuses a number that is not positive.
;
; The factors take the mantissa m up to just below 10:    m × 2^q0 × 1.1^q1 × 1.01^q2 ... = 10 (1 - d)
; and so                                                  ln m = ln 10 - (q0 ln 2 + q1 ln 1.1 + ... + d)
; This has twelve decimals, however small ln m is: near 1, few of them are significant.
.link logarithm, 8, 9
.weight 5
logarithm:
        if_zero refuse
        if_negative refuse
        a - 1 -> a[s]
        if_zero .power_of_ten           ; m = 1, and ln m = 0
        a + 1 -> a[s]
        0 -> c[m]
        .for j = 0 to last_factor
        12 - j -> p
        go to .try
.fits:  c + 1 -> c[p]
.try:   copy_shifted j
        a + b -> a[w]                   ; carries on reaching 10
        if no carry go to .fits
        a - b -> a[w]
        .endfor

        negate
        shift right a[w]                ; d
        .for j = last_factor to 0 step -1
        jsb log_of_factor_{j}
        12 - j -> p
        repeat_additions
        .endfor
        shift right a[w]
        jsb load_ln_ten
        a exchange b[w]
        a - b -> a[w]
        if no carry go to .power_of_ten
        0 -> a[w]                       ; m is so near 1 that the table's rounding outweighs it
.power_of_ten:
        jsb load_ln_ten
        jsb add_decades
        return from logarithm
