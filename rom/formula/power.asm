; y^x = e^(x ln y), from the ROM's own `logarithm` and `exponential`. A negative y needs a whole x, and 0 needs x > 0.

offer_pow power_key, "e^(x ln y)"

.status negative_power = 11

.weight 1
power_key:
        0 -> negative_power
        stack -> a                      ; read Y and put it back, in case the key is refused
        a exchange c[w]
        c -> stack
        a exchange c[w]
        if a[s] >= 1
        then go to .negative_base
        if a[m] >= 1
        then go to .allowed
        if_negative domain_error
        if c[m] = 0
        then go to domain_error
        c -> data
        stack -> a
        go to finish_zero
.negative_base:
        jsb classify_whole
        if p # has_fraction
        then go to .whole
        go to domain_error
.whole: if p # is_odd
        then go to .allowed
        1 -> negative_power
.allowed:
        begin_function
        stack -> a
        a exchange c[w]
        0 -> c[s]
        unpack                          ; |y|
        call logarithm
        times x
        call exponential
        if negative_power = 0
        then go to end_function
        13 -> p
        load constant 9                 ; minus
        go to end_function
