; Sums of working numbers, and the two ways to normalise a result.
;
; The term with the lower exponent is shifted right, and what falls off its end is lost. So a sum is off by less than
; one unit in the last place of the larger term, or of the sum if that is larger still.

.const in_order = 0
.const out_of_order = 1

; What the high halves still need after the low ones, in P.
.const to_add = 0
.const to_subtract = 1
.const added_up_to_ten = 2

; Puts the first's tag in A and the second's in C. The first's high half waits in M.
.macro tags_meet
        a exchange c[w]
        c exchange m
.endm

; first = second - first
minus:  change_sign

; first = first + second
plus:   tags_meet
        .repeat -exponent_of_zero / 100
        a + 1 -> a[xs]                  ; with 300 added, exponents compare as plain numbers
        c + 1 -> c[xs]
        .endr
        in_order -> p
        if a >= c[x]
        then go to .ordered
        a exchange c[w]
        c exchange m
        b exchange c[w]
        c exchange m
        out_of_order -> p
.ordered:
        a - c -> c[x]                   ; how far B must move right
        a - c -> c[m]                   ; zero if the signs are the same
        .repeat -exponent_of_zero / 100
        a - 1 -> a[xs]
        .endr
        c exchange m
        a exchange c[w]
        c exchange m                    ; A: the larger high half    B: the smaller    M: the larger's tag
        if precise = 0
        then go to .count
        go to add_low_halves
.shift: shift right b[w]
        if b[w] = 0
        then go to add_aligned_halves
.count: c - 1 -> c[x]
        if no carry go to .shift

;   in    A, B: high halves    C: zero in m if the signs are the same    M: the tag of A
add_aligned_halves:
        if c[m] = 0
        then go to .sum
        m -> c
.difference:
        a - b -> a[w]
        if no carry go to strip_zeros
        if precise = 0                  ; the exponents were equal, and B was the larger
        then go to .negate
        down rotate
        12 -> p
        0 - c -> c[wp]
        if no carry go to .low_negated
        a + 1 -> a[w]                   ; the low half's borrow
.low_negated:
        c -> stack
.negate:
        m -> c
        change_sign
        complement_a
        go to strip_zeros

.sum:   m -> c
.add:   a + b -> a[w]
        if no carry go to strip_zeros
.reached_ten:
        0 -> c[w]
        c + 1 -> c[s]

; Normalises a result of 10 or more.
;   in    A: the high half, without its tens    C: the tens in digit 13    M: the tag
shift_in_tens:
        if precise = 0
        then go to .high_half
        b exchange c[w]
        down rotate
        0 -> p
        hand_down_digit
        shift right c[w]
        c -> stack
        b -> c[w]
.high_half:
        shift right a[w]
        a exchange c[s]
        m -> c
        c + 1 -> c[x]
        return

; Lines up the smaller pair under the larger, and adds or subtracts the low halves. `down rotate` turns C, D, E and F as
; a ring, which is how the low halves are reached. If digits are lost, the last one kept is made nonzero. So 1 plus a
; tiny number never looks like an exact tie, and lies on the true side of it.
;   in    A, B, C and M as at `add_aligned_halves`, but not yet aligned    C: also the shift, in x    P: the order
add_low_halves:
        a exchange b[w]
        c exchange m
        down rotate
        if p # out_of_order
        then go to .ordered
        exchange_c_and_d
.ordered:
        down rotate                     ; A, C: the smaller    B, F: the larger    E: its tag
        c exchange m
        if c[xs] = 0
        then go to .near
        2 -> p
        .digits 3, 2                    ; thirty places leave as little as three hundred
.near:  to_add -> p                     ; digit 0, as the shifts need it too
        go to .count
.shift: c exchange m
        hand_down_digit
        shift right a[w]
        if c[p] = 0
        then go to .nothing_lost
        shift right c[w]
        if c[p] >= 1
        then go to .shifted
        c + 1 -> c[p]
        always go to .shifted
.nothing_lost:
        shift right c[w]
.shifted:
        c exchange m
.count: c - 1 -> c[x]
        if no carry go to .shift

        a exchange b[w]
        if c[m] = 0
        then go to .signs_known
        to_subtract -> p
.signs_known:
        .repeat 3
        down rotate
        .endr
        a exchange c[w]
        c exchange m                    ; A, C: the low halves    M, B: the high halves    F: the tag
        if p # to_subtract
        then go to .sum
        0 - c -> c[w]
.sum:   a + c -> c[w]                   ; digit 13 is now 1 for a carry, and 9 for a borrow
        c exchange m
        a exchange c[w]
        m -> c
        if c[s] = 0
        then go to .settled
        0 -> c[s]
        if p # to_subtract
        then go to .carry
        a - 1 -> a[w]                   ; A is normalised, so it has a unit to lend
        always go to .settled
.carry: a + 1 -> a[w]
        if no carry go to .settled
        a exchange b[w]                 ; A was all nines, so the sum is 10 + B
        added_up_to_ten -> p
.settled:
        .repeat 3
        down rotate
        .endr
        c exchange m
        m -> c                          ; A, B: the high halves    C, M: the tag    D: the result's low half
        if p # to_subtract
        then go to .not_difference
        go to add_aligned_halves.difference
.not_difference:
        if p # added_up_to_ten
        then go to add_aligned_halves.add
        go to add_aligned_halves.reached_ten

; Normalises a result that may have leading zeros, or be zero.
;   in, out   the first
strip_zeros:
        if a[s] >= 1
        then go to .done
        if precise = 0
        then go to .high_half
.pair:  c exchange m
        down rotate
        0 -> p
        if a[w] >= 1
        then go to .shift_pair
        if c[w] = 0
        then go to zero_result
.shift_pair:
        shift left a[w]
        a exchange c[w]
        shift left a[w]
        go to .count
.move:  c + 1 -> c[p]                   ; the low half's top digit is counted across
.count: a - 1 -> a[s]
        if no carry go to .move
        0 -> a[s]
        a exchange c[w]
        c -> stack
        m -> c
        c - 1 -> c[x]
        if a[s] >= 1
        then go to .done
        go to .pair

; The same for a first whose low half is zero or of no account.
.high_half:
        if a[w] >= 1
        then go to .shift
        go to zero_result.high_half
.shift: c - 1 -> c[x]
        shift left a[w]
        if a[s] >= 1
        then go to .done
        go to .shift
.done:  return

zero_result:
        push_empty_low_half
.high_half:
        0 -> a[w]
        load_tag_of_zero
        return
