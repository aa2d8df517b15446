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
.const refining_below = 2               ; it is short of it, and A is negative

; The exponent 99 takes 104 digits to count and 11 to refine, and its hardest angle, 7.380738161e99, takes 10 to align.
.const digits_of_turn = 125

; Goes on to `reduce_degrees` with the angle's distance from the nearest multiple of 90°.
;   in    the selected data register: X, the angle, 1 or more in size    `sine`, `cosine`
;   uses  A: the product    B: X    C: the result's sign, and the digits still to count    M, P
reduce_radians_exactly:
        .phase "Divide by 2π", "Multiply by as many digits of 1 / 2π as it takes, and let the whole turns fall off."
        data -> c
        0 -> complemented
        if cosine = 0
        then go to .signed
        0 -> c[s]                       ; cos -x = cos x
.signed:
        0 -> b[w]
        b exchange c[m]
        .repeat 3
        shift right b[w]                ; X is now a whole number of ten digits, times 10^(e - 9)
        .endr
        .repeat 4
        c + 1 -> c[x]                   ; after e + 5 digits of 1 / 2π, the point stands just above digit 13 of A
        .endr
        0 -> a[w]
        counting -> p
        .for place = 1 to digits_of_turn
        jsb turn_digit_{floor(10^place / (2 * pi)) % 10}
        .endfor
        go to radians_reduced

; turn_digit_N: A = A + N × B, and then the step to the next digit, which depends on the phase in P.
        .for digit = 9 to 1 step -1
turn_digit_{digit}:
        a + b -> a[w]                   ; a carry out of the top is a whole turn, and is dropped
        .endfor
turn_digit_0:
        if p # counting
        then go to .past_the_point
        c - 1 -> c[x]                   ; borrows when A is the fraction of a turn, and leaves the exponent -1
        if no carry go to .move_left
        go to take_off_quadrants
.past_the_point:
        if p # aligning
        then go to .refine
        c exchange m                    ; the tag waits in M
.align: 0 -> c[w]                       ; A is signed. There is room to move left from -0.05 up to 0.04
        load constant 5                 ; C = 0.05, as P is 12 and the point stands above digit 13
        a + c -> c[w]                   ; A + 0.05
        if c[s] >= 1
        then go to .full
        aligning -> p
        c + 1 -> c[p]                   ; carries if A + 0.05 is 0.09 or more
        if no carry go to .room
.full:  a exchange c[w]
        c -> a[w]                       ; C = A
        refining_above -> p
        c + c -> c[s]                   ; carries if A is negative
        if no carry go to .side_known
        refining_below -> p
.side_known:
        m -> c
.refine:
        shift right b[w]                ; the next digit of 1 / 2π is worth a tenth
        if b[w] = 0
        then go to radians_reduced
        return
.room:  m -> c
        c - 1 -> c[x]                   ; the exponent makes up for the shift
.move_left:
        shift left a[w]
        return

; Turns the sign of the result, whose tag is in M.
.macro turn_sign
        c exchange m
        0 - c - 1 -> c[s]
        c exchange m
.endm

; Takes the nearest multiple of 90° off, and notes in the sign and the status bits what that does to the function.
;   in    A: the fraction of a turn    C: the result's tag
;   out   A: what is left, in quadrants: from -0.5 to 0.5, in ten's complement    B: X, times 4 likewise    M: the tag
; Adding an eighth of a turn rounds to the nearest quadrant, and two doublings carry out the two bits of its number.
take_off_quadrants:
        .step "the fraction of a turn, so far", fixed(a, 14)
        c exchange m
        0 -> c[w]
        13 -> p
        .digits 125, 3                  ; 1/8
        if cosine = 0
        then go to .round
        13 -> p
        .digits 37, 2                   ; 3/8: a cosine is a sine one quadrant further on
        0 -> cosine
.round: a + c -> c[w]
        c + c -> c[w]                   ; carries for a half turn
        if no carry go to .quadrant
        if sine = 0                     ; tan(θ + 180°) = tan θ
        then go to .quadrant
        turn_sign                       ; sin(θ + 180°) = -sin θ
.quadrant:
        c + c -> c[w]                   ; carries for a quarter turn
        if no carry go to .times_four
        1 -> cosine                     ; sin(θ + 90°) = cos θ
        if sine = 0
        then go to .cotangent
        go to .times_four
.cotangent:                             ; tan(θ + 90°) = -cot θ
        0 -> cosine
        1 -> complemented
        turn_sign
.times_four:                            ; from turns to quadrants: the carries are the quadrants just taken off
        .repeat 2                       ; first B, then A
        b exchange c[w]
        c + c -> c[w]
        c + c -> c[w]
        b exchange c[w]
        a exchange b[w]
        .endr
        aligning -> p
        go to turn_digit_0.align

; What is left joins the code for degrees. The digits that fell off B while refining have left A too low.
;   in    A: quadrants, signed    B: 0    C: the tag    P: refining_above or refining_below
radians_reduced:
        b exchange c[w]                 ; A lacks 22 units of its last digit on average: give back 16
        c + 1 -> c[x]
        .repeat 4
        c + c -> c[x]                   ; 1 doubled four times
        .endr
        b exchange c[w]
        a + b -> a[w]
        if p # refining_below
        then go to .size
        negate                          ; the size of a negative angle
        if cosine = 0
        then go to .odd
        go to .size                     ; cos -θ = cos θ
.odd:   0 - c - 1 -> c[s]               ; sin -θ = -sin θ, and tan likewise
.size:  .step "quadrants from the nearest multiple of 90°", abs(first)
        a -> b[w]
        shift right b[w]
        a - b -> a[w]                   ; × 0.9: from quadrants to hundreds of degrees
        jsb normalise
        if cosine = 0
        then go to reduce_degrees.convert
        go to reduce_degrees.fold       ; cos θ = sin(90° - θ)
