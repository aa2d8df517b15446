; The Spectrum's four series, with its numbers of terms. Each is good to about 2e-10, and errs evenly over its range.
; series/functions.asm says what each macro takes and gives, and clenshaw.asm what t and the coefficients are.
;
; The coefficient ck of a function f(t) is the mean of f(cos θ) cos kθ over θ from 0 to π. The assembler takes that
; mean at the middles of 32 equal steps, which for functions as smooth as these is right to 30 places.

offer_exp exp_key, "Chebyshev series, 8 terms"
offer_ln ln_key, "Chebyshev series, 12 terms"
offer_sin sin_key, "Chebyshev series, 6 terms"
offer_cos cos_key, "Chebyshev series for sin, 6 terms"
offer_atan atan_key, "Chebyshev series, 12 terms"

.const nodes = 32
.const node_step = pi / nodes

; Defines NAME0, NAME1... `f` is written in terms of j, where θ = (j + 0.5) × node_step.
.macro coefficients name, terms, f
        .for k = 0 to {terms} - 1
        .const {name}{k} = sum(j, 0, nodes - 1, ({f}) * cos(k * (j + 0.5) * node_step)) / nodes
        .endfor
.endm

; A = constant - factor × A, narrow, in ten's complement. This maps a series' range onto -2t, from 2 to -2.
;   uses  B, C, P
.macro scale_and_take_from factor, constant
        a -> b[w]
        load_narrow {constant}
        c -> a[w]
        .repeat {factor}
        a - b -> a[w]
        .endr
.endm

; 2^w, with t = 2w - 1, so that w = cos²(θ/2).
        coefficients exp_c, 8, 2^(cos((j + 0.5) * node_step / 2)^2)
.macro exp_series
        scale_and_take_from 4, 2        ; 2 - 4w = -2t
        negate                          ; 2t: these coefficients are all positive
        chebyshev_series exp_c, 8
.endm

; ln(1 + u) / u, with t = 2.5u - 0.5, so that u = 0.2 + 0.4 cos θ.
.const log_top = 1.6
        coefficients log_c, 12, ln(1.2 + 0.4 * cos((j + 0.5) * node_step)) / (0.2 + 0.4 * cos((j + 0.5) * node_step))
.macro log_series
        scale_and_take_from 5, 1        ; 1 - 5u = -2t: these coefficients alternate, as do the next two sets
        chebyshev_series log_c, 12
.endm

; sin(πw/2) / w, with t = 2w² - 1, so that w = cos(θ/2).
        coefficients sine_c, 6, sin(pi / 2 * cos((j + 0.5) * node_step / 2)) / cos((j + 0.5) * node_step / 2)
.macro sine_series
        scale_and_take_from 4, 2        ; 2 - 4w² = -2t
        chebyshev_series sine_c, 6
.endm

; atan(y) / y, with t = 2y² - 1, so that y = cos(θ/2).
        coefficients atan_c, 12, atan(cos((j + 0.5) * node_step / 2)) / cos((j + 0.5) * node_step / 2)
.macro atan_series
        scale_and_take_from 4, 2        ; 2 - 4y² = -2t
        chebyshev_series atan_c, 12
.endm

; The series reaches all the way to |y| = 1, so only tangents from 1 up need reducing.
;   in    the first: t, not negative
;   out   the first: y    `offset`, such that atan t = offset + atan y
.macro reduce_tangent
        if_zero .small
        if_exponent_not_negative .large
.small: keep_tangent
        go to .reduced
.large: invert_tangent
.reduced:
.endm
