; The functions of a ROM that has four series, derived as the ZX Spectrum derives them.
;
; Each series is a macro that replaces A, in fixed point with its units in digit 12 and in ten's complement:
;
;     exp_series     w  -> 2^w                 for w from 0 to 1
;     log_series     u  -> ln(1 + u) / u       for 1 + u from log_top/2 to log_top
;     sine_series    w² -> sin(πw/2) / w       for w from -1 to 1
;     atan_series    y² -> atan(y) / y         for the y that `reduce_tangent` leaves
;
; Dividing by u, w or y leaves a function near 1, so fixed point will do, and a small argument keeps all its digits.
; The ROM also defines log_top and `reduce_tangent`, and puts exp_key, ln_key, sin_key, cos_key and atan_key on keys.

.include "exp.asm"
.include "log.asm"
.include "root.asm"
.include "../formula/power.asm"
.include "sine.asm"
.include "arctangent.asm"
