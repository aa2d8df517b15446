; The four operations, 1/x, x² and %: always correctly rounded.
;
; A number on the stack is *packed*: its sign in digit 13 (0, or 9 for minus), ten digits in 12 to 3 (the field m), and
; its exponent in 2 to 0 (the field x), in ten's complement. To work on one, a routine takes it apart:
;
;     0.0625 packed     0 6250000000 998
;     wide mantissa     6 2500000000 000      the units in digit 13
;     narrow mantissa   0 6250000000 000      the units in digit 12, so that ten times it still fits
;     tag               0 0000000000 998      sign and exponent, without the digits
;
; A mantissa is *normalised* when its units digit is not 0.

.include "add.asm"
.include "multiply_digits.asm"
.include "multiply.asm"
.include "divide_digits.asm"
.include "divide.asm"
