; Four Taylor series. Each is exact at 0 and worst at the end of its range, and that end decides the number of terms.
; series/functions.asm says what each macro takes and gives.

.const exp_terms = 12
.const log_terms = 19
.const sine_terms = 8
.const atan_terms = 12

offer_exp exp_key, "Taylor series, {exp_terms} terms"
offer_ln ln_key, "Taylor series, {log_terms} terms"
offer_sin sin_key, "Taylor series, {sine_terms} terms"
offer_cos cos_key, "Taylor series for sin, {sine_terms} terms"
offer_atan atan_key, "Taylor series, {atan_terms} terms"

; The sizes of the coefficients, to well past the last that is used.
.for k = 0 to 20
.const exp_c{k} = ln(2)^k / fact(k)
.const log_c{k} = 1 / (k + 1)
.const sine_c{k} = (pi / 2)^(2 * k + 1) / fact(2 * k + 1)
.const atan_c{k} = 1 / (2 * k + 1)
.endfor

; 2^w = 1 + w ln 2 + (w ln 2)²/2! + ...
.macro exp_series
        taylor_series exp_c, exp_terms, 1
.endm

; ln(1 + u) / u = 1 - u/2 + u²/3 - ...
; The range is centred on u = 0. The Spectrum's, which goes to u = 0.6, would take 40 terms.
.const log_top = 1.33
.macro log_series
        negate                          ; the signs alternate, so z = -u
        taylor_series log_c, log_terms, 1 - log_top / 2
.endm

; sin(πw/2) / w = π/2 - (π/2)³ w²/3! + ...
.macro sine_series
        negate                          ; z = -w²
        taylor_series sine_c, sine_terms, 1
.endm

; atan(y) / y = 1 - y²/3 + y⁴/5 - ...
.const atan_reach = tan(pi / 8)
.macro atan_series
        negate                          ; z = -y²
        taylor_series atan_c, atan_terms, atan_reach^2
.endm

        constant low_tangent, atan_reach
        constant tangent_span, 1 / atan_reach - atan_reach
        constant quarter_pi, pi / 4

; At y = 1 ten digits would take ten thousand million terms. So tangents near 1 get a reduction of their own,
; atan t = π/4 + atan((t - 1) / (t + 1)), and |y| stays below tan(π/8) = 0.414.
;   in    the first: t, not negative
;   out   the first: y    `offset`, such that atan t = offset + atan y
.macro reduce_tangent
        store factor                    ; t waits here
        minus low_tangent
        if_negative .small              ; t < 0.414
        minus tangent_span
        if_negative .middle             ; t < 2.414
        recall factor
        invert_tangent
        go to .reduced
.small: recall factor
        keep_tangent
        go to .reduced
.middle:
        recall quarter_pi
        store offset
        recall factor
        plus one
        store kept                      ; t + 1
        recall factor
        minus one
        over kept
        .step "y = (t - 1) / (t + 1)", first
.reduced:
.endm
