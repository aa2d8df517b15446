; Exponentials by pseudo-multiplication: the logarithm's two passes, run backwards.
;
; Take ln 2, ln 1.1, ln 1.01, ... out of r as often as they fit. Then e^r is the product of those factors.
; The stages do not hold the product but w = e^r - 1, which keeps its digits when r is small.

offer_exp exp_key, "pseudo-multiplication"
offer_pow10 pow10_key, "pseudo-multiplication"
offer_expm1 expm1_key, "pseudo-multiplication"

; What becomes of the exponential. Without the first of these, it is the result.
.status exp_goes_on = 8
.status negative = 10                   ; without `exp_goes_on`: the result's sign
.status exp_is_for_half_sum = 9         ; sinh or cosh
.status exp_is_less_one = 10            ; without `exp_is_for_half_sum`: e^x - 1, and not tanh

; 10^x = 10^n × e^(f × ln 10), where n and f are the whole and the fraction of x.
.weight 4
pow10_key:
        c -> data
        0 -> b[w]
        b exchange c[w]
        c + 1 -> c[s]
        b exchange c[w]
        unpack
        jsb split_decades
        shift left a[w]
        scale_by ln(10) / 10
        0 -> exp_goes_on
        0 -> negative
        go to exponential.reduced

.weight 0
expm1_key:
        c -> data
        unpack
        1 -> exp_goes_on
        0 -> exp_is_for_half_sum
        1 -> exp_is_less_one

; Ends at `small_exp_found` if the first is below 0.1 in size, and otherwise at `exp_found`.
.weight 6
exponential_of_any_size:
        if_below_tenth small_exponential
        go to exponential

; first = e^|first| - 1, with the sign that it had.
.weight 1
small_exponential:
        jsb make_room_for_counts
        enter_stage exp_stage
.weight 0
        add_tiny_half_square
        go to small_exp_found.tagged

.weight 4
exp_key:
        c -> data
        unpack
        0 -> negative
.plain: 0 -> exp_goes_on

; first = e^first = 10^n × e^r, with r from 0 to ln 10.
; Stage 0 counts one too many, which tells the later stages who started them.
.weight 15
exponential:
        jsb load_ln10
        jsb split_decades
.reduced:
        c exchange m
        0 -> c[w]
        c + 1 -> c[x]
        take_out log_factor, 0
        .for j = 1 to 4
exp_stage_{j}:
        take_out log_factor, {j}
        .endfor
        if_counted_by 0, exp_product

; (1 + w) × (1 + 10^-j) makes w + w × 10^-j + 10^-j of w. Scaled by 10^j, the last term is a 1 in digit 13.
.macro grow j
        shift right a[w]
        go to .count
.step:  a -> b[w]
        .repeat {j}
        shift right b[w]
        .endr
        a + b -> a[w]
        a + 1 -> a[s]
.count: c - 1 -> c[p]
        if no carry go to .step
        leave_if_last small_exp_found
.endm

.weight 1
        .for j = 5 to 6
exp_stage_{j}:
        take_out log_factor, {j}
        .endfor
        add_half_square 7
        6 -> p
        grow 6
        grow 5
        go to exp_product.stages

.weight 15
exp_product:
        add_half_square 5
        4 -> p
.stages:
        .for j = 4 to 1 step -1
        grow {j}
        .endfor
        shift right a[w]
        a + 1 -> a[s]
        c - 1 -> c[p]
        always go to .count
.double:
        a -> b[w]
        a + b -> a[w]
        if no carry go to .count
        0 -> a[w]                       ; an r just below ln 10 can come out as 10
        a - 1 -> a[w]
.count: c - 1 -> c[p]
        if no carry go to .double
        m -> c

exp_found:
        if exp_goes_on = 0
        then go to .plain
.weight 9
        if exp_is_for_half_sum = 0
        then go to .less_one
        go to half_sum_of_exponentials
.weight 3
.less_one:
        if exp_is_less_one = 0
        then go to tanh_from_exponential
.weight 0
        jsb distance_from_one
        go to finish_with_sign_of_x
.weight 12
.plain: if negative = 0
        then go to finish_normal
.weight 0
        13 -> p
        load constant 9
        go to finish_normal

; The first is w = e^|x| - 1. For a negative x, e^x - 1 = -w / (1 + w).
small_exp_found:
        m -> c
        jsb tag_of_stage
.tagged:
        normalise_once
        if exp_is_for_half_sum = 0
        then go to .less_one
        go to small_sinh
.less_one:
        if exp_is_less_one = 0
        then go to small_tanh
        if c[s] = 0
        then go to finish_normal
        jsb over_one_plus
        go to finish_normal
