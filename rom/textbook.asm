; The textbook calculator: each method in its plainest form, and every other function straight from its formula.
;
; Read formula/formula.asm first, for the words that the methods are written in, and then textbook/babylonian.asm.

.name "textbook"
.about "The plain forms of HP's methods, for learning. It aims for code that follows the book, and does nothing about cancellation."

.include "system/full_calculator.asm"
.include "arithmetic/arithmetic.asm"
.include "formula/formula.asm"
.include "formula/two_arguments.asm"
.include "formula/power.asm"

.include "textbook/babylonian.asm"
.include "textbook/digit_roots.asm"

.include "textbook/log_table.asm"
.include "textbook/log.asm"
.include "textbook/exp.asm"
.include "textbook/reciprocals.asm"
.include "textbook/hyperbolic.asm"

.include "textbook/turn_table.asm"
.include "textbook/reduce_angle.asm"
.include "textbook/tangent.asm"
.include "textbook/sine.asm"
.include "textbook/scaled_cordic.asm"
.include "textbook/arctangent.asm"
