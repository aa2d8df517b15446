; Variables. A number takes two data registers, one for its mantissa and one for its tag. Every transfer goes through C,
; and so does the choice of a register.

; Declares the routines store_NAME (NAME = first) and fetch_NAME (second = NAME). Both keep the first.
.macro variable name, address
.data {name}_mantissa = {address}
.data {name}_tag = {address} + 1
.variable {name} = wide({name}_mantissa, {name}_tag)
store_{name}:
        c exchange m                    ; the tag waits in M, which is why a store destroys the second
        .address {name}_mantissa
        a exchange c[w]
        c -> data                       ; the mantissa
        a exchange c[w]
        .address {name}_tag
        m -> c
        c -> data                       ; the tag
        return
fetch_{name}:
        c exchange m                    ; the first's tag waits in M
        .address {name}_mantissa
        data -> c
        b exchange c[w]                 ; the mantissa goes to B
        .address {name}_tag
        data -> c
        c exchange m                    ; the tag goes to M, and the first's comes back
        return
.endm

; A formula's own: the routines that it calls leave this one alone.
        variable kept, 3

; second = X, as `begin_function` put it by.
;   keeps  the first    uses  P
fetch_x:
        c exchange m                    ; the first's tag waits in M
        .address scratch
        data -> c
        a exchange b[w]                 ; and its mantissa in B, since `unpack` works on A
        unpack
        a exchange b[w]
        c exchange m
        return
