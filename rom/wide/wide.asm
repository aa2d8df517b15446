; Fourteen-digit arithmetic for the inside of functions.

.include "moves.asm"
.include "scale.asm"
.include "one.asm"
.include "product.asm"
.include "quotient.asm"
.include "classify.asm"
