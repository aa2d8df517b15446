; How a pass starts. The first works to 14 digits. If rounding.asm finds that these do not decide the tenth, the second
; runs the same formula on 27. This is Ziv's strategy: nearly every result costs only the cheap pass.

; Goes to `target` in a function that has neither `sine` nor `cosine`.
.macro if_plain target
        if sine = 0
        then go to .even
        go to .other
.even:  if cosine = 0
        then go to {target}
.other:
.endm

; In such a function, goes to `target` unless it is y^x.
.macro unless_power target
        if base_ten = 0
        then go to {target}
        if near_one = 0
        then go to {target}
.endm

; Goes to `target` unless the function is a tangent, of either family and in either direction.
.macro unless_tangent target
        if sine = 0
        then go to {target}
        if cosine = 0
        then go to {target}
.endm

; C = the address of the first parked register, with P at its last digit.
.macro address_parked
        0 -> c[w]
        12 -> p
        .digits first_parked, 2
        c + 1 -> c[x]
        11 -> p
.endm
.assert first_parked = 27, "the loops that park and fetch Y, Z and T end when the address passes 29"

; Frees D, E and F for the low halves, and starts again.
second_pass:
        .phase "Start again", "Fourteen digits are not enough here, so the same formula is worked to 27."
        address_parked
.park:  c -> data address
        stack -> a
        a exchange c[w]
        c -> data
        a exchange c[w]
        c + 1 -> c[p]
        if no carry go to .park
        1 -> precise
        select_last_x
        data -> c
        if_plain .plain
        go to start_pass
.plain: unless_power start_pass
        1 -> inverse                    ; y^x starts as a logarithm, and has ended as an exponential
        go to start_pass

;   in    C: X
first_pass:
        c -> data
        0 -> precise

; An odd function works on |X|, and notes the sign for the end.
start_pass:
        c -> a[w]
        .address notes
        0 -> c[w]
        if sine = 0
        then go to .noted
        a exchange c[s]
.noted: c -> data
        jsb push_x
        if inverse = 0
        then go to .forward
        if hyperbolic = 0
        then go to arc
        if_plain logarithm_of_x
        go to area
.forward:
        if hyperbolic = 0
        then go to reduce_angle
        go to exponential
