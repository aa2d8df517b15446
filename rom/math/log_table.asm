; The constants of ln and e^x. One table serves both, so their errors cancel in a round trip.

; B = 10^j × ln(1 + 10^-j) for the stage j: 0.693, 0.953, 0.995, 0.9995, ...
;   out   P: j    keeps  A, C, M
        stage_table log_factor
.for j = 0 to 6
        stage_constant log_factor, {j}, ln(1 + 10^(-{j})), {j}
.endfor

; The loops that take these constants out of A and add them back (see stages.asm).
        stage_loops log_factor, small_log_found

; B = ln 10. It is 2.302585092994 046, so it is as good narrow as it is wide.
;   keeps  A, C, M    uses  P
load_ln10:
        load_b ln(10)
        return
