; The trigonometric keys, and how they bring any angle into the first quadrant.
;
; A *quadrant* is a quarter turn, and the first is from 0 to 90°. To *fold* an angle is to find the one there that has
; the same sine or tangent, but for the sign. tangent.asm wants at most 45°: a sine halves its angle, and a tangent
; above 45° is 1 / tan(90° - θ).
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

; The keys find X in C. They differ only in these status bits, and in `inverted` (declared in hyperbolic.asm), which
; asks for the reciprocal: csc = 1 / sin, sec = 1 / cos and cot = 1 / tan.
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
.odd:   0 -> cosine                     ; sin -x = -sin x, and tan likewise: the sign of X stays, as the result's
        c -> data                       ; LASTx

; Goes on to `tangent_of` with the angle whose tangent is needed: the folded one, or half of it for a sine.
;   in    C, and the selected data register: the angle, packed
;   out   first (A, C): radians, up to π/4, with the sign of the result    uses  B, M, P
reduce_angle:
        .phase "Reduce the angle", "Whole turns, half turns and mirror images change only the result's sign."
        .step "the angle", number(c)
        unpack
        if radians = 0
        then go to reduce_degrees

; Radians. Below 10, 14 digits of π/2 are enough, unless folding leaves less than 0.01.
        jsb load_right_angle            ; B = π/2
        if c[xs] >= 1                   ; a negative exponent
        then go to .below_one
        if c[x] >= 1                    ; 10 or more
        then go to reduce_radians_exactly
        jsb fold_quadrants
        a exchange b[x]                 ; A's lowest digits wait in B, to make room for a test
        c -> a[x]                       ; the exponent,
        a + 1 -> a[x]
        a + 1 -> a[x]                   ; plus 2,
        if a[xs] >= 1                   ; is still negative: too many digits have cancelled
        then go to reduce_radians_exactly
        a exchange b[x]                 ; the digits come back
.folded:
        .step "folded into the first quadrant", abs(first)
        if sine = 0
        then go to tangent_of
        jsb halve                       ; the sine comes from tan θ/2
        .step "half of that, for a sine", abs(first)
        go to tangent_of
.below_one:
        jsb fold_quadrants
        go to .folded

; The same for degrees and grads. It works in hundreds of degrees, so that a right angle is 0.9, in fixed point.
;   in    first (A, C): the angle, in degrees or grads    uses  B, M, P
reduce_degrees:
        if grads = 0
        then go to .degrees
        a -> b[w]
        shift right b[w]
        a - b -> a[w]                   ; less a tenth: a grad is 0.9°, and the product is exact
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
        double                          ; a tangent wants the whole angle, so double what `.scale` halves
        always go to .scale             ; `double` puts its own carry into the mantissa, and leaves none

; Takes 360 × 10^k out of the angle for falling k, and goes back to fold what is left.
;   in    first (A, C): the angle in hundreds of degrees, with an exponent above 0
;   out   first: below 3.6, in fixed point    uses  B, P
; It is a long division by 3.6 that keeps only the remainder.
remove_whole_turns:
        0 -> b[w]
        b exchange c[w]
        12 -> p
        .digits 36, 2
        b exchange c[w]                 ; B = 3.6, narrow
        shift right a[w]                ; narrow too
.turn:  a - b -> a[w]
        if no carry go to .turn
        a + b -> a[w]                   ; once too often: take it back
        shift left a[w]                 ; the next place; the last shift makes it wide again
        c - 1 -> c[x]                   ; k, which borrows after 0
        if no carry go to .turn
        0 -> c[x]
        .step "degrees, without whole turns", 100 * first
        go to reduce_degrees.fold

; Finds the angle in the first quadrant with the same sine, or in its lower half with the same tangent or cotangent.
;   in    first (A, C): the angle, its exponent at most 0    B: a right angle, in fixed point    `sine`, `cosine`
;   out   first: normalised, with the sign of the result    `complemented`: take the cotangent of it
;   keeps  M    uses  B
; It takes right angles off until one overdraws, and returns by way of `normalise`. The size of the sine rises in
; quadrants 1 and 3, and falls in 2 and 4.
fold_quadrants:
        0 -> complemented
        if c[x] = 0                     ; already in fixed point
        then go to .fixed
        if cosine = 0
        then go to .fraction
        make_fixed_point                ; a cosine takes it from a right angle, so its lowest digits do not matter
.fixed: if cosine = 0
        then go to .rising
        go to .falling                  ; cos θ = sin(θ + 90°), with that right angle already taken off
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
        a - b -> a[w]                   ; θ - 90°
        if no carry go to .falling
        a + b -> a[w]                   ; overdrawn, so the angle ends in this quadrant: θ again
        if sine = 0
        then go to .octant
        go to normalise
.falling:                               ; quadrants 2 and 4 are their mirror images
        a - b -> a[w]                   ; θ - 180°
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
        if a >= b[w]                    ; θ is at most 45°
        then go to .lower_half
        go to normalise
.lower_half:
        0 -> complemented
        a exchange b[w]
        go to normalise
