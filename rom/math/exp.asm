; Exponentials by pseudo-multiplication: the logarithm's two passes, run backwards.
;
; Split x into n × ln 10 + r, so that e^x = 10^n × e^r. Take ln 2, ln 1.1, ln 1.01, ... out of r as often as they fit.
; Then e^r is the product of those factors, and each costs only a shift and an addition.
; The stages (read stages.asm first) hold not the product but w = e^r - 1, which keeps its digits when r is small.
;
; Follow e^x first: exp_key, exponential with the stages 0 to 4, exp_product, exp_found.

.include "../arithmetic/settings.asm"

offer_exp exp_key, "pseudo-multiplication"
offer_pow10 pow10_key, "pseudo-multiplication"
.if rare_functions
offer_expm1 expm1_key, "pseudo-multiplication"
.endif

; A caller jumps here, and says in status bits what is to become of the exponential. `exp_found` reads them.
.status exp_goes_on = 8                 ; without it, the exponential is the result
.status negative = 10                   ; without `exp_goes_on`: the result's sign
.status exp_is_for_half_sum = 9         ; sinh or cosh
.status exp_is_less_one = 10            ; without `exp_is_for_half_sum`: e^x - 1, and not tanh

; Opens the story of the first pass.
.macro tell_taking_out_logarithms r
        .note exp_wanted = exp({r}), stage_unit = 1
        .phase "Count the factors", "Take ln 2, ln 1.1, ln 1.01, ... out of $(sig({r}, 10)) as often as each fits."
        .table counts, "The logarithms taken out", picture=counts, value="count"
.endm

.macro tell_pseudo_multiplication
        .phase "Pseudo-multiplication", "Multiply the factors together, the smallest first, by shifting and adding."
.endm

.macro tell_growth
        .table growth, "The product grows", picture=staircase, estimate="product", target=exp_wanted
.endm

; X = 10^X = 10^n × e^(f × ln 10), where n and f are the whole and the fraction of X.
;   in    C: X, packed
pow10_key:
        c -> data                       ; LASTx
        .phase "Split off the decades", "The whole part n of x is the result's exponent, and 10^f = e^(f × ln 10)."
        0 -> b[w]
        b exchange c[w]                 ; B has no arithmetic, so it passes through C
        c + 1 -> c[s]
        b exchange c[w]                 ; B = 1, wide
        unpack
        jsb split_decades               ; X = n × 1 + f: A = f, and C has n
        .step "n", exponent(c)
        .step "f", fixed(a, 13)
        shift left a[w]                 ; 10 f
.if rolled_loops
        jsb load_ln10
        shift right b[w]                ; the multiplicand: ln 10, narrow
        c exchange m                    ; n waits in M, and comes back in C
        a exchange c[w]                 ; the multiplier: 10 f
        jsb multiply_digits             ; 10 f × ln 10 / 10
.else
        scale_by ln(10) / 10            ; 10 f × ln 10 / 10
.endif
        .step "r = f × ln 10", fixed(a, 13)
        0 -> exp_goes_on
        0 -> negative
        go to exponential.reduced

; X = e^X - 1
;   in    C: X, packed
expm1_key:
        c -> data                       ; LASTx
        unpack
        1 -> exp_goes_on
        0 -> exp_is_for_half_sum
        1 -> exp_is_less_one

; Goes to `small_exponential` if first (A, C) is below 0.1 in size, and otherwise to `exponential`.
exponential_of_any_size:
        if_below_tenth small_exponential
        go to exponential

; first (A, C) = e^|first| - 1, with the sign that it had. Ends at `small_exp_found`.
;   in    first: normalised, below 0.1 in size    uses  B, M, P
small_exponential:
        tell_taking_out_logarithms abs(first)
        jsb make_room_for_counts
        enter_stage exp_stage           ; it goes on here only if first is too small for any stage
        add_tiny_half_square            ; e^r - 1 = r + r²/2
        go to small_exp_found.tagged

; X = e^X. At `.plain`, y^x joins with its own first (A, C) and `negative`.
;   in    C: X, packed
exp_key:
        c -> data                       ; LASTx
        unpack
        0 -> negative
.plain: 0 -> exp_goes_on

; first (A, C) = e^first, normalised. Ends at `exp_found`.
;   in    first: normalised or zero    uses  B, M, P
; This is the first pass. Stage 0 counts one too many, which sends it to `exp_product` after stage 4.
; `small_exponential` joins at a later stage, takes 5 and 6 too, and runs on into `small_exp_product`.
exponential:
        .phase "Split off the decades", "With x = n × ln 10 + r, the result's exponent is n, and its mantissa e^r."
        .step "x", first
        jsb load_ln10
        jsb split_decades               ; x = n × ln 10 + r: A = r, and C has n
        .step "n", exponent(c)
        .step "r", fixed(a, 13)
.reduced:                               ; A = r, from 0 to ln 10
        tell_taking_out_logarithms fixed(a, 13)
        c exchange m                    ; M keeps n until the end
        0 -> c[w]
        c + 1 -> c[x]                   ; the one too many
.if rolled_loops
        0 -> p
exp_stages:
        take_out log_factor, p
        next_stage exp_stages, 0, exp_product
.else
        take_out log_factor, 0
        .for j = 1 to 4
exp_stage_{j}:
        take_out log_factor, {j}
        .endfor
        if_counted_by 0, exp_product
        .for j = 5 to 6
exp_stage_{j}:
        take_out log_factor, {j}
        .endfor
.endif

; The second pass of stage j: multiplies 1 + w by 1 + 10^-j as often as was counted.
; The new w is (1 + w)(1 + 10^-j) - 1 = w + w × 10^-j + 10^-j. A holds W = w × 10^j, so the new W is W + W × 10^-j + 1.
;   in    A: w × 10^(j + 1)    C: the counts    P: j    out   A: W    P: j - 1    uses  B
.macro grow j
        shift right a[w]                ; the scale of this stage
        go to .count
.times: a -> b[w]
        shift_b_by {j}                  ; W × 10^-j
        a + b -> a[w]                   ; W + W × 10^-j
        a + 1 -> a[s]                   ; + 1
        .row growth, "factor" = 1 + 10^-p, "product" = 1 + fixed(a, 13 + p)
.count: c - 1 -> c[p]                   ; borrows when the count is used up
        if no carry go to .times
        leave_if_last small_exp_found
.endm

; The second pass of a small result. It leaves for `small_exp_found` after the coarsest stage with a count.
;   in    A: r × 10^7, for the r that is left    C: the counts    M: the sign of x    uses  B, P
small_exp_product:
        tell_pseudo_multiplication
        add_half_square 7               ; w = e^r - 1, for the r that is left
        tell_growth
        6 -> p
.if !rolled_loops
.fine:  grow five_or_six
        if p # 4
        then go to .fine
.endif
        go to exp_product.stages

; The second pass: first (A, C) = 10^n × e^r × the factors.
;   in    A: r × 10^5, for the r that is left    C: the counts    M: a tag with the exponent n    uses  B, P
exp_product:
        tell_pseudo_multiplication
        add_half_square 5               ; w = e^r - 1
        tell_growth
        .row growth, label="1 + r + r²/2", "factor" = 1 + fixed(a, 18), "product" = 1 + fixed(a, 18)
        4 -> p
.stages:
.if rolled_loops
        grow p
        if p # 0
        then go to .stages
.else
        .for j = 4 to 1 step -1
        grow {j}
        .endfor
.endif
        shift right a[w]                ; stage 0 has the scale 1,
        a + 1 -> a[s]                   ; and holds the product 1 + w itself
        c - 1 -> c[p]                   ; its count is one too high, so there is no borrow
        always go to .count
.double:
        a -> b[w]
        a + b -> a[w]                   ; × 2, the factor of stage 0
        .row growth, "factor" = 2, "product" = fixed(a, 13) + 10 * carry
        if no carry go to .count
        0 -> a[w]                       ; an r just below ln 10 can come out as 10
        a - 1 -> a[w]                   ; 9.9999999999999 will do
.count: c - 1 -> c[p]                   ; borrows when the count is used up
        if no carry go to .double
        .phase "Put back the decades", "The product is the mantissa, and n = $(exponent(m)) the exponent."
        m -> c                          ; the tag: × 10^n

; Sends the exponential on to what the status bits ask for.
;   in    first (A, C): e^x, normalised
exp_found:
        .step "the exponential", first
        if exp_goes_on = 0
        then go to .plain
        if exp_is_for_half_sum = 0
        then go to .less_one
        go to half_sum_of_exponentials
.less_one:
.if rare_functions
        if exp_is_less_one = 0
        then go to tanh_from_exponential
        jsb distance_from_one           ; |e^x - 1|, which has the sign of x
        .step "its distance from 1", first
        go to finish_with_sign_of_x
.else
        go to tanh_from_exponential
.endif
.plain: if negative = 0
        then go to finish_normal
        13 -> p
        load constant 9                 ; the minus, for an odd power of a negative number
        go to finish_normal

; The way out of the second pass for a small x: gives w its tag, and sends it on as `exp_found` does.
;   in    A: the mantissa of w = e^|x| - 1    P: the stage above the last one multiplied in    M: the sign of x
small_exp_found:
        .phase "A small result", "No larger factor was counted, so the product less 1 stops here, with all its digits."
        m -> c
        jsb tag_of_stage
.tagged:
        normalise_once
        .step "w, the exponential less 1", abs(first)
        if exp_is_for_half_sum = 0
        then go to .less_one
        go to small_sinh
.less_one:
.if rare_functions
        if exp_is_less_one = 0
        then go to small_tanh
        if c[s] = 0
        then go to finish_normal
        jsb over_one_plus               ; for a negative x, e^x - 1 = 1 / (1 + w) - 1 = -w / (1 + w)
        .step "-w / (1 + w)", first
        go to finish_normal
.else
        go to small_tanh
.endif
