; Roots, logarithms, exponentials, and the trigonometric and hyperbolic functions, in the order to read them.
;
; They work on wide numbers of 14 digits, and round once at the end. wide/wide.asm explains the terms:
; `first` is the number in A and C, `second` the one in B and M, and a *tag* is a sign and an exponent.
;
; Where a file has two forms of a loop, read the one under `.if rolled_loops` first. The other is the same, written out.
; The lines .phase, .table, .row, .step and .note, and the macros named tell_..., make no words: they tell the story
; that `wordtime explain` prints.

.include "root.asm"
.include "factorial.asm"

.include "stages.asm"
.include "log_table.asm"
.include "half_square.asm"
.include "log.asm"
.include "decades.asm"
.include "exp.asm"
.include "power.asm"
.include "hyperbolic.asm"
.include "inverse_hyperbolic.asm"

.include "angle_table.asm"
.include "reduce_angle.asm"
.include "reduce_radians.asm"
.include "tangent.asm"
.include "arcsine.asm"
.include "arctangent.asm"
