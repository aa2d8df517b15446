; Where the calculator keeps what it remembers between keys.
;
;   C D E F    the stack X Y Z T
;   A B        the display and its mask (see display.asm)
;   M          scratch
;   the latch  which says what data register `c -> data` and `data -> c` mean. It always selects LASTx, so that
;              saving X is the one word `c -> data`. Whoever moves it puts it back. LASTx is the data register
;              that keeps X as it was before the last function.
;
; A number on the stack or in a register is *packed*. Zero is all zeros, and any other mantissa begins with 1 to 9.
;
;   digit      13   12 ...... 3   2 1 0
;   field      s    m             x          and xs is digit 2 alone
;   -0.0625    9    6250000000    9 9 8      the sign, 9 for minus; 6.25; the exponent -2 as 1000 - 2

.include "forms.asm"

.status radians = 1                     ; with neither of these, angles are in degrees
.status grads = 2
.status formatted = 3                   ; FIX, SCI or ENG, not ALL
.status lift = 4                        ; the next number pushes the stack
.status entry = 5                       ; a number is being typed
.status error = 6                       ; the last key was refused
.status prefix = 7                      ; the last key waits for another

; S8 to S11 are scratch. Each subject names them for itself, and sets those that it will test.

.data last_x = 0
.data settings = 1                      ; digit 13: the decimals shown; digit 2: FIX, SCI or ENG
.data scratch = 2
.const first_user_register = 10

.value x, c
.value y, d
.value z, e
.value t, f
.value lastx, last_x
.for n = 0 to 9
.value r{n}, data[{first_user_register + n}]
.endfor

.if defined(full_calculator)
; No status bit is left for these two. But no key both fails and waits for another, so `error` with `prefix` is free
; to mean that the result was out of range.
.status too_large = 11
.indicator error, legend="ERROR", when error = 1, when prefix = 0
.indicator overflow, when error = 1, when prefix = 1, when too_large = 1
.indicator underflow, when error = 1, when prefix = 1, when too_large = 0
.else
.indicator error, legend="ERROR", when error = 1
.endif
.indicator entry, when entry = 1
.indicator lift, when lift = 1

; Points the latch at LASTx again. Destroys C.
.macro select_last_x
        0 -> c[w]
        c -> data address
.endm
