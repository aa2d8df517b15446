; Tangents by decimal CORDIC, and sines from the tangent of half the angle.
;
; Take atan 0.1, atan 0.01, ... out of the angle as often as they fit. What is left, z, is its own tangent. Then turn
; the vector (1, z) by each of those angles. A turn by atan 10^-j makes (x - y × 10^-j, y + x × 10^-j) of (x, y):
; the vector grows, but y / x is the tangent.

; Turns as often as was counted. With Y = y × 10^j, a turn makes (x - Y × 10^-2j, Y + x).
;   in, out   A: x    B: Y    C: the counts    P: j
.macro turn_up j
        shift right b[w]
        go to .count
.turn:  c exchange m
        b -> c[w]
        a + c -> c[w]
        .repeat 2 * {j}
        shift right b[w]
        .endr
        a - b -> a[w]
        b exchange c[w]
        m -> c
.count: c - 1 -> c[p]
        if no carry go to .turn
.endm

.macro start_vector j
        a exchange b[w]
        0 -> a[w]
        a + 1 -> a[s]
        {j} -> p
.endm

; Ends the function that the flags describe.
;   in    the first: an angle up to π/4, normalised or zero, with the sign of the result
.weight 18
tangent_of:
        if a[s] >= 1
        then go to .nonzero
        go to tangent_of_zero
.nonzero:
        jsb make_room_for_counts
        enter_stage angle_stage
.weight 0
        m -> c                          ; below 1e-6 the angle is its own tangent
        a exchange b[w]
        0 -> a[w]
        a + 1 -> a[s]
        always go to vector_found.tagged

.weight 18
        .for j = 1 to 4
angle_stage_{j}:
        take_out turn_angle, {j}
        .endfor
        if_counted_by 1, turn_vector
.weight 3
angle_stage_5:
        take_out turn_angle, 5
        if_counted_by 3, turn_vector_from_5
.weight 0
angle_stage_6:
        take_out turn_angle, 6
        start_vector 6
        turn_up 6
        leave_if_last vector_found
        go to turn_vector_from_5.stages

.weight 3
turn_vector_from_5:
        start_vector 5
.stages:
        turn_up 5
        leave_if_last vector_found
        go to turn_vector.stages

.weight 18
turn_vector:
        start_vector 4
.stages:
        .for j = 4 to 2 step -1
        turn_up {j}
        leave_if_last vector_found
        .endfor
        turn_up 1
        0 -> p

vector_found:
        jsb tag_of_stage
.tagged:
        c exchange m
        0 -> c[w]
        normalise_once
        swap_operands
        normalise_once
        if sine = 0
        then go to .tangent

; sin 2θ = 2t / (1 + t²) with t = tan θ.
.weight 12
        jsb divide
        square
        jsb add_one
        swap_operands
        shift left a[w]
        jsb divide
        double
        if inverted = 0
        then go to finish_normal
.weight 0
        jsb reciprocal
        go to finish_normal

.weight 6
.tangent:
        if complemented = 0
        then go to .as_measured
        swap_operands
.as_measured:
        if inverted = 0
        then go to .quotient
        swap_operands
.quotient:
        jsb divide
        go to finish_normal

; An exact multiple of 90° gives zero or a pole. A pole is an overflow, with the sign of X in an odd function.
.weight 0
tangent_of_zero:
        data -> c
        if cosine = 0
        then go to .signed
        0 -> c[s]
.signed:
        if complemented = 0
        then go to .zero
        if inverted = 0
        then go to finish_overflow
        go to finish_zero
.zero:  if inverted = 0
        then go to finish_zero
        go to finish_overflow
