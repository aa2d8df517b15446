; y^x = e^(x ln y), from the ROM's own `logarithm` and `exponential`. A negative y needs a whole x, and 0 needs x > 0.

offer_pow power_key, "e^(x ln y)"

.status negative_power = 11             ; y is negative and x is odd

; X = Y^X
;   in    C: X    D: Y
power_key:
        .phase "Power", "y^x = e^(x ln y). Whatever error ln y has is multiplied by x."
        0 -> negative_power
        stack -> a                      ; read Y and put it back, in case the key is refused
        a exchange c[w]
        c -> stack
        a exchange c[w]                 ; A: Y    C: X
        if a[s] >= 1
        then go to .negative_base
        if a[m] >= 1
        then go to .allowed
        if_negative domain_error        ; 0 to a negative power
        if c[m] = 0
        then go to domain_error         ; 0^0
        c -> data                       ; 0^x = 0: save LASTx, and drop Y
        stack -> a
        .step "0^x", 0
        go to finish_zero
.negative_base:
        jsb classify_whole              ; P: whether X is even, odd or neither
        if p # has_fraction
        then go to .whole
        go to domain_error
.whole: if p # is_odd
        then go to .allowed
        1 -> negative_power
.allowed:                               ; nothing can refuse the key from here on
        begin_function
        stack -> a
        a exchange c[w]
        0 -> c[s]
        unpack                          ; |y|
        call logarithm
        .step "ln |y|", first
        times x
        .step "x ln |y|", first
        call exponential
        .step "e^(x ln |y|)", first
        if negative_power = 0
        then go to end_function
        13 -> p
        load constant 9                 ; minus
        .step "negated, since x is odd", first
        go to end_function
