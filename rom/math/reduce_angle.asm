; The trigonometric keys, and how they bring any angle into the first quadrant.
;
; Degrees and grads are reduced before they are converted, so the reduction is exact at any size.
; The cosine is the sine of an angle one quadrant further on.

offer_sin sin_key, "decimal CORDIC on the half angle"
offer_cos cos_key, "decimal CORDIC on the half angle"
offer_tan tan_key, "decimal CORDIC"
offer_csc csc_key, "1 / sin"
offer_sec sec_key, "1 / cos"
offer_cot cot_key, "decimal CORDIC"

.status sine = 8                        ; a sine or cosine, not a tangent
.status cosine = 9
.status complemented = 10               ; the angle is measured back from 90°

.weight 0
sec_key:
        1 -> inverted
        go to cos_key.start
csc_key:
        1 -> inverted
        go to sin_key.start
cot_key:
        1 -> inverted
        go to tan_key.start

.weight 6
cos_key:
        0 -> inverted
.start: c -> data
        0 -> c[s]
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
.odd:   0 -> cosine
        c -> data

; Goes on to `tangent_of` with the angle whose tangent is needed: the folded one, or half of it for a sine.
.weight 18
reduce_angle:
        unpack
        if radians = 0
        then go to reduce_degrees

; Below 10, 14 digits of π/2 are enough, unless the angle is within 0.01 of a multiple of it.
.weight 9
        jsb load_right_angle
        if c[xs] >= 1
        then go to .below_one
        if c[x] >= 1
        then go to reduce_radians_exactly
        jsb fold_quadrants
        a exchange b[x]
        c -> a[x]
        a + 1 -> a[x]
        a + 1 -> a[x]
        if a[xs] >= 1
        then go to reduce_radians_exactly
        a exchange b[x]
.folded:
        if sine = 0
        then go to tangent_of
        jsb halve
        go to tangent_of
.weight 2
.below_one:
        jsb fold_quadrants
        go to .folded

; Angles are in hundreds of degrees here, so that the quadrant is 0.9.
.weight 9
reduce_degrees:
        if grads = 0
        then go to .degrees
        a -> b[w]
        shift right b[w]
        a - b -> a[w]
        normalise_once
.degrees:
        c - 1 -> c[x]
        c - 1 -> c[x]
        if c[xs] >= 1
        then go to .fold
        if c[x] >= 1
        then go to remove_whole_turns
.fold:  0 -> b[w]
        b exchange c[w]
        12 -> p
        load constant 9
        b exchange c[w]
        jsb fold_quadrants
.convert:
        if sine = 0
        then go to .whole_angle
.scale: scale_by 100 * pi / 360
        normalise_once
        go to tangent_of
.whole_angle:
        double
        always go to .scale

; Takes 360 × 10^k out of the first for falling k, down to the exponent 0.
.weight 0
remove_whole_turns:
        0 -> b[w]
        b exchange c[w]
        12 -> p
        .digits 36, 2
        b exchange c[w]
        shift right a[w]
.turn:  a - b -> a[w]
        if no carry go to .turn
        a + b -> a[w]
        shift left a[w]
        c - 1 -> c[x]
        if no carry go to .turn
        0 -> c[x]
        go to reduce_degrees.fold

; Finds the angle in the first quadrant with the same sine, or in its lower half with the same tangent or cotangent.
;   in    the first: the angle, its exponent at most 0    B: a right angle
;   out   the first: normalised, with the sign of the result    `complemented`: a cotangent
.weight 18
fold_quadrants:
        0 -> complemented
        if c[x] = 0
        then go to .fixed
        if cosine = 0
        then go to .fraction
        make_fixed_point
.fixed: if cosine = 0
        then go to .rising
        go to .falling
.fraction:
        c + 1 -> c[x]
        if no carry go to .small
        shift right a[w]
        go to .rising
.small: c - 1 -> c[x]                   ; it needs no folding, and keeps its exponent
        return

.half_turn:
        if sine = 0
        then go to .rising
        0 - c - 1 -> c[s]
.rising:                                ; quadrants 1 and 3
        a - b -> a[w]
        if no carry go to .falling
        a + b -> a[w]
        if sine = 0
        then go to .octant
        go to normalise
.falling:                               ; quadrants 2 and 4 are their mirror images
        a - b -> a[w]
        if no carry go to .half_turn
        complement_a
        if sine = 0
        then go to .negative_tangent
        go to normalise
.negative_tangent:
        0 - c - 1 -> c[s]
.octant:
        a exchange b[w]
        a - b -> a[w]
        1 -> complemented
        if a >= b[w]
        then go to .lower_half
        go to normalise
.lower_half:
        0 -> complemented
        a exchange b[w]
        go to normalise
