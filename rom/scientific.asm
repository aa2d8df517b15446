; The scientific calculator: HP's digit-by-digit methods, on 14 digits, rounded once.

.name "scientific"
.about "HP's digit-by-digit methods at their best. It aims for ten correctly rounded digits in the fewest cycles."

.const exact_whole_powers = 1

.include "system/full_calculator.asm"
.include "arithmetic/arithmetic.asm"
.include "wide/wide.asm"
.include "math/elementary.asm"
