; Fourteen-digit arithmetic for the inside of functions.

.include "moves.asm"
.include "constant_factor.asm"
.include "scale.asm"
.include "one.asm"
.include "product.asm"
.include "quotient.asm"
.include "classify.asm"
