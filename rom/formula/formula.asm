; Floating point for ROMs that are written as formulas. A function works on the *first* wide number (wide/moves.asm),
; and each step names its other operand:
;
;     begin_function          x
;     squared                 x²
;     plus one                x² + 1
;     go to end_function
;
; The first is always normalised, or zero. Steps destroy the second and P, and are themselves calls, so a routine made
; of them is entered by `call`. S8 to S10 carry those links.

.include "../wide/wide.asm"
.include "constants.asm"
.include "variables.asm"
.include "steps.asm"
.include "operations.asm"
.include "function.asm"
.include "decades.asm"
.include "angles.asm"
