; The words that formulas are written in. Each works on the first number (formula.asm).
;
; An operand is a variable, a constant, `x`, or `y` (two_arguments.asm). The operand NAME is simply the routine
; fetch_NAME, which makes it the second number and keeps the first.

; variable = first, which stays.
.macro store name
        jsb store_{name}
.endm

; first = operand, and the old first becomes the second.
.macro recall operand
        jsb fetch_{operand}
        swap_operands
.endm

; first = first + operand
.macro plus operand
        jsb fetch_{operand}
        jsb sum
.endm

; first = first - operand
.macro minus operand
        jsb fetch_{operand}
        jsb difference
.endm

; first = operand - first
.macro taken_from operand
        recall {operand}
        jsb difference
.endm

; first = first × operand
.macro times operand
        jsb fetch_{operand}
        jsb product
        normalise_once                  ; 2 × 3 comes as 0.6 × 10
.endm

; first = first²
.macro squared
        copy_to_second
        jsb product
        normalise_once
.endm

; first = first / operand. Refuses the key if the operand is zero.
.macro over operand
        jsb fetch_{operand}
        jsb quotient
.endm

; first = operand / first. Refuses the key if the first is zero.
.macro divided_into operand
        recall {operand}
        jsb quotient
.endm

; first = first / 2
.macro halved
        jsb halve
.endm

; first = -first
.macro change_sign
        0 - c - 1 -> c[s]               ; 0 is plus and 9 is minus, and 9 - digit swaps them
.endm

; Gives the first the sign of the number in a data register. `take_sign_of scratch` gives it that of X.
.macro take_sign_of register
        b exchange c[w]                 ; the tag waits in B
        .address {register}
        data -> c
        b exchange c[w]
        b -> c[s]
.endm

; Goes to `target` if the first is zero.
.macro if_zero target
        if a[w] >= 1
        then go to .nonzero
        go to {target}
.nonzero:
.endm

; Goes to `target` if the first is negative. A zero may carry either sign, so ask `if_zero` first where that matters.
.macro if_negative target
        if c[s] >= 1
        then go to {target}
.endm
