; The settings of the mathematics. A ROM changes one by defining it above its includes.

; 0: loops are written out, which is fastest.  1: they stay loops, which takes three quarters of the words.
.if !defined(rolled_loops)
.const rolled_loops = 0
.endif

; The same for the multiplier alone.
.if !defined(rolled_multiplier)
.const rolled_multiplier = rolled_loops
.endif

; 1: with ln(1 + x), e^x - 1, and the reciprocal trigonometric and hyperbolic functions and their inverses.
; 0: those give their words and status bits to math/practical.asm, which the ROM must then include.
.if !defined(rare_functions)
.const rare_functions = 1
.endif

; 1: y^x multiplies small whole powers out, so that one which is exactly halfway rounds up. It takes about 50 words.
.if !defined(exact_whole_powers)
.const exact_whole_powers = 0
.endif

.assert rare_functions || rolled_loops && rolled_multiplier, "rare_functions = 0 needs rolled_loops = 1"
