; y^x = e^(x × ln y), with all 14 digits of the logarithm. A negative y needs a whole x, and 0 needs x > 0.

offer_pow power_key, "e^(x ln y), unrounded"

.weight 3
power_key:
        stack -> a
        0 -> negative
        if a[s] >= 1
        then go to .negative_base
        if a[m] >= 1
        then go to .allowed
.weight 0
        if c[s] >= 1
        then go to .refused
        if c[m] = 0
        then go to .refused
        c -> data
        go to finish_zero
.negative_base:
        a -> b[w]
        jsb classify_whole
        a exchange b[w]
        if p # has_fraction
        then go to .whole
.refused:
        a exchange c[w]                 ; Y goes back
        c -> stack
        a exchange c[w]
        go to domain_error
.whole: if p # is_odd
        then go to .allowed
        1 -> negative
.weight 3
.allowed:
        c -> data
        a exchange c[w]
        0 -> c[s]
        unpack
        1 -> log_goes_on
        0 -> log_is_area
        1 -> log_is_for_power
        go to logarithm

;   in    the first: ln |y|
power_from_logarithm:
        swap_operands
        data -> c
        unpack
        if a[s] >= 1
        then go to .product
        go to exp_key.plain
.product:
        swap_operands
        jsb multiply
        jsb normalise
        go to exp_key.plain
