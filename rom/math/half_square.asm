; What is left after the last stage of ln or e^x is a small r, and the two series start alike:
;
;     -ln(1 - r) = r + r²/2 + r³/3 ...        e^r - 1 = r + r²/2 + r³/6 ...
;
; Five digits of the square do the work of three more stages, at a third of the cost.

.include "../arithmetic/settings.asm"

; r = r + r²/2, where A is R = r × 10^scale. So A = R + R²/2 × 10^-scale.
;   keeps  M, and the counts in C    uses  B, P
.macro add_half_square scale
        .step "r, what the stages left", fixed(a, 13 + {scale})
        jsb split_square                ; B = R / 2
        .if rolled_loops
        {scale} -> p
        .endif
        shift_b_by {scale}              ; R / 2 × 10^-scale
        jsb add_square                  ; R + R × that
        .step "r + r²/2", fixed(a, 13 + {scale})
.endm

; The same for an r too small for any stage, whose mantissa is in A and whose tag is in M. The result is first (A, C).
.macro add_tiny_half_square
        m -> c
        .step "r is below 1e-6, and needs no stage", abs(first)
        jsb split_square
.scale: shift right b[w]                ; the square is smaller than r by r's own exponent
        c + 1 -> c[x]
        if no carry go to .scale
        jsb add_square
        m -> c
        .step "r + r²/2", abs(first)
.endm

; Makes the two factors of R²/2.
;   in    A: R
;   out   A: R to 13 digits    B: R / 2    C: the top five digits of R, above the counts    uses  P
split_square:
        8 -> p                          ; the counts are all in digits 8 to 0
        a -> b[w]
        a exchange c[w]
        a exchange c[wp]                ; C = R in digits 13 to 9, and the counts as they were
        shift right b[w]                ; R / 10
        0 -> a[w]
        .repeat 5
        a + b -> a[w]
        .endr
        a exchange b[w]                 ; B = 5 × R / 10
        shift left a[w]                 ; A = 10 × R / 10
        return

; A = A + B × the top five digits of C, from the top digit down.
;   uses  B, P, and those digits of C
add_square:
        13 -> p
        go to .count
.add:   a + b -> a[w]
.count: c - 1 -> c[p]                   ; borrows when the digit is used up
        if no carry go to .add
        shift right b[w]                ; the next digit is worth a tenth
        p - 1 -> p
        if p # 8
        then go to .count
        return
