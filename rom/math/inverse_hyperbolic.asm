; The inverse hyperbolic functions. Each is the logarithm of something, and where that is near 1 it is found from its
; own tanh instead: atanh t = -ln(1 - v) / 2 with v = 2t / (1 + t), in which nothing cancels.
;
;                root r       as a logarithm           its tanh
;     asinh x    √(x² + 1)    x + r                    x / r
;     acosh x    √(x² - 1)    x + r                    r / x
;     acsch x    √(1 + x²)    (1 + r) / x              1 / r
;     asech x    √(1 - x²)    (1 + r) / x              r
;     atanh x                 √((1 + x) / (1 - x))     x
;     acoth x                 √((x + 1) / (x - 1))     1 / x

offer_asinh asinh_key, "from ln, or ln(1 + x) when small"
offer_acosh acosh_key, "from ln, or ln(1 + x) when small"
offer_atanh atanh_key, "from ln, or ln(1 + x) when small"
offer_acsch acsch_key, "from ln, or ln(1 + x) when small"
offer_asech asech_key, "from ln, or ln(1 + x) when small"
offer_acoth acoth_key, "from ln, or ln(1 + x) when small"

.link root_of_sum, s8

; Goes to `target` if the exponent in C, between -99 and 99, is 1 or more.
.macro if_ten_or_more target
        if c[xs] >= 1
        then go to .no
        if c[x] >= 1
        then go to {target}
.no:
.endm

; second = √(1 + X²) and first = |X|, for an X in C that is not zero.
.weight 3
root_of_sum:
        c -> data
        unpack
        square
        jsb add_one
        jsb square_root
        swap_operands
        fetch_size_of_x
        return from root_of_sum

asinh_key:
        if c[m] >= 1
        then go to .nonzero
        c -> data
        go to finish
.nonzero:
        call root_of_sum
        if_below_tenth area_from_ratio
        swap_operands
        go to area_from_sum

acosh_key:
        if c[s] >= 1
        then go to domain_error
        jsb compare_with_one
        if p # below_one
        then go to .allowed
        go to domain_error
.allowed:
        call root_of_difference
        swap_operands
        if_below_tenth area_from_ratio
        swap_operands

; ln(first + second), where the first is the larger, and the second at least a hundredth of it or zero.
.weight 6
area_from_sum:
        a exchange c[w]
        c exchange m                    ; the tags meet in A and C
        a - c -> c[x]
.align: if c[x] = 0
        then go to .aligned
        shift right b[w]
        c - 1 -> c[x]
        always go to .align
.aligned:
        m -> c
        a exchange c[w]
        add_aligned
area_from_logarithm:
        0 -> log_is_halved
.start: 1 -> log_goes_on
        1 -> log_is_area
        go to far_logarithm

.weight 0
acsch_key:
        if c[m] = 0
        then go to domain_error
        call root_of_sum
        if_ten_or_more .small
        swap_operands
        go to area_from_quotient
.small: swap_operands
        go to area_from_reciprocal

asech_key:
        if c[s] >= 1
        then go to domain_error
        if c[m] = 0
        then go to domain_error
        jsb compare_with_one
        if p # above_one
        then go to .allowed
        go to domain_error
.allowed:
        call root_of_difference
        swap_operands
        if_below_tenth area_from_tanh

; ln((1 + first) / |X|)
area_from_quotient:
        jsb add_one
        swap_operands
        fetch_size_of_x
        swap_operands
        jsb divide
        go to area_from_logarithm

acoth_key:
        jsb compare_with_one
        if p # above_one
        then go to domain_error
        c -> data
        fetch_size_of_x
        if c[x] = 0
        then go to atanh_key.far
area_from_reciprocal:
        jsb reciprocal
        go to area_from_tanh

.weight 3
atanh_key:
        jsb compare_with_one
        if p # below_one
        then go to domain_error
        c -> data
        if c[m] = 0
        then go to finish
        fetch_size_of_x
        if_below_tenth area_from_tanh
.far:   straddle_one
        jsb divide
        1 -> log_is_halved
        go to area_from_logarithm.start

; atanh(first / second)
.weight 1
area_from_ratio:
        jsb divide

; atanh first, for a normalised first up to 0.1, or zero.
area_from_tanh:
        if a[s] >= 1
        then go to .nonzero
        go to finish_zero
.nonzero:
        jsb over_one_plus
        double
        1 -> log_goes_on
        1 -> log_is_area
        1 -> log_is_halved
        go to log_from_distance

.weight 8
area_found:
        if log_is_halved = 0
        then go to finish_with_sign_of_x
        jsb halve
        go to finish_with_sign_of_x
