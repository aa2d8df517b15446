; How every function ends: normalise, round once, and pack the result into X.
;
; While a function works, a number is held in two registers:
;   mantissa  in A. It is *wide* with its units in digit 13, or *narrow* with its units in digit 12.
;   tag       in C: the sign in digit 13, zeros in between, and the exponent, which may stray to about ±300.

; Ends an odd function, which has worked on |X|.
.weight 6
finish_with_sign_of_x:
        b exchange c[w]
        data -> c
        b -> c[x]
        0 -> c[m]

;   in    A: wide, maybe with leading zeros, maybe zero    C: tag
.weight 60
finish_wide:
        if a[s] >= 1
        then go to finish_normal
.weight 15
        c - 1 -> c[x]                   ; one leading zero is the usual case, and makes it narrow for free
        12 -> p
        if a[p] >= 1
        then go to finish_narrow
.weight 1
        shift left a[w]
        if a[w] >= 1
        then go to finish_wide
finish_zero:
        0 -> c[w]
        go to finish

.weight 60
finish_normal:
        shift right a[w]

; Rounds half up: doubling the first dropped digit carries just when it is 5 or more.
;   in    A: narrow and normalised    C: tag
.weight 90
finish_narrow:
        a -> b[xs]
        a + b -> a[xs]
        if no carry go to finish_rounded
.weight 45
        a + 1 -> a[m]
        if no carry go to finish_rounded
.weight 0
        12 -> p                         ; 9.999999999 became 10
        a + 1 -> a[p]
        c + 1 -> c[x]
.weight 100
finish_rounded:
        a exchange c[m]
        go to finish
