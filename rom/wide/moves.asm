; The steps on wide numbers that are too short to be worth a call.
; `first` is the number in A (mantissa) and C (tag), and `second` the one in B and M: see wide.asm.

.include "../arithmetic/settings.asm"

; first = the packed number in C.
.macro unpack
        0 -> a[w]
        a exchange c[m]                 ; the digits go to A, and leave the tag behind
        shift left a[w]                 ; from narrow to wide
.endm

; first = |X|, read back from LASTx.
.macro fetch_size_of_x
        data -> c
        0 -> c[s]
        unpack
.endm

; first ⇄ second
.macro swap_operands
        a exchange b[w]
        c exchange m
.endm

; second = first
.macro copy_to_second
        a -> b[w]
        c exchange m
        m -> c
.endm

; Removes one leading zero from first, if it has one. Rolled up, it is a call.
.macro normalise_once
        .if rolled_loops
        jsb normalise
        .else
        if a[s] >= 1
        then go to .normal
        c - 1 -> c[x]
        shift left a[w]
.normal:
        .endif
.endm

; first = first + B, where B is a wide mantissa with the same exponent.
.macro add_aligned
        a + b -> a[w]
        if no carry go to .fits
        shift right a[w]                ; the sum reached 10: make room,
        c + 1 -> c[x]
        a + 1 -> a[s]                   ; and put the carry in
.fits:
.endm

; first = 2 × first. Destroys B.
.macro double
        a -> b[w]
        add_aligned
.endm

; Shifts first right until its exponent, which is negative, is 0.
.macro make_fixed_point
.shift: shift right a[w]
        c + 1 -> c[x]                   ; carries on reaching 0
        if no carry go to .shift
.endm

; Goes to `target` if the exponent in C, between -99 and 99, is below -1: if first is below 0.1 in size.
.macro if_below_tenth target
        if c[xs] = 0
        then go to .no
        c + 1 -> c[x]
        c - 1 -> c[x]                   ; borrows just when the exponent is -1
        if no carry go to {target}
.no:
.endm

; A = -A, in ten's complement. Destroys B.
.macro negate
        a -> b[w]
        0 -> a[w]
        a - b -> a[w]
.endm

; A = -A, in ten's complement. Unlike `negate`, it keeps B and leaves carry clear.
.macro complement_a
        a exchange c[w]
        0 - c -> c[w]
        a exchange c[w]
.endm

; Takes B from A as often as it fits, and counts that in a field of C.
.macro count_fits field
        go to .try
.fits:  c + 1 -> c[{field}]
.try:   a - b -> a[w]
        if no carry go to .fits
        a + b -> a[w]                   ; once too often: take it back
.endm

; B = a wide constant. Destroys P.
.macro load_b value
        b exchange c[w]                 ; only C can take constants
        13 -> p
        .digits ({value}) * 1e13, 14
        b exchange c[w]
.endm
