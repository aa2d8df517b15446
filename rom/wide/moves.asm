; Wide numbers: 14 digits for the steps inside a function (see system/result.asm for mantissa and tag).
;
; The processor has room for two of them: the *first* in A and C, and the *second* in B and M.
; These are the moves too short to be worth a call.

; The packed number in C becomes the first.
.macro unpack
        0 -> a[w]
        a exchange c[m]
        shift left a[w]
.endm

; first = |X|, read back from LASTx.
.macro fetch_size_of_x
        data -> c
        0 -> c[s]
        unpack
.endm

; Gives the first the sign of X. Destroys B.
.macro take_sign_of_x
        b exchange c[w]
        data -> c
        b -> c[x]
        0 -> c[m]
.endm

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

; Removes one leading zero from the first, if it has one.
.macro normalise_once
        if a[s] >= 1
        then go to .normal
        c - 1 -> c[x]
        shift left a[w]
.normal:
.endm

; A = A + B, both wide with the exponent in C.
.macro add_aligned
        a + b -> a[w]
        if no carry go to .fits
        shift right a[w]
        c + 1 -> c[x]
        a + 1 -> a[s]
.fits:
.endm

; first = 2 × first. Destroys B.
.macro double
        a -> b[w]
        add_aligned
.endm

; Shifts the first right until its exponent, which is negative, is 0.
.macro make_fixed_point
.shift: shift right a[w]
        c + 1 -> c[x]
        if no carry go to .shift
.endm

; Goes to `target` if the exponent in C, between -99 and 99, is below -1.
.macro if_below_tenth target
        if c[xs] = 0
        then go to .no
        c + 1 -> c[x]
        if no carry go to .yes
        c - 1 -> c[x]
        always go to .no
.yes:   c - 1 -> c[x]
        always go to {target}
.no:
.endm

; A = A × value / 10 for a constant from 1 to 10, with the product's tag in C. Calls the multiplier.
.macro multiply_by_constant value
        c exchange m
        13 -> p
        .digits ({value}) * 1e12, 14
        b exchange c[w]
        a exchange c[w]
        jsb multiply_digits
.endm
