; The keys that move the stack. ENTER and CLx leave an X that the next number replaces.
;
; Each finds X in C and leaves the new X there. Y, Z and T can be reached only by three instructions:
;   c -> stack     T = Z, Z = Y, Y = C
;   stack -> a     A = Y, Y = Z, Z = T
;   down rotate    C = Y, Y = Z, Z = T, T = the old C

.if !defined(keys_are_steps)
.key main, @76, enter_key, legend="ENTER", name=enter, help="Push a copy of X; the next number replaces it"
.key main, @16, swap_key, legend="x⇄y", name=swap, help="Exchange X and Y"
.key main, @14, roll_key, legend="R↓", name=roll, help="Roll the stack down"
.key f, @76, lastx_key, legend="LASTx", name=lastx, help="Recall X as it was before the last function"
.key f, @70, clx_key, legend="CLx", name=clx, help="Clear X; the next number replaces it"
.key g, @70, clear_key, legend="CLR", name=clear, help="Clear the whole stack"
.key main, @42, pi_key, legend="π", name=pi, help="Recall pi"
.endif

; Makes room for a recalled number, unless X is to be replaced.
.macro lift_stack
        if lift = 0
        then go to .lifted
        c -> stack
.lifted:
.endm

enter_key:
        c -> stack
        go to await_replacement
clear_key:
        clear registers                 ; A to F and M, but no data register
clx_key:
        0 -> c[w]
await_replacement:
.if defined(keys_are_steps)
        0 -> out_of_range               ; Σ+ ends here, and has used this bit as scratch
.endif
        0 -> lift
        go to show

swap_key:
        stack -> a                      ; Y comes out,
        c -> stack                      ; and X goes in its place
        a exchange c[w]
        go to finish

.if defined(full_calculator) || defined(keys_are_steps)
roll_up_key:                            ; the stack is a ring of four, so three steps down are one up
        down rotate
        down rotate
.endif
roll_key:
        down rotate
        go to finish

lastx_key:
        lift_stack
        data -> c                       ; the latch selects LASTx
        go to finish

pi_key:
        lift_stack
        0 -> c[w]
        12 -> p
        .digits pi * 1e9, 10            ; ten words of `load constant`
        go to finish
