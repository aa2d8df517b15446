; The keys. Each checks its domain, sets the bits that name its function (see state.asm), and starts the first pass.

offer_sin sin_key, "CORDIC on the half angle, or a continued fraction"
offer_cos cos_key, "CORDIC on the half angle, or a continued fraction"
offer_tan tan_key, "CORDIC, or a continued fraction"
offer_csc csc_key, "1 / sin, unrounded"
offer_sec sec_key, "1 / cos, unrounded"
offer_cot cot_key, "1 / tan, unrounded"
offer_asin asin_key, "2 atan(x / (1 + √(1 - x²))), unrounded"
offer_acos acos_key, "2 atan √((1 - x) / (1 + x)), unrounded"
offer_atan atan_key, "CORDIC, and a Newton step if in doubt"
offer_exp exp_key, "hyperbolic CORDIC, or a continued fraction"
offer_pow10 pow10_key, "hyperbolic CORDIC, or a continued fraction"
offer_expm1 expm1_key, "hyperbolic CORDIC, or a continued fraction"
offer_pow power_key, "e^(x ln y), to 27 digits if in doubt"
offer_sinh sinh_key, "from e^x - 1, unrounded"
offer_cosh cosh_key, "from e^x, unrounded"
offer_tanh tanh_key, "from e^2x - 1, unrounded"
offer_csch csch_key, "1 / sinh, unrounded"
offer_sech sech_key, "1 / cosh, unrounded"
offer_coth coth_key, "1 / tanh, unrounded"
offer_ln ln_key, "hyperbolic CORDIC, and a Newton step if in doubt"
offer_log log_key, "hyperbolic CORDIC, and a Newton step if in doubt"
offer_ln1p ln1p_key, "hyperbolic CORDIC, and a Newton step if in doubt"
offer_asinh asinh_key, "from atanh or ln, unrounded"
offer_acosh acosh_key, "from atanh or ln, unrounded"
offer_atanh atanh_key, "hyperbolic CORDIC, and a Newton step if in doubt"
offer_acsch acsch_key, "asinh(1 / x), unrounded"
offer_asech asech_key, "acosh(1 / x), unrounded"
offer_acoth acoth_key, "atanh(1 / x), unrounded"

.macro refuse_zero
        if c[m] = 0
        then go to domain_error
.endm

.macro refuse_negative
        if c[s] >= 1
        then go to domain_error
.endm

.macro refuse_above_one
        jsb compare_with_one
        if p # above_one
        then go to .allowed
        go to domain_error
.allowed:
.endm

.const on_circle = 0
.const on_hyperbola = 1
.const forward = 0
.const backward = 1

.macro start curve, direction, kind
        {on_{curve}} -> hyperbolic
        {{direction}} -> inverse
        go to start_{kind}
.endm

csc_key:
        1 -> inverted
sin_key:
        start circle, forward, sine
sec_key:
        1 -> inverted
cos_key:
        start circle, forward, cosine
cot_key:
        1 -> inverted
tan_key:
        start circle, forward, tangent

asin_key:
        1 -> sine
        0 -> cosine
        go to acos_key.check
acos_key:
        0 -> sine
        1 -> cosine
.check: refuse_above_one
        0 -> hyperbolic
        1 -> inverse
        go to first_pass
atan_key:
        start circle, backward, tangent

csch_key:
        refuse_zero
        1 -> inverted
sinh_key:
        start hyperbola, forward, sine
sech_key:
        1 -> inverted
cosh_key:
        start hyperbola, forward, cosine
coth_key:
        refuse_zero
        1 -> inverted
tanh_key:
        start hyperbola, forward, tangent

acsch_key:
        refuse_zero
        1 -> inverted
asinh_key:
        start hyperbola, backward, sine
asech_key:
        refuse_zero
        refuse_negative
        refuse_above_one
        1 -> inverted
        go to acosh_key.allowed
acosh_key:
        refuse_zero
        refuse_negative
        if c[xs] >= 1                   ; below 1
        then go to domain_error
.allowed:
        start hyperbola, backward, cosine
acoth_key:
        jsb compare_with_one
        if p # above_one
        then go to domain_error
        1 -> inverted
        go to atanh_key.allowed
atanh_key:
        if c[xs] >= 1                   ; below 1 in size
        then go to .allowed
        if c[m] >= 1
        then go to domain_error
.allowed:
        start hyperbola, backward, tangent

expm1_key:
        1 -> near_one
        go to exp_key.start
pow10_key:
        1 -> base_ten
exp_key:
        0 -> near_one
.start: start hyperbola, forward, plain

ln1p_key:
        if c[s] = 0
        then go to .allowed
        if c[xs] = 0                    ; -1 or less
        then go to domain_error
.allowed:
        1 -> near_one
        go to ln_key.start
log_key:
        refuse_zero
        refuse_negative
        1 -> base_ten
ln_key: refuse_zero
        refuse_negative
        0 -> near_one
.start: start hyperbola, backward, plain

; A negative y needs a whole x, and 0 needs x > 0.
power_key:
        stack -> a
        if a[s] >= 1
        then go to .negative_base
        if a[m] >= 1
        then go to .allowed
        if c[s] >= 1
        then go to .refused
        if c[m] = 0
        then go to .refused
        c -> data
        go to finish_zero
.negative_base:
        a -> b[w]
        jsb classify_whole
        a exchange b[w]
        if p # has_fraction
        then go to .whole
.refused:
        a exchange c[w]                 ; Y goes back
        c -> stack
        a exchange c[w]
        go to domain_error
.whole: if p # is_even
        then go to .allowed
        0 -> a[s]
.allowed:
        c exchange m
        .address base
        a exchange c[w]
        c -> data
        select_last_x
        m -> c
        1 -> base_ten
        go to ln1p_key.allowed

start_plain:
        0 -> cosine
        go to start_cosine.even
start_cosine:
        1 -> cosine
.even:  0 -> sine
        go to first_pass
start_sine:
        0 -> cosine
        go to start_tangent.odd
start_tangent:
        1 -> cosine
.odd:   1 -> sine
        go to first_pass
