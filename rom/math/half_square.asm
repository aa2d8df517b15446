; What is left after the last stage of ln or e^x is a small r, and the two series start alike:
;
;     -ln(1 - r) = r + r²/2 + r³/3 ...        e^r - 1 = r + r²/2 + r³/6 ...
;
; Five digits of the square do the work of three more stages, at a third of the cost.

; A = R + R²/2 × 10^-scale, where A is R = r × 10^scale. Keeps the counts in C.
.macro add_half_square scale
        jsb split_square
        .repeat {scale}
        shift right b[w]
        .endr
        jsb add_square
.endm

; The same for a number too small for any stage: the first, with its tag in M.
.macro add_tiny_half_square
        m -> c
        jsb split_square
.scale: shift right b[w]
        c + 1 -> c[x]
        if no carry go to .scale
        jsb add_square
        m -> c
.endm

; Makes the two factors of R²/2.
;   in    A: R    out   A: R to 13 digits    B: R / 2    C: five digits of R, above the counts
.weight 20
split_square:
        8 -> p
        a -> b[w]
        a exchange c[w]
        a exchange c[wp]
        shift right b[w]
        0 -> a[w]
        .repeat 5
        a + b -> a[w]
        .endr
        a exchange b[w]
        shift left a[w]
        return

; A = A + B × the top five digits of C.
add_square:
        13 -> p
        go to .count
.weight 100
.add:   a + b -> a[w]
.count: c - 1 -> c[p]
        if no carry go to .add
        shift right b[w]
        p - 1 -> p
        if p # 8
        then go to .count
.weight 20
        return
