; atan or atanh by CORDIC, to 14 digits. The second pass then improves it with the Newton step of refine.asm.
;
; The vector (1, z) is turned back towards the axis, as many steps of each stage as do not cross it. The slope that is
; left is its own angle, and the angles of the steps are added to it, from the last stage to the first.

; Goes on to `angle_found` with first = atan z or atanh z.
;   in    the first: z, at most 1 in size, and for atanh at most 0.58
arctangent:
        if precise = 0
        then go to .quick
        jsb keep_z
.quick: .note slope = abs(working)
        .phase "Turn the vector back",
            "Bring (1, $(slope)) down to the axis, with steps of 0.1, 0.01... and count them."
        .table turns_back, "Turns", picture=vector, aim=0, when=!hyperbolic
        .table turns_back, "Steps along the hyperbola", picture=sizes, value="y / x", when=hyperbolic
        if c[xs] >= 1
        then go to .below_one
        0 -> a[w]                       ; 1 becomes 0.99...
        a - 1 -> a[w]
        c - 1 -> c[x]
.below_one:
        jsb halve_for_stages
        a -> b[w]
        0 -> c[w]
        12 -> p
        load constant 5
        a exchange c[w]
        c exchange m                    ; A: x    B, M: Y    C: the tag
        enter_by_exponent turn_back_stage
        a exchange b[w]                 ; below 1e-6 the tangent is its own angle
        data -> c
        go to angle_summed.tagged

.for j = 1 to last_stage
turn_back_stage_{j}:
        if a >= b[w]                    ; x >= Y: another step would reach or cross the axis
        then go to .done
        jsb turn_back_{j}
        tell_step turns_back, j
        go to turn_back_stage_{j}
.done:
        .if j = 5
        if_five_stages_do last_slope.short
        .endif
        .if j < last_stage
        jsb next_turning_back_stage
        .endif
.endfor

; A = 5Y / x: half the slope that is left, scaled for one stage more. After five stages ten digits of it are enough.
last_slope:
        13 -> p
        go to .divide
.short: 9 -> p
.divide:
        .phase "Add up the angles", "The slope that is left is its own angle. Each step adds its angle from a table."
        .table angle_sums, "Angles", estimate="sum", target=angle_of(slope)
        c exchange m                    ; the divider hands the counts back from M
        a exchange b[w]
        c + c -> c[w]
        c + c -> c[w]
        a + c -> a[w]                   ; 5Y
        0 -> c[w]
        c - 1 -> c[s]                   ; a short division keeps this 9, which no slope starts with
        jsb divide_digits
        a + 1 -> a[s]
        if no carry go to .long
        .repeat 4
        shift left a[w]
        .endr
        go to add_back_stage_5
.long:  a - 1 -> a[s]

.for j = last_stage to 1 step -1
add_back_stage_{j}:
        jsb step_angle_{j}
        {j} -> p
        jsb add_back_steps
.endfor

;   in    A: half the angle, times 10^P
angle_summed:
        jsb tag_of_last_stage
.tagged:
        double
        jsb normalise_high_half
        if precise = 0
        then go to angle_found
        go to continued_fraction

angle_found:
        if hyperbolic = 0
        then go to arc_from_angle
        go to logarithm_from_angle

; One step back. With Y = y × 10^j, it makes (x ± Y × 10^-2j, Y - x), and counts itself.
;   in, out   A: x    B, M: Y    C: the counts
        shift_for_stage turn_back
        c + 1 -> c[x]
        c exchange m
        a - c -> c[w]
        0 - c -> c[w]                   ; Y - x
        if hyperbolic = 0
        then go to .circular
        a - b -> a[w]                   ; x stays above 0.4, so this does not borrow
        always go to .turned
.circular:
        a + b -> a[w]
.turned:
        b exchange c[w]
        b -> c[w]
        c exchange m
        return

; Starts a new count, and scales Y by another ten. Y is now at most x, which is below 0.75, so it fits.
next_turning_back_stage:
        push_count
        a exchange b[w]
        shift left a[w]
        a exchange b[w]
        c exchange m
        b -> c[w]
        c exchange m
        return

; Scales A for the stage, and adds the step's angle in B as often as was counted. Leaves if no stage above has a count.
add_back_steps:
        shift right a[w]
        go to .count
.add:   a + b -> a[w]
.count: c - 1 -> c[x]
        if no carry go to .add
        .row angle_sums, "step" = 10^-p, "its angle" = 2 * fixed(b, 13 + p), "sum" = 2 * fixed(a, 13 + p)
        pop_count
        if c[w] = 0
        then go to angle_summed
        return
