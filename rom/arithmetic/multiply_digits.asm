; The multiplier that all functions share: shift and add, from the multiplier's lowest digit up.
;
; Counting a digit down costs three cycles an addition. Instead the digit is *decoded* by doubling it: each doubling
; carries or not, which splits the ten digits in halves, and the branch lands in a straight run of additions.
;
;     digit         0 1 2 3 4 5 6 7 8 9
;     1st carries             x x x x x
;     2nd carries         x x       x x
;     3rd carries       x   x     x   x
;
; The digits 7, 8 and 9 subtract 3, 2 or 1 times, and add once more after the shift, where that is worth ten.
; The loop has no counter either. A zero is slipped in under the top digit, and only a zero looks at P.

; Moves the multiplier's digits 12 to 1 down one place, which leaves the zero that ends the loop.
.macro open_gap
        12 -> p
        shift right c[wp]
.endm

; Ends a digit from 7 to 9. The product so far was below B, so the subtractions made it negative.
.macro shift_negative_and_add
        shift right a[w]
        a - 1 -> a[s]                   ; extend the sign
        a + b -> a[w]
        p + 1 -> p
        go to multiply_from_p
.endm

; A = C × B / 10, truncated, so the product of two normalised numbers has at most one leading zero.
;   in    C: wide    B: narrow, not zero    M: the product's tag
;   out   A: wide    C: M    keeps  B, M
.weight 15
multiply_digits:
        0 -> a[w]
        3 -> p
        if c[wp] = 0
        then go to multiply_ten_digits
.weight 10
        0 -> p                          ; the lowest digit is about to make room for the gap: count it out
        go to .count
.add:   a + b -> a[w]
.count: c - 1 -> c[p]
        if no carry go to .add
        shift right a[w]
        open_gap
        0 -> p
        go to multiply_from_p

; The same for a multiplier of ten digits.
;   in    also A: 0
.weight 10
multiply_ten_digits:
        open_gap
        3 -> p
        go to multiply_from_p

.weight 100
add_multiples:
.five_or_six:
        if c[p] = 0
        then go to .five
        a + b -> a[w]
.five:  a + b -> a[w]
.four:  a + b -> a[w]
.three: a + b -> a[w]
.two:   a + b -> a[w]
.one:   a + b -> a[w]
.zero:  shift right a[w]
        p + 1 -> p

; The same from digit P of a multiplier that has its gap.
;   in    also A: the product so far
multiply_from_p:
        c + c -> c[p]
        if no carry go to .below_five
        c + c -> c[p]
        if no carry go to .five_to_seven
        c + c -> c[p]
        if no carry go to .eight
        a - b -> a[w]
        shift_negative_and_add
.five_to_seven:
        c + c -> c[p]
        if no carry go to add_multiples.five_or_six
        a - b -> a[w]
.eight: a - b -> a[w]
        a - b -> a[w]
        shift_negative_and_add
.below_five:
        c + c -> c[p]
        if no carry go to .below_three
        c + c -> c[p]
        if no carry go to add_multiples.three
        go to add_multiples.four
.below_three:
        c + c -> c[p]
        if no carry go to .below_two
        go to add_multiples.two
.below_two:
        if c[p] >= 1
        then go to add_multiples.one
        if p # 12
        then go to add_multiples.zero
.weight 20
        go to .count_top                ; the top digit is usually small, and is not followed by a shift
.add_top:
        a + b -> a[w]
.count_top:
        c - 1 -> c[s]
        if no carry go to .add_top
        m -> c
        return
