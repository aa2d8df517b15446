; The Babylonian square root: if g is too large then x/g is too small, so their mean is a better guess.
;
; Near the root each step doubles the correct digits. Far from it a step only halves the guess, so the start, x/10,
; costs about 1.7 steps for each power of ten between x and 100.

offer_sqrt root_key, "Babylonian"

.weight 10
        variable radicand, 5
        variable guess, 7

.weight 1
root_key:
        begin_function
        call square_root
        go to end_function

; first = (g + x/g) / 2, where g is the first.
.macro improve_guess
        store guess
        divided_into radicand
        plus guess
        halved
.endm

; first = √first. Refuses a negative number.
;
; For 5.71 the guesses are 0.571, 5.2855, 3.182907, 2.488432, 2.391525, 2.389561...
; After one step they can only fall, until rounding makes them stand still or alternate: stop when one does not fall.
.link square_root, 8, 9
square_root:
        if_zero .done
        if_negative refuse
        store radicand
        c - 1 -> c[x]                   ; x/10
        improve_guess
.weight 10
.again: improve_guess
        jsb fetch_guess
        a exchange c[w]
        c exchange m
        a - c -> c[x]                   ; new exponent - old exponent
        c exchange m
        a exchange c[w]
        c exchange m
        if a >= b[w]
        then go to .compared
        c - 1 -> c[x]                   ; the mantissas borrow from it
.compared:
        c + c -> c[xs]                  ; carries if that is negative: the guess fell
        if no carry go to .settled
        m -> c
        go to .again
.weight 1
.settled:
        m -> c
.done:  return from square_root
