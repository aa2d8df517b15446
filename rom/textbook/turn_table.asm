; CORDIC's turns. This takes only shifts and additions, and turns a vector by atan 10^-j:
;
;     (x, y) -> (x - y × 10^-j, y + x × 10^-j)
;
; It also makes the vector longer, by √(1 + 10^-2j), which leaves y/x alone.
;
; *Stage* j makes such turns: 45°, 5.710593°, 0.572939°, 0.057296°... It counts them in digit 12 - j of a register.
; Angles are in tens of degrees, narrow, and are multiplied by ten from stage to stage, so that they keep their digits.
; The table then holds 4.5, 5.71, 5.729... Stages after 4 keep its entry: what that misses is below 1e-12 radians.

.const last_turn = 12
.const last_tabled_turn = 4

; turn_angle_J: B = the angle of stage J.
;   keeps  A, C    uses  P
.for j = 0 to last_tabled_turn
turn_angle_{j}:
        load_narrow_b atan(10^(-j)) * 10^j * 18 / pi
        return
.endfor

; A turn of stage j, all but its last subtraction, A - B, whose borrow the caller wants to see.
;   in    A: x    C: y
;   out   A: x    B: y × 10^-j    C: the new y
.macro begin_turn j
        copy_shifted {j}                ; B = x × 10^-j
        b exchange c[w]
        a exchange b[w]                 ; A: y    B: x    C: x × 10^-j
        a + c -> c[w]                   ; y + x × 10^-j
        .repeat {j}
        shift right a[w]                ; the old y × 10^-j
        .endr
        a exchange b[w]
.endm
