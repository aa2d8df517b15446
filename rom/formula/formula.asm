; Floating point for ROMs that are written as formulas.
;
; A formula works like a calculator with one accumulator. That is called the *first* number: a 14-digit mantissa in A,
; and in C its *tag*, which holds the sign and the exponent. Each step names its other operand, and fetches it into B
; and M, where it is called the *second* number (wide/moves.asm).
;
;     begin_function          ; x
;     squared                 ; x²
;     plus one                ; x² + 1
;     go to end_function
;
; Between steps the first is *normalised*: its digit 13 is not 0, unless the whole number is. A step destroys the
; second and P. It also uses the processor's one level of `jsb`, so a routine made of steps is entered by `call`, which
; notes the way back in status bits: S8 to S10 here.
;
; Two other forms hold a number of known size in *fixed point*, with no exponent. It is *wide* with its units in digit
; 13, and *narrow* with its units in digit 12, which leaves digit 13 for a carry or a sign.

.include "../wide/wide.asm"
.include "constants.asm"
.include "variables.asm"
.include "steps.asm"
.include "operations.asm"
.include "function.asm"
.include "decades.asm"
.include "angles.asm"
