; Sine and cosine by CORDIC with a scale factor.
;
; A turn of stage j lengthens the vector by √(1 + 10^-2j), whichever way it goes. So make the same turns for every
; angle, one of 45° and nine in each later stage, and choose only their directions: always towards the target.
; The growth K is then a constant, and (1/K, 0) ends as (cos r, sin r), with no division and no root.
;
; Nothing here is ever negative. A holds the coordinate that the next turn lowers and C the one that it raises, so to
; turn back is to exchange them. A vector that crosses an axis is mirrored in it, which changes no coordinate's size.

.key f, @54, cordic_sin_key, name=sin_cordic, computes=sin, legend="sin K", method="CORDIC with a scale factor", help="Sine by CORDIC with a scale factor"
.key g, @54, cordic_cos_key, name=cos_cordic, computes=cos, legend="cos K", method="CORDIC with a scale factor", help="Cosine by CORDIC with a scale factor"

.const last_scaled_turn = 11
.const turns_in_stage = 9
.const growth = sqrt(2) * exp(sum(j, 1, last_scaled_turn, turns_in_stage * ln(1 + 10^(-2 * j)) / 2))

.status result_in_a = 10                ; starts as `odd_quadrant`, since x starts in A
.data stage_angle = 8

.weight 1
cordic_cos_key:
        begin_function
        aim_at_cosine
        go to scaled_cordic
cordic_sin_key:
        begin_function
        aim_at_sine

.weight 2
scaled_cordic:
        call reduce_angle
        .address stage_angle
        a exchange c[w]
        c exchange m                    ; M: how far the target is
        load_whole round(1e13 / growth)
        0 -> a[w]
        a exchange c[w]
.weight 10
        .for j = 0 to last_scaled_turn
        .if j <= last_tabled_turn
        jsb turn_angle_{j}
        b exchange c[w]
        c -> data
        b exchange c[w]
        .endif
        .if j == 0
        1 -> p
        .else
        turns_in_stage -> p
        .endif
.turn:  begin_turn j
        jsb end_turn
        if p # 0
        then go to .turn
        .endfor
.weight 2
.turned:
        if result_in_a = 0
        then go to .in_c
        a exchange c[w]
.in_c:  c -> a[w]
        0 -> c[w]
        take_sign_of sign_of_sine
        go to end_function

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
;         the latch: at `stage_angle`
.weight 20
end_turn:
        a - b -> a[w]
        if no carry go to .steer
        negate                          ; across an axis: the mirror image turns the other way
        turn_back
.steer: a -> b[w]
        c exchange m
        c -> a[w]
        data -> c
        p - 1 -> p
        a - c -> a[w]
        if no carry go to .short
        a exchange c[w]                 ; past the target
        0 - c -> c[w]
        a exchange b[w]
        c exchange m
        turn_back
        a exchange b[w]
        c exchange m
        c -> a[w]
.short: if p # 0
        then go to .same_stage
        shift left a[w]
.same_stage:
        a exchange c[w]
        c exchange m
        a exchange b[w]
        return
