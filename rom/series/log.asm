; ln x from a series for ln(1 + u) / u.

.weight 1
ln_key: begin_function
        call logarithm
        go to end_function

; first = ln first. Refuses a number that is not positive.
;
;     x = (1 + u) × 2^e × 10^n    ln x = n ln 10 + e ln 2 + u × S(u)
;
; with 1 + u from log_top/2 to log_top. On both sides of x = 1, n and e are 0, so nothing cancels there.
.link logarithm, 8, 9
.weight 5
logarithm:
        if_zero refuse
        if_negative refuse
        0 -> c[m]
        c exchange m                    ; M keeps n, and counts e in digit 12
        load_whole round(5 * log_top * 1e13)
        if a >= c[w]
        then go to .tenth
        load_whole round(log_top * 1e13)
        12 -> p
.try:   if a >= c[w]
        then go to .halve
        m -> c
        go to .reduced
.halve: shift right a[w]
        a -> b[w]
        .repeat 4
        a + b -> a[w]
        .endr
        c exchange m
        c + 1 -> c[p]
        c exchange m
        go to .try
.tenth: shift right a[w]
        m -> c
        c + 1 -> c[x]

.reduced:
        store factor                    ; 1 + u for now
        0 -> a[w]
        load_narrow_b ln(2)
        12 -> p
        go to .count
.add:   a + b -> a[w]
.count: c - 1 -> c[p]
        if no carry go to .add
        jsb load_ln_ten
        jsb add_decades
        store offset                    ; n ln 10 + e ln 2

        recall factor
        0 -> c[w]
        jsb normalise
        minus one
        store factor                    ; u
        jsb to_narrow
        if c[s] = 0
        then go to .series
        negate
.series:
        log_series
        jsb from_narrow
        times factor
        plus offset
        return from logarithm
