; Multiplying by a constant.
;
; Written out, the constant's digits become straight code, with no test and no branch. Taking each digit from -5 to 5
; halves the additions: 0.873 is 1 - 0.1 - 0.03 + 0.003. Rolled up, the constant just goes through the multiplier.

.include "../arithmetic/settings.asm"

; Repeats one of two instructions, by the sign of `count`.
.macro signed_repeat count, up, down
        .repeat abs({count})
        .if ({count}) > 0
        {up}
        .else
        {down}
        .endif
        .endr
.endm

; A = A × value, for a constant between 0.1 and 1.
;   keeps  C    uses  B, and M and P when rolled up
.macro scale_by value
        .if rolled_loops
        c exchange m
        13 -> p
        .digits ({value}) * 1e13, 14
        b exchange c[w]                 ; B = 10 × value, narrow
        a exchange c[w]
        jsb multiply_digits
        .else
        a -> b[w]
        .if ({value}) < 0.5             ; the units digit: 0 or 1
        0 -> a[w]
        .endif
        .for place = 1 to 13
        shift right b[w]
        signed_repeat round(({value}) * 10^place) - 10 * round(({value}) * 10^(place - 1)), a + b -> a[w], a - b -> a[w]
        .endfor
        .endif
.endm

.macro add_units count
        signed_repeat {count}, a + 1 -> a[w], a - 1 -> a[w]
.endm

; The same as `scale_by`, for an A that fills all 14 digits and is not zero. Each written-out addition then lacks half
; a unit on average, and each subtraction too. What they do not cancel is given back.
.macro scale_all_digits_by value
        scale_by {value}
        .if !rolled_loops
        add_units round(sum(k, 1, 13, round(({value}) * 10^k) - 10 * round(({value}) * 10^(k - 1))) / 2)
        .endif
.endm
