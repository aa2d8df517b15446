; The memories u, v and z, and the steps that use them. A memory is three data registers (see state.asm), whose
; addresses follow from one another without P, because P has to carry the operation.

; Turns the address n in C into that of the low half, 20 + n.
.macro address_low_half
        c + 1 -> c[s]
        c + 1 -> c[s]
        shift right c[w]
        c + 1 -> c[x]                   ; a nonzero digit 0 makes digits 12 and 11 the address
        c -> data address
.endm

; Turns the address n in C into that of the high half, 10 - n.
.macro address_high_half
        0 - c -> c[m]
        c -> data address
.endm

.macro load_address memory
        0 -> c[w]
        12 -> p
        load constant memory_{memory}
.endm

; `keep_u` makes u = first, and so on.
;   keeps  the first, and in the first pass B
.macro keep memory
keep_{memory}:
        c exchange m
        load_address {memory}
        go to keep_addressed
.endm
        keep u
        keep v
        keep z

;   in    C: the memory's address    M: the first's tag
keep_addressed:
        c -> data address
        c exchange m
        c -> data
        c exchange m
        if precise = 0
        then go to .high_half
        b exchange c[w]
        b -> c[w]
        address_low_half
        down rotate
        c -> data
        c -> stack
        b -> c[w]
.high_half:
        address_high_half
        a exchange c[w]
        c -> data
        a exchange c[w]
        m -> c
        return

.macro memory_step label, memory, operation
{label}:
        c exchange m
        load_address {memory}
        {operation} -> p
        go to with_memory
.endm
        memory_step plus_u, u, then_add                 ; first = first + u
        memory_step plus_v, v, then_add
        memory_step plus_z, z, then_add
        memory_step minus_v, v, then_subtract           ; first = first - v
        memory_step minus_z, z, then_subtract
        memory_step times_u, u, then_multiply           ; first = first × u
        memory_step times_z, z, then_multiply
        memory_step u_over, u, then_divide              ; first = u / first
        memory_step v_over, v, then_divide
        memory_step over_v, v, then_divide_by           ; first = first / v

;   in    C: the memory's address    M: the first's tag    P: the operation
with_memory:
        a exchange b[w]
        c -> a[w]
        if precise = 0
        then go to .high_half
        address_low_half
        data -> c
        c -> stack
        a exchange c[w]
        c -> a[w]
.high_half:
        address_high_half
        data -> c
        a exchange c[w]
        c -> data address
        data -> c
        go to operate
