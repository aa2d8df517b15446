; e^x from a series for 2^w.

.weight 1
exp_key:
        begin_function
        call exponential
        go to end_function

; first = e^first
;
;     x = k ln 10 + r    r / ln 2 = n + w    e^x = 2^w × 2^n × 10^k
;
; A binary machine has no k, and adds n to its exponent. Here k does that job, and n is at most three doublings.
.link exponential, 8, 9
.weight 5
exponential:
        jsb load_ln_ten
        jsb remove_decades
        c exchange m
        load_narrow 1 / ln(2)
        b exchange c[w]
        jsb times_z                     ; n + w
        m -> c
        12 -> p
        a exchange c[p]                 ; n joins k in the tag
        c exchange m
        .address offset_tag
        m -> c
        c -> data
        exp_series
        .address offset_tag
        data -> c
        12 -> p
        go to .count
.twice: a -> b[w]
        a + b -> a[w]
.count: c - 1 -> c[p]
        if no carry go to .twice
        0 -> c[p]
        c + 1 -> c[x]                   ; A is narrow
        jsb normalise
        return from exponential
