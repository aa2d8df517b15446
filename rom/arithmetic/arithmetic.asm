; The four operations, 1/x, x² and %: always correctly rounded.

.include "add.asm"
.include "multiply_digits.asm"
.include "multiply.asm"
.include "divide_digits.asm"
.include "divide.asm"
