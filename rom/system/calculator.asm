; All of a calculator but its mathematics: keys, number entry, stack, storage, modes, rounding and display.

.include "state.asm"
.include "forms.asm"
.include "layout.asm"
.include "keyboard.asm"
.include "entry.asm"
.include "stack.asm"
.include "arguments.asm"
.include "modes.asm"
.include "result.asm"
.include "display.asm"
.include "display_formats.asm"
