; Products of working numbers. Unlike the × key, these use all 14 digits of both factors.
;
; With high halves H, h and low halves L, l, the product is H × h + (H × l + L × h) / 10^13, and less than a unit
; that is left out. It is off by under 1 unit in the 14th digit, or under 3 in the 27th.

; The sign of a product or quotient, from the tags in A and C: nines plus nines carry.
.macro multiply_signs
        a + c -> c[m]
        if no carry go to .done
        0 -> c[m]
.done:
.endm

; A = (A + C × B) / 10^13, truncated, for a C of 13 digits. The sum's 15th digit is counted in digit 13 of C.
;   out   C: nines, under a zero
.macro accumulate_product
        0 -> p
        go to .count
.add:   a + b -> a[w]
        if no carry go to .count
        c + 1 -> c[s]
.count: c - 1 -> c[p]
        if no carry go to .add
        shift right a[w]
        a exchange c[s]
        p + 1 -> p
        if p # 13
        then go to .count
.endm

; Moves the multiplier's top digit from C to digit 13 of the tag in M.
.macro park_top_digit
        a exchange c[s]
        c exchange m
        a exchange c[s]
        c exchange m
.endm

; first = first × second
times:  if b[w] = 0
        then go to zero_result
        if a[w] >= 1
        then go to .nonzero
        go to zero_result
.nonzero:
        tags_meet
        a + c -> c[x]
        multiply_signs
        c exchange m
        0 -> a[w]
        if precise = 0
        then go to .high_halves

        down rotate                     ; B: h    C: L    D: l    F: H
        accumulate_product              ; L × h
        b exchange c[w]
        down rotate
        b exchange c[w]
        down rotate
        down rotate
        b exchange c[w]                 ; B: H    C: l    D: h
        a exchange c[w]
        c -> stack                      ; L × h waits in D, and h in E
        0 -> c[w]
        a exchange c[w]
        accumulate_product              ; H × l
        down rotate
        a + c -> a[w]                   ; the two cross products
        if no carry go to .crossed
        a - b -> a[w]                   ; too large for A: take H out, and make up for it with h + 1
        down rotate
        c + 1 -> c[w]                   ; if this reaches 10, the top digit 0 is counted as ten
        c -> stack
.crossed:
        down rotate

; The digits that the last product will shift out of A are the low half. They are found first, from the top digit of h
; down, with A moving left.
        c -> stack
        a exchange c[w]
        c -> stack                      ; D: the cross products    E: h
        a exchange c[w]
        0 -> a[w]
        12 -> p
.lower: shift left a[w]
        go to .count_low
.add_low:
        a + b -> a[w]
.count_low:
        c - 1 -> c[p]
        if no carry go to .add_low
        p - 1 -> p
        if p # 15
        then go to .lower
        down rotate
        a + c -> a[w]
        0 -> a[s]
        a exchange c[w]
        c -> stack
        c -> stack
        .repeat 3
        down rotate
        .endr                           ; A: the cross products    C: h    D: the low half
        park_top_digit
        a exchange c[s]
        go to .accumulate

.high_halves:
        park_top_digit
        if c[w] = 0                     ; a factor of one digit, as when halving
        then go to .top_digit
.accumulate:
        accumulate_product
.top_digit:                             ; no shift follows it. C counts it down in the tag, and M counts the tens
        c exchange m
.add_top:
        a + b -> a[w]
        if no carry go to .count_top
        c exchange m
        c + 1 -> c[s]
        c exchange m
.count_top:
        c - 1 -> c[s]
        if c[s] >= 1
        then go to .add_top
        c exchange m
        if c[s] >= 1
        then go to shift_in_tens
        m -> c
        return
