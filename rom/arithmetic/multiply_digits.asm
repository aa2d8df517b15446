; The multiplier that all functions share: shift and add, from the multiplier's lowest digit up.
;
; For each digit of one factor, the *multiplier*, add the other, the *multiplicand*, that many times, and shift right.
; The loop at the top of this file says just that. The rest of the file does the same in half the cycles.

.include "settings.asm"

; The story's row for the multiplier's digit at `place`, once it is added in and A is `shifted` right by 0 or 1.
.macro tell_product place, shifted
        .row product, "digit" = multiplier_digit, "its place" = 10^({place} - 13),
            "product so far" = wide(a, m) * 10^({place} - 13 + {shifted}), when={place} > 3
.endm

.if rolled_multiplier

; The loop has no need of the gap that the fast form opens.
.macro open_gap
.endm

; A = C × B / 10, truncated, so the product of two normalised numbers has at most one leading zero.
;   in    C: the multiplier, wide    B: the multiplicand, narrow    M: the product's tag
;   out   A: the product, wide    C: its tag    keeps  B, M    uses  P
multiply_digits:
multiply_thirteen_digits:
multiply_ten_digits:
        0 -> a[w]
        15 -> p                         ; just below digit 0
; The same from the digit above P.
;   in    also A: 0
multiply_from_p:
        shift right a[w]
        p + 1 -> p
        .note multiplier_digit = c[p]
        go to .count
.add:   a + b -> a[w]
.count: c - 1 -> c[p]                   ; borrows when the digit is used up
        if no carry go to .add
        tell_product p, 0
        if p # 13
        then go to multiply_from_p
        m -> c
        return

.else

; Counting a digit down costs three cycles an addition. Instead the digit is *decoded* by doubling it: each doubling
; carries or not, which splits the ten digits in halves, and the branch lands in a straight run of additions.
;
;     digit         0 1 2 3 4 5 6 7 8 9
;     1st carries             x x x x x
;     2nd carries         x x       x x
;     3rd carries       x   x     x   x
;
; The digits 7, 8 and 9 subtract 3, 2 or 1 times, and add once more after the shift, where that is worth ten.
; The loop has no counter either. A zero, the *gap*, is slipped in under the top digit, and only a zero looks at P.

; Moves the multiplier's digits 12 to 1 down one place, which leaves the zero that ends the loop.
.macro open_gap
        12 -> p
        shift right c[wp]
.endm

; Ends a digit from 7 to 9. The product so far was below B, so the subtractions made it negative.
.macro shift_negative_and_add
        shift right a[w]
        a - 1 -> a[s]                   ; extend the sign
        a + b -> a[w]                   ; ten times B, at the place before the shift
        p + 1 -> p
        go to multiply_from_p
.endm

; A = C × B / 10, truncated, so the product of two normalised numbers has at most one leading zero.
;   in    C: the multiplier, wide    B: the multiplicand, narrow and not zero    M: the product's tag
;   out   A: the product, wide    C: its tag    keeps  B, M    uses  P
multiply_digits:
        0 -> a[w]
        3 -> p
        if c[wp] = 0                    ; no digits past the tenth
        then go to multiply_ten_digits
        0 -> p                          ; the lowest digit is about to make room for the gap: count it out
        go to .count
.add:   a + b -> a[w]
.count: c - 1 -> c[p]
        if no carry go to .add
        shift right a[w]
.gap:   open_gap
        0 -> p
        go to multiply_from_p

; The same without the multiplier's lowest digit.
multiply_thirteen_digits:
        0 -> a[w]
        go to multiply_digits.gap

; The same for a multiplier of ten digits.
;   in    also A: 0
multiply_ten_digits:
        open_gap
        3 -> p
        go to multiply_from_p

; The run of additions that a decoded digit lands in. It goes on to the next digit.
add_multiples:
.five_or_six:
        if c[p] = 0                     ; three doublings leave 0 of a 5, and 8 of a 6
        then go to .five
        a + b -> a[w]
.five:  a + b -> a[w]
.four:  a + b -> a[w]
.three: a + b -> a[w]
.two:   a + b -> a[w]
.one:   a + b -> a[w]
.zero:  shift right a[w]
        p + 1 -> p

; multiply_digits from digit P of a multiplier that has its gap.
;   in    also A: the product so far
multiply_from_p:
        tell_product p, 1
        .note multiplier_digit = c[if(p < 12, p, 13)]
        c + c -> c[p]                   ; the first doubling carries for 5 to 9
        if no carry go to .below_five
        c + c -> c[p]                   ; the second for 8 and 9
        if no carry go to .five_to_seven
        c + c -> c[p]                   ; the third for 9
        if no carry go to .eight
        a - b -> a[w]                   ; 9 = 10 - 1
        shift_negative_and_add
.five_to_seven:
        c + c -> c[p]                   ; carries for 7
        if no carry go to add_multiples.five_or_six
        a - b -> a[w]                   ; 7 = 10 - 3
.eight: a - b -> a[w]                   ; 8 = 10 - 2
        a - b -> a[w]
        shift_negative_and_add
.below_five:
        c + c -> c[p]                   ; carries for 3 and 4
        if no carry go to .below_three
        c + c -> c[p]                   ; carries for 4
        if no carry go to add_multiples.three
        go to add_multiples.four
.below_three:
        c + c -> c[p]                   ; carries for 2
        if no carry go to .below_two
        go to add_multiples.two
.below_two:
        if c[p] >= 1                    ; a 1 has become 8
        then go to add_multiples.one
        if p # 12                       ; a zero: is it the gap?
        then go to add_multiples.zero
        go to .count_top                ; the top digit is usually small, and is not followed by a shift
.add_top:
        a + b -> a[w]
.count_top:
        c - 1 -> c[s]
        if no carry go to .add_top
        tell_product 13, 0
        m -> c
        return

.endif
