; Numbers that are typed by steps.
;
; system/entry.asm keeps a number that is being typed in the display, A and B. But fetching and decoding the next step
; needs those, so after each digit they are put by in two registers of math/operands.asm. No function runs in between.

.data typed_digits = total_mantissa
.data typed_mask = total_tag

; Puts by the number that is being typed. One that is out of range stops a program.
;   in    A, B: the display, which is kept    C: X    `error`: set if X overflowed
number_typed:
        b exchange c[w]
        jsb store_total                 ; it stores A and C, whatever they hold
        b exchange c[w]
        if error = 0
        then go to .not_too_large
.out_of_range:
        1 -> out_of_range
        if running = 0
        then go to wait_for_key
        go to stop_on_this_step
.not_too_large:
        if c[m] >= 1
        then go to .in_range
        if a[m] >= 1                    ; digits were typed, and yet X is 0
        then go to .out_of_range
.in_range:
        if running = 0
        then go to wait_for_key
        go to go_on_running

; Brings the number back, if one was being typed.
;   out   A, B: the display    C: M    uses  P
resume_number:
        if was_typing = 0
        then go to .done
        1 -> entry
        .address typed_mask
        data -> c
        b exchange c[w]
        .address typed_digits
        data -> c
        c -> a[w]
        m -> c
.done:  return

; Types a digit, as a digit key of system/entry.asm does with `load constant`.
;   in    digit 1 of A: the digit    C, M: X
digit_step:
        shift left a[x]
        a exchange c[w]
        c exchange m                    ; C is X again, and digit 2 of M the digit
        jsb resume_number
        jsb find_cursor
        go to .count
.raise: c exchange m
        c + 1 -> c[p]                   ; an empty place holds 0, so it is counted up to the digit
.count: c exchange m
        c - 1 -> c[xs]
        if no carry go to .raise
        m -> c
        p - 1 -> p
        go to digit_typed
