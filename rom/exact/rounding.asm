; How a pass ends: the first rounds only if every value within its error bound would round the same way.
;
; The bounds are relative, in parts in 10^13. One part is as many units of the 14th digit as the mantissa is large.
; docs/exact.md derives them, and a test holds the working values to them.

.const circular_error = 28
.const hyperbolic_error = 37

; Ends a function that may be a reciprocal.
finish_direct:
        if inverted = 0
        then go to end_pass
        jsb one_over
        .step "its reciprocal", working

;   in    the first: the result, but for the sign in `notes`
end_pass:
        read_beside_first notes
        b exchange c[w]
        m -> c
        b -> c[s]
        if c[m] = 0
        then go to .signed
        0 - c - 1 -> c[s]
.signed:
        c exchange m
        if precise = 0
        then go to test_rounding
        go to end_second_pass

; A forward function adds the whole number in `notes` to its bound: it says how much the reduction may have lost.
;   in    A: the high half    B: the notes    M: the tag, with its sign in digit 13
test_rounding:
        .phase "Test the rounding",
            "The tenth digit is decided if all that lies within the error bound is on one side of halfway."
        .step "result, to 14 digits", wide(a, m)
        .unrounded wide(a, m)
        a exchange b[w]
        0 -> c[w]
        if inverse = 0
        then go to .forward
        0 -> a[x]
.forward:
        1 -> p
        if hyperbolic = 0
        then go to .circular
        .digits hyperbolic_error, 2
        go to .sum
.circular:
        .digits circular_error, 2
.sum:   a + c -> c[x]
        c + c -> c[x]                   ; from 500 parts on this carries. Such an error could reach from just above
        if no carry go to .bounded      ; a power of ten to a boundary below it, which the test does not see
        go to second_pass

; The four guard digits are doubled too. That carries if they are past the boundary, 5000, and leaves twice the
; distance from it.
.bounded:
        .step "error bound, in units of the tenth digit", c[x] / 2 * (b[s] + 1) / 1e4
        .step "distance from halfway", abs(b[3:0] - 5000) / 1e4
        a exchange b[w]
        a -> b[w]
        3 -> p
        a + b -> a[wp]
        if no carry go to .short_of_it
        go to .take_bound
.short_of_it:
        a exchange c[wp]
        0 - c - 1 -> c[wp]
        a exchange c[wp]
.take_bound:                            ; once more than the mantissa's first digit says
        a - c -> a[wp]
        if no carry go to .room
        go to second_pass
.room:  a - 1 -> a[s]
        if no carry go to .take_bound
        a exchange b[w]

; The keyboard gets its bit and its latch back, and the digits are rounded half up.
round_result:
        0 -> inverted
        select_last_x
        m -> c
        go to finish_wide

; The 27 digits decide, with one exception. For a tiny x, cot x is 1/x - x/3, and 1/x can be an exact tie:
; 1 / 32768 = 0.000030517578125. No number of digits sees the x/3, but its sign is known. So a result that is within
; 1000 units of a boundary, and has an exponent of two digits, goes up in csc, coth and acoth, and down in cot, csch
; and acsch.
end_second_pass:
        .phase "Decide the rounding", "The result is now good to about 24 digits."
        .step "result, to 27 digits", sign(m) * abs(long(a, d, m))
        .unrounded sign(m) * abs(long(a, d, m))
        if inverted = 0
        then go to .fetch_stack
        if sine = 0
        then go to .fetch_stack
        m -> c
        if c[xs] = 0
        then go to .size
        0 - c -> c[x]
.size:  shift right c[x]
        if c[x] = 0
        then go to .fetch_stack
        down rotate                     ; the low half. Its field m is all but its last three digits
        if hyperbolic = 0
        then go to .circular
        if cosine = 0
        then go to .down
.up:    c + 1 -> c[m]
        if no carry go to .fetch_stack
        a + 1 -> a[w]
        if no carry go to .fetch_stack
        go to .lower                    ; all nines round up as they were
.circular:
        if cosine = 0
        then go to .up
.down:  if c[m] >= 1
        then go to .fetch_stack
.lower: a - 1 -> a[w]

.fetch_stack:
        address_parked
.fetch: c -> data address
        b exchange c[w]
        data -> c
        down rotate                     ; each goes in at T, and moves the others down
        b -> c[w]
        c + 1 -> c[p]
        if no carry go to .fetch
        go to round_result

; A pole is an overflow, with the sign of X in an odd function. It takes an exact zero, so the first pass finds it.
finish_at_pole:
        0 -> inverted
        select_last_x
        if sine = 0
        then go to finish_overflow
        data -> c
        go to finish_overflow
