; The inverse circular functions: CORDIC backwards, and two formulas.

offer_atan atan_key, "plain CORDIC"
offer_asin asin_key, "atan(x / √(1 - x²))"
offer_acos acos_key, "90° - asin x"

.status complement = 11                 ; acos, not asin

        constant ninety, 90
        constant radians_in_degree, pi / 180

; For the story: the angle that the counts of stages 0 to `stage` stand for.
.form angle_counted(counts, stage) = in_mode(sum(k, 0, stage, counts[12 - k] * atan(10^-k)))

; Adds the angle in B to A as often as digit P of C says, and tells the story of it.
.macro add_stage_angles
        .note stage_count = c[p]
        repeat_additions
        .row turns_added, "angle" = fixed(b, 23 - p), "count" = stage_count, "sum" = fixed(a, 23 - p)
.endm

acos_key:
        1 -> complement
        go to asin_key.begin
asin_key:
        0 -> complement
.begin: .phase "Find the tangent", "An angle whose sine is x has the tangent x / √(1 - x²)."
        begin_function
        squared
        taken_from one
        .step "1 - x²", first
        call square_root                ; refuses |x| > 1
        .step "√(1 - x²)", first
        if_zero .upright
        divided_into x
        .step "x / √(1 - x²)", first
        go to arctangent
.upright:
        recall ninety                   ; |x| = 1 has no tangent
        go to end_with_angle

atan_key:
        0 -> complement
        begin_function

; Finds atan |first| in degrees: turns the vector (1, |first|) down to the axis, and adds up the turns.
; It goes on to `end_with_angle`.
;
; After stage j (turn_table.asm), y is below 10^-j of x. It is multiplied by ten from stage to stage, like the angles,
; so with Y = y × 10^j a turn is    (x, Y) -> (x + Y × 10^-2j, Y - x)
arctangent:
        .phase "Turn down to the axis", "Turn (1, $(abs(first))) by atan 1, atan 0.1... as often as y stays above 0."
        .table turns_down, "Turns", picture=vector, aim=0, estimate="angle", target=in_mode(atan(abs(first)))
        shift right a[w]                ; narrow, since x will grow
        0 -> c[ms]
        c exchange m
        load_narrow 1
        b exchange c[w]                 ; A: y    B: x = 1
        m -> c
        if_exponent_not_negative .steep
        make_fixed_point
        go to .placed
.steep: shift right a[w]                ; (1, m × 10^n) points the same way as (10^(-n-1), m/10)
.shrink:
        shift right b[w]
        c - 1 -> c[x]
        if no carry go to .shrink
.placed:
        0 -> c[w]
        c exchange m
        b -> c[w]                       ; Y is in A and x in C, both narrow, while M has the counts
        .row turns_down, label="start", "turn's tangent" = 0, "count" = 0, "angle" = 0,
                "x" = fixed(c, 12), "y" = fixed(a, 12)

        .for j = 0 to last_turn / 2
        12 - j -> p
        go to .try
.turn:  .repeat 2 * j
        shift right b[w]                ; the old Y × 10^-2j
        .endr
        a exchange b[w]
        a + c -> c[w]                   ; the new x
        a exchange b[w]
        c exchange m
        c + 1 -> c[p]                   ; count the turn
        c exchange m
        .row turns_down, "turn's tangent" = 10^-j, "count" = m[p], "angle" = angle_counted(m, j),
                "x" = fixed(c, 12), "y" = fixed(a, 12 + j)
.try:   a -> b[w]
        a - c -> a[w]                   ; the new Y, which borrows if this turn would pass the axis
        if no carry go to .turn
        a exchange b[w]                 ; it would: keep the old Y
        shift left a[w]                 ; and scale it for the next stage
        .endfor
        b exchange c[w]                 ; Y × 10^-2j is now below the last digit: x stays, and what remains is a division
        m -> c
        p - 1 -> p
.small_turn:
        count_fits p
        .row turns_down, "turn's tangent" = 10^(p - 12), "count" = c[p], "angle" = angle_counted(c, 12 - p),
                "x" = fixed(b, 12), "y" = fixed(a, 24 - p)
        shift left a[w]
        p - 1 -> p
        if p # 15
        then go to .small_turn

        .phase "Add up the turns", "Each stage's angle, as often as it was counted, from the smallest up."
        .table turns_added, "Angles in degrees", picture=counts, value="count"
        0 -> a[w]
        jsb turn_angle_{last_tabled_turn}
        0 -> p
.small_angle:                           ; the stages from the last to 4 share one entry of the table
        shift right a[w]                ; undo one stage's scaling
        add_stage_angles
        p + 1 -> p
        if p # 13 - last_tabled_turn
        then go to .small_angle
        .for j = last_tabled_turn - 1 to 0 step -1
        shift right a[w]
        jsb turn_angle_{j}
        12 - j -> p
        add_stage_angles
        .endfor
        jsb from_narrow
        c + 1 -> c[x]                   ; from tens of degrees

; Ends an inverse function, in the user's unit.
;   in    the first: the size of asin x or atan x, in degrees    `complement`
end_with_angle:
        .phase "Sign and unit", "The angle takes the sign of x, and goes from degrees to the angle mode."
        take_sign_of scratch
        .step "in degrees", first
        if complement = 0
        then go to .convert
        taken_from ninety
        .step "acos x = 90° - asin x", first
.convert:
        if radians = 0
        then go to .not_radians
        times radians_in_degree
        .step "in radians", first
        go to end_function
.not_radians:
        if grads = 0
        then go to end_function
        over degrees_in_grad
        .step "in grads", first
        go to end_function
