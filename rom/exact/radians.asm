; Reduces any angle in radians to 27 digits, with as many digits of 2/π as it needs (the idea of Payne and Hanek).
;
; The angle in quadrants is X × 2/π. That product is made from the *last* digit of 2/π up, so it fits in A, and one
; finished digit drops out at each step. These are collected fourteen to a register, and pushed on the stack. The work
; stops at the tens of quadrants, since all above them is whole turns. The stack then holds two whole digits and forty
; decimals: no ten-digit angle is within 1e-12 of a whole number of quadrants, so 28 of those count.
;
; Each digit of 2/π is one word: a call into a run of additions. The return address is the place in the table.

; With the exponent 99, the 41st decimal of the product needs this many decimals of 2/π.
.const decimals_of_quadrant = 142

; Goes on to `angle_in_units`.
;   in    the first: |X|, at least 0.1    out   the first: r, in quadrants    `notes`: the quadrants taken out
reduce_radians_precisely:
        .step "decimals of 2/π to multiply by", decimals_of_quadrant
        .repeat 4
        shift right a[w]                ; X is now a whole number of ten digits
        .endr
        a exchange b[w]
        c -> a[x]
        0 -> c[w]
        13 -> p
        load constant 3                 ; registers to fill, after one of digits too low to matter
        2 -> p
        .digits decimals_of_quadrant - 32, 3
        a exchange c[x]
        a - c -> c[x]                   ; how many digits those are, less one
        c exchange m
        0 -> a[w]
        0 -> c[w]
        0 -> p
        .for place = decimals_of_quadrant to 1 step -1
        jsb quadrant_digit_{floor(10^place * 2 / pi) % 10}
        .endfor
.zeros: jsb quadrant_digit_0
        go to .zeros

;   in, out   A: the product so far    B: X    C: finished digits    M: registers and digits still to fill
        .for digit = 9 to 1 step -1
quadrant_digit_{digit}:
        a + b -> a[w]
        .endfor
quadrant_digit_0:
        shift right c[w]
        hand_down_digit                 ; the product's last digit is finished
        shift right a[w]
        c exchange m
        c - 1 -> c[x]                   ; borrows when the register is full
        if no carry go to .more
        c exchange m
        c -> stack
        c exchange m
        2 -> p
        .digits 13, 3                   ; the next one takes 14 digits
        0 -> p
        c - 1 -> c[s]
        if no carry go to .more
        go to quadrants_found
.more:  c exchange m
        return

; D holds two whole digits and twelve decimals, and E and F the decimals that follow. The nearest whole number comes off
; D alone, which is exact. Only then are E and F added, as a working number of their own.
quadrants_found:
        stack -> a
        0 -> c[w]
        c + 1 -> c[x]                   ; A starts with the tens
        load_modulus 1
        jsb take_out_multiples
        push_first
        0 -> c[w]
        c -> stack                      ; its low half
        down rotate
        down rotate
        c -> a[w]                       ; the next 14 decimals
        0 -> c[w]
        down rotate
        shift right c[w]                ; 13 more, above a zero for the second's low half
        c -> stack
        0 -> c[w]
        2 -> p
        .digits 1000 - 13, 3            ; the exponent -13
        jsb plus
        go to angle_in_units
