; Storage arithmetic (register = register op X) and recall arithmetic (X = X op register).
;
; Both use the routines of the keys + − × ÷, which need every working register and end at `finish`. The ROM supplies
; three macros: `intercept_result` makes the next result go to `store_result`, `end_storing` ends the key with X in A,
; and `offer_register_arithmetic` names ten functions.

; An operator is known by the row of its key, as the HP-25 counts them.
.const operator_sub = 4
.const operator_add = 5
.const operator_mul = 6
.const operator_div = 7

offer_register_arithmetic sto, STO, sub, −, "Subtract X from register"
offer_register_arithmetic sto, STO, add, +, "Add X to register"
offer_register_arithmetic sto, STO, mul, ×, "Multiply by X the number in register"
offer_register_arithmetic sto, STO, div, ÷, "Divide by X the number in register"
offer_register_arithmetic rcl, RCL, sub, −, "Subtract from X the number in register"
offer_register_arithmetic rcl, RCL, add, +, "Add to X the number in register"
offer_register_arithmetic rcl, RCL, mul, ×, "Multiply X by register"
offer_register_arithmetic rcl, RCL, div, ÷, "Divide X by register"

; Refuses a division by 0 before anything is changed, then puts the operands in A and C.
;   in    C: X    P: the operator    digit 2 of B: 0 for STO, else RCL    the latch: the register
;   uses  A, B, M, P
register_arithmetic:
        c -> a[w]
        if b[xs] = 0
        then go to .second
        data -> c
.second:                                ; A is X, and C the second operand
        if c[m] >= 1
        then go to .allowed
        if p # operator_div
        then go to .allowed
        select_last_x
        a exchange c[w]
        go to domain_error
.allowed:
        if b[xs] = 0
        then go to .into_register
        b exchange c[w]
        select_last_x
        a exchange c[w]
        c -> data                       ; LASTx = X, as for any function
        c -> a[w]
        b -> c[w]
        go to .operate
.into_register:
        data -> c
        a exchange c[w]
        c -> data                       ; X waits in the register, the only free place that the latch can reach
        intercept_result
.operate:                               ; A op C
        if p # operator_div
        then go to .not_division
        go to divide_packed.saved
.not_division:
        if p # operator_mul
        then go to .sum
        go to multiply_packed
.sum:   if p # operator_sub
        then go to add_packed
        0 - c - 1 -> c[s]               ; A − C = A + (−C)
        no operation                    ; the line above always borrows, and a jump needs a clear carry
        go to add_packed

; Puts the result into the register, and takes X back out.
;   in    C: the result, its exponent not yet limited    the latch: the register    out   A: X
store_result:
        jsb limit_range
        c -> a[w]
        data -> c
        a exchange c[w]
        .phase "Store", "The result, $(number(c)), goes into the register, and X comes back as it was."
        .unrounded number(a)
        c -> data
        end_storing
