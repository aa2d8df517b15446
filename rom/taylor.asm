; The functions of chebyshev.asm, from Taylor series.
;
; Read series/functions.asm first, then taylor/horner.asm.

.name "taylor"
.about "Taylor series with as many terms as ten digits take. It aims to show the cost that the other methods avoid."

.include "system/full_calculator.asm"
.include "arithmetic/arithmetic.asm"
.include "formula/formula.asm"

.include "series/terms.asm"
.include "taylor/horner.asm"
.include "taylor/four_series.asm"
.include "series/functions.asm"
