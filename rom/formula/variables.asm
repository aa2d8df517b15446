; Variables. A wide number takes two data registers, one for its mantissa and one for its tag.

; Declares the routines store_NAME (NAME = first) and fetch_NAME (second = NAME). Both keep the first.
.macro variable name, address
.data {name}_mantissa = {address}
.data {name}_tag = {address} + 1
.variable {name} = wide({name}_mantissa, {name}_tag)
store_{name}:
        c exchange m
        .address {name}_mantissa
        a exchange c[w]
        c -> data
        a exchange c[w]
        .address {name}_tag
        m -> c
        c -> data
        return
fetch_{name}:
        c exchange m
        .address {name}_mantissa
        data -> c
        b exchange c[w]
        .address {name}_tag
        data -> c
        c exchange m
        return
.endm

.weight 5
; A formula's own: the routines that it calls leave this one alone.
        variable kept, 3

; second = X, as `begin_function` put it by.
fetch_x:
        c exchange m
        .address scratch
        data -> c
        a exchange b[w]
        unpack
        a exchange b[w]
        c exchange m
        return
