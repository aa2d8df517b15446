; How a formula begins and ends.
;
; A formula finds out that its argument is outside the domain only on the way: it divides by zero, or takes the root
; or logarithm of a negative number. So X waits in `scratch`, and becomes LASTx only once there is a result.

; first = X
.macro begin_function
        jsb put_x_by
.endm

.weight 10
put_x_by:
        c -> a[w]
        .address scratch
        a exchange c[w]
        c -> data
        unpack
        return

; X = first
end_function:
        c exchange m
        .address scratch
        data -> c
        b exchange c[w]
        select_last_x
        b -> c[w]
        c -> data
        m -> c
        go to finish_wide

; Gives up, from any depth, with X and LASTx as they were.
.weight 0
refuse: .address scratch
        data -> c
        a exchange c[w]
        select_last_x
        a exchange c[w]
        go to domain_error
