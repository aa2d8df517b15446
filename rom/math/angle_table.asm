; The constants of tan and atan, in radians. Angles are folded below 45°, so there is no stage 0.

; B = 10^j × atan 10^-j for the stage j: 0.9967, 0.999967, 0.99999967, ...
;   out   P: j    keeps  A, C, M
        stage_table turn_angle
.for j = 1 to 6
        stage_constant turn_angle, {j}, atan(10^(-{j})), {min(2 * j, 10)}
.endfor

; The loops that take these constants out of A and add them back (see stages.asm).
        stage_loops turn_angle, angle_summed

; B = π/2. It is 1.5707963267948 966, so rounding it to 14 digits is good to 15.
;   keeps  A, C, M    uses  P
load_right_angle:
        load_b pi / 2
        return
