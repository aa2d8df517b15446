; How every key ends: X is shown, or the key is refused.

.include "rounding.asm"
.include "range.asm"

.weight 100
; C is the new X, and the next number will push it up.
finish:
        1 -> lift
show:
        0 -> entry
        if formatted = 0
        then go to show_all
.weight 0
.if defined(full_calculator)
        go to show_formatted_or_store
.else
        go to show_formatted
.endif

; Refuses the key. Functions check their domain before they touch anything, so C is still X.
domain_error:
        1 -> error
        go to show
