; e^x from a series for 2^w.

exp_key:
        .phase "Exponential", "e^x = 2^w × 2^n × 10^k, where only 2^w, with w from 0 to 1, takes a series."
        begin_function
        call exponential
        go to end_function

; first = e^first
;   uses  the second, P, `offset`
;
;     x = k ln 10 + r    r / ln 2 = n + w    e^x = 2^w × 2^n × 10^k
;
; A binary machine has no k, and adds n to its exponent. Here k does that job, and n is at most three doublings.
.link exponential, 8, 9
exponential:
        .phase "Reduce the power", "$(first) = k ln 10 + (n + w) ln 2, with k and n whole."
        jsb load_ln_ten
        jsb remove_decades              ; A: r    C: the tag of 10^k
        .step "k", exponent(c)
        c exchange m
        load_narrow 1 / ln(2)
        b exchange c[w]
        jsb times_z                     ; r / ln 2 = n + w
        m -> c
        12 -> p
        a exchange c[p]                 ; n, the units digit, joins k in the tag, and leaves w
        .step "n", c[p]
        .step "w", fixed(a, 12)
        c exchange m
        .address offset_tag             ; a series needs every working register, so the tag waits here
        m -> c
        c -> data

        tell_series "2^w", 2^fixed(a, 12)
        exp_series

        .phase "Scale", "Double n times, and give the result the exponent k."
        .step "2^w", fixed(a, 12)
        .address offset_tag
        data -> c
        12 -> p
        go to .count
.twice: a -> b[w]
        a + b -> a[w]                   ; below 10, or very near it, and digit 13 has room
.count: c - 1 -> c[p]
        if no carry go to .twice
        0 -> c[p]
        c + 1 -> c[x]                   ; read as wide, A is a tenth of its value
        jsb normalise
        .step "2^w × 2^n × 10^k", first
        return from exponential
