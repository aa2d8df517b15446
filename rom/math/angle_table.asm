; The constants of tan and atan, in radians. Angles are folded below 45°, so there is no stage 0.

.weight 30
.for j = 1 to 4
        stage_constant turn_angle, {j}, atan(10^(-{j})), {2 * j}
.endfor
.weight 4
        stage_constant turn_angle, 5, atan(1e-5), 10
.weight 0
        stage_constant turn_angle, 6, atan(1e-6), 10

.weight 120
        stage_loops turn_angle, angle_summed

; B = π/2. It is 1.5707963267948 966, so rounding it to 14 digits is good to 15.
.weight 20
load_right_angle:
        load_b pi / 2
        return
