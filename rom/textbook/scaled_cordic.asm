; Sine and cosine by CORDIC with a scale factor.
;
; A turn of stage j (turn_table.asm) lengthens the vector by √(1 + 10^-2j), whichever way it goes. So make the same
; turns for every angle, one of 45° and nine in each later stage, and choose only their directions: always towards the
; target. The growth K is then a constant, and (1/K, 0) ends as (cos r, sin r), with no division and no root.
;
; Nothing here is ever negative. A holds the coordinate that the next turn lowers and C the one that it raises, so to
; turn back is to exchange them. A vector that crosses an axis is mirrored in it, which changes no coordinate's size.

.key f, @54, cordic_sin_key, name=sin_cordic, computes=sin, legend="sin K", method="CORDIC with a scale factor", help="Sine by CORDIC with a scale factor"
.key g, @54, cordic_cos_key, name=cos_cordic, computes=cos, legend="cos K", method="CORDIC with a scale factor", help="Cosine by CORDIC with a scale factor"

.const last_scaled_turn = 11
.const turns_in_stage = 9
.const growth = sqrt(2) * exp(sum(j, 1, last_scaled_turn, turns_in_stage * ln(1 + 10^(-2 * j)) / 2))

.status result_in_a = 10                ; starts as `odd_quadrant`: then the result is x, which starts in A
.data stage_angle = 8                   ; the angle of this stage's turns

; For the story: the coordinates, wherever they are.
.form scaled_x = fixed(if(result_in_a == result_is_x, a, c), 13)
.form scaled_y = fixed(if(result_in_a == result_is_x, c, a), 13)

cordic_cos_key:
        begin_function
        aim_at_cosine
        go to scaled_cordic
cordic_sin_key:
        begin_function
        aim_at_sine

; X = the sine or cosine of the first.
;   in    `aim_at_sine` or `aim_at_cosine` done
scaled_cordic:
        .phase "CORDIC with a scale factor", "Turn (1/K, 0) a hundred times towards the angle; it grows by K, to (cos, sin)."
        call reduce_angle
        .note cordic_aim = fixed(a, 11) * pi / 180, result_is_x = odd_quadrant
        .table scaled_turns, "Turns; from stage 4 on, only the last of each nine", picture=vector, aim=cordic_aim,
                estimate="x", target=cos(cordic_aim), when=result_is_x
        .table scaled_turns, "Turns; from stage 4 on, only the last of each nine", picture=vector, aim=cordic_aim,
                estimate="y", target=sin(cordic_aim), when=!result_is_x
        .address stage_angle            ; it stays selected for `end_turn`
        a exchange c[w]
        c exchange m                    ; M: how far the target is
        load_whole round(1e13 / growth)
        0 -> a[w]
        a exchange c[w]                 ; (x, y) = (1/K, 0), wide
        .for j = 0 to last_scaled_turn
        .if j <= last_tabled_turn
        jsb turn_angle_{j}
        b exchange c[w]
        c -> data                       ; every working register is taken, so the angle lives in `stage_angle`
        b exchange c[w]
        .endif
        .if j == 0
        1 -> p                          ; P counts the turns
        .else
        turns_in_stage -> p
        .endif
.turn:  begin_turn j
        jsb end_turn
        .row scaled_turns, "turn's tangent" = 10^-j, "angle" = in_mode(atan2(scaled_y, scaled_x)), "x" = scaled_x,
                "y" = scaled_y, "length" = sqrt(scaled_x^2 + scaled_y^2), when=j < 4 || p == 0
        if p # 0
        then go to .turn
        .endfor
.turned:
        if result_in_a = 0
        then go to .in_c
        a exchange c[w]
.in_c:  c -> a[w]
        0 -> c[w]                       ; wide fixed point is a mantissa with the exponent 0
        take_sign_of sign_of_sine
        .step "with the quadrant's sign", first
        go to end_function

; Makes the next turns go the other way, and notes where the result has gone.
.macro turn_back
        a exchange c[w]
        if result_in_a = 0
        then go to .now_in_a
        0 -> result_in_a
        go to .noted
.now_in_a:
        1 -> result_in_a
.noted:
.endm

; Completes a turn, and chooses the direction of the next.
;   in    A, B, C: from `begin_turn`    M: the distance to the target    P: the turns left in the stage
;         the selected data register: `stage_angle`
;   out   A: the coordinate to lower next    C: the one to raise    M, P: one turn on
;   uses  B
end_turn:
        a - b -> a[w]                   ; x - y × 10^-j
        if no carry go to .steer
        negate                          ; across an axis: the mirror image turns the other way
        turn_back
.steer: a -> b[w]                       ; the coordinates wait in B and M
        c exchange m
        c -> a[w]
        data -> c
        p - 1 -> p
        a - c -> a[w]                   ; the distance, less this turn
        if no carry go to .short
        a exchange c[w]                 ; a borrow: past the target
        0 - c -> c[w]                   ; by so much
        a exchange b[w]
        c exchange m                    ; the coordinates come back, to change places...
        turn_back
        a exchange b[w]
        c exchange m                    ; ...and wait again
        c -> a[w]
.short: if p # 0
        then go to .same_stage
        shift left a[w]                 ; the next stage's angles are scaled by ten more
.same_stage:
        a exchange c[w]
        c exchange m
        a exchange b[w]
        return
