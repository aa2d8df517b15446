; The scientific calculator: HP's digit-by-digit methods, on 14 digits, rounded once.

.name "scientific"
.about "HP's digit-by-digit methods at their best. It aims for ten correctly rounded digits in the fewest cycles."

.include "system/full_calculator.asm"
.include "arithmetic/arithmetic.asm"
.include "wide/wide.asm"

.include "math/root.asm"
.include "math/factorial.asm"

.include "math/stages.asm"
.include "math/log_table.asm"
.include "math/half_square.asm"
.include "math/log.asm"
.include "math/decades.asm"
.include "math/exp.asm"
.include "math/power.asm"
.include "math/hyperbolic.asm"
.include "math/inverse_hyperbolic.asm"

.include "math/angle_table.asm"
.include "math/reduce_angle.asm"
.include "math/reduce_radians.asm"
.include "math/tangent.asm"
.include "math/arcsine.asm"
.include "math/arctangent.asm"
