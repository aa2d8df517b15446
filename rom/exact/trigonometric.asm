; sin, cos, tan and their reciprocals.
;
; The nearest multiple of a right angle is taken out, which leaves an angle r of at most 45° either way. By the
; quadrant, the result is then sin r, cos r, tan r or cot r, or minus that. With t = tan(r / 2):
;
;     sin r = 2t / (1 + t²)        cos r = 2 / (1 + t²) - 1

;   in    the first: X
reduce_angle:
        .phase "Reduce the angle", "Take out the nearest multiple of a right angle, which leaves at most 45°."
        drop_sign
        if radians = 0
        then go to .degrees_or_grads
        if_below_tenth find_quadrant
        if precise = 0
        then go to reduce_radians
        go to reduce_radians_precisely

; Degrees and grads are reduced before they are converted, so the reduction is exact at any size.
.degrees_or_grads:
        c - 1 -> c[x]                   ; in tens of degrees a right angle is 9, and in hundreds of grads 1
        if grads = 0
        then go to .degrees
        c - 1 -> c[x]
        load_modulus 1
        jsb take_out_multiples
        go to angle_in_units
.degrees:
        load_modulus 9
        jsb take_out_multiples
        c - 1 -> c[x]

;   in    the first: r, in hundreds of degrees or grads, or in quadrants
angle_in_units:
        .step "what is left", working * 100, when=!radians
        .step "what is left, in right angles", working, when=radians
        jsb push_angle_unit
        jsb times
        go to find_quadrant

; Below 100, the first pass makes do with 14 digits of π/2. They are off by 3.4e-15, and r by n times that: 3.4 n
; parts in 10^13 if r is 0.01. Anything nearer to a multiple of π/2 is left to the second pass.
reduce_radians:
        if c[xs] >= 1
        then go to .in_range
        if c[x] = 0
        then go to .in_range
        c - 1 -> c[x]
        if c[x] >= 1
        then go to second_pass
        c + 1 -> c[x]
.in_range:
        jsb push_half_pi
        a + 1 -> a[w]                   ; rounded, not truncated
        swap_operands
        jsb take_out_multiples
        c exchange m
        m -> c
        c + 1 -> c[x]
        c + 1 -> c[x]
        if c[xs] >= 1                   ; the exponent of r is below -2
        then go to second_pass
        m -> c
        go to find_quadrant

; Counts n down in quadrants. The cosine is the sine of an angle one quadrant further on.
;   out   `folded`: the quadrant is odd, so a sine is cos r and a tangent is -cot r
;         `notes`: the sign, and what the reduction adds to the error bound
find_quadrant:
        .step "right angles taken out, less whole hundreds", notes[1:0]
        .step "r: what is left, in radians", working
        read_beside_first notes
        b exchange c[w]
        b -> c[w]
        0 -> folded
        1 -> p                          ; a hundred quadrants are whole turns, so two digits of n will do
        if sine = 0
        then go to .odd
        go to .even
.half_turn:
        0 - c - 1 -> c[s]
.even:  c - 1 -> c[wp]
        if no carry go to .quarter_turn
        go to .counted
.quarter_turn:
        unless_tangent .odd
        0 - c - 1 -> c[s]               ; a tangent changes its sign in every quadrant
.odd:   c - 1 -> c[wp]
        if no carry go to .half_turn
        1 -> folded
.counted:
        0 -> c[x]
        if radians = 0
        then go to .noted
        b -> c[x]
        c + c -> c[x]
        c + c -> c[x]                   ; 4n parts
.noted: c -> data
        m -> c
        unless_tangent .half_angle
        go to tangent
.half_angle:
        jsb halved
        .step "r / 2", working
        go to tangent

;   in    v / first: the tangent of r, or for a sine that of r / 2
trigonometric_from_vector:
        .phase "Apply the formula", "The slope of the vector gives the function that this quadrant needs."
        unless_tangent .sine
        if folded = 0
        then go to .as_asked
        if inverted = 0
        then go to .cotangent
.tangent:
        jsb v_over
        .step "tan r = y / x", working
        go to end_pass
.as_asked:
        if inverted = 0
        then go to .tangent
.cotangent:
        jsb over_v
        .step "cot r = x / y", working
        go to end_pass

.sine:  jsb v_over
        .step "t = tan(r / 2)", working
        jsb keep_u
        jsb squared
        jsb plus_one
        .step "1 + t²", working
        if folded = 0
        then go to .of_r
        jsb one_over
        jsb doubled
        jsb minus_one
        .step "cos r = 2 / (1 + t²) - 1", working
        go to finish_direct
.of_r:  jsb u_over
        jsb doubled
        .step "sin r = 2t / (1 + t²)", working
        go to finish_direct
