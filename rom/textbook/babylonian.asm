; The Babylonian square root: if g is too large then x/g is too small, so their mean is a better guess.
;
; Near the root each step doubles the correct digits. Far from it a step only halves the guess, so the start, x/10,
; costs about 1.7 steps for each power of ten between x and 100.
;
; The *first* is the number being worked on, as in an accumulator: its mantissa is in A, and its sign and exponent, the
; *tag*, are in C. The *second* is the other operand, in B and M. formula/steps.asm has the words that work on them.

offer_sqrt root_key, "Babylonian"

        variable radicand, 5
        variable guess, 7

; X = √X
root_key:
        begin_function
end_with_square_root:
        call square_root
        go to end_function

; first = (g + x/g) / 2, where g is the first.
.macro improve_guess
        store guess
        divided_into radicand           ; x / g
        .note x_over_guess = first
        plus guess                      ; x / g + g
        halved
        .row guesses, "guess" = guess, "x / guess" = x_over_guess, "next" = first
.endm

; first = √first. Refuses a negative number.
;   in    the first: x
;   out   the first: its root, to about 13 digits
;   uses  the second, P, `radicand`, `guess`
; After one step the guesses can only fall, until rounding makes them stand still or alternate. So stop when one does
; not fall.
.link square_root, 8, 9
square_root:
        if_zero .done
        if_negative refuse
        .phase "Babylonian root",
            "Start from a tenth of $(first). If a guess is too large, x / guess is too small: their mean is the next."
        store radicand
        .table guesses, "Guesses", estimate="next", target=sqrt(radicand)
        c - 1 -> c[x]                   ; g = x / 10
        improve_guess                   ; now g ≥ √x, since a mean is at least the geometric mean
.again: improve_guess
        jsb fetch_guess                 ; second = the old guess
        a exchange c[w]                 ; A: the new tag    C: the new mantissa
        c exchange m                    ; C: the old tag    M: the new mantissa
        a - c -> c[x]                   ; new exponent - old exponent
        c exchange m                    ; M keeps that difference,
        a exchange c[w]                 ; while the first goes back to A and C
        c exchange m                    ; C: the difference    M: the new tag
        if a >= b[w]                    ; new mantissa ≥ old mantissa?
        then go to .compared
        c - 1 -> c[x]                   ; no: their subtraction borrows from the exponents
.compared:
        c + c -> c[xs]                  ; a negative difference starts with 9, so this carries if the guess fell
        if no carry go to .settled
        m -> c                          ; the first has its tag again
        go to .again
.settled:
        m -> c
.done:  return from square_root
