; Two ways to hold Y against X: the change in percent, and the remainder.

offer_delta_percent delta_percent_key, "100 (x - y) / y, unrounded"
offer_mod mod_key, "long division, exact"

; X = 100 (X - Y) / Y, and Y stays.
delta_percent_key:
        jsb recall_y                    ; X waits in M
        if a[s] >= 1
        then go to .allowed
        go to refuse_recalled
.allowed:
        .phase "Percent of change", "The change from y to x, in hundredths of y."
        c exchange m
        c -> data                       ; LASTx
        m -> c
        jsb recall_x
        jsb difference
        .step "x - y", first
        jsb recall_y
        c - 1 -> c[x]                   ; y / 100
        c - 1 -> c[x]
        jsb divide_into
        .step "over y / 100", first
        go to finish_wide

.const signs_differ = 0
.const signs_agree = 1

; X = Y - X × floor(Y / X), which has the sign of X. As on the HP-41, Y mod 0 is Y.
; It is a long division that keeps no quotient and stops at the units, so it is exact however many places that takes.
mod_key:
        c -> data                       ; LASTx
        .phase "Long division", "Take x × 10^k out of y as often as it fits, for falling k."
        stack -> a
        if c[m] >= 1
        then go to .nonzero
        a exchange c[w]
        .step "y mod 0 is y", number(c)
        go to finish
.nonzero:
        0 -> b[w]
        b exchange c[m]                 ; B = |x|, narrow
        a exchange c[s]                 ; the remainder has the sign of y at first
        signs_differ -> p
        a - c -> a[s]
        if a[s] >= 1
        then go to .compare
        signs_agree -> p
.compare:
        0 -> a[s]
        a + 1 -> a[xs]                  ; with 100 added, exponents compare as plain numbers
        c + 1 -> c[xs]
        if a >= c[x]
        then go to .divide
        a exchange c[x]                 ; y is the smaller, and so its own remainder
        go to .left
.divide:
        c exchange m
        m -> c                          ; M = the remainder's tag, with the exponent of x
        a - c -> c[x]                   ; k
        0 -> a[x]
        .table remainders, "What is left", picture=sizes, value="left"
        go to .try
.next_place:
        shift left a[w]
.try:   a - b -> a[w]
        if no carry go to .try
        a + b -> a[w]                   ; once too often: take it back
        .row remainders, "k" = c[x], "left" = fixed(a, 12) * 10^(c[x] + m[x] - 100)
        c - 1 -> c[x]
        if no carry go to .next_place
        m -> c
.left:  0 -> a[x]
        shift left a[w]                 ; wide
        c - 1 -> c[xs]                  ; the 100 comes off again
        jsb normalise
        .step "the remainder", first
        if p # signs_differ
        then go to finish_wide
        if a[s] >= 1
        then go to .other_side
        go to finish_zero
.other_side:
        jsb recall_x                    ; floor goes one step further, which gives the remainder the sign of x
        jsb sum
        .step "plus x", first
        go to finish_wide
