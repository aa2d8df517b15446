; The correctly rounded calculator. Each function is one formula, worked to 14 digits, and again to 27 if those leave
; the rounding in doubt. docs/exact.md has the error bounds that decide it.

.name "exact"
.about "Every result is the true value rounded to ten digits. It works to 14 digits, and to 27 when those leave doubt."

; These round correctly as they are. Only ×, x², % and n! use the shared multiplier, so it can be the short one.
.const rolled_multiplier = 1
.include "system/full_calculator.asm"
.include "arithmetic/arithmetic.asm"
.include "wide/wide.asm"
.include "math/root.asm"
.include "math/factorial.asm"

; Numbers of 14 or 27 digits, and the steps of a formula.
.include "exact/state.asm"
.include "exact/numbers/operands.asm"
.include "exact/numbers/memories.asm"
.include "exact/numbers/sum.asm"
.include "exact/numbers/product.asm"
.include "exact/numbers/quotient.asm"

; The two passes.
.include "exact/keys.asm"
.include "exact/passes.asm"
.include "exact/rounding.asm"

; The formulas.
.include "exact/multiples.asm"
.include "exact/radians.asm"
.include "exact/trigonometric.asm"
.include "exact/exponential.asm"
.include "exact/logarithmic.asm"
.include "exact/inverse.asm"

; What they all come down to: tan or tanh, and atan or atanh.
.include "exact/step_angles.asm"
.include "exact/tangent.asm"
.include "exact/arctangent.asm"
.include "exact/refine.asm"
