; Fourteen-digit arithmetic for the inside of functions.
;
; A *wide number* takes two registers. One holds the mantissa, with its units in digit 13. The other holds the *tag*:
; the sign in digit 13, zeros, and the exponent in digits 2 to 0. The processor has room for two such numbers:
;
;                 mantissa           tag
;     first       A                  C                  what a routine works on, and where its result goes
;     second      B                  M                  the other operand, where there are two
;
;     -0.0625     6 2500000000 000   9 0000000000 998
;
; A *narrow* mantissa has its units in digit 12, so that ten times it fits. A mantissa is *normalised* when its units
; digit is not 0. A number is in *fixed point* when its exponent is 0, whatever zeros lead it.

.include "moves.asm"
.include "constant_factor.asm"
.include "scale.asm"
.include "one.asm"
.include "product.asm"
.include "quotient.asm"
.include "classify.asm"
