; The trigonometric keys, and how they bring any angle into the first quadrant.
;
; Degrees and grads are reduced before they are converted, so the reduction is exact at any size.
; The cosine is the sine of an angle one quadrant further on.

.include "../arithmetic/settings.asm"

offer_sin sin_key, "decimal CORDIC on the half angle"
offer_cos cos_key, "decimal CORDIC on the half angle"
offer_tan tan_key, "decimal CORDIC"
.if rare_functions
offer_csc csc_key, "1 / sin"
offer_sec sec_key, "1 / cos"
offer_cot cot_key, "decimal CORDIC"
.endif

; The keys differ only in these status bits, and in `inverted`: the reciprocal is wanted.
.status sine = 8                        ; a sine or cosine, not a tangent
.status cosine = 9                      ; the angle is still to be moved on by 90°
.status complemented = 10               ; the angle is measured back from 90°

sec_key:
        1 -> inverted
        go to cos_key.start
csc_key:
        1 -> inverted
        go to sin_key.start
cot_key:
        1 -> inverted
        go to tan_key.start

cos_key:
        0 -> inverted
.start: c -> data                       ; LASTx
        0 -> c[s]                       ; cos -x = cos x
        1 -> sine
        1 -> cosine
        go to reduce_angle
tan_key:
        0 -> inverted
.start: 0 -> sine
        go to sin_key.odd
sin_key:
        0 -> inverted
.start: 1 -> sine
.odd:   0 -> cosine                     ; an odd function: the sign of X stays in the tag, as that of the result
        c -> data                       ; LASTx

; Goes on to `tangent_of` with the angle whose tangent is needed: the folded one, or half of it for a sine.
;   in    C, and the selected data register: the angle, packed
;   out   first (A, C): up to π/4, with the sign of the result    uses  B, M, P
reduce_angle:
        .phase "Reduce the angle", "Whole turns, half turns and mirror images change only the result's sign."
        .step "the angle", number(c)
        unpack
        if radians = 0
        then go to reduce_degrees

; Below 10, 14 digits of π/2 are enough, unless the angle is within 0.01 of a multiple of it.
        jsb load_right_angle
        if c[xs] >= 1
        then go to .below_one
        if c[x] >= 1                    ; 10 or more
        then go to reduce_radians_exactly
        jsb fold_quadrants
        a exchange b[x]                 ; borrow A's lowest digits for a test
        c -> a[x]
        a + 1 -> a[x]
        a + 1 -> a[x]
        if a[xs] >= 1                   ; the exponent is below -2: too many digits have cancelled
        then go to reduce_radians_exactly
        a exchange b[x]
.folded:
        .step "folded into the first quadrant", abs(first)
        if sine = 0
        then go to tangent_of
        jsb halve
        .step "half of that, for a sine", abs(first)
        go to tangent_of
.below_one:
        jsb fold_quadrants
        go to .folded

; The same for degrees and grads. Angles are in hundreds of degrees here, so that the quadrant is 0.9.
;   in    first (A, C): the angle
reduce_degrees:
        if grads = 0
        then go to .degrees
        a -> b[w]
        shift right b[w]
        a - b -> a[w]                   ; a grad is 0.9°, and the product is exact
        normalise_once
        .step "in degrees", first
.degrees:
        c - 1 -> c[x]                   ; hundreds of degrees
        c - 1 -> c[x]
        if c[xs] >= 1                   ; below 100°
        then go to .fold
        if c[x] >= 1                    ; 1000° or more
        then go to remove_whole_turns
.fold:  0 -> b[w]
        b exchange c[w]
        12 -> p
        load constant 9
        b exchange c[w]                 ; B = 0.9, a right angle
        jsb fold_quadrants
.convert:
        .step "degrees, folded into the first quadrant", 100 * abs(first)
        if sine = 0
        then go to .whole_angle
.scale: scale_by 100 * pi / 360         ; hundreds of degrees to *half* their radians
        normalise_once
        .step "half of that in radians, for a sine", abs(first), when=sine
        .step "in radians", abs(first), when=!sine
        go to tangent_of
.whole_angle:
        double                          ; so that one constant serves both
        always go to .scale             ; `double` has dealt with the carry

; Takes 360 × 10^k out of the angle for falling k, and goes back to fold what is left.
;   in    first (A, C): the angle in hundreds of degrees, with an exponent above 0
;   out   first: below 3.6, in fixed point
remove_whole_turns:
        0 -> b[w]
        b exchange c[w]
        12 -> p
        .digits 36, 2
        b exchange c[w]                 ; B = 3.6, narrow
        shift right a[w]
.turn:  a - b -> a[w]
        if no carry go to .turn
        a + b -> a[w]                   ; once too often: take it back
        shift left a[w]                 ; the next place; the last shift makes it wide again
        c - 1 -> c[x]
        if no carry go to .turn
        0 -> c[x]
        .step "degrees, without whole turns", 100 * first
        go to reduce_degrees.fold

; Finds the angle in the first quadrant with the same sine, or in its lower half with the same tangent or cotangent.
;   in    first (A, C): the angle, its exponent at most 0    B: a right angle, in fixed point    `sine`, `cosine`
;   out   first: normalised, with the sign of the result    `complemented`: take the cotangent of it
;   keeps  M    uses  B
fold_quadrants:
        0 -> complemented
        if c[x] = 0
        then go to .fixed
        if cosine = 0
        then go to .fraction
        make_fixed_point                ; a cosine takes it from a right angle, so its lowest digits do not matter
.fixed: if cosine = 0
        then go to .rising
        go to .falling                  ; a cosine starts in the second quadrant
.fraction:
        c + 1 -> c[x]                   ; carries if the exponent is -1
        if no carry go to .small
        shift right a[w]                ; fixed point
        go to .rising
.small: c - 1 -> c[x]                   ; below 0.1 it needs no folding, and keeps its exponent
        return

.half_turn:
        if sine = 0                     ; tan(θ + 180°) = tan θ
        then go to .rising
        0 - c - 1 -> c[s]               ; sin(θ + 180°) = -sin θ
.rising:                                ; quadrants 1 and 3
        a - b -> a[w]
        if no carry go to .falling
        a + b -> a[w]                   ; the angle ends in this quadrant
        if sine = 0
        then go to .octant
        go to normalise
.falling:                               ; quadrants 2 and 4 are their mirror images
        a - b -> a[w]
        if no carry go to .half_turn
        complement_a                    ; the overdraft is 180° - θ, which has the same sine
        if sine = 0
        then go to .negative_tangent
        go to normalise
.negative_tangent:
        0 - c - 1 -> c[s]               ; tan(180° - θ) = -tan θ
.octant:                                ; tan θ = cot(90° - θ): take the smaller angle
        a exchange b[w]
        a - b -> a[w]                   ; A = 90° - θ, and B = θ
        1 -> complemented
        if a >= b[w]
        then go to .lower_half
        go to normalise
.lower_half:
        0 -> complemented
        a exchange b[w]
        go to normalise
