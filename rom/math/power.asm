; y^x = e^(x × ln y), with all 14 digits of the logarithm. A negative y needs a whole x, and 0 needs x > 0.

.include "../arithmetic/settings.asm"

offer_pow power_key, "e^(x ln y), unrounded"

; X = Y^X. It settles the result's sign, and then goes to `logarithm` with |Y|.
;   in    C: X, packed    D: Y, packed    uses  A, B, M, P
power_key:
        stack -> a                      ; A = Y
        0 -> negative
        if a[s] >= 1
        then go to .negative_base
        if a[m] >= 1
        then go to .allowed
        if c[s] >= 1                    ; Y is 0, and X must be above 0
        then go to .refused
        if c[m] = 0
        then go to .refused
        c -> data                       ; LASTx
        go to finish_zero
.negative_base:
        a -> b[w]                       ; classify_whole uses A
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
.allowed:
        c -> data                       ; LASTx, where x waits
.if exact_whole_powers
        go to whole_power
.endif
.by_logarithm:
        a exchange c[w]
        0 -> c[s]
        unpack                          ; first = |y|
        1 -> log_goes_on
        0 -> log_is_area
        1 -> log_is_for_power
        go to logarithm

; Goes on to the exponential with x × ln |y|.
;   in    first (A, C): ln |y|, normalised or zero    LASTx: x
power_from_logarithm:
        .phase "Multiply by x", "y^x = e^(x × ln y), and the logarithm is not rounded."
        swap_operands
        data -> c
        unpack                          ; first = x, and second = ln |y|
        if a[s] >= 1
        then go to .product
        go to exp_key.plain             ; x = 0 is its own product
.product:
        swap_operands                   ; `multiply` cuts second to 13 digits, and x has only ten
        jsb multiply
        jsb normalise
        .step "x × ln y", first
        go to exp_key.plain

.if exact_whole_powers
.include "whole_power.asm"
.endif
