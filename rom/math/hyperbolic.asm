; The hyperbolic functions, from one exponential each. Below 0.1 they start from w = e^x - 1, so nothing cancels.

offer_sinh sinh_key, "from e^x, or e^x - 1 when small"
offer_cosh cosh_key, "from e^x"
offer_tanh tanh_key, "from e^2x, or e^2x - 1 when small"
offer_csch csch_key, "1 / sinh"
offer_sech sech_key, "1 / cosh"
offer_coth coth_key, "1 / tanh"

.status even = 10                       ; for tanh it is clear, and so is `exp_is_less_one`, the same bit
.status inverted = 11                   ; the reciprocal is wanted

; The keys of a function and of its reciprocal. Only the reciprocal of an odd function has a pole, at 0.
.macro hyperbolic_keys plain, reciprocal, is_even, is_half_sum
.weight 0
{reciprocal}:
        .if !{is_even}
        if c[m] = 0
        then go to domain_error
        .endif
        1 -> inverted
        go to {plain}.start
.weight 3
{plain}:
        0 -> inverted
.start: {is_even} -> even
        {is_half_sum} -> exp_is_for_half_sum
        go to hyperbolic
.endm
        hyperbolic_keys tanh_key, coth_key, 0, 0
        hyperbolic_keys cosh_key, sech_key, 1, 1
        hyperbolic_keys sinh_key, csch_key, 0, 1

.weight 9
hyperbolic:
        c -> data
        0 -> c[s]
        unpack
        1 -> exp_goes_on
        if exp_is_for_half_sum = 0
        then go to .tanh
        if even = 0
        then go to exponential_of_any_size
        go to exponential
.tanh:  double
        c + 1 -> c[xs]
        c - 1 -> c[xs]                  ; borrows just when the exponent is negative: it may now be 100
        if no carry go to exponential
        go to exponential_of_any_size

; sinh x = w / (1 + w) × (2 + w) / 2
.weight 0
small_sinh:
        jsb over_one_plus
        c + 1 -> c[x]
        c exchange m
        a exchange b[w]                 ; the division left 1 + w in B
        12 -> p
        a + 1 -> a[p]
        a exchange b[w]
        a exchange c[w]
        jsb multiply_digits
        go to half_sum_of_exponentials.halve

; (e^x ± e^-x) / 2. With e^x = m × 10^n, that is (m ± 10^-2n / m) / 2 × 10^n.
.weight 6
half_sum_of_exponentials:
        c exchange m
        shift right a[w]
        a -> b[w]
        0 -> a[w]
        12 -> p
        a + 1 -> a[p]
        13 -> p
        jsb divide_digits
        c exchange m
        m -> c
        go to .count
.shift: shift right a[w]
        shift right a[w]
.count: c - 1 -> c[x]
        if no carry go to .shift
        m -> c
        a exchange b[w]
        shift left a[w]
        if even = 0
        then go to .difference
        add_aligned
        always go to .halve
.difference:
        a - b -> a[w]
.halve: jsb normalise
        jsb halve

.weight 9
finish_hyperbolic:
        if inverted = 0
        then go to .sign
        jsb reciprocal
.sign:  if even = 0
        then go to finish_with_sign_of_x
        go to finish_wide

; tanh x = (e^2x - 1) / (e^2x + 1)
.weight 3
tanh_from_exponential:
        straddle_one
        swap_operands
        jsb divide
        go to finish_hyperbolic

; The same is h / (1 + h), with h = (e^2x - 1) / 2.
.weight 0
small_tanh:
        jsb halve
        jsb over_one_plus
        go to finish_hyperbolic
