; Tangents by decimal CORDIC, which turns a vector by shifting and adding, and sines from the tangent of half the angle.
;
; Take atan 0.1, atan 0.01, ... out of the angle as often as they fit. What is left, z, is so small that tan z = z in
; radians. Then turn the vector (1, z) by each of those angles. At the end, y / x is the tangent.
;
; One turn changes (x, y) to (x - y × 10^-j, y + x × 10^-j). That adds a side at right angles to the vector and 10^-j
; times as long, so the vector turns by atan 10^-j. It also grows, which leaves y / x alone.
;
; Read stages.asm first, for the stages and their counts. The way in is `tangent_of`, from reduce_angle.asm.

.include "../arithmetic/settings.asm"

; The second pass of stage j: turns the vector as often as was counted.
; With Y = y × 10^j, a turn changes (x, Y) to (x - Y × 10^-2j, Y + x).
;   in, out   A: x    B: Y, which comes in ten times too large    C: the counts    P: j    uses  M
.macro turn_up j
        shift right b[w]                ; the scale of this stage
        go to .count
.turn:  c exchange m                    ; the counts wait in M
        b -> c[w]                       ; Y
        a + c -> c[w]                   ; Y + x
        shift_b_twice_by {j}            ; Y × 10^-2j
        a - b -> a[w]                   ; the new x
        b exchange c[w]                 ; the new Y
        m -> c                          ; the counts again
        tell_vector "turn's tangent" = 10^-p, fixed(b, 13 + p)
.count: c - 1 -> c[p]                   ; borrows when the count is used up
        if no carry go to .turn
.endm

; The story's row for the vector (A, y).
.macro tell_vector turn, y
        .row turns_up, {turn}, "angle" = in_mode(atan2({y}, fixed(a, 13))), "x" = fixed(a, 13), "y" = {y},
            "y / x" = {y} / fixed(a, 13)
.endm

; Makes the vector (1, z) of the angle z that is left in A, for a second pass that starts at stage P.
.macro start_vector_here
        .phase "Turn the vector", "Start from (1, z), and make each counted turn by shifting and adding."
        .table turns_up, "The turns", picture=vector, aim=angle_wanted, estimate="y / x", target=tan(angle_wanted)
        a exchange b[w]                 ; B = z × 10^(P + 1), as the first pass left it
        0 -> a[w]
        a + 1 -> a[s]                   ; x = 1
        tell_vector "turn's tangent" = 0, fixed(b, 14 + p)
.endm

.macro start_vector j
        {j} -> p
        start_vector_here
.endm

; Works out the vector at an angle, and ends the function that the status bits describe (see reduce_angle.asm).
;   in    first (A, C): the angle in radians, up to π/4, normalised or zero, with the sign of the result
;   uses  B, M, P
tangent_of:
        if a[s] >= 1
        then go to .nonzero
        go to tangent_of_zero
.nonzero:
        .note angle_wanted = abs(first), stage_unit = in_mode(1)
        .phase "Count the turns", "Take atan 0.1, atan 0.01, ... out of the angle as often as each fits. That leaves z."
        .table counts, "The angles taken out", picture=counts, value="count"
        jsb make_room_for_counts
        enter_stage angle_stage         ; it goes on here only if the angle is too small for any stage
        m -> c                          ; the angle's own tag: the vector is (1, z) as it stands
        .step "below 1e-6 the angle is its own tangent", abs(first)
        a exchange b[w]                 ; y = z
        0 -> a[w]
        a + 1 -> a[s]                   ; x = 1; 0 + 1 does not carry
        always go to vector_found.tagged

; The first pass. z differs from tan z by z³/3, so the smaller the angle, the more stages it takes.
;   in    A: the angle × 10^j, at stage j    out   A: z, scaled for the next stage    C: the counts, and the sign
.if rolled_loops

angle_stages:
        take_out turn_angle, p
        next_stage angle_stages, 1, turn_vector
        6 -> p
        go to turn_vector.start

; The second pass. It leaves for `vector_found` after the coarsest stage with a count.
turn_vector:
        4 -> p
.start: start_vector_here
.stages:
        turn_up p
        leave_if_last vector_found
        go to .stages

.else

        .for j = 1 to 4
angle_stage_{j}:
        take_out turn_angle, {j}
        .endfor
        if_counted_by 1, turn_vector    ; about 0.1 or more
angle_stage_5:
        take_out turn_angle, 5
        if_counted_by 3, turn_vector_from_5     ; about 0.001 or more
angle_stage_6:
        take_out turn_angle, 6
        go to turn_vector_from_5.start

; The second pass, from stage 6, 5 or 4. It leaves for `vector_found` after the coarsest stage with a count.
turn_vector_from_5:
        5 -> p
.start: start_vector_here
.stages:
        turn_up five_or_six
        leave_if_last vector_found
        if p # 4
        then go to .stages
        go to turn_vector.stages

turn_vector:
        start_vector 4
.stages:
        .for j = 4 to 2 step -1
        turn_up {j}
        leave_if_last vector_found
        .endfor
        turn_up 1
        0 -> p                          ; as `leave_if_last` would have left it

.endif

; Ends the function with the tangent or the sine of the vector.
;   in    A: x, in fixed point    B: y × 10^(P + 1)    C: the result's sign    uses  M, P
vector_found:
        jsb tag_of_stage                ; the tag of y
.tagged:
        c exchange m                    ; second = y
        0 -> c[w]                       ; first = x
        normalise_once
        swap_operands
        normalise_once                  ; first = y, and second = x
        if sine = 0
        then go to .tangent

        .phase "Sine from tangent", "With t = tan θ/2, sin θ = 2t / (1 + t²), which needs no square root."
        jsb divide                      ; t = y / x = tan θ/2, as `reduce_angle` halved the angle
        .step "t = y / x", first
        square_by multiply_thirteen_digits ; t²; a 14th digit of t would not show in 1 + t²
        .step "t²", first
        jsb add_one                     ; 1 + t²
        .step "1 + t²", first
        b exchange c[w]                 ; the square left t as second, narrow
        c + c -> c[w]
        b exchange c[w]                 ; 2t, which may reach into digit 13
        swap_operands
        c + 1 -> c[x]                   ; a narrow mantissa read as wide is a tenth, so the exponent makes up for it
        normalise_once                  ; first = 2t, and second = 1 + t²
        go to .as_measured              ; their quotient is sin θ

.tangent:
        .phase "Divide", "The tangent is y / x. For a cotangent, or an angle measured back from 90°, it is x / y."
        if complemented = 0
        then go to .as_measured
        swap_operands                   ; tan(90° - θ) = x / y
.as_measured:
.if rare_functions
        if inverted = 0
        then go to .quotient
        swap_operands                   ; cot, csc and sec are the reciprocals
.endif
.quotient:
        .step "the dividend", first
        .step "the divisor", second
.if rolled_loops
        jsb divide                      ; first / second
.else
        divide_for_rounding             ; first / second
.endif
        .step "their quotient", first
.if !rare_functions
        if inverted = 0                 ; it is `sine_goes_on` here
        then go to finish_normal
        go to rectangular_from_sine
.else
        go to finish_normal
.endif

; An exact multiple of 90° gives zero, or a *pole*, where the function is infinite. A pole ends as an overflow, with
; the sign of X in an odd function, one with f(-x) = -f(x).
;   in    A: 0    the selected data register: X
tangent_of_zero:
        data -> c                       ; X, for its sign
.if rare_functions
        if cosine = 0
        then go to .signed
        0 -> c[s]                       ; cos and sec are even
.signed:
        if complemented = 0
        then go to .zero
        if inverted = 0                 ; tan 90° is a pole, and cot 90° is 0
        then go to finish_overflow
        go to finish_zero
.zero:  if inverted = 0                 ; sin 0 and tan 0 are 0, and their reciprocals are poles
        then go to finish_zero
        go to finish_overflow
.else
        if complemented = 0
        then go to .zero
        0 -> c[x]
        c + 1 -> c[xs]                  ; tan 90°: any exponent that is too large will do
        jsb limit_range                 ; limited here, it does not stop a program
        go to finish
.zero:  if inverted = 0                 ; it is `sine_goes_on` here: see polar.asm
        then go to finish_zero
        go to rectangular_from_sine
.endif
