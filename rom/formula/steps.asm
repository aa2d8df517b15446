; The words that formulas are written in. An operand is a variable, a constant, or x.

.macro store name
        jsb store_{name}
.endm

; first = operand, and the old first becomes the second.
.macro recall operand
        jsb fetch_{operand}
        swap_operands
.endm

.macro plus operand
        jsb fetch_{operand}
        jsb sum
.endm

.macro minus operand
        jsb fetch_{operand}
        jsb difference
.endm

; first = operand - first
.macro taken_from operand
        recall {operand}
        jsb difference
.endm

.macro times operand
        jsb fetch_{operand}
        jsb product
        normalise_once
.endm

.macro squared
        copy_to_second
        jsb product
        normalise_once
.endm

.macro over operand
        jsb fetch_{operand}
        jsb quotient
.endm

; first = operand / first
.macro divided_into operand
        recall {operand}
        jsb quotient
.endm

.macro halved
        jsb halve
.endm

.macro change_sign
        0 - c - 1 -> c[s]
.endm

; Gives the first the sign that is in a data register.
.macro take_sign_of register
        b exchange c[w]
        .address {register}
        data -> c
        b exchange c[w]
        b -> c[s]
.endm

.macro if_zero target
        if a[w] >= 1
        then go to .nonzero
        go to {target}
.nonzero:
.endm

; A zero may carry either sign, so ask `if_zero` first where that matters.
.macro if_negative target
        if c[s] >= 1
        then go to {target}
.endm
