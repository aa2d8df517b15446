; The constants of ln and e^x. One table serves both, so their errors cancel in a round trip.

.weight 20
.for j = 0 to 4
        stage_constant log_factor, {j}, ln(1 + 10^(-{j})), {j}
.endfor
.weight 2
.for j = 5 to 6
        stage_constant log_factor, {j}, ln(1 + 10^(-{j})), {j}
.endfor

.weight 80
        stage_loops log_factor, small_log_found

; B = ln 10. It is 2.302585092994 046, so it is as good narrow as it is wide.
.weight 20
load_ln10:
        load_b ln(10)
        return
