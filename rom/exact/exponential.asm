; e^x, 10^x, e^x - 1, the second half of y^x, and the hyperbolic functions.
;
; e^t = 10^n × e^2θ, where θ is what is left of t / 2 after the nearest multiple of ln 10 / 2. With tanh θ = y / x,
;
;     w = e^2θ - 1 = 2y / (x - y)
;
; which keeps its digits however small θ is. With w = e^t - 1 and E = e^t,
;
;     sinh t = (w + w / (1 + w)) / 2        cosh t = (E + 1 / E) / 2        tanh(t / 2) = (w/2) / (1 + w/2)

; Goes to `target` in the functions that start from e^t - 1: sinh, tanh, and that itself.
.macro if_less_one target
        if sine = 0
        then go to .even
        go to {target}
.even:  if cosine = 0
        then go to .plain
        go to .other
.plain: if near_one = 0
        then go to .other
        if base_ten = 0
        then go to {target}
.other:
.endm

;   in    the first: X
exponential:
        if_plain .plain
        drop_sign
        unless_tangent .halve           ; tanh x takes t = 2x
        go to exponential_of_half
.plain: if base_ten = 0
        then go to .halve
        go to exponential_of_half
.halve: jsb halved

;   in    the first: t / 2, or in 10^x the x
exponential_of_half:
        .phase "Take out whole decades", "Powers of ten go to the exponent, and leave e^2θ with |θ| below 0.58."
        .step "half the exponent of e", working, when=sine || cosine || !base_ten || near_one
        c exchange m                    ; 200 overflows or underflows as well as any more
        m -> c
        c - 1 -> c[x]
        c - 1 -> c[x]
        if c[x] = 0
        then go to .hundreds
        c + c -> c[xs]                  ; carries if the exponent was below 2
        if no carry go to .too_large
        go to .limited
.hundreds:
        a - 1 -> a[s]
        if a[s] >= 1
        then go to .too_large
        a + 1 -> a[s]
        always go to .limited
.too_large:
        0 -> c[x]
        0 -> a[w]
        .repeat 2
        a + 1 -> a[s]
        c + 1 -> c[x]
        .endr
        c exchange m
.limited:
        m -> c
        if_plain .plain
        go to .natural
.plain: if base_ten = 0
        then go to .natural
        if near_one = 0
        then go to power_of_ten

.natural:
        if precise = 0
        then go to .reduce
        jsb keep_u
.reduce:
        jsb push_half_ln10
        swap_operands
        jsb take_out_multiples
        .step "n: decades", -noted_number
        if precise = 0
        then go to tangent
        go to add_decades               ; θ = t / 2 - n × ln 10 / 2 again, with all the digits

; 10^x = 10^n × e^(r × ln 10), where n is the whole number nearest to x, and r the rest.
power_of_ten:
        load_modulus 1
        jsb take_out_multiples
        .step "n: decades", -noted_number
        .step "r: what is left", working
        jsb push_half_ln10
        jsb times
        go to tangent

;   in    v / first: tanh θ    `notes`: -n
exponential_from_vector:
        .phase "Apply the formula", "With tanh θ = y / x, e^2θ is (x + y) / (x - y)."
        jsb minus_v
        .step "x - y", working
        jsb v_over
        jsb doubled
        .step "e^2θ - 1 = 2y / (x - y)", working
        read_beside_first notes
        if c[x] >= 1
        then go to .whole
        m -> c
        if_less_one .less_one           ; with n = 0, w is e^t - 1 with all its digits
.whole: m -> c
        jsb plus_one
        read_beside_first notes
        if c[m] >= 1
        then go to .upward
        0 - c -> c[x]
.upward:
        a exchange c[x]
        c exchange m
        a + c -> c[x]
        c exchange m
        a exchange c[x]
        m -> c
        .step "E = 10^n × e^2θ", working
        if_less_one .take_one
        if cosine = 0
        then go to .plain
        jsb keep_u
        jsb one_over
        .step "1 / E", working
        go to mean_with_u
.plain: unless_power end_pass
        go to finish_power

.take_one:
        jsb minus_one
        .step "w = E - 1", working
.less_one:
        if sine = 0
        then go to end_pass
        if cosine = 0
        then go to over_one_more

; first = first / (2 + first), for tanh and for the logarithm.
over_two_more:
        jsb halved
; first = first / (1 + first), for sinh.
over_one_more:
        jsb keep_u
        jsb plus_one
        jsb u_over
        .step "w / (1 + w)", working, when=!inverse && !cosine
        .step "tanh = w / (2 + w)", working, when=!inverse && cosine
        .step "z = d / (2 + d)", working, when=inverse
        if inverse = 0
        then go to .forward
        go to logarithm_from_ratio
.forward:
        if cosine = 0
        then go to mean_with_u
        go to finish_direct

mean_with_u:
        jsb plus_u
        jsb halved
        .step "sinh = (w + w / (1 + w)) / 2", working, when=sine
        .step "cosh = (E + 1 / E) / 2", working, when=cosine
        go to finish_direct

; x × ln y is off by up to 19 parts of its size, which is at most (n + 1/2) × ln 10. So the first pass's bound grows by
; 24 × (2n + 1). From n = 10 on that is too much to decide anything.
finish_power:
        read_beside_first notes
        a exchange b[w]
        c -> a[x]
        0 -> c[x]
        1 -> p
        load constant 1
        if a >= c[x]
        then go to .limited
        a exchange c[x]
.limited:                               ; C: n, or 10 if that is less
        c + c -> c[x]
        c + 1 -> c[x]
        .repeat 3
        c + c -> c[x]
        .endr
        c -> a[x]
        c + c -> c[x]
        a + c -> c[x]
        c -> data
        a exchange b[w]
        m -> c
        go to end_pass
