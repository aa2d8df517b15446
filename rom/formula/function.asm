; How a formula begins and ends.
;
; A formula finds out that its argument is outside the domain only on the way: it divides by zero, or takes the root
; or logarithm of a negative number. So X waits in the data register `scratch`, and becomes LASTx only once there is a
; result.

; first = X
.macro begin_function
        jsb put_x_by
.endm

; Keeps X for the operand `x`, for LASTx and for `refuse`.
;   in    C: X
;   out   the first: X    `scratch`: X
;   uses  P
put_x_by:
        c -> a[w]                       ; selecting a data register destroys C
        .address scratch
        a exchange c[w]
        c -> data
        unpack
        return

; Ends a formula: LASTx = the old X, and X = the first, rounded.
;   in    the first: the result
end_function:
        c exchange m                    ; the tag waits in M
        .address scratch
        data -> c
        b exchange c[w]                 ; the old X waits in B
        select_last_x
        b -> c[w]
        c -> data
        m -> c
        go to finish_wide

; Gives up, from any depth, with X and LASTx as they were. No call needs closing: a return is only an address.
refuse: .address scratch
        data -> c
        a exchange c[w]                 ; the old X waits in A
        select_last_x                   ; between keys, LASTx is always the selected register
        a exchange c[w]
        go to domain_error
