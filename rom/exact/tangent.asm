; tan or tanh by CORDIC, to 14 digits. The second pass uses the continued fraction of refine.asm instead.
;
; The angles of the steps are taken out of θ as often as they fit. What is left is small enough to be its own tangent,
; and the vector that has that slope is then turned by each of the steps, from the last stage to the first.

.macro tell_turning
        .phase "Turn the vector",
            "Start from (1, the angle left), and make each step with two shifts and two additions."
        .table turns, "Turns", picture=vector, aim=theta, estimate="y / x", target=tan(theta), when=!hyperbolic
        .table turns, "Steps along the hyperbola", estimate="y / x", target=tanh(theta), when=hyperbolic
.endm

; Goes on to the formula's second half, with v / first = tan θ or tanh θ.
;   in    the first: θ, at most π/4 in size
tangent:
        if precise = 0
        then go to .quick
        go to continued_fraction
.quick: .note theta = abs(working)
        .phase "Count the steps", "Take the angles whose tan or tanh is 0.1, 0.01... out of |θ| = $(theta)."
        .table step_counts, "Steps", picture=counts, value="count"
        jsb halve_for_stages
        m -> c
        enter_by_exponent take_out_stage
        0 -> c[w]                       ; below 1e-6 the angle is its own tangent
        12 -> p
        load constant 5
        b exchange c[w]
        data -> c
        go to vector_turned.tagged

.for j = 1 to last_stage
take_out_stage_{j}:
        jsb step_angle_{j}
        jsb take_out_steps
        .row step_counts, "step" = 10^-j, "its angle" = angle_of(10^-j), "count" = c[x],
            "angle left" = 2 * fixed(a, 14 + j)
        .if j = 5
        if_five_stages_do .from_stage_5
        go to take_out_stage_6
.from_stage_5:
        jsb start_turning
        tell_turning
        go to turn_stage_5
        .endif
.endfor
        jsb start_turning
        tell_turning

.for j = last_stage to 1 step -1
turn_stage_{j}:
        {j} -> p
        go to .count
.turn:  jsb turn_{j}
        tell_step turns, j
.count: c - 1 -> c[x]
        if no carry go to .turn
        .if j > 1
        jsb next_turning_stage
        .endif
.endfor

;   in    A: x    B: y × 10^P
vector_turned:
        a exchange b[w]
        jsb tag_of_last_stage
.tagged:
        jsb normalise_high_half
        jsb keep_v
        a exchange b[w]
        shift left a[w]                 ; x is between 0.3 and 0.7
        0 -> c[w]
        c - 1 -> c[x]

vector_found:
        if hyperbolic = 0
        then go to trigonometric_from_vector
        go to exponential_from_vector

; Counts how often the step's angle in B fits into A, and scales what is left for the next stage.
take_out_steps:
        push_count
        go to .try
.fits:  c + 1 -> c[x]
.try:   a - b -> a[w]
        if no carry go to .fits
        a + b -> a[w]
        shift left a[w]
        return

; Makes the vector (0.5, A), for the last stage that was counted.
start_turning:
        a exchange b[w]
        c exchange m
        0 -> c[w]
        12 -> p
        load constant 5
        a exchange c[w]
        go to next_turning_stage.scale

; Scales y for the stage above, or leaves if no stage above has a count, while y still has all its digits.
next_turning_stage:
        pop_count
        if c[w] = 0
        then go to vector_turned
        c exchange m
.scale: shift right b[w]
        b -> c[w]
        c exchange m
        return

; One step. With Y = y × 10^j, it makes (x ∓ Y × 10^-2j, Y + x).
;   in, out   A: x    B, M: Y    keeps  C
        shift_for_stage turn
        c exchange m
        a + c -> c[w]                   ; Y + x
        if hyperbolic = 0
        then go to .circular
        a + b -> a[w]                   ; x stays below 0.7, so this does not carry
        always go to .turned
.circular:
        a - b -> a[w]
.turned:
        b exchange c[w]
        b -> c[w]
        c exchange m
        return
