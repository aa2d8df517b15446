; The tangent by plain decimal CORDIC: write the angle as a sum of turns that need only shifts and additions (see
; turn_table.asm), and make them one after another.

offer_tan tan_key, "plain CORDIC"
offer_cot cot_key, "plain CORDIC, inverted"

; X = tan X, or its reciprocal. Each right angle that `reduce_angle` takes off makes -1 / tan of the tangent.
        key_and_reciprocal tan_key, cot_key
        aim_at_sine
        call tangent_of_rest            ; tan r, for the rest r of |X|
        .phase "Undo the reduction", "The tangent has the sign of the angle, and a right angle on it is -1 / tan."
        .step "tangent of the rest", first
        take_sign_of scratch            ; tan(-x) = -tan x, and `scratch` still has X
        if odd_quadrant = 0
        then go to end_or_invert
        change_sign                     ; tan(r + 90°) = -1 / tan r
        .step "negated, for an odd number of right angles", first
        if inverted = 0
        then go to .invert
        go to end_function              ; cot(r + 90°) = -tan r: the two reciprocals cancel
.invert:
        divided_into one
        .step "its reciprocal", first
        go to end_function

; The vector, while it is turned.
.variable vector_x = fixed(a, 13), help="The x of the vector, between turns"
.variable vector_y = fixed(m, 13), help="The y of the vector, between turns"
.form vector_angle = in_mode(atan2(vector_y, vector_x))

; The story's line for a stage whose turns are counted in digit P of C. A is in tens of degrees, times 10^stage.
.macro tell_count
        .row turn_counts, "turn's tangent" = 10^(p - 12), "turn's angle" = sig(in_mode(atan(10^(p - 12))), 10),
            "count" = c[p], "angle left" = in_mode(fixed(a, 23 - p) * pi / 180)
.endm

; first = tan r, where r is what `reduce_angle` leaves of the first.
;   in    the first: an angle in the user's unit    `aim_at_sine` or `aim_at_cosine` done
;   out   the first: tan r, not negative    `odd_quadrant` and `sign_of_sine`
;   uses  the second, P
; Turn (1, 0) by r, largest turns first and never too far. The vector grows, but y / x is the tangent.
; All of it is in fixed point, so a small angle, or one near 90°, keeps few digits.
.link tangent_of_rest, 9
tangent_of_rest:
        call reduce_angle               ; A = r, in tens of degrees
        .note rest_to_turn = fixed(a, 11) * pi / 180
        .phase "Count the turns",
            "Take the angles whose tangents are 1, 0.1, 0.01... out of $(in_mode(rest_to_turn)) as often as each fits."
        .table turn_counts, "Count the turns", picture=counts, value="count"
        0 -> c[w]                       ; no turn is counted yet
        .for j = 0 to last_tabled_turn - 1
        jsb turn_angle_{j}              ; B = atan 10^-j, times 10^j
        12 - j -> p
        count_fits p                    ; digit P of C = A div B, and A = A mod B
        tell_count
        shift left a[w]                 ; the next stage's angle is scaled by another ten
        .endfor
        jsb turn_angle_{last_tabled_turn}
        12 - last_tabled_turn -> p
.small_angle:                           ; from here on atan 10^-j is 10^-j, so B stays as it is
        count_fits p
        tell_count
        shift left a[w]
        p - 1 -> p
        if p # 15                       ; P has gone below 0 after stage 12
        then go to .small_angle

        .phase "Turn the vector",
            "Turn (1, 0) as counted. A turn whose tangent is t makes (x - t y, y + t x): two shifts and two additions."
        .table turns, "Turns", picture=vector, aim=rest_to_turn, estimate="y / x", target=tan(rest_to_turn)
        0 -> a[w]                       ; x is in A and y in M, both wide, while C has the counts
        a + 1 -> a[s]                   ; x = 1
        c exchange m
        0 -> c[w]                       ; y = 0
        c exchange m
        .for j = 0 to last_turn
tangent_stage_{j}:
        12 - j -> p
        go to .count
.turn:  c exchange m                    ; C: y
        begin_turn j                    ; C = y + x × 10^-j, and B = the old y × 10^-j
        c exchange m
        a - b -> a[w]                   ; x - y × 10^-j. The angle stays below 90°, so this does not borrow,
        .if j > 9                       ; unless it is within a hair of 90°, where rounding can take x below 0
        if no carry go to .turned
        0 -> a[w]
.turned:
        .endif
        .row turns, "turn's tangent" = 10^-j, "angle" = vector_angle, "x" = vector_x, "y" = vector_y,
            "y / x" = vector_y / vector_x
.count: c - 1 -> c[p]                   ; borrows once the stage's count is used up
        if no carry go to .turn
        .endfor

tangent_ratio:
        .phase "Divide y by x", "The turns have stretched the vector, but the stretch cancels in y / x."
        if a[w] >= 1
        then go to .divide
        a + 1 -> a[w]                   ; r is below 90°, so x is not quite 0
.divide:
        0 -> c[w]                       ; with a tag of 0, a fixed-point number is a wide one
        jsb normalise                   ; first = x
        swap_operands                   ; second = x, and C: y
        a exchange c[w]
        0 -> c[w]
        jsb normalise                   ; first = y
        jsb quotient                    ; y / x
        return from tangent_of_rest
