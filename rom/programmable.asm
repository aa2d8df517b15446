; The programmable calculator: all that the HP-25 did, with the mathematics of `scientific` built small.
;
; Start reading at programmable/state.asm, then follow a key through keyboard.asm, decoder.asm and running.asm.

.name "programmable"
.about "The HP-25's functions and programs, with the accuracy of scientific. It aims for the most that fits in the same 4,096 words."

.const rolled_loops = 1
.const rare_functions = 0
.const line_of_best_fit = 1

.include "programmable/state.asm"
.include "system/forms.asm"
.include "programmable/layout.asm"
.include "programmable/functions.asm"
.include "programmable/keyboard.asm"
.include "programmable/decoder.asm"
.include "programmable/result.asm"
.include "programmable/running.asm"
.include "programmable/memory.asm"
.include "programmable/step_display.asm"
.include "programmable/numbers.asm"
.include "programmable/conditionals.asm"

.include "system/entry.asm"
.include "system/stack.asm"
.include "system/angle_modes.asm"
.include "system/range.asm"
.include "system/display.asm"
.include "system/display_formats.asm"
.include "programmable/registers.asm"
.include "system/register_arithmetic.asm"

.include "arithmetic/arithmetic.asm"
.include "wide/wide.asm"
.include "math/elementary.asm"
.include "math/practical.asm"
