; The steps that take a digit, and those that clear registers.

; Moves a digit across the register by counting, which takes fewer words than 13 shifts.
;   in    digit 0 of A: a digit    out   C: the digit in digit 13, and zeros    uses  P
take_digit:
        0 -> p
        0 -> c[w]
        c - 1 -> c[s]
.count: c + 1 -> c[s]
        a - 1 -> a[p]
        if no carry go to .count
        return

; STO and RCL, with or without an operator.
;   in    digit 1 of A: the operator's row, or 0    digit 0: the register    M: X
sto_step:
        0 -> a[xs]
rcl_step:
register_step:
        a -> b[xs]                      ; for RCL it is the 9 that the decoder's borrow left
        jsb take_digit
        shift right c[w]
        shift right c[w]                ; the units of the address, in digit 11
        12 -> p
        load constant first_user_register / 10
        c + 1 -> c[x]                   ; a nonzero digit 0 makes digits 12 and 11 the address
        c -> data address
        m -> c
        shift left a[x]
        15 -> p
.count: p + 1 -> p                      ; P = the operator
        a - 1 -> a[xs]
        if no carry go to .count
        if p # 0
        then go to register_arithmetic
        if b[xs] = 0
        then go to .store
        lift_stack
        data -> c
.store: c -> data                       ; after RCL this changes nothing
        go to finish

; `entry` is clear when any other result reaches `finish`.
.macro intercept_result
        1 -> entry
.endm

.macro end_storing
        a exchange c[w]
        go to finish_in_range
.endm

; FIX, SCI and ENG.
;   in    digit 1 of A: 1, 2 or 3    digit 0: the decimals    M: X
format_step:
        jsb take_digit
        b exchange c[s]                 ; the decimals
        0 -> a[p]
        a -> b[x]                       ; digit 1 names the format, and is 0 only for ALL
        shift left a[x]
        a - 1 -> a[xs]                  ; `show_formatted` wants 0, 1 or 2 in digit 2
        a exchange b[xs]
        go to set_format
all_step:
        0 -> b[w]

; Stores a new display format.
;   in    B: the settings, but for the pointer    M: X
set_format:
        jsb open_settings
        b exchange c[m]
        b -> c[w]
        c -> data
        m -> c
        go to show

; f REG.
;   in    M: X
clear_registers:
        0 -> c[w]
        12 -> p
        load constant first_user_register / 10
        jsb clear_to_next_ten
        m -> c
        go to show

; Clears the data registers from one address up to the next multiple of ten.
;   in    digits 12 and 11 of C: the address, the rest 0    out   digit 11 of C: 0    uses  A, P
clear_to_next_ten:
        0 -> a[w]
        c + 1 -> c[x]
        11 -> p
.next:  c -> data address
        a exchange c[w]
        c -> data
        a exchange c[w]
        c + 1 -> c[p]
        if no carry go to .next
        return
