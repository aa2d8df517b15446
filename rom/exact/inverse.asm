; The inverse circular and hyperbolic functions. Each comes down to the atan or atanh of a z that does not cancel:
;
;     asin x  = 2 atan(x / (1 + √((1 - x)(1 + x))))        acos x  = 2 atan √((1 - x) / (1 + x))
;     asinh x = 2 atanh(x / (1 + √(x² + 1)))               acosh x = 2 atanh √((x - 1) / (x + 1))
;
; Where z would be too near 1 for atanh, they are logarithms instead:
;
;     asinh x = ln(x + √(x² + 1)) from 1 on        acosh x = ln(x + √(x² - 1)) from 2 on
;     atanh x = -ln((1 - x) / (1 + x)) / 2 from 0.5 on
;
; 1 / X is inexact. But |X - 1| / (X + 1) is the same for X and 1 / X, so near 1 asech and acoth work on X itself.

; Goes to `target` if the first, which has the exponent 0 or -1, starts with a digit below `digit`. Destroys M and B.
.macro if_first_digit_below digit, target
        load_modulus {digit}
        if a >= b[s]
        then go to .not_below
        go to {target}
.not_below:
.endm

;   in    the first: X    out   `folded`: the angle is measured back from 90°
arc:    0 -> folded
        .phase "Find a tangent", "The angle, or half of it, is the arc tangent of a z that is at most 1."
        if sine = 0
        then go to .cosine
        drop_sign
        if cosine = 0
        then go to .sine
        if c[xs] >= 1
        then go to arctangent
        1 -> folded                     ; atan x = 90° - atan(1 / x)
        jsb one_over
        .step "1 / x", working
        go to arctangent
.cosine:
        if c[m] = 0
        then go to beside_one
        1 -> folded                     ; acos -x = 2 × (90° - acos x / 2)
        go to beside_one
.sine:  jsb keep_v
        go to beside_one

;   in    the first: X    out   `folded`: the logarithm is used
area:   drop_sign
        .phase "Find a tanh or a logarithm", "A small result is twice an atanh, and a large one a logarithm."
        0 -> folded
        if inverted = 0
        then go to .size
        jsb one_over
        .step "1 / x", working
.size:  jsb keep_v
        if cosine = 0
        then go to .sine
        if sine = 0
        then go to .cosine
        if_below_tenth arctangent
        if_first_digit_below 5, arctangent
        go to beside_one
.cosine:
        if c[xs] >= 1                   ; 1 / 1 may have come out as 0.99...
        then go to beside_one
        if c[x] >= 1
        then go to .far
        if_first_digit_below 2, beside_one
        go to .far
.sine:  if c[xs] >= 1
        then go to .square
.far:   1 -> folded
.square:
        jsb squared
        if sine = 0
        then go to .less_one
        jsb plus_one
        .step "x² + 1", working
        go to root
.less_one:
        jsb minus_one
        .step "x² - 1", working
        go to root

; first = ||X| - 1| / (|X| + 1), or for asin their product. Both are exact, unless X is small and nothing cancels.
beside_one:
        jsb push_x
        drop_sign
        jsb minus_one
        drop_sign
        jsb keep_u
        jsb push_x
        drop_sign
        jsb plus_one
        if cosine = 0
        then go to .product
        jsb u_over
        .step "|x - 1| / (x + 1)", working
        if sine = 0
        then go to root
        go to logarithm
.product:
        jsb times_u
        .step "(1 - x)(1 + x)", working

; The root is found digit by digit. The second pass doubles its 13 good digits with one Babylonian step.
root:   if precise = 0
        then go to .quick
        jsb keep_u
.quick: jsb square_root
        .step "s: its root", wide(a, c)
        if precise = 0
        then go to .found
        jsb keep_z
        jsb u_over
        jsb plus_z
        jsb halved
        .step "s, after a Babylonian step", working
.found: if hyperbolic = 0
        then go to .near
        if folded = 0
        then go to .near
        jsb plus_v
        .step "x + s", working
        go to logarithm
.near:  if sine = 0
        then go to arctangent
        jsb plus_one
        jsb v_over
        .step "z = x / (1 + s)", working
        go to arctangent

;   in    the first: the atan
arc_from_angle:
        .phase "Apply the formula", "Undo the folding and the halving, and convert to the unit of angle."
        .step "atan z", working
        if folded = 0
        then go to .unfolded
        jsb push_half_pi
        jsb minus
        drop_sign
        .step "π/2 less that", working
.unfolded:
        unless_tangent .double
        go to .convert
.double:
        jsb doubled
        .step "doubled", working
.convert:
        if radians = 0
        then go to .to_units
        go to end_pass
.to_units:
        jsb push_angle_unit
        jsb under
        c + 1 -> c[x]
        c + 1 -> c[x]
        .step "in degrees or grads", working
        0 -> c[s]                       ; it is 0 already, but this clears the carry of an exponent that was -1
        go to end_pass
