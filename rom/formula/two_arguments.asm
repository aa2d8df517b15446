; What a formula of Y and X needs besides formula.asm: the operand `y`, and a way to take Y off the stack.
;
;     begin_function          ; x
;     divided_into y          ; y / x
;     drop_y
;     go to end_function

; second = Y. The stack stays as it is, in case a later step refuses the key.
;   keeps  the first
fetch_y:
        swap_operands                   ; the first waits in B and M
        stack -> a                      ; Y can only be read by popping it...
        a exchange c[w]
        c -> stack                      ; ...so push it back
        unpack
        swap_operands
        return

; Pops Y, so that the result replaces both arguments. It belongs after the last step that can refuse the key.
;   keeps  the first    uses  B
.macro drop_y
        a exchange b[w]
        stack -> a
        a exchange b[w]
.endm
