; The inverse hyperbolic functions, also called *area* functions. Each is the logarithm of something, and where that is
; near 1, the result, or *area*, is found from its own tanh t instead: atanh t = -ln(1 - v) / 2 with v = 2t / (1 + t),
; and nothing cancels.
;
;                root r       as a logarithm           its tanh
;     asinh x    √(x² + 1)    x + r                    x / r
;     acosh x    √(x² - 1)    x + r                    r / x
;     acsch x    √(1 + x²)    (1 + r) / x              1 / r
;     asech x    √(1 - x²)    (1 + r) / x              r
;     atanh x                 √((1 + x) / (1 - x))     x
;     acoth x                 √((x + 1) / (x - 1))     1 / x
;
; All work on x = |X|, and take the sign of X at the end. `first` is the number in A and C, `second` that in B and M.

.include "../arithmetic/settings.asm"

offer_asinh asinh_key, "from ln, or ln(1 + x) when small"
offer_acosh acosh_key, "from ln, or ln(1 + x) when small"
offer_atanh atanh_key, "from ln, or ln(1 + x) when small"
.if rare_functions
offer_acsch acsch_key, "from ln, or ln(1 + x) when small"
offer_asech asech_key, "from ln, or ln(1 + x) when small"
offer_acoth acoth_key, "from ln, or ln(1 + x) when small"
.endif

.link root_of_sum, s8

; Goes to `target` if the exponent in C, between -99 and 99, is 1 or more.
.macro if_ten_or_more target
        if c[xs] >= 1
        then go to .no
        if c[x] >= 1
        then go to {target}
.no:
.endm

.macro tell_area
        .phase "Rewrite as a logarithm", "An inverse hyperbolic function is the logarithm of a simple formula."
.endm

; second = √(1 + X²) and first = |X|. Saves LASTx.
;   in    C: X, packed and not zero    uses  P
root_of_sum:
        c -> data                       ; LASTx
        unpack
        square
        .step "x²", first
        jsb add_one
        .step "1 + x²", first
        jsb square_root
        .step "r, its root", first
        swap_operands
        fetch_size_of_x
        return from root_of_sum

; X = asinh X
asinh_key:
        tell_area
        if c[m] >= 1
        then go to .nonzero
        c -> data                       ; LASTx; asinh 0 = 0
        go to finish
.nonzero:
        call root_of_sum                ; first = x, second = r
        if_below_tenth area_from_ratio
        swap_operands                   ; r is the larger
        go to area_from_sum

; X = acosh X, for X >= 1.
acosh_key:
        if c[s] >= 1
        then go to domain_error
        jsb compare_with_one
        if p # below_one
        then go to .allowed
        go to domain_error
.allowed:
        tell_area
        call root_of_difference
        swap_operands                   ; first = r, second = x
        if_below_tenth area_from_ratio
        swap_operands                   ; x is the larger

; The area is ln(first + second).
;   in    first: the larger    second: at least a hundredth of it, or zero
area_from_sum:
.if !rare_functions                     ; the practical functions bring an adder
        jsb sum
.else
        a exchange c[w]
        c exchange m                    ; the tags meet in A and C, while first's mantissa waits in M
        a - c -> c[x]                   ; how far second must move right
.align: if c[x] = 0
        then go to .aligned
        shift right b[w]
        c - 1 -> c[x]                   ; it was not 0, so there is no borrow
        always go to .align
.aligned:
        m -> c
        a exchange c[w]                 ; first is back in A and C
        add_aligned
.endif
        .step "x + r", first

; The area is ln first, or with `.start` what `log_is_halved` says.
;   in    first: normalised, 1.1 or more
area_from_logarithm:
        0 -> log_is_halved
.start: 1 -> log_goes_on
        1 -> log_is_area
        go to far_logarithm

; X = acsch X, for X ≠ 0.
acsch_key:
        if c[m] = 0
        then go to domain_error
        tell_area
        call root_of_sum                ; first = x, second = r
        if_ten_or_more .small
        swap_operands
        go to area_from_quotient
.small: swap_operands
        go to area_from_reciprocal

; X = asech X, for 0 < X <= 1.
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
        tell_area
        call root_of_difference
        swap_operands                   ; first = r
        if_below_tenth area_from_tanh

; The area is ln((1 + r) / x).
;   in    first: r
area_from_quotient:
        jsb add_one
        swap_operands
        fetch_size_of_x
        swap_operands                   ; first = 1 + r, second = x
        jsb divide
        .step "(1 + r) / x", first
        go to area_from_logarithm

; X = acoth X, for |X| > 1.
acoth_key:
        jsb compare_with_one
        if p # above_one
        then go to domain_error
        c -> data                       ; LASTx
        tell_area
        fetch_size_of_x
        if c[x] = 0                     ; below 10
        then go to atanh_key.far

; The area is atanh(1 / first).
area_from_reciprocal:
        jsb reciprocal
        go to area_from_tanh

; X = atanh X, for |X| < 1.
atanh_key:
        jsb compare_with_one
        if p # below_one
        then go to domain_error
        c -> data                       ; LASTx
        tell_area
        if c[m] = 0
        then go to finish
        fetch_size_of_x
        if_below_tenth area_from_tanh
.far:   straddle_one                    ; first = x + 1, second = |x - 1|
        jsb divide
        .step "(x + 1) / |x - 1|", first
        1 -> log_is_halved              ; half the logarithm takes the root
        go to area_from_logarithm.start

; The area is atanh(first / second).
area_from_ratio:
        jsb divide

; The area is atanh t = -ln(1 - v) / 2, with v = 2t / (1 + t).
;   in    first: t, normalised and up to 0.1, or zero
area_from_tanh:
        .step "t, the result's tanh", first
        if a[s] >= 1
        then go to .nonzero
        go to finish_zero
.nonzero:
        jsb over_one_plus
        double
        .step "v = 2t / (1 + t), for -ln(1 - v) / 2", first
        1 -> log_goes_on
        1 -> log_is_area
        1 -> log_is_halved
        go to log_from_distance

; Where the logarithm comes back to.
;   in    first: normalised
area_found:
        if log_is_halved = 0
        then go to finish_with_sign_of_x
        jsb halve
        .step "half of it", first
        go to finish_with_sign_of_x
