; Adding wide numbers of any sign and size. wide.asm leaves this file out, as the elementary functions do without it.

.include "../arithmetic/settings.asm"

; first (A, C) = first - second (B, M). Otherwise as `sum`.
difference:
        c exchange m
        0 - c - 1 -> c[s]               ; -second
        c exchange m

; first (A, C) = first + second (B, M), to 14 digits.
;   in, out   normalised or zero, with exponents within ±299
;   keeps  P    uses  second
; With rolled loops the result is never too large in size, so a sum of ten-digit numbers rounds correctly.
sum:    if b[w] = 0
        then go to .done
        if a[w] >= 1
        then go to .compare
        swap_operands                   ; 0 + second
.done:  return
.compare:
        a exchange c[w]
        c exchange m                    ; the tags meet in A and C, while first's mantissa waits in M
        .repeat 3                       ; with 300 added, exponents compare as plain numbers
        a + 1 -> a[xs]
        c + 1 -> c[xs]
        .endr
        if a >= c[x]
        then go to .ordered
        a exchange c[w]                 ; the numbers change places, so that first has the larger exponent
        c exchange m
        b exchange c[w]
        c exchange m
.ordered:
        a - c -> c[x]                   ; how far second must move right
        a - c -> c[s]                   ; 0 if the signs agree
        .repeat 3                       ; the 300 comes off again
        a - 1 -> a[xs]
        .endr
        c exchange m
        a exchange c[w]
        c exchange m                    ; A = the mantissa, M = the tag, C = the count
        .if rolled_loops
        if c[s] = 0
        then go to .count
        a - 1 -> a[w]                   ; a difference must round B up: a - ceil(b / 10^n)
        a exchange b[w]                 ; = (a - 1) - floor((b - 1) / 10^n)
        a - 1 -> a[w]
        a exchange b[w]
        .endif
        go to .count
.shift: shift right b[w]
.count: c - 1 -> c[x]
        if no carry go to .shift
        if c[s] >= 1
        then go to .opposed
        m -> c
        add_aligned
        return
.opposed:
        m -> c
        a - b -> a[w]
        if no carry go to normalise
        0 - c - 1 -> c[s]               ; equal exponents, and second was the larger: the sign turns,
        complement_a                    ; and the size is the complement
        go to normalise
