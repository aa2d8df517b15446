; How every key ends: X is shown, or the key is refused.

.include "rounding.asm"
.include "range.asm"

; C is the new X, and the next number will push it up.
;   in    C: packed, its exponent not yet limited
finish:
        1 -> lift

; The same, but the lift stays as it is.
show:
        .phase "Display", "Write the digits into A, and into B the mask that places the point and blanks the rest."
        0 -> entry
        if formatted = 0
        then go to show_all
.if defined(full_calculator)
        go to show_formatted_or_store
.else
        go to show_formatted
.endif

; Refuses the key. Functions check their domain before they touch anything, so C is still X.
domain_error:
        .phase "Refuse", "The function has no value here, so the stack stays as it was and the display blinks."
        1 -> error
        go to show
