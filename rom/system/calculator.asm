; All of a calculator but its mathematics: keys, number entry, stack, storage, modes, rounding and display.
;
; A key's way through these files: `ready` (keyboard.asm) waits for it and jumps to its routine. The routine leaves the
; new X in C and goes to `finish` (result.asm), by way of rounding.asm if X has more than ten digits. `show` makes the
; display (display.asm), and goes back to `ready`. Read state.asm first: it says what is kept where.
;
; Two constants choose between forms of this code: `full_calculator` (see full_calculator.asm), and `keys_are_steps`,
; which the programmable ROM defines because its keys are also the steps of a program. Read it with neither at first.

.include "state.asm"
.include "layout.asm"
.include "keyboard.asm"
.include "entry.asm"
.include "stack.asm"
.include "arguments.asm"
.include "modes.asm"
.include "result.asm"
.include "display.asm"
.include "display_formats.asm"
