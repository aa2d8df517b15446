; The ZX Spectrum's mathematics: four Chebyshev series, and every other function from those.
;
; Read series/functions.asm first, then chebyshev/clenshaw.asm.

.name "chebyshev"
.about "The ZX Spectrum's four Chebyshev series and what it derives from them. It aims for nine digits everywhere from the fewest terms."

.include "system/full_calculator.asm"
.include "arithmetic/arithmetic.asm"
.include "formula/formula.asm"

.include "series/terms.asm"
.include "chebyshev/clenshaw.asm"
.include "chebyshev/four_series.asm"
.include "series/functions.asm"
