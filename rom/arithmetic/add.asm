; Addition and subtraction: line the smaller number up under the larger, then add or subtract the mantissas.
;
; Three *guard digits* below the tenth, and a result that is never above the true one, make rounding half up right.

.include "settings.asm"

offer_add add_key, "align and add"
offer_sub subtract_key, "align and subtract"

; X = Y - X, as Y + (-X).
subtract_key:
        c -> data                       ; LASTx
        0 - c - 1 -> c[s]               ; 0 ⇄ 9: change the sign
        stack -> a
        go to add_packed

; X = Y + X
add_key:
        c -> data                       ; LASTx
        stack -> a

; X = A + C
;   in    A, C: packed numbers
;   uses  B, P
add_packed:
        .phase "Line up and add", "The number with the smaller exponent moves right, until like places stand together."
.if !rare_functions                     ; the practical functions bring an adder of their own, which rounds as well
        jsb unpack_both
        .step "one number", first
        .step "the other", second
        jsb sum
        .step "their sum", first
        go to finish_wide
.else
        a + 1 -> a[xs]                  ; with 100 added, exponents compare as plain numbers
        c + 1 -> c[xs]
        if a >= c[x]
        then go to .ordered
        a exchange c[w]
.ordered:                               ; A has the larger exponent
        if a[m] >= 1
        then go to .unpack
.only_c:                                ; A is zero, whose exponent means nothing: the result is C
        c - 1 -> c[xs]                  ; the 100 comes off again
        .step "the other number is zero", sign(c) * fixed(c[m], 9) * 10^exponent(c)
        if c[m] = 0
        then go to finish_zero
        go to finish
.unpack:
        a -> b[w]                       ; B keeps the larger exponent and its sign
        .note lined_up_unit = 10^(b[x] - 100 - 12)
        .step "with the larger exponent", sign(a) * a[m] * 1000 * lined_up_unit
        .step "the other", sign(c) * fixed(c[m], 9) * 10^(c[x] - 100)
        a - c -> a[x]                   ; how far C must move right
        .step "places to move it", a[x]
        0 -> c[x]
        a - c -> c[s]                   ; 0 if the signs agree
        0 -> a[s]
        if c[s] = 0
        then go to .sum_count

; The signs differ. Digits that C loses must round it *up*, and ceil(c / 10^n) = floor((c - 1) / 10^n) + 1.
        0 -> c[s]
        c - 1 -> c[w]                   ; c - 1, which borrows only if C is zero
        if no carry go to .difference_count
        b -> c[w]                       ; so the result is the other number
        go to .only_c
.difference_shift:
        shift right c[w]
.difference_count:
        a - 1 -> a[x]
        if no carry go to .difference_shift
        .step "its size, lined up", (c + 1) * lined_up_unit
        a - 1 -> a[m]                   ; the count left 999 in digits 2 to 0, and 999 - 1000 takes off the "+ 1"
        a - c -> a[w]                   ; the difference, narrow
        .step "the difference", sign(b) * signed(a, 14) * lined_up_unit
        b -> c[w]                       ; the tag: its middle digits are overwritten at the end
        c - 1 -> c[xs]                  ; the 100 comes off again
        if a[s] >= 1
        then go to .negative
        12 -> p
        if a[p] >= 1
        then go to finish_narrow
.cancelled:                             ; leading digits cancelled, and finish_wide will remove the zeros
        shift left a[w]
        go to finish_wide
.negative:                              ; equal exponents, and C was the larger
        0 - c - 1 -> c[s]               ; so the result has the other sign
        a exchange c[w]
        0 - c -> c[w]                   ; and its size is the complement
        a exchange c[w]
        go to .cancelled

; The signs agree. Digits that C loses just fall off.
.sum_shift:
        shift right c[w]
.sum_count:
        a - 1 -> a[x]
        if no carry go to .sum_shift
        .step "its size, lined up", c * lined_up_unit
        0 -> a[x]
        a + c -> a[w]                   ; the sum, narrow: it is below 20
        .step "the sum", sign(b) * a * lined_up_unit
        b -> c[w]                       ; the tag
        c - 1 -> c[xs]                  ; the 100 comes off again
        a - 1 -> a[s]                   ; borrows unless the sum reached 10; finish_narrow ignores this digit
        if no carry go to .reached_ten
        go to finish_narrow
.reached_ten:
        c + 1 -> c[x]
        a + 1 -> a[s]                   ; back to 1, so there is no carry
        always go to finish_normal
.endif
