; calculator.asm, and what a daily user expects besides: storage and recall arithmetic, R↑, a report of overflow and
; underflow, and a backspace that only dismisses an error.
;
; Include it in place of calculator.asm, and arithmetic/arithmetic.asm after it. It costs about 150 words more, and
; takes one free key, f R↓.

.const full_calculator = 1

.include "calculator.asm"
.include "operators.asm"
.include "register_arithmetic.asm"

.key f, @14, roll_up_key, legend="R↑", name=roll_up, help="Roll the stack up"
