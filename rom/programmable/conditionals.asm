; The eight conditionals. They come down to two questions, X = Y and X ≥ Y, with 0 in place of Y after g.
; The answer is exact: nothing is subtracted that could be rounded.

.status wants_yes = 9                   ; the next step is done when the answer is yes, not when it is no

; The two numbers to compare.
;   in    C: X    out   A: X    C: Y, or after g 0
fetch_comparands:
        if blue = 0
        then go to .y
        c -> a[w]
        0 -> c[w]
        return
.y:     stack -> a
        a exchange c[w]
        c -> stack                      ; Y goes back
        return

; A number has only one form, zero too, so equal numbers have equal digits.
;   in    C, M: X    uses  A
test_equality:
        jsb fetch_comparands
        a - c -> c[w]
        if c[w] = 0
        then go to answer.yes
        go to answer.no

; Is A ≥ C? The signs decide, or else the exponents, or else the mantissas.
;   in    C, M: X    uses  A
test_order:
        jsb fetch_comparands
        if a[s] >= 1
        then go to .negative
        if c[s] >= 1
        then go to answer.yes
        if c[m] = 0                     ; zeros first, since their exponent says nothing of their size
        then go to answer.yes
        if a[m] >= 1
        then go to .sizes
        go to answer.no
.negative:
        if c[s] = 0
        then go to answer.no
        a exchange c[w]                 ; of two negative numbers, the smaller in size is the greater
.sizes: a - c -> c[x]
        if c[x] >= 1
        then go to .exponents
        if a >= c[m]
        then go to answer.yes
        go to answer.no
.exponents:
        c + c -> c[xs]                  ; the difference is within ±198, so this carries just when it is negative
        if no carry go to answer.yes
        go to answer.no

; Skips the next step, unless the answer is the one that was wanted.
;   in    M: X    out   C: X
answer:
.yes:   if wants_yes = 0
        then go to .skip
        go to .done
.no:    if wants_yes = 0
        then go to .done
.skip:  jsb open_settings
        c + 1 -> c[m]
        jsb store_pointer
.done:  m -> c
        go to show
