; A first ROM: type a whole number, and take its whole square root.

.name "odds"
.about "Whole square roots, by subtracting odd numbers."
.plane main
.otherwise main, show

.status typing = 1                      ; a number is being typed

; Shows the number in C's mantissa, waits for a key, and jumps to its code.
.start show
show:   c -> a[w]                       ; the display shows A...
        0 -> c[w]
        3 -> p
        .digits 2999, 4                 ; ...masked by B: 2 adds a point, and 9 blanks a digit
        b exchange c[w]
        a exchange c[w]
        c -> a[w]
        display toggle
.held:  0 -> s0                         ; a key sets S0 for as long as it is down
        if s0 = 0
        then go to .wait
        go to .held
.wait:  if s0 = 0
        then go to .wait
        display off
        dispatch main

.macro digit n, code
.key main, {code}, digit_{n}, name={n}, legend="{n}"
digit_{n}:
        jsb make_room
        load constant {n}
        go to show
.endm
        digit 0, @44
        digit 1, @34
        digit 2, @33
        digit 3, @32
        digit 4, @24
        digit 5, @23
        digit 6, @22
        digit 7, @64
        digit 8, @63
        digit 9, @62

; Moves the number one place left, or starts a new one, and points at its last digit.
make_room:
        3 -> p
        if typing = 0
        then go to .first
        shift left a[m]                 ; A still holds the number that is on show
        a exchange c[m]
        return
.first: 0 -> c[w]
        1 -> typing
        return

; C = the whole part of √C.
; (q + 1)² - q² = q + (q + 1), so the root counts how often those two can be taken away.
.key main, @56, root, name=sqrt, legend="√x", help="Whole square root"
root:   0 -> typing
        0 -> c[w]                       ; q = 0, and A keeps what is left of the number
.again: a - c -> a[m]
        if no carry go to .raise
        go to show
.raise: c + 1 -> c[m]
        a - c -> a[m]
        if no carry go to .again
        c - 1 -> c[m]                   ; once too often; q is at least 1, so this cannot borrow
        always go to show
