; Reduces any angle in radians, with as many digits of π as it needs (the idea of Payne and Hanek).
;
; The angle in turns is X / 2π, and only its fraction matters. The product is built from the *top* digit of 1 / 2π
; down, with A moving left, so whole turns simply fall off the end of A. It goes through three phases, told by P:
;
;   counting   until A holds the fraction of a turn. The nearest multiple of 90° is then taken off.
;   aligning   while what is left starts with a zero, A keeps moving left.
;   refining   A is full, so X moves right instead, until nothing is left of it.
;
; Each digit of 1 / 2π is one word: a call into a run of additions. The return address is the place in the table.

.const counting = 0
.const aligning = 12
.const refining_above = 1               ; the angle is past the multiple of 90°
.const refining_below = 2

; The exponent 99 takes 104 digits to count and 11 to refine, and its hardest angle, 7.380738161e99, takes 10 to align.
.const digits_of_turn = 125

.weight 0
reduce_radians_exactly:
        data -> c
        0 -> complemented
        if cosine = 0
        then go to .signed
        0 -> c[s]
.signed:
        0 -> b[w]
        b exchange c[m]
        .repeat 3
        shift right b[w]                ; X is now a whole number of ten digits
        .endr
        .repeat 4
        c + 1 -> c[x]
        .endr
        0 -> a[w]
        counting -> p
.weight 1
        .for place = 1 to digits_of_turn
        jsb turn_digit_{floor(10^place / (2 * pi)) % 10}
        .endfor
        go to radians_reduced

        .for digit = 9 to 1 step -1
turn_digit_{digit}:
        a + b -> a[w]
        .endfor
turn_digit_0:
        if p # counting
        then go to .past_the_point
        c - 1 -> c[x]
        if no carry go to .move_left
        go to take_off_quadrants
.past_the_point:
        if p # aligning
        then go to .refine
        c exchange m
.align: 0 -> c[w]                       ; A is signed. There is room from -0.05 up to 0.04
        load constant 5
        a + c -> c[w]
        if c[s] >= 1
        then go to .full
        aligning -> p
        c + 1 -> c[p]
        if no carry go to .room
.full:  a exchange c[w]
        c -> a[w]
        refining_above -> p
        c + c -> c[s]
        if no carry go to .side_known
        refining_below -> p
.side_known:
        m -> c
.refine:
        shift right b[w]
        if b[w] = 0
        then go to radians_reduced
        return
.room:  m -> c
        c - 1 -> c[x]
.move_left:
        shift left a[w]
        return

; Turns the sign of the result, whose tag is in M.
.macro turn_sign
        c exchange m
        0 - c - 1 -> c[s]
        c exchange m
.endm

; Adding an eighth of a turn rounds to the nearest quadrant, and two doublings carry out its two bits.
; Four times A, with the carries dropped, is what is left in quadrants: from -0.5 to 0.5, in ten's complement.
.weight 0
take_off_quadrants:
        c exchange m
        0 -> c[w]
        13 -> p
        .digits 125, 3
        if cosine = 0
        then go to .round
        13 -> p
        .digits 37, 2
        0 -> cosine
.round: a + c -> c[w]
        c + c -> c[w]
        if no carry go to .quadrant
        if sine = 0
        then go to .quadrant
        turn_sign
.quadrant:
        c + c -> c[w]
        if no carry go to .times_four
        1 -> cosine
        if sine = 0
        then go to .cotangent
        go to .times_four
.cotangent:
        0 -> cosine
        1 -> complemented
        turn_sign
.times_four:
        .repeat 2
        b exchange c[w]
        c + c -> c[w]
        c + c -> c[w]
        b exchange c[w]
        a exchange b[w]
        .endr
        aligning -> p
        go to turn_digit_0.align

; What is left joins the code for degrees.
radians_reduced:
        b exchange c[w]                 ; B has reached 0. Give back 16 of the 22 units that its shifts lose on average
        c + 1 -> c[x]
        .repeat 4
        c + c -> c[x]
        .endr
        b exchange c[w]
        a + b -> a[w]
        if p # refining_below
        then go to .size
        negate
        if cosine = 0
        then go to .odd
        go to .size
.odd:   0 - c - 1 -> c[s]
.size:  a -> b[w]
        shift right b[w]
        a - b -> a[w]
        jsb normalise
        if cosine = 0
        then go to reduce_degrees.convert
        go to reduce_degrees.fold
