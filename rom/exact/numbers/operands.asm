; The steps of a formula. Each is one `jsb`, works on the first, and leaves its result there, normalised and truncated.
; It may change the second, P and which data register is selected.
;
; The processor has one return address, which is the place in the formula, so a step can call nothing. It makes the
; first the second, fetches its operand as the new first, and goes on to the operation that P names.

.const then_add = 0
.const then_divide = 1
.const then_multiply = 2
.const then_subtract = 3
.const then_divide_by = 4

; second = first, which frees A and C for a new first.
.macro push_first
        swap_operands
.endm

; Exchanges C and D. It goes through M and once round the stack, so no other register changes.
.macro exchange_c_and_d
        c exchange m
        down rotate
        c exchange m
        .repeat 3
        down rotate
        .endr
        c exchange m
.endm

; second = first, and first = a number of one digit.
.macro push_digit digit
        push_first
        push_empty_low_half
        13 -> p
        load constant {digit}
        c -> a[w]
.endm

; first = first / 2
halved: push_digit 5
        c - 1 -> c[x]
        0 -> c[s]
        go to times

; first = first / 3
over_three:
        push_digit 3
        0 -> c[s]
        go to under

; first = first - 1
minus_one:
        then_subtract -> p
        go to with_one
; first = 1 / first
one_over:
        then_divide -> p
        go to with_one
; first = first + 1
plus_one:
        then_add -> p
with_one:
        push_first
        push_empty_low_half
        0 -> a[w]
        a + 1 -> a[s]

;   in    P: the operation    the second: what the step works on    the first: its operand
operate:
        if p # then_divide
        then go to .not_divide
        go to over
.not_divide:
        if p # then_add
        then go to .not_add
        go to plus
.not_add:
        if p # then_subtract
        then go to .not_subtract
        go to minus
.not_subtract:
        if p # then_multiply
        then go to under
        go to times

; first = first²
squared:
        then_multiply -> p
        go to with_copy
; first = 2 × first
doubled:
        then_add -> p
with_copy:
        a -> b[w]
        c exchange m
        if precise = 0
        then go to .high_half
        down rotate
        c -> stack
        c -> stack                      ; D and E: the low half
        m -> c
        go to operate
.high_half:
        if p # then_multiply
        then go to add_aligned_halves.sum       ; equal numbers need no lining up
        m -> c
        go to times

; first = second / first
under:  if precise = 0
        then go to .high_halves
        down rotate
        exchange_c_and_d
        .repeat 3
        down rotate
        .endr                           ; D and E have changed places
.high_halves:
        swap_operands
        go to over

; second = first, and first = X or |Y|. These are ten-digit numbers, and exact.
push_base:
        push_first
        .address base
        data -> c
        0 -> c[s]
        go to push_x.unpack
push_x: push_first
        select_last_x
        data -> c
.unpack:
        c -> a[w]
        push_empty_low_half
        if a[m] >= 1
        then go to .nonzero
        go to zero_result.high_half
.nonzero:
        a exchange c[x]
        if a[s] >= 1
        then go to .negative
        shift left a[w]                 ; wide, and the sign drops out
        return
.negative:
        change_sign
        shift left a[w]
        return

; second = first, and first = the whole number in `notes`.
push_noted_number:
        push_first
        .address notes
        data -> c
        c -> a[w]
        push_empty_low_half
        a exchange c[m]
        0 -> a[s]
        1 -> p
        .digits 13, 2                   ; its units are in digit 0
        go to strip_zeros.high_half

; second = first, and first = a constant with the exponent 0, truncated.
.macro push_constant value
        push_first
        if precise = 0
        then go to .high_half
        0 -> c[w]
        12 -> p
        .digits floor(({value}) * 1e26) % 1e13, 13
        c -> stack
.high_half:
        13 -> p
        .digits floor(({value}) * 1e13), 14
        a exchange c[w]
        0 -> c[w]
        return
.endm

push_half_ln10:
        push_constant ln(10) / 2

; The radians in a hundred degrees, in a hundred grads, or in radian mode in a quadrant.
push_angle_unit:
        if radians = 0
        then go to .not_radians
        go to push_half_pi
.not_radians:
        if grads = 0
        then go to .degrees
        go to push_half_pi
.degrees:
        push_constant 100 * pi / 180

push_half_pi:
        push_constant pi / 2
