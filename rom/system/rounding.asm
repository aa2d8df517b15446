; How every function ends: normalise, round once, and pack the result into X.
;
; While a function works, a number is held in two registers:
;   mantissa  in A. It is *wide* with its units in digit 13, or *narrow* with its units in digit 12.
;   tag       in C: the sign in digit 13, zeros in between, and the exponent, which may stray to about ±300.

; Ends an odd function, one with f(-x) = -f(x), which has worked on |X|.
;   in    A: wide    C: its tag, whose sign is replaced by that of LASTx    uses  B
finish_with_sign_of_x:
        b exchange c[w]
        data -> c                       ; X as it was, for its sign
        b -> c[x]                       ; the result's exponent
        0 -> c[m]

; Removes leading zeros, lowering the exponent for each.
;   in    A: wide, maybe with leading zeros, maybe zero    C: tag    uses  P
finish_wide:
        if a[s] >= 1
        then go to finish_normal
        c - 1 -> c[x]                   ; one leading zero is the usual case, and makes it narrow for free
        12 -> p
        if a[p] >= 1
        then go to finish_narrow
        shift left a[w]
        if a[w] >= 1
        then go to finish_wide
        .phase "Round", "Nothing is left, so the result is 0."
        .unrounded 0
finish_zero:
        0 -> c[w]
        go to finish

; The same for a mantissa with no leading zero: makes it narrow.
;   in    A: wide and normalised    C: tag
finish_normal:
        shift right a[w]

; Rounds half up: doubling the first dropped digit carries just when it is 5 or more.
;   in    A: narrow and normalised    C: tag    out   C: packed    uses  B, P
finish_narrow:
        .phase "Round", "Keep ten digits. The eleventh is $(a[2]), and 5 or more rounds the tenth up."
        .unrounded narrow(a[12:0], c)
        a -> b[xs]
        a + b -> a[xs]                  ; twice the eleventh digit
        if no carry go to finish_rounded
        a + 1 -> a[m]                   ; carries only from ten nines
        if no carry go to finish_rounded
        12 -> p                         ; 9.999999999 became 10
        a + 1 -> a[p]
        c + 1 -> c[x]
; Packs a result that is already rounded.
;   in    A: ten digits, in 12 to 3    C: tag
finish_rounded:
        a exchange c[m]                 ; the digits go between sign and exponent
        go to finish
