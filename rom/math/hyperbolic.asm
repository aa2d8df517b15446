; The hyperbolic functions, from one exponential each. Below 0.1 they start from w = e^x - 1, so nothing cancels.
; All work on |X|, and an odd function takes the sign of X at the end.

.include "../arithmetic/settings.asm"

offer_sinh sinh_key, "from e^x, or e^x - 1 when small"
offer_cosh cosh_key, "from e^x"
offer_tanh tanh_key, "from e^2x, or e^2x - 1 when small"
.if rare_functions
offer_csch csch_key, "1 / sinh"
offer_sech sech_key, "1 / cosh"
offer_coth coth_key, "1 / tanh"
.endif

.status even = 10                       ; cosh or sech. For tanh it is clear, and so is `exp_is_less_one`, the same bit
.status inverted = 11                   ; the reciprocal is wanted

; The keys of a function and of its reciprocal. Only the reciprocal of an odd function has a pole, at 0.
.macro hyperbolic_keys plain, reciprocal, is_even, is_half_sum
        .if rare_functions
{reciprocal}:
        .if !{is_even}
        if c[m] = 0
        then go to domain_error
        .endif
        1 -> inverted
        go to {plain}.start
{plain}:
        0 -> inverted
        .else
{plain}:
        .endif
.start: {is_even} -> even
        {is_half_sum} -> exp_is_for_half_sum
        go to hyperbolic
.endm
        hyperbolic_keys tanh_key, coth_key, 0, 0
        hyperbolic_keys cosh_key, sech_key, 1, 1
        hyperbolic_keys sinh_key, csch_key, 0, 1

; Goes to the exponential of |X|, or of 2|X| for tanh. That comes back to one of the four routines below.
;   in    C: X, packed    the status bits above
hyperbolic:
        c -> data                       ; LASTx
        0 -> c[s]
        unpack
        1 -> exp_goes_on
        if exp_is_for_half_sum = 0
        then go to .tanh
        if even = 0
        then go to exponential_of_any_size
        go to exponential               ; cosh is a sum, so nothing cancels however small X is
.tanh:  double
        c + 1 -> c[xs]
        c - 1 -> c[xs]                  ; borrows just when the exponent is negative: it may now be 100
        if no carry go to exponential
        go to exponential_of_any_size

.if !rare_functions                     ; with the adder of the practical functions, these two take few words

; first (A, C) = sinh x = (w + w / (1 + w)) / 2. Ends at `finish_hyperbolic`.
;   in    first: w = e^x - 1, normalised
small_sinh:
        .phase "Combine", "With w = e^x - 1, sinh x = (w + w / (1 + w)) / 2, in which nothing cancels."
        jsb store_total
        jsb over_one_plus
        .step "w / (1 + w)", first
        go to half_sum_of_exponentials.add

; first (A, C) = (e^x ± 1 / e^x) / 2
;   in    first: e^x, normalised    `even`: the sum, and not the difference
half_sum_of_exponentials:
        .phase "Combine", "sinh x and cosh x are half the difference and half the sum of e^x and 1 / e^x."
        jsb store_total
        jsb reciprocal
        .step "1 / e^x", first
        0 - c - 1 -> c[s]               ; sinh takes it off,
        if even = 0
        then go to .add
        0 -> c[s]                       ; and cosh adds it
.add:   jsb fetch_total
        jsb sum
        .step "both together", first
        jsb halve
        .step "half of it", first

.else

; first (A, C) = sinh x = w / (1 + w) × (2 + w) / 2. Ends at `finish_hyperbolic`.
;   in    first: w = e^x - 1, normalised
small_sinh:
        .phase "Combine", "With w = e^x - 1, sinh x = w / (1 + w) × (2 + w) / 2, in which nothing cancels."
        jsb over_one_plus
        .step "w / (1 + w)", first
        c + 1 -> c[x]                   ; the multiplier delivers a tenth
        c exchange m
        a exchange b[w]                 ; the division left 1 + w in B, narrow
        12 -> p
        a + 1 -> a[p]                   ; 2 + w
        a exchange b[w]
        a exchange c[w]
        jsb multiply_digits
        .step "× (2 + w)", first
        go to half_sum_of_exponentials.halve

; first (A, C) = (e^x ± e^-x) / 2. With e^x = m × 10^n, that is (m ± 10^-2n / m) / 2 × 10^n.
;   in    first: e^x, normalised, at least 1    `even`: the sum, and not the difference
half_sum_of_exponentials:
        .phase "Combine", "sinh x and cosh x are half the difference and half the sum of e^x and 1 / e^x."
        c exchange m
        shift right a[w]
        a -> b[w]                       ; the divisor is m, narrow
        0 -> a[w]
        12 -> p
        a + 1 -> a[p]                   ; the dividend is 1
        13 -> p
        jsb divide_digits               ; A = 1 / m, wide
        .step "1 / e^x", fixed(a, 13) / 10^exponent(c)
        c exchange m
        m -> c                          ; a copy of n, to count down
        go to .count
.shift: shift right a[w]                ; × 10^-2, n times
        shift right a[w]
.count: c - 1 -> c[x]
        if no carry go to .shift
        m -> c
        a exchange b[w]                 ; the divider kept m in B
        shift left a[w]
        if even = 0
        then go to .difference
        add_aligned
        .step "e^x + 1 / e^x", first
        always go to .halve             ; add_aligned has dealt with the carry
.difference:
        a - b -> a[w]
        .step "e^x - 1 / e^x", first
.halve: jsb normalise
        jsb halve
        .step "half of it", first

.endif

; Ends the function: takes the reciprocal if that is wanted, and gives an odd function its sign.
;   in    first (A, C): normalised or zero
finish_hyperbolic:
.if rare_functions
        if inverted = 0
        then go to .sign
        jsb reciprocal
        .step "its reciprocal", first
.endif
.sign:  if even = 0
        then go to finish_with_sign_of_x
        go to finish_wide

; first (A, C) = tanh x = (e^2x - 1) / (e^2x + 1). Ends at `finish_hyperbolic`.
;   in    first: e^2x, normalised
tanh_from_exponential:
        .phase "Combine", "tanh x = (e^2x - 1) / (e^2x + 1)."
        straddle_one
        .step "e^2x - 1", second
        .step "e^2x + 1", first
        swap_operands
        jsb divide
        .step "their quotient", first
        go to finish_hyperbolic

; The same for a small x, as h / (1 + h) with h = w / 2.
;   in    first (A, C): w = e^2x - 1, normalised
small_tanh:
        .phase "Combine", "With w = e^2x - 1 and h = w / 2, tanh x = h / (1 + h), in which nothing cancels."
        jsb halve
        .step "h", first
        jsb over_one_plus
        .step "h / (1 + h)", first
        go to finish_hyperbolic
