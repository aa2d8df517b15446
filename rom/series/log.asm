; ln x from a series for ln(1 + u) / u.

ln_key: .phase "Natural logarithm", "Take out powers of ten and of two, until a number near 1 is left for the series."
        begin_function
        call logarithm
        go to end_function

; first = ln first. Refuses a number that is not positive.
;   uses  the second, P, `factor`, `offset`
;
;     x = (1 + u) × 2^e × 10^n    ln x = n ln 10 + e ln 2 + u × S(u)
;
; with 1 + u from log_top/2 to log_top. On both sides of x = 1, n and e are 0, so nothing cancels there.
.link logarithm, 8, 9
logarithm:
        if_zero refuse
        if_negative refuse
        .phase "Reduce towards 1", "$(first) = (1 + u) × 2^e × 10^n, with 1 + u from $(log_top / 2) to $(log_top)."
        0 -> c[m]
        c exchange m                    ; M keeps n, and counts e in digit 12
        load_whole round(5 * log_top * 1e13)
        if a >= c[w]                    ; a tenth of this mantissa is in the range
        then go to .tenth
        load_whole round(log_top * 1e13)
        12 -> p
.try:   if a >= c[w]
        then go to .halve
        m -> c
        go to .reduced
.halve: shift right a[w]                ; half is five tenths
        a -> b[w]
        .repeat 4
        a + b -> a[w]
        .endr
        c exchange m
        c + 1 -> c[p]                   ; e + 1
        c exchange m
        go to .try
.tenth: shift right a[w]
        m -> c
        c + 1 -> c[x]                   ; n + 1

.reduced:                               ; A: 1 + u, wide    C: e and n
        .step "n", exponent(c)
        .step "e", c[12]
        store factor                    ; only the mantissa counts
        0 -> a[w]
        load_narrow_b ln(2)
        12 -> p
        go to .count
.add:   a + b -> a[w]                   ; e × ln 2
.count: c - 1 -> c[p]
        if no carry go to .add
        jsb load_ln_ten
        jsb add_decades
        store offset
        .step "n ln 10 + e ln 2", first

        recall factor
        0 -> c[w]                       ; 1 + u is in fixed point: its exponent is 0
        jsb normalise
        minus one
        store factor
        .step "u", first
        tell_series "ln(1 + u) / u", if(factor == 0, 1, ln(1 + factor) / factor)
        jsb to_narrow                   ; |u|
        if c[s] = 0
        then go to .series
        negate                          ; u, in ten's complement
.series:
        log_series

        .phase "Put it together", "Multiply the series S by u, and add the logarithms of what was taken out."
        jsb from_narrow
        times factor
        .step "ln(1 + u) = u × S", first
        plus offset
        .step "n ln 10 + e ln 2 + ln(1 + u)", first
        return from logarithm
