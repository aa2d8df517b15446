; The functions that take the place of the rare ones when `rare_functions` is 0: parts of a number, hours and minutes,
; polar coordinates and statistics.
;
; Each is a short chain of calls on wide numbers, for which wide/wide.asm explains the terms: `first` is the number in
; A and C, `second` the one in B and M, and a *tag* is a sign and an exponent.
;
; They may end with any data register selected, so the ROM's `finish` and `domain_error` must select LASTx again.
; Its `limit_range` must set the status bit `error` on an overflow.

.include "../arithmetic/settings.asm"
.assert !rare_functions, "math/practical.asm needs rare_functions = 0"

; 1: with linear regression, which takes about 100 words and the data registers `scratch` + 2 and + 3.
.if !defined(line_of_best_fit)
.const line_of_best_fit = 0
.endif

.include "../wide/sum.asm"
.include "operands.asm"
.include "parts.asm"
.include "polar.asm"
.include "sums.asm"
.include "statistics.asm"
.include "remainder.asm"
.if line_of_best_fit
.include "regression.asm"
.endif
