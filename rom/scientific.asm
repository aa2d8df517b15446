; The scientific calculator: HP's digit-by-digit methods, on 14 digits, rounded once.

.name "scientific"
.about "HP's digit-by-digit methods at their best. It aims for ten correctly rounded digits in the fewest cycles."

.include "system/full_calculator.asm"
.include "arithmetic/arithmetic.asm"
.include "wide/wide.asm"
.include "math/elementary.asm"
